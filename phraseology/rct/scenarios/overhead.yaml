# The pantograph and overhead-line formulas of the PGOS STA that involve the driver.

scenarios:
  rct-pantographs-planned:
    title: {it: Abbassamento pantografi programmato, en: Planned lowering of pantographs}
    topic: overhead
    rules: [PGOS STA all. VI §9.2, PGOS STA all. VI bis §11.5]
    briefing:
      it: Il treno {train} è fermo a {here}. Oggi comincia o finisce un abbassamento pantografi programmato, con i segnali esposti. La formula nomina il binario pari o dispari, benché la linea ne abbia uno solo.
      en: Train {train} is standing at {here}. A planned lowering of pantographs starts or ends today, with its signals in place. The formula names the even or the odd track, although the line has only one.
    caller: DCO
    called: AdC
    values:
      limit: {one_of: [dalle, fino alle], label: {it: Inizio o fine, en: Start or end}}
      parity: {parity_of: train}
      from_km: {kind: milestone, part: 1}
      to_km: {kind: milestone, part: 2}
    steps:
      - use: order
        text: >-
          da rispettare {limit} ore {time} del {date}, sul binario {parity} fra {here} e {ahead}
          percorrete a pantografi abbassati il tratto di metri {metres} compreso fra il cippo km
          {from_km} e cippo km {to_km}, sono esposti segnali abbassamento pantografi

  rct-pantographs-entry:
    title: {it: Pantografi abbassati all'ingresso di una stazione, en: Pantographs down entering a station}
    topic: overhead
    rules: [PGOS STA all. VI §9.6]
    briefing:
      it: Il treno {train} è fermo a {here}. All'ingresso della prossima stazione va superato un tratto senza tensione.
      en: Train {train} is standing at {here}. A dead stretch must be passed on entering the next station.
    caller: DCO
    called: AdC
    values: &portals
      metres: {range: 60-200, step: 10}
      distance: {range: 110-390, step: 10, label: {it: Metri dopo il segnale, en: Metres past the signal}}
    steps:
      - use: order
        text: >-
          percorrete a pantografi abbassati il tratto di metri {metres} compreso tra i portali I e
          II della stazione di {ahead} lato {here}, portale I ubicato a metri {distance} dopo il
          segnale di protezione, non sono esposti segnali abbassamento pantografi

  rct-pantographs-exit:
    title: {it: Pantografi abbassati all'uscita di una stazione, en: Pantographs down leaving a station}
    topic: overhead
    rules: [PGOS STA all. VI §9.7]
    briefing:
      it: Il treno {train} è fermo a {here}. All'uscita della stazione va superato un tratto senza tensione.
      en: Train {train} is standing at {here}. A dead stretch must be passed on leaving the station.
    caller: DCO
    called: AdC
    values: *portals
    steps:
      - use: order
        text: >-
          percorrete a pantografi abbassati il tratto di metri {metres} compreso tra i portali III
          e IV della stazione di {here} lato {ahead}, portale III ubicato a metri {distance} dopo
          il segnale di partenza, non sono esposti segnali abbassamento pantografi

  rct-pantographs-line:
    title: {it: Pantografi abbassati ai portali di linea, en: Pantographs down at the line portals}
    topic: overhead
    rules: [PGOS STA all. VI §9.9]
    briefing:
      it: Il treno {train} è fermo a {here}. In piena linea va superato un sezionamento.
      en: Train {train} is standing at {here}. An insulated overlap must be passed on the open line.
    caller: DCO
    called: AdC
    values:
      metres: {range: 60-200, step: 10}
    steps:
      - use: order
        text: >-
          percorrete a pantografi abbassati il tratto di metri {metres} compreso tra i portali di
          linea I e II fra {here} e {ahead}, portale I ubicato al km {km}, non sono esposti
          segnali abbassamento pantografi

  rct-instruction-9:
    title: {it: Istruzione europea 9, en: European Instruction 9}
    topic: overhead
    rules: [PGOS STA all. VI bis §5.5, PGOS STA all. VI bis §5.6]
    briefing:
      it: Il treno {train} è fermo a {here}. Più avanti un posto di cambio fase (PCF) è senza tensione.
      en: Train {train} is standing at {here}. Further on, a phase break (PCF) is dead.
    caller: DCO
    called: AdC
    reconstruction: wording
    steps:
      - use: order
        text: >-
          AdC treno {train}, istruzione europea 9, restrizioni di alimentazione elettrica fra
          {here} e {ahead}, marcia con interruttore (principale|generale) aperto, PCF ubicato al
          km {km} disalimentato

  rct-overhead-damage:
    title: {it: "Guasto alla linea di contatto: la sagoma TE", en: "Overhead line damaged: the clearance"}
    topic: overhead
    from_memory: yes
    rules: [PGOS STA all. VI §11.4, PGOS STA all. VI bis §13.4]
    briefing:
      it: Il treno {train} si è arrestato sul binario di linea per un danno alla linea di contatto. Un pendino si è rotto. Prima di ripartire va detto dove, che cosa, e se si può passare con i pantografi alti.
      en: Train {train} has stopped on the running line for damage to the overhead line. A dropper (“pendino”) has broken. Before going on, the driver says where, what, and whether raised pantographs can pass.
    caller: AdC
    called: DCO
    role: AdC
    names:
      AdC: {at: "al km {km}"}
    reconstruction: wording
    values:
      from_km: {kind: milestone, post_before: km, label: {it: Cippo chilometrico, en: Kilometre post}}
      clearance:
        kind: word
        one_of: [sagoma TE ingombra, non posso precisare se sagoma TE libera, sagoma TE libera]
        label: {it: Stato della sagoma, en: State of the clearance}
    steps:
      - use: report
        text: >-
          DCO Merano, treno {train}, binario di linea, cippo km {from_km}, pendino rotto,
          {clearance}

  rct-pantograph-secured:
    title: {it: Condizionamento di un pantografo, en: Securing a damaged pantograph}
    topic: overhead
    from_memory: yes
    rules: [PGOS STA all. VI §11.9]
    briefing:
      it: Un pantografo del treno {train} è danneggiato. L'agente di condotta mette in sicurezza il mezzo; a lavoro finito il manutentore ne comunica lo stato.
      en: A pantograph of train {train} is damaged. The driver makes the unit safe; when the work is done the maintainer reports its state.
    caller: AdC
    called: AM
    role: AdC
    values:
      unit: {range: 101-215, label: {it: Numero di serie, en: Serial number}}
      end: {kind: word, one_of: [anteriore, posteriore], label: {it: Pantografo, en: Pantograph}}
      outcome: {kind: word, one_of: [e isolato, ma non isolato], label: {it: Esito, en: Outcome}}
    steps:
      - use: report
        text: >-
          apparati mezzo di trazione numero {unit} collegati al sistema di captazione
          [pantografi], isolati dalla linea di contatto e messi in sicurezza
      - {use: pronto, from: AM, to: AdC}
      - use: recorded
        text: >-
          cessato intervento di condizionamento, pantografo {end} mezzo di trazione numero {unit}
          condizionato {outcome}
        from: "{called}"
        to: "{caller}"

  rct-overhead-trips:
    title: {it: Interventi delle protezioni TE, en: The power protection has tripped}
    topic: overhead
    rules: [PGOS STA all. VI §11bis.1]
    briefing:
      it: Il treno {train} è fermo a {here}. Sulla prossima tratta le protezioni della linea di contatto sono scattate senza causa nota.
      en: Train {train} is standing at {here}. In the next section the overhead line's protection has tripped for no known reason.
    caller: DCO
    called: AdC
    steps:
      - use: order
        text: >-
          per interventi delle protezioni TE, viaggiate da {here} a {ahead} non superando la
          velocità di 60 km/h, ponendo attenzione alla regolare captazione di corrente dalla linea
          di contatto e riferite in merito con comunicazione registrata

  rct-power-off:
    title: {it: Messa fuori tensione d'urgenza, en: Emergency switch-off}
    topic: overhead
    from_memory: yes
    rules: [PGOS STA all. VI §15.1]
    briefing:
      it: Un filo pende vicino al treno {train}, fra {here} e {ahead}. La richiesta già fatta a voce va formalizzata. La formula nomina il binario pari o dispari, benché la linea ne abbia uno solo.
      en: A wire is hanging near train {train}, between {here} and {ahead}. The request already made by voice must be made formal. The formula names the even or the odd track, although the line has only one.
    caller: AdC
    called: DOTE
    role: AdC
    names:
      AdC: {at: "al km {km}"}
    steps:
      - use: report
        text: >-
          mettete fuori tensione la linea di contatto dei binari {parity} tra {here} e {ahead}

  rct-power-off-25kv:
    title: {it: Messa fuori tensione a 25 kV, en: Switch-off at 25 kV}
    topic: overhead
    from_memory: yes
    rules: [PGOS STA all. VI bis §17.1]
    briefing:
      it: A {here}, all'uscita verso {ahead}, un principio d'incendio sul tetto del treno {train} richiede di togliere tensione.
      en: At {here}, at the exit towards {ahead}, a fire starting on the roof of train {train} calls for the power to be cut.
    caller: AdC
    called: DOTE
    role: AdC
    steps:
      - use: report
        text: >-
          mettete fuori tensione la linea di contatto del binario {track} relativa alla sezione della
          stazione di {here} lato {ahead}

  rct-power-safe:
    title: {it: Linea in sicurezza e nulla osta, en: "Line made safe, then released"}
    topic: overhead
    from_memory: yes
    rules: [PGOS STA all. VI §15.4, PGOS STA all. VI §15.5]
    briefing:
      it: Su richiesta del treno {train} la linea di contatto di {here} è stata messa fuori tensione. Il manutentore lo conferma; cessato il bisogno, chi l'ha chiesto dà il nulla osta.
      en: At the request of train {train} the overhead line at {here} has been switched off. The maintainer confirms it; once the need has passed, the requester releases it.
    caller: AM
    called: AdC
    steps:
      - use: order
        text: >-
          AdC treno {train}, dalle ore {time} sezionato da tutti i possibili punti di
          alimentazione e messo in sicurezza tratto di linea di contatto della stazione di {here}
      - {use: pronto, from: AdC, to: AM}
      - use: recorded
        text: nulla osta rimessa in tensione linea di contatto
        from: "{called}"
        to: "{caller}"

  rct-power-release:
    title: {it: Nulla osta di un altro agente, en: Release by another agent}
    topic: overhead
    from_memory: yes
    rules: [PGOS STA all. VI §15.5]
    briefing:
      it: A {here} anche l'agente di condotta del treno {train} ha lavorato a linea disalimentata, e ha finito.
      en: At {here} the driver of train {train} also worked under the dead line, and has finished.
    caller: AdC
    called: AM
    role: AdC
    steps:
      - use: report
        text: >-
          AM {holder}, dalle ore {time} per quanto di competenza nulla osta alla rimessa in
          tensione del tratto di linea di contatto della stazione di {here}
