scenarios:
  pct-exceptional-stop:
    title: {it: Fermata eccezionale, en: Exceptional stop}
    topic: running
    rules: [PCT R 300.3 §4.2.2, PCT R 300.3 annesso 1 §4, PCT R 300.6 §4.7]
    briefing:
      it: Il treno {train} è a {here}. Più avanti serve una fermata che l'orario non prevede, ordinata con obbligo di quietanza.
      en: Train {train} is at {here}. Further on it must make a stop that is not in the timetable, ordered with quietanza.
    caller: CMOV
    called: MAC
    names:
      MAC: {name: "macchinista (|treno) {train}"}
    values:
      reason: {kind: word, one_of: [salita, discesa], label: {it: Motivo (del personale), en: Reason (staff boarding or alighting)}}
    example: {train: "8238", here: Faido, post: Osogna, date: 14 maggio 2020, ahead: Bodio, reason: salita}
    steps:
      - use: open-quietanza
        text: treno {train} il {date} deve fermare eccezionalmente a {ahead} per {reason} personale

  pct-exceptional-pass:
    title: {it: Transito eccezionale, en: Exceptional pass}
    topic: running
    rules: [PCT R 300.3 §4.2.2, PCT R 300.6 §4.7]
    briefing:
      it: Il treno {train} è a {here}, in forte ritardo. Una delle sue fermate viene soppressa.
      en: Train {train} is at {here}, running very late. One of its stops is being dropped.
    caller: CMOV
    called: MAC
    reconstruction: wording
    steps:
      - {use: open-quietanza, text: "treno {train} il {date} deve transitare eccezionalmente a {beyond}"}

  pct-brake-test:
    title: {it: Fine della prova dei freni, en: End of the brake test}
    topic: running
    rules: [PCT R 300.3 §4.2.2, PCT R 300.5 §4.3.7]
    briefing:
      it: A {here} il preparatore ha finito la prova dei freni del treno {train} e ne annuncia l'esito al macchinista.
      en: At {here} the train preparer has finished the brake test of train {train}, and reports the result to the driver.
    caller: PRT
    called: MAC
    reconstruction: call-up
    steps:
      - {use: open-quietanza, text: "treno {train} freno buono"}

  pct-departure:
    title: {it: Permesso di partenza, en: Permission to depart}
    topic: running
    rules: [PCT R 300.3 §4.2.2, PCT R 300.6 §3.5.2]
    briefing:
      it: Il treno {train} è pronto a {here} e il segnale è aperto. In questa stazione serve anche il permesso di partenza del capomovimento.
      en: Train {train} is ready at {here} and the signal is clear. At this station the signaller's permission to depart is needed too.
    caller: CMOV
    called: MAC
    reconstruction: call-up
    steps:
      - use: open-call
      # The rule prints «Treno partire» with no blank for the number.
      - {id: permit, by: CMOV, say: "{ack}, treno [{train}] partire, {over}", message: &go "treno {train} partire",
        cue: {it: Dai il permesso di partenza., en: Give the permission to depart.}}
      - {use: receipt, text: *go}
      - use: set-off

  pct-last-minute:
    title: {it: Ordinazione dell'ultimo momento, en: A train ordered at the last minute}
    topic: running
    rules: [PCT R 300.3 §4.2.2, PCT R 300.3 §5.1.3]
    briefing:
      it: Il treno {train} ha finito la corsa a {here} e deve proseguire come treno speciale. Il macchinista annota almeno il nuovo numero.
      en: Train {train} has ended its run at {here} and must go on as a special. The driver writes down at least the new number.
    caller: CMOV
    called: MAC
    reconstruction: wording
    values:
      time: {offset: 12}
    steps:
      - use: open-quietanza
        text: circola treno speciale {other_train} da {here} a {beyond}, partenza ora {time}

  pct-mayday:
    title: {it: Mayday ricevuto, en: Mayday received}
    topic: emergency
    rules: [PCT R 300.3 §8.2.3, PCT R 300.3 §8.3.2, PCT R 300.3 annesso 1 §3]
    briefing: &danger
      it: Il treno {train} corre fra {here} e {ahead}, su una linea senza chiamata d'emergenza tecnica. Una frana minaccia il binario.
      en: Train {train} is running between {here} and {ahead}, on a line with no technical emergency call. A landslide threatens the track.
    caller: CMOV
    called: MAC
    reconstruction: call-up
    names: &on-the-line
      MAC: {at: "al km {km}"}
    example: &bodio {here: Bodio, ahead: Biasca, post: Bodio, km: "128.4"}
    steps: &all-stop
      - use: mayday
        from: dal capomovimento di {post}
        text: tutti i treni fra {here} e {ahead} devono fermare immediatamente
      - use: selective-call
      - {use: quietanza, first: "{caller.name}", text: "treno {train} deve rimanere fermo"}

  pct-mayday-give:
    title: {it: Mayday trasmesso, en: Mayday given}
    topic: emergency
    rules: [PCT R 300.3 §8.2.3, PCT R 300.3 §8.3.2, PCT R 300.3 annesso 1 §3]
    briefing: *danger
    caller: CMOV
    called: MAC
    role: CMOV
    reconstruction: call-up
    names: *on-the-line
    example: *bodio
    steps: *all-stop

  pct-mayday-driver:
    title: {it: Mayday dalla cabina, en: Mayday from the cab}
    topic: emergency
    from_memory: yes
    rules: [PCT R 300.3 §8.2.5, PCT R 300.3 §8.3.2, PCT R 300.3 annesso 1 §3, PCT R 300.9 §13.5]
    briefing:
      it: Fra {here} e {ahead} il macchinista del treno {train} vede dei massi sul binario vicino. La chiamata d'emergenza tecnica non è disponibile.
      en: Between {here} and {ahead} the driver of train {train} sees boulders on the next track. The technical emergency call is not available.
    caller: MAC
    called: CMOV
    role: MAC
    reconstruction: wording
    steps:
      - id: call
        by: MAC
        say: &call "{emergency} dal {caller.name} [al km {km}], tutti i treni fra {here} e {ahead} devono fermare immediatamente"
        message: tutti i treni fra {here} e {ahead} devono fermare immediatamente
        emergency: yes
        opens: yes
        cue: {it: "Lancia la chiamata d'emergenza: chi sei, dove sei e che cosa va fatto.", en: "Make the emergency call: who you are, where you are and what must be done."}
      - {id: again, by: MAC, say: *call, emergency: yes, cue: {it: La chiamata d'emergenza va ripetuta., en: An emergency call is repeated.}}
      - id: ask
        by: CMOV
        say: "{caller.name} da {called.name}, {ack}, che cosa è successo? {over}"
        cue: {it: Chiama il macchinista e chiedi che cosa è successo., en: Call the driver and ask what has happened (che cosa è successo).}
      - {use: quietanza, text: "massi sul binario [vicino], al km {km}"}

  pct-alarm:
    title: {it: "Messa in allarme: chi, che cosa, dove, quando", en: "Raising the alarm: who, what, where, when"}
    topic: emergency
    rules: [PCT R 300.9 §13.4, PCT R 300.9 §13.5, PCT R 300.3 §4.3]
    briefing:
      it: Il treno {train} si è arrestato dopo {here} per un pericolo. Il macchinista avvisa subito, con parole proprie. Il capomovimento assicura il binario, poi richiama e trattiene il treno.
      en: Train {train} has stopped beyond {here} because of a danger. The driver reports it at once, in his own words. The signaller secures the track, then calls back and holds the train.
    caller: MAC
    called: CMOV
    role: MAC
    reconstruction: wording
    names: *on-the-line
    values:
      danger: {one_of: [albero, frana, automobile], label: {it: Che cosa c'è sul binario, en: What is on the track}}
    steps:
      - use: selective-call
      - id: report
        by: MAC
        say: "{caller.name}, {ack}, {danger} sul binario al km {km}, ora {time}, {over}"
        procedure: informare
        rule: PCT R 300.9 §13.5
        items:
          - {label: {it: "Chi avvisa?", en: "Who is reporting?"}, say: "(macchinista|treno) {train}"}
          - {label: {it: "Che cosa è successo?", en: "What happened?"}, say: "{danger}"}
          - {label: {it: "Dove è successo?", en: "Where did it happen?"}, say: "km {km}"}
          - {label: {it: "Quando è successo?", en: "When did it happen?"}, say: "{time}"}
        cue: {it: "Avvisa: chi, che cosa, dove, quando.", en: "Report: who, what, where, when."}
      - {use: receipt, text: "treno {train}, {danger} sul binario al km {km}, ora {time}"}
      - use: open-call
        from: CMOV
        to: MAC
        note: {it: Il capomovimento assicura il binario., en: The signaller secures the track.}
      - use: quietanza
        from: CMOV
        to: MAC
        names: {MAC: {sign: macchinista}}
        text: treno {train} deve rimanere fermo

  pct-emergency-unclear:
    title: {it: Una chiamata d'emergenza non chiara, en: An emergency call that is not clear}
    topic: emergency
    from_memory: yes
    rules: [PCT R 300.9 §14.1, PCT R 300.3 §8.2.5]
    briefing:
      it: Fra {here} e {ahead} il macchinista del treno {train} ha ricevuto una chiamata d'emergenza incomprensibile. Prosegue subito con corsa a vista, evita di entrare in galleria e chiama il capomovimento. Il pericolo è davanti a lui, e il treno deve fermare.
      en: Between {here} and {ahead} the driver of train {train} has received an emergency call that could not be understood. He goes on at sight at once, avoids entering tunnels and calls the signaller. The danger is ahead of him, and the train must stop.
    caller: MAC
    called: CMOV
    role: MAC
    reconstruction: wording
    names: *on-the-line
    steps:
      - use: selective-call
      - use: quietanza
        first: "{caller.name} {caller.at}"
        text: chiamata d'emergenza non chiara, proseguo con (corsa|marcia) a vista
        close: "{over}"
        cue: {it: "Di' chi sei e dove sei, che cosa hai ricevuto e come stai proseguendo.", en: "Say who and where you are, what you received and how you are going on."}
      - {use: quietanza, from: CMOV, to: MAC, text: "treno {train} deve fermare prima del km {to_km}"}
