scenarios:
  pct-order-1:
    title: {it: "Ordine 1: superare un segnale su fermata", en: "Order 1: passing a signal at stop"}
    topic: orders
    rules: [PCT R 300.3 §4.2.1, PCT R 300.3 §6.2.1, PCT R 300.3 annesso 1 §5, PCT R 300.9 §2.4.1]
    briefing:
      it: Il treno {train} è fermo a {here}. Più avanti un segnale d'uscita è guasto e resta su fermata. Serve un ordine con obbligo di protocollo.
      en: Train {train} is standing at {here}. Further on, an exit signal has failed at stop. An order with protocollo is needed.
    caller: CMOV
    called: MAC
    form: order-1
    example: {train: "9430", here: Melide, post: Lugano, date: 11 agosto 2020, signal: C42,
      ahead: Taverne, signaller: Magni, time: "18:04", driver: Alberti}
    steps:
      - use: open-call
      - {use: announce, text: ho un ordine 1}
      - use: protocollo
        text: >-
          treno {train}, il {date}, capomovimento {post}, treno a {here}, superamento del segnale
          d'uscita su posizione di fermata {signal} a {ahead}, firmato capomovimento {signaller},
          ora {time}

  pct-order-1-several:
    title: {it: "Ordine 1: più segnali di seguito", en: "Order 1: several signals in a row"}
    topic: orders
    rules: [PCT R 300.3 §4.2.1, PCT R 300.9 §2.4.3, PCT R 300.10 §3.1]
    briefing:
      it: Il treno {train} è fermo a {here}. Per un guasto al blocco, i segnali fino alla prossima stazione restano su fermata.
      en: Train {train} is standing at {here}. After a block failure, the signals as far as the next station stay at stop.
    caller: CMOV
    called: MAC
    form: order-1-range
    values:
      last_signal: {letters: AEKLNTUV, range: 1-49, label: {it: Ultimo segnale, en: Last signal}}
    steps:
      - use: order
        number: 1
        text: >-
          è consentito superare il segnale su posizione di fermata da {here} segnale {signal}
          a {ahead} segnale {last_signal}

  pct-order-3:
    title: {it: "Ordine 3: rimanere fermo", en: "Order 3: remain at a standstill"}
    topic: orders
    rules: [PCT R 300.3 §4.2.1, PCT R 300.3 §6.2.1, PCT R 300.10 §3.1]
    briefing:
      it: Il treno {train} è fermo a {here}. Sulla tratta sono segnalate persone, e il treno non deve ripartire.
      en: Train {train} is standing at {here}. People have been reported on the line, and the train must not set off.
    caller: CMOV
    called: MAC
    form: order-3
    reconstruction: missing-form
    steps:
      - {use: order, number: 3, text: ordine di rimanere fermo}

  pct-order-4:
    title: {it: "Ordine 4: revoca di un ordine", en: "Order 4: revoking an order"}
    topic: orders
    rules: [PCT R 300.3 §6.2.5, PCT R 300.3 §8.3.2, PCT R 300.10 §3.1]
    briefing:
      it: Il treno {train}, fermo a {here}, ha ricevuto poco fa un ordine con protocollo che non serve più.
      en: Train {train}, standing at {here}, was given an order with protocollo a while ago. It is no longer needed.
    caller: CMOV
    called: MAC
    form: order-4
    values:
      revoked: {range: 101-499, label: {it: Ordine da revocare, en: Order to revoke}}
      order_id: {range: 500-989}
    steps:
      - use: order
        number: 4
        announcement: annullamento di un ordine, ho un ordine 4
        text: ordine {revoked} è revocato

  pct-order-5:
    title: {it: "Ordine 5: riduzione della velocità", en: "Order 5: speed restriction"}
    topic: orders
    rules: [PCT R 300.3 §4.2.1, PCT R 300.6 §4.2.6, PCT R 300.10 §3.1]
    briefing:
      it: Il treno {train} è fermo a {here}. Sulla prossima tratta c'è un rallentamento imprevisto, ancora senza segnali.
      en: Train {train} is standing at {here}. The next section has an unplanned speed restriction, not yet signed.
    caller: CMOV
    called: MAC
    form: order-5
    steps:
      - use: order
        number: 5
        text: >-
          velocità massima {speed} km/h tra {here} e {ahead} da km {from_km} a km {to_km},
          segnali di rallentamento posati no

  pct-order-6:
    title: {it: "Ordine 6: corsa a vista e ricognizione", en: "Order 6: running on sight and inspecting"}
    topic: orders
    rules: [PCT R 300.3 §4.2.1, PCT R 300.9 §2.4.2, PCT R 300.10 §3.1]
    briefing:
      it: Il treno {train} è fermo a {here}. Il treno precedente ha segnalato un'irregolarità, e la tratta va controllata.
      en: Train {train} is standing at {here}. The previous train reported something amiss, and the section must be checked.
    caller: CMOV
    called: MAC
    form: order-6
    values:
      reason:
        one_of: [animali sul binario, caduta di sassi, rami sul binario]
        label: {it: Motivo, en: Reason}
    steps:
      - use: order
        number: 6
        text: >-
          percorrere con (corsa|marcia) a vista tra {here} e {ahead}, effettuare ricognizione della sezione
          per il motivo seguente, {reason}, e riferire quanto rilevato a Comando {post}

  pct-order-error:
    title: {it: "Errore del mittente: un nuovo ordine", en: "The sender's mistake: a new order"}
    topic: orders
    rules: [PCT R 300.3 §8.3.2, PCT R 300.3 §4.2.1, PCT R 300.10 §3.1]
    briefing:
      it: Il treno {train} è fermo a {here} e deve proseguire a vista. Il capomovimento annuncia l'ordine sbagliato, se ne accorge e ne prepara uno nuovo.
      en: Train {train} is standing at {here} and must go on at sight. The signaller announces the wrong order, notices, and prepares a new one.
    caller: CMOV
    called: MAC
    reconstruction: wording
    form: order-6-plain
    steps:
      - use: open-call
      - {use: announce, text: ho un ordine 5}
      - id: withdraw
        by: CMOV
        say: "{error}, preparo un nuovo ordine, {wait}"
        cue: {it: Hai preso il formulario sbagliato. Ritira l'ordine e fai attendere., en: You took the wrong form. Withdraw the order and have the driver wait.}
      - {id: hold, by: MAC, do: silence, say: "{ack}, [{over}]", rule: PCT R 300.3 §8.3.2}
      - {use: announce, text: ho un ordine 6}
      - {use: order-text, text: "percorrere con (corsa|marcia) a vista tra {here} e {ahead}"}

  pct-order-8:
    title: {it: "Ordine 8: passaggi a livello perturbati", en: "Order 8: faulty level crossings"}
    topic: orders
    rules: [PCT R 300.3 §4.2.1, PCT R 300.3 §6.2.1, PCT R 300.10 §3.1]
    briefing:
      it: Il treno {train} è fermo a {here}, su una linea secondaria. Due passaggi a livello della prossima tratta non funzionano.
      en: Train {train} is standing at {here}, on a branch line. Two level crossings in the next section have failed.
    caller: CMOV
    called: MAC
    line: branch
    form: order-8
    steps:
      - use: order
        number: 8
        text: impianti di passaggio a livello perturbati a km {from_km} e km {to_km}

  pct-order-9:
    title: {it: "Ordine 9: pantografi abbassati", en: "Order 9: pantographs down"}
    topic: orders
    rules: [PCT R 300.3 §6.2.2, PCT R 300.9 §9.1.2, PCT R 300.10 §3.1]
    briefing:
      it: Il treno {train} è fermo a {here}. Sulla prossima tratta la linea di contatto è danneggiata per un breve tratto.
      en: Train {train} is standing at {here}. In the next section the overhead line is damaged over a short stretch.
    caller: CMOV
    called: MAC
    form: order-9
    reconstruction: missing-form
    values:
      from_km: {kind: milestone, part: 1}
      to_km: {kind: milestone, part: 2}
    steps:
      - use: order
        number: 9
        text: >-
          circolazione con alimentazione di corrente ridotta, circolare con pantografi abbassati
          tra {here} e {ahead} da km {from_km} a km {to_km}

  pct-order-41:
    title: {it: "Ordine 41: incrocio straordinario", en: "Order 41: extra crossing"}
    topic: orders
    rules: [PCT R 300.3 §4.2.1, PCT R 300.10 §3.1, PCT R 300.15 §1.4.2]
    briefing:
      it: Linea a semplice binario senza blocco. Il treno {train}, fermo a {here}, deve incrociare un treno speciale.
      en: A single-track line without block. Train {train}, standing at {here}, has to cross a special train.
    caller: CMOV
    called: MAC
    line: branch
    form: crossing
    values: &opposing {other_train: {opposite: yes}}
    steps:
      - {use: crossing-order, number: 41, text: "incrocia il treno {other_train} a {ahead}"}

  pct-order-42:
    title: {it: "Ordine 42: sorpasso straordinario", en: "Order 42: extra overtaking"}
    topic: orders
    rules: [PCT R 300.3 §4.2.1, PCT R 300.10 §3.1, PCT R 300.15 §1.5]
    briefing:
      it: Linea a semplice binario senza blocco. Il treno {train}, fermo a {here}, segue un merci in ritardo e deve passargli davanti.
      en: A single-track line without block. Train {train}, standing at {here}, is following a late freight train and has to get ahead of it.
    caller: CMOV
    called: MAC
    line: branch
    form: crossing
    steps:
      - {use: crossing-order, number: 42, text: "deve sorpassare il treno {other_train} a {ahead}"}

  pct-order-43:
    title: {it: "Ordine 43: incrocio soppresso", en: "Order 43: crossing cancelled"}
    topic: orders
    rules: [PCT R 300.3 §4.2.1, PCT R 300.10 §3.1, PCT R 300.15 §1.4.3]
    briefing:
      it: Linea a semplice binario senza blocco. Il treno {train} è fermo a {here}; il treno che doveva incrociare oggi non circola.
      en: A single-track line without block. Train {train} is standing at {here}; the train that it was to cross is not running today.
    caller: CMOV
    called: MAC
    line: branch
    form: crossing
    values: *opposing
    steps:
      - use: crossing-order
        number: 43
        text: l'incrocio con il treno {other_train} a {ahead} è soppresso

  pct-order-44:
    title: {it: "Ordine 44: spostamento d'incrocio", en: "Order 44: crossing moved"}
    topic: orders
    rules: [PCT R 300.3 §4.2.1, PCT R 300.10 §3.1, PCT R 300.15 §1.4.4]
    briefing:
      it: Linea a semplice binario senza blocco. Il treno {train} attende a {here} un treno incrociante che è in forte ritardo.
      en: A single-track line without block. Train {train} is waiting at {here} for an opposing train that is running very late.
    caller: CMOV
    called: MAC
    line: branch
    form: crossing
    values: *opposing
    steps:
      - {use: crossing-order, number: 44, text: "incrocia il treno {other_train} a {ahead}"}
