# Shunting: between the shunting leader and the signaller, then with the driver.

scenarios:
  pct-shunt-train-coming:
    title: {it: "Disciplina semplificata: un treno in arrivo", en: "Simplified discipline: a train is coming"}
    topic: shunting
    rules: [PCT R 300.3 §9.4.1, PCT R 300.3 annesso 1 §7.1]
    briefing:
      it: Il gruppo di manovra Uno aspetta un treno postale. Dopo la chiamata si tralasciano ubicazione, «capito» e «rispondere».
      en: Shunting group Uno is waiting for a mail train. After the call, location, “capito” and “rispondere” are dropped.
    caller: CMOV
    called: CMAN
    discipline: simplified
    names: &group-one
      CMAN: {name: capomanovra Uno, at: ""}
    example: {train: "91755", post: Lugano, behind: Maroggia}
    steps:
      - {id: call, by: CMOV, say: "{called.name} da {caller.name}, {over}", opens: yes, identifies: yes,
        cue: {it: Fai una chiamata aperta., en: Make an open call.}}
      - {id: answer, by: CMAN, say: "{called.name}, {ack}", identifies: yes,
        cue: {it: Rispondi con il solo tuo nome di chiamata., en: Answer with your own call name alone.}}
      - use: brief
        text: treno {train} partito da {behind}
        readback: "(treno {train} partito da {behind}|treno [postale] {train} in arrivo)"
        close: "{out}"

  pct-shunt-question:
    title: {it: "Disciplina semplificata: una domanda", en: "Simplified discipline: a question"}
    topic: shunting
    from_memory: yes
    rules: [PCT R 300.3 §9.4.1, PCT R 300.3 annesso 1 §7.1]
    briefing:
      it: Il capomanovra Uno deve aggiungere dei carri (la «presa») al treno {train} e chiede dove si trovano.
      en: Shunting leader Uno has to add wagons (the “presa”) to train {train}, and asks where they are.
    caller: CMAN
    called: CMOV
    role: CMAN
    discipline: simplified
    names: *group-one
    values:
      wagons: {range: 2-9, label: {it: Numero di carri, en: Number of wagons}}
    example: {train: "91755", post: Lugano, to_track: A4, wagons: "2"}
    steps:
      - use: selective-call
      - id: ask
        by: CMAN
        say: "{caller.name}, {ack}, dove si trova la presa per il {train}?"
        message: dove si trova la presa per il {train}?
        cue: {it: Di' chi sei e fai la domanda., en: Say who you are and ask the question.}
      - {id: tell, by: CMOV, say: &wagons "binario {to_track}, {wagons} carri per presa", message: *wagons,
        cue: {it: Rispondi alla domanda., en: Answer the question.}}
      - {id: readback, by: CMAN, say: "binario {to_track}, {wagons} carri per presa, {out}",
        cue: {it: Ripeti la risposta e chiudi., en: Repeat the answer and close.}}

  pct-shunt-route-signals:
    title: {it: Richiesta del percorso con segnali bassi, en: Route request with dwarf signals}
    topic: shunting
    from_memory: yes
    rules: [PCT R 300.3 §9.4.2, PCT R 300.3 annesso 1 §7.1, PCT R 300.4 §2.2.2]
    briefing:
      it: Il capomanovra del treno {train} chiede un percorso. Il consenso lo darà il segnale basso, quindi il capomovimento ripete soltanto, senza «disposto».
      en: The shunting leader of train {train} asks for a route. The dwarf signal will give the consent, so the signaller only repeats it, without “disposto”.
    caller: CMAN
    called: CMOV
    role: CMAN
    discipline: simplified
    example: {train: "91755", post: Lugano, from_track: B3, via_track: D3, to_track: A4}
    steps:
      - use: selective-call
      - use: brief
        first: "{caller.name}, {ack}"
        text: dal binario {from_track} (al binario|a) {to_track} via {via_track}
        close: "{out}"

  pct-shunt-route:
    title: {it: "Richiesta del percorso: disposto", en: "Route request: disposto"}
    topic: shunting
    from_memory: yes
    rules: [PCT R 300.3 §9.4.2, PCT R 300.3 annesso 1 §7.1, PCT R 300.4 §2.2.2]
    briefing:
      it: Il capomanovra del treno {train} chiede un percorso in una stazione senza segnali bassi. Il percorso è libero, e il consenso è dato a voce.
      en: The shunting leader of train {train} asks for a route at a station without dwarf signals. The route is free, and consent is given by voice.
    caller: CMAN
    called: CMOV
    role: CMAN
    discipline: simplified
    example: {train: "91755", post: Lugano, from_track: B3, via_track: D3}
    steps:
      - use: selective-call
      - use: brief
        first: "{caller.name}, {ack}"
        text: (dal binario|da) {from_track} (al binario|a) {via_track}
        readback: (dal binario|da) {from_track} (al binario|a) {via_track} disposto
        close: "{out}"

  pct-shunt-route-full:
    title: {it: Richiesta del percorso senza disciplina semplificata, en: Route request without the simplified discipline}
    topic: shunting
    from_memory: yes
    rules: [PCT R 300.3 §9.4.2, PCT R 300.3 annesso 1 §7.2, PCT R 300.4 §2.2.2]
    briefing:
      it: A {here} il macchinista {train} manovra da solo e deve spingere senza scorta. Non ci sono segnali bassi; il percorso è libero.
      en: At {here} driver {train} is shunting alone and has to propel with nobody at the front. There are no dwarf signals; the route is free.
    caller: MAC
    called: CMOV
    role: MAC
    names: &lone-driver
      MAC: {name: "macchinista (|treno) {train}"}
    values: &numbered-tracks
      siding: {range: 11-29, label: {it: Binario di partenza, en: From track}}
    example: {train: "36813", here: Bodio, post: Lavorgo, siding: "22", track: "3"}
    steps:
      - use: open-call
      - id: request
        by: MAC
        say: "{ack}, alla stazione di {here} dal binario {siding} al binario {track}, spinta non scortata, {over}"
        message: &unescorted alla stazione di {here} dal binario {siding} al binario {track}, spinta non scortata
        cue: &request {it: Chiedi il percorso., en: Ask for the route.}
      - use: receipt
        text: *unescorted
        readback: alla stazione di {here} dal binario {siding} al binario {track} (|spinta non scortata) disposto
        cue: &consent {it: Il percorso è pronto. Dai il consenso., en: The route is set. Give the consent.}

  pct-shunt-route-wait:
    title: {it: "Richiesta del percorso: aspettare", en: "Route request: aspettare"}
    topic: shunting
    from_memory: yes
    rules: [PCT R 300.3 §9.4.2, PCT R 300.4 §2.2.2]
    briefing:
      it: A {here} il macchinista {train} manovra da solo, senza segnali bassi. Dapprima deve transitare un treno. Finché il percorso non è pronto il capomovimento non ripete la richiesta, perché sembrerebbe un consenso.
      en: At {here} driver {train} is shunting alone, without dwarf signals. A train has to pass first. Until the route is set the signaller does not repeat the request, which would sound like consent.
    caller: MAC
    called: CMOV
    role: MAC
    reconstruction: wording
    names: *lone-driver
    values: *numbered-tracks
    steps:
      - use: open-call
      - id: request
        by: MAC
        say: "{ack}, dal binario {siding} al binario {track}, {over}"
        message: &route dal binario {siding} al binario {track}
        cue: *request
      - id: refuse
        by: CMOV
        say: "(|{ack},) {wait}, treno in transito"
        message: treno in transito
        rule: &consent-rule PCT R 300.3 §9.4.2
        cue: {it: Il percorso non si può ancora disporre. Rispondi e spiega perché., en: "The route cannot be set yet. Answer, and say why."}
      - {id: hold, by: MAC, do: silence, say: "{ack}, [{wait}]", seconds: 5, rule: *consent-rule}
      - use: receipt
        text: *route
        readback: dal binario {siding} al binario {track} disposto
        note: {it: Il treno è transitato., en: The train has passed.}
        cue: *consent
      - use: set-off

  pct-shunt-line:
    title: {it: "Manovra sulla tratta: consenso parziale", en: "Shunting on the open line: consent for part of the way"}
    topic: shunting
    rules: [PCT R 300.4 §4.5.2, PCT R 300.3 §4.2.2]
    briefing:
      it: Il movimento di manovra {move} R è pronto a {here}. Il consenso non può arrivare fino alla meta del suo orario di marcia.
      en: Shunting movement {move} R is ready at {here}. Consent cannot be given as far as the destination in its schedule.
    caller: CMOV
    called: CMAN
    reconstruction: call-up
    names: &line-move
      CMAN: {name: "capomanovra {move} R"}
    steps:
      - use: open-quietanza
        text: per {move} R, assicurato da {here} a {ahead}, attenzione, ripeto, assicurato solo fino a {ahead}

  pct-shunt-line-arrival:
    title: {it: "Manovra sulla tratta: annuncio d'arrivo", en: "Shunting on the open line: arrival report"}
    topic: shunting
    from_memory: yes
    rules: [PCT R 300.4 §4.7.1, PCT R 300.3 §4.2.2]
    briefing:
      it: Il movimento di manovra {move} R è rientrato completamente a {here}.
      en: The whole of shunting movement {move} R has arrived at {here}.
    caller: CMAN
    called: CMOV
    role: CMAN
    reconstruction: call-up
    names: *line-move
    steps:
      - {use: open-quietanza, text: "{move} R a {here}, binario {track}"}

  pct-shunt-closed-track:
    title: {it: Consenso verso un binario sbarrato, en: Consent to enter a closed track}
    topic: shunting
    rules: [PCT R 300.4 §5.4.2, PCT R 300.3 §4.2.2]
    briefing:
      it: A {here} la manovra {train} deve portare del materiale in un'area dei lavori. Il capo della sicurezza è d'accordo.
      en: At {here} shunting movement {train} has to take materials into a worksite. The safety chief has agreed.
    caller: CMOV
    called: CMAN
    reconstruction: call-up
    steps:
      - {use: open-quietanza, text: "disposto da [binario] {from_track} verso [binario] {to_track} sbarrato"}

  pct-shunt-dwarf-signal:
    title: {it: Superare un segnale basso su fermata, en: Passing a dwarf signal at stop}
    topic: shunting
    rules: [PCT R 300.9 §2.4.4, PCT R 300.3 §4.2.2]
    briefing:
      it: A {here} la manovra {train} è ferma davanti a un segnale basso guasto. L'ordine di superarlo va con quietanza e vale per una sola corsa.
      en: At {here} shunting movement {train} is standing at a failed dwarf signal. The order to pass it goes with quietanza, and holds for one move only.
    caller: CMOV
    called: CMAN
    reconstruction: wording
    values:
      signal: {kind: number, range: 11-89}
    steps:
      - use: open-quietanza
        text: superare il segnale basso {signal} su posizione di fermata, dal binario {from_track} al binario {to_track}

  pct-shunt-radio-check:
    title: {it: Controllo della radio e orientamento, en: Radio check and orientamento}
    topic: shunting
    rules: [PCT R 300.3 §9.3.1, PCT R 300.3 §9.4.3, PCT R 300.3 annesso 1 §7.1]
    briefing:
      it: Il macchinista del treno {train} ha appena ricevuto la radio di manovra. Dopo il controllo il capomanovra spiega il lavoro; non è ancora un ordine di muoversi.
      en: The driver of train {train} has just been handed the shunting radio. After the check the shunting leader explains the job; it is not yet an order to move.
    caller: CMAN
    called: MAC
    discipline: simplified
    reconstruction: wording
    example: {train: "91755", from_track: B3, via_track: D3, to_track: A4}
    names: &crew
      CMAN: {name: capomanovra, at: ""}
      MAC: {name: "macchinista {train}", at: ""}
    steps:
      - id: call
        by: CMAN
        say: "{called.name} da {caller.name}, controllo del funzionamento [radio], {over}"
        opens: yes
        identifies: yes
        decoy: "{called.name}"
        cue: {it: Chiama e fai il controllo del funzionamento., en: Call and make the radio check.}
      - id: answer
        by: MAC
        say: "{called.name}, {ack}, controllo del funzionamento [radio]"
        identifies: yes
        cue: {it: Rispondi e conferma il controllo., en: Answer and confirm the check.}
      - {id: confirm, by: CMAN, say: "{correct}, {wait}", cue: {it: Conferma e mantieni il collegamento., en: Confirm and keep the link.}}
      - id: inform
        by: CMAN
        say: "orientamento, dal binario {from_track} al binario {via_track}, poi al binario {to_track}, {wait}"
        message: dal binario {from_track} al binario {via_track}, poi al binario {to_track}
        rule: &orientation PCT R 300.3 §9.4.3
        cue:
          it: Informa il macchinista, con la parola che distingue l'informazione da un ordine. Mantieni il collegamento.
          en: Inform the driver, with the word that tells information from an order. Keep the link.
      - id: listen
        by: MAC
        do: silence
        say: "({ack}|[orientamento,] dal binario {from_track} al binario {via_track}, poi al binario {to_track}, [{wait}])"
        seconds: 5
        rule: *orientation
      - {use: shunt, order: "(avanzare|avanti) {via_track}"}
      - use: set-off

  pct-shunt-forward:
    title: {it: Avanzare e fermare, en: Moving forward and stopping}
    topic: shunting
    rules: [PCT R 300.3 §9.4.4, PCT R 300.3 annesso 1 §7.1, PCT R 300.4 §2.5.4]
    briefing:
      it: La loc {train} traina i carri. Si parte solo dopo «giusto»; all'ordine «fermare» si ferma subito, senza ripeterlo.
      en: Loco {train} is hauling the wagons. It moves only after “giusto”; on “fermare” it stops at once, with no readback.
    caller: CMAN
    called: MAC
    discipline: simplified
    names: *crew
    example: {train: "91755", via_track: D3}
    steps:
      - {use: shunt, order: "(avanzare|avanti) {via_track}"}
      - use: set-off
      - use: halt

  pct-shunt-unclear:
    title: {it: Un ordine di manovra non chiaro, en: A shunting order that is not clear}
    topic: shunting
    rules: [PCT R 300.3 §9.4.4, PCT R 300.3 §8.3.2, PCT R 300.4 §2.1]
    briefing:
      it: La loc {train} è ferma e traina i carri. Dell'ordine del capomanovra è arrivato solo l'inizio, poi un fruscio. Con un ordine non chiaro non ci si muove, e non si tira a indovinare.
      en: Loco {train} is standing, with wagons to haul. Only the start of the shunting leader's order came through, and then noise. On an unclear order one does not move, and does not guess.
    caller: MAC
    called: CMAN
    role: MAC
    discipline: simplified
    reconstruction: call-up
    names: *crew
    steps:
      - id: ask
        by: MAC
        say: "[loc {train},] ({say_again}|ripetere) (|l'ordine)"
        rule: PCT R 300.3 §9.4.4
        cue: {it: Non hai capito l'ordine. Fallo ripetere., en: You did not understand the order. Have it repeated.}
      - use: brief
        from: CMAN
        to: MAC
        first: "{again}"
        text: "(loc|macchinista) {train}, (avanzare|avanti) {via_track}"
        readback: "(loc {train},|macchinista {train},|) (avanzare|avanti) {via_track}"
        cue: {it: "Ripeti l'ordine, dicendo che lo ripeti.", en: "Give the order again, and say that you are repeating it."}
      - use: set-off

  pct-shunt-propel:
    title: {it: Accostare in spinta con le distanze, en: Propelling up to wagons with distance calls}
    topic: shunting
    rules: [PCT R 300.3 §9.4.4, PCT R 300.3 §9.4.5, PCT R 300.3 annesso 1 §7.1, PCT R 300.4 §2.5.3, PCT R 300.4 §2.5.4]
    briefing:
      it: La loc {train} spinge verso dei carri fermi e parte solo quando sente il segnale di controllo. Si ripete soltanto la prima distanza, e mai «fermare».
      en: Loco {train} is propelling towards standing wagons, and moves only once it hears the monitoring tone. Only the first distance is read back, and “fermare” never.
    caller: CMAN
    called: MAC
    discipline: simplified
    names: *crew
    example: {train: "91755", to_track: A4}
    steps:
      - {use: propel, order: "retrocedere {to_track} per accostare"}
      - use: approach

  pct-shunt-spoken-link:
    title: {it: Sorveglianza del collegamento a voce, en: Link monitoring by voice}
    topic: shunting
    rules: [PCT R 300.3 §9.4.5, PCT R 300.3 annesso 1 §7.1.1]
    briefing:
      it: La loc {train} spinge. Gli apparecchi non hanno il segnale di controllo, perciò il capomanovra ripete «avanzare» ogni 3-5 secondi.
      en: Loco {train} is propelling. The sets have no monitoring tone, so the shunting leader repeats “avanzare” every 3-5 seconds.
    caller: CMAN
    called: MAC
    discipline: simplified
    names: *crew
    link_word: avanzare
    example: {train: "755"}
    steps:
      - {use: shunt, order: retrocedere}
      - {id: start, by: MAC, do: move, link: on, pause: 2}
      - use: approach

  pct-shunt-spoken-link-give:
    title: {it: Tenere il collegamento a voce, en: Keeping the link by voice}
    topic: shunting
    from_memory: yes
    rules: [PCT R 300.3 §9.4.5, PCT R 300.3 annesso 1 §7.1.1]
    briefing:
      it: La loc {train} deve retrocedere spingendo, e gli apparecchi non hanno il segnale di controllo. Dopo «giusto» il capomanovra ripete la parola di controllo ogni 3-5 secondi, anche fra una distanza e l'altra. Se tace, il macchinista ferma.
      en: Loco {train} has to propel backwards, and the sets have no monitoring tone. After “giusto” the shunting leader repeats the monitoring word every 3-5 seconds, between the distance calls too. If it stops coming, the driver stops.
    caller: CMAN
    called: MAC
    role: CMAN
    discipline: simplified
    names: *crew
    example: {train: "755"}
    steps:
      - {use: shunt, order: retrocedere}
      - id: link
        by: CMAN
        say: (avanzare|venire)
        rule: PCT R 300.3 §9.4.5
        cue: {it: Di' la parola che sostituisce il segnale di controllo., en: Say the word that takes the place of the monitoring tone.}
      - use: set-off
      - use: link-word
      - use: link-word
      - {use: first-distance, pause: 1}
      - use: link-word
      - use: last-distances

  pct-shunt-link-lost:
    title: {it: Il collegamento si interrompe, en: The link is lost}
    topic: shunting
    from_memory: yes
    rules: [PCT R 300.3 §9.4.4, PCT R 300.3 §9.4.5]
    briefing:
      it: La loc {train} spinge e il macchinista non vede il percorso. Può muoversi solo finché sente il segnale di controllo.
      en: Loco {train} is propelling, and the driver cannot see the route. He may move only while he hears the monitoring tone.
    caller: CMAN
    called: MAC
    discipline: simplified
    reconstruction: wording
    names: *crew
    steps:
      - {use: propel, order: "indietro {to_track}"}
      # The seconds count from the first tone that fails to come.
      - {id: stop, by: MAC, do: stop, link: off, pause: 12, seconds: 3, rule: PCT R 300.3 §9.4.5}
      - use: brief
        from: MAC
        to: CMAN
        text: loc {train} ferma, collegamento interrotto
        cue:
          it: Di' che cosa ha fatto la tua loc e perché, poi resta in linea.
          en: Say what your loco has done and why, then hold the line.
        close: "{wait}"

  pct-shunt-commands:
    title: {it: Gli ordini di manovra, en: The shunting orders}
    topic: shunting
    rules: [PCT R 300.4 §2.5.2, PCT R 300.4 §2.5.4, PCT R 300.3 §9.4.4]
    briefing:
      it: Un esercizio sulle parole, non una manovra. La loc {train} riceve ordini slegati fra loro e li ripete testualmente, senza muoversi. In una manovra vera la spinta richiede la sorveglianza del collegamento e finisce con «fermare».
      en: An exercise in the words, not a shunting move. Loco {train} is given unrelated orders and reads each back exactly, without moving. In a real move, propelling needs link monitoring and ends with “fermare”.
    caller: CMAN
    called: MAC
    discipline: simplified
    names: *crew
    values:
      way: {kind: word, one_of: [avanti, indietro], label: {it: Direzione, en: Direction}}
      pace: {kind: word, one_of: [più in fretta, più adagio], label: {it: Andatura, en: Pace}}
    steps:
      - {use: shunt, order: "accostare {way}"}
      - {use: shunt, order: rallentare}
      - {use: shunt, order: appoggiare}
      - {use: shunt, order: spingere lentamente}
      - {use: shunt, order: "spingere {pace}"}
      - {use: shunt, order: colpo}
      - {use: shunt, order: sganciato}

  pct-shunt-line-order:
    title: {it: Prova del freno e ordine di corsa sulla tratta, en: Brake test and order to run on the open line}
    topic: shunting
    rules: [PCT R 300.4 §1.8.2, PCT R 300.4 §4.6.1]
    briefing:
      it: Il movimento di manovra {move} R è a {here} e ha il consenso. Il capomanovra annuncia la prova del freno e dà l'ordine di corsa.
      en: Shunting movement {move} R is at {here} and has its consent. The shunting leader reports the brake test and gives the order to run.
    caller: CMAN
    called: MAC
    discipline: simplified
    names:
      CMAN: {name: capomanovra}
      MAC: {name: "macchinista {move} R"}
    steps:
      - {use: brief, text: prova del freno di manovra buona, close: "{wait}"}
      - {use: brief, text: "{move} R avanti fino a {ahead}"}
      - use: set-off
