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
    rules: [PCT R 300.3 §4.2.1, PCT R 300.9 §2.4.3, PCT R 300.9 §3.1, PCT R 300.10 §3.1]
    briefing:
      it: Il treno {train} è fermo a {here}. Per un guasto al blocco, i segnali fino alla prossima stazione restano su fermata. La tratta è a doppio binario, perciò l'ordine dice anche quale percorrere.
      en: Train {train} is standing at {here}. After a block failure, the signals as far as the next station stay at stop. The line is double track, so the order also says which track to run on.
    caller: CMOV
    called: MAC
    form: order-1-range
    values:
      last_signal: {letters: AEKLNTUV, range: 1-49, label: {it: Ultimo segnale, en: Last signal}}
      which_track: {kind: word, one_of: [sinistro, destro], label: {it: Binario di tratta, en: Track of the open line}}
    steps:
      - use: order
        number: 1
        text: >-
          è consentito superare il segnale su posizione di fermata da {here} segnale {signal}
          a {ahead} segnale {last_signal}, istruzioni supplementari, circolare sul binario {which_track}

  pct-order-1-exempt:
    title: {it: "Ordine 1: esonero dalla corsa a vista", en: "Order 1: exempt from running on sight"}
    topic: orders
    rules: [PCT R 300.3 §4.2.1, PCT R 300.9 §2.2.1, PCT R 300.9 §2.4.3, PCT R 300.10 §3.1]
    briefing:
      it: Il treno {train} è fermo a {here} davanti a un segnale guasto. È la seconda corsa sulla sezione perturbata. La prima l'ha lasciata completa, e le direttive del gestore permettono di revocare la corsa a vista.
      en: Train {train} is standing at {here} at a failed signal. It is the second run over the faulty section. The first has left it complete, and the infrastructure manager's rules allow running on sight to be lifted.
    caller: CMOV
    called: MAC
    form: order-1-exit
    steps:
      - use: order
        number: 1
        text: >-
          è consentito superare il segnale su posizione di fermata {signal}, è esonerato dalla
          (marcia|corsa) a vista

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

  pct-order-1-after-3:
    title: {it: L'ordine 1 revoca l'ordine 3, en: Order 1 revokes order 3}
    topic: orders
    rules: [PCT R 300.3 §4.2.1, PCT R 300.3 §6.2.5, PCT R 300.9 §2.4.3, PCT R 300.10 §3.1]
    briefing:
      it: Il treno {train} è trattenuto a {here} da un ordine 3. Ora può ripartire, ma il segnale resta su fermata. L'ordine 1 revoca l'ordine 3, senza bisogno di un ordine 4.
      en: Train {train} is held at {here} by an order 3. It may now go on, but the signal stays at stop. Order 1 revokes order 3, and no order 4 is needed.
    caller: CMOV
    called: MAC
    form: order-1-exit
    steps:
      - {use: order, number: 1, text: "è consentito superare il segnale su posizione di fermata {signal}"}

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
    rules: [PCT R 300.3 §4.2.1, PCT R 300.6 §4.2.6, PCT R 300.6 §4.2.7, PCT R 300.10 §3.1]
    briefing:
      it: Il treno {train} è fermo a {here}. Sulla prossima tratta c'è un rallentamento imprevisto, ancora senza segnali. L'ordine dice anche a che velocità avvicinarsi e come sarà dato il consenso per la corsa.
      en: Train {train} is standing at {here}. The next section has an unplanned speed restriction, not yet signed. The order also gives the speed of approach, and how consent to run will be given.
    caller: CMOV
    called: MAC
    form: order-5
    values:
      # R 300.6 §4.2.6: 40 km/h up to the restriction, or the restriction's own speed if that is higher.
      approach_speed:
        same_as: speed
        range: 40-160
        step: 10
        label: {it: Velocità fino al rallentamento (km/h), en: Speed up to the restriction (km/h)}
    steps:
      - use: order
        number: 5
        text: >-
          velocità massima {speed} km/h tra {here} e {ahead} da km {from_km} a km {to_km},
          segnali di rallentamento posati no, istruzioni supplementari, da {here} fino al
          rallentamento velocità massima {approach_speed} km/h, consenso per la corsa con il
          segnale principale

  pct-order-5-occupied:
    title: {it: "Ordine 5: entrata su un binario occupato", en: "Order 5: entering an occupied track"}
    topic: orders
    rules: [PCT R 300.3 §4.2.1, PCT R 300.6 §4.2.7, PCT R 300.6 §5.4.1, PCT R 300.6 §5.4.2, PCT R 300.10 §3.1]
    briefing:
      it: Il treno {train} è fermo a {here}. Alla prossima stazione entrerà su un binario dove sostano dei veicoli, e né il segnale né l'orario di marcia lo indicano. Dopo la soglia di velocità, dalla distanza di frenatura si circola a vista.
      en: Train {train} is standing at {here}. At the next station it will enter a track where vehicles are standing, and neither the signal nor the schedule shows it. From braking distance beyond the speed threshold it runs on sight.
    caller: CMOV
    called: MAC
    form: order-5-station
    reconstruction: wording
    values:
      speed: {range: 20-40, step: 10}
    steps:
      - use: order
        number: 5
        text: >-
          velocità massima {speed} km/h a {ahead}, istruzioni supplementari, entrata sul binario
          {track} occupato, consenso per la corsa con il segnale principale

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
      # Nobody has spoken since `aspettare`, so there is nothing to acknowledge.
      - id: offer
        by: CMOV
        say: "(|{ack},) ho un ordine 6, {over}"
        message: ho un ordine 6
        cue: {it: Annuncia l'ordine., en: Announce the order.}
      - id: ready
        by: MAC
        say: "{ack}, sono (pronto|pronta), {over}"
        cue: {it: Prendi il formulario e di' che sei pronto., en: Take the form and say that you are ready.}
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
    rules: [PCT R 300.3 §6.2.2, PCT R 300.6 §4.3.5, PCT R 300.9 §9.1.2, PCT R 300.10 §3.1]
    briefing:
      it: Il treno {train} è fermo a {here}. Sulla prossima tratta la linea di contatto è danneggiata per un breve tratto. I segnali per pantografi non sono ancora posati, e l'ordine deve dirlo.
      en: Train {train} is standing at {here}. In the next section the overhead line is damaged over a short stretch. No pantograph signals are posted yet, and the order must say so.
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
          tra {here} e {ahead} da km {from_km} a km {to_km}, segnali per pantografi non posati

  pct-order-delegated:
    title: {it: Consegna di un ordine dietro incarico, en: Delivering an order for a colleague}
    topic: orders
    from_memory: yes
    rules: [PCT R 300.3 §4.2.1, PCT R 300.3 §6.2.3]
    briefing:
      it: Il capomovimento di {ahead} incarica il collega di {here} di consegnare un ordine al treno {train}. L'incarico va con protocollo, la conferma della consegna con quietanza.
      en: The signaller at {ahead} has the colleague at {here} deliver an order to train {train}. The request goes with protocollo, the confirmation of delivery with quietanza.
    caller: Emittente
    called: Ricevente
    reconstruction: wording
    names:
      Emittente: {name: "capomovimento {ahead}", sign: "capomovimento {signaller}"}
      Ricevente: {name: "capomovimento {here}", sign: "capomovimento {colleague}"}
    values:
      colleague: {kind: name, one_of: [Maggi, Maestri, Bianchi, Rossi], label: {it: Capomovimento chiamato, en: The signaller called}}
    steps:
      - use: open-call
      - use: protocollo
        text: >-
          consegnare al treno {train}, il {date}, ordine 3, ordine di rimanere fermo, firmato
          capomovimento {signaller}, ora {time}, identificazione unica {order_id}
      - use: open-call
        from: Ricevente
        to: Emittente
        note: {it: Il macchinista ha ricevuto l'ordine., en: The driver has been given the order.}
      - {use: quietanza, from: Ricevente, to: Emittente, text: "ordine 3 consegnato al treno {train}"}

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
