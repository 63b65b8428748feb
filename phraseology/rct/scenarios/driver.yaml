# What a driver reports, and the orders that a driver reads back.

scenarios:
  rct-arrived:
    title: {it: Treno giunto, en: Train arrived}
    topic: reports
    from_memory: yes
    rules: [RCT art. 9.7, RCT art. 9.23, RCT art. 9.32]
    briefing:
      it: Il treno {train} ha finito la corsa a {here}. È completo e i segnali di coda sono regolari.
      en: Train {train} has ended its run at {here}. It is complete and its tail signals are in order.
    caller: AdC
    called: DCO
    role: AdC
    steps:
      - use: report
        text: DCO Merano, treno {train} giunto a {here}

  rct-arrived-track:
    title: {it: Giunto in binario, en: Arrived on a track}
    topic: reports
    from_memory: yes
    rules: [RCT art. 9.15bis]
    briefing:
      it: Il treno {train} è fermo a {here}. Prima di ricevere un altro treno sullo stesso binario, il DCO ne attende la conferma.
      en: Train {train} is standing at {here}. Before letting another train onto the same track, the DCO needs this confirmed.
    caller: AdC
    called: DCO
    role: AdC
    steps:
      - use: report
        text: DCO Merano, treno {train} giunto a {here} in binario {track}

  rct-departure-time:
    title: {it: Ora di partenza o di transito, en: Time of departure or passing}
    topic: reports
    from_memory: yes
    rules: [RCT art. 9.33]
    briefing:
      it: Il DCO ha chiesto l'ora effettiva del treno {train} a {here}. La comunicazione non è registrata.
      en: The DCO has asked for the actual time of train {train} at {here}. This message is not a recorded one.
    caller: AdC
    called: DCO
    role: AdC
    values:
      event: {kind: word, one_of: [partito, transitato], label: {it: Evento, en: Event}}
    steps:
      - use: pronto
      - use: verbal
        text: DCO Merano, treno {train} {event} ore {time}

  rct-on-time:
    title: {it: Treno in orario, en: Train on time}
    topic: reports
    from_memory: yes
    rules: [RCT art. 9.33]
    briefing:
      it: Il treno {train} lascia {here} in orario, e il DCO ha chiesto di saperlo.
      en: Train {train} is leaving {here} on time, and the DCO has asked to be told.
    caller: AdC
    called: DCO
    role: AdC
    steps:
      - use: pronto
      - use: verbal
        text: DCO Merano, treno {train} orario

  rct-lineside-phone:
    title: {it: Dal posto telefonico di linea, en: From a lineside telephone}
    topic: reports
    from_memory: yes
    rules: [PGOS STA all. V §2, RCT art. 20.2]
    briefing:
      it: La radio del treno {train} è guasta. Da un posto telefonico si attende il «pronto», poi ci si qualifica e si dice da dove si parla.
      en: The radio of train {train} has failed. At a lineside telephone one waits for “pronto”, then gives one's role and the place.
    caller: AdC
    called: DCO
    role: AdC
    reconstruction: wording
    names:
      AdC: {name: "agente di condotta del treno {train}", at: "dal posto telefonico al km {km}"}
    steps:
      # As the pattern `pronto`, but the role takes its article after `parla` alone.
      - id: answer
        by: DCO
        say: "pronto, [{called.name},] [{over}]"
        opens: yes
        note: {it: Suona l'apparecchio di chi è chiamato., en: The called party's set rings.}
        cue: {it: Rispondi alla chiamata., en: Answer the call.}
      - id: identify
        by: AdC
        say: "(|{called.name},) parla l'{caller.name} {caller.at}, {over}"
        identifies: yes
        rule: PGOS STA all. V §2
        cue: {it: "Annunciati: chi parla e, da un treno, dove si trova.", en: "Announce yourself: who is speaking (parla) and, from a train, where it is."}
      - id: ready
        by: DCO
        say: "{ack}, [{caller.name},] {over}"
        cue: {it: Conferma chi ti chiama., en: Acknowledge who is calling.}
      - use: verbal
        text: treno {train} fermo con la radio guasta

  rct-fonogramma:
    title: {it: Fonogramma (Circumetnea), en: Fonogramma (Circumetnea railway)}
    topic: reports
    rules: [PGOS FCE art. 53.8]
    briefing:
      it: "Ferrovia Circumetnea: il treno {train} è a {here}. Dopo il testo vengono numero, data, ora e firma; chi riceve ripete tutto e aggiunge qualifica, cognome, nome e il proprio numero TF2."
      en: "Circumetnea railway: train {train} is at {here}. Number, date, time and signature follow the text; the receiver repeats it all and adds job title, surname, first name and their own TF2 number."
    caller: DCO
    called: AdC
    reconstruction: wording
    line: circumetnea
    names:
      DCO: {name: DCO}
    values:
      train: {range: 11-48}
      number: {range: 101-299, label: {it: Numero del fonogramma, en: Number of the fonogramma}}
      own_number: {range: 11-89, label: {it: Numero nel proprio registro TF2, en: Number in your own TF2 register}}
      surname: {kind: name, one_of: [Rossi, Russo, Greco], label: {it: Cognome, en: Surname}}
      first_name: {kind: name, one_of: [Marco, Giulia, Paolo], label: {it: Nome, en: First name}}
    steps:
      - use: call-train
      - id: message
        by: DCO
        say: "treno {train} attenda a {ahead}, numero {number}, data {date}, ore {time}, firmato DCO {holder}, {over}"
        message: &text "treno {train} attenda a {ahead}, numero {number}, data {date}, ore {time}, firmato DCO {holder}"
        procedure: protocollo
        cue: {it: Detta il fonogramma., en: Dictate the fonogramma.}
      - use: readback
        text: *text
        signature: agente di condotta {surname} {first_name}, numero {own_number}
        cue:
          it: "Ripeti tutto, poi aggiungi qualifica, cognome, nome e il tuo numero."
          en: "Repeat it all, then add your job title, surname, first name and own number."

  rct-speed-restriction:
    title: {it: Riduzione di velocità, en: Speed restriction}
    topic: orders
    rules: [RCT art. 9.27, RCT art. 5.7, RCT art. 9.29]
    briefing:
      it: Il treno {train} è fermo a {here}. Più avanti c'è un rallentamento che il sistema di protezione non gestisce.
      en: Train {train} is standing at {here}. Further on is a speed restriction that the protection system does not enforce.
    caller: DCO
    called: AdC
    steps:
      - use: order
        text: AdC treno {train}, non superate la velocità di {speed} km/h da {here} a {ahead}

  rct-speed-in-station:
    title: {it: Riduzione di velocità da segnale a segnale, en: Speed restriction from signal to signal}
    topic: orders
    rules: [RCT art. 9.28]
    briefing:
      it: Il treno {train} è fermo allo Stop Marker di {here}. Il rallentamento ricade tutto nella località di servizio.
      en: Train {train} is standing at the Stop Marker of {here}. The restriction lies wholly within the station.
    caller: DCO
    called: AdC
    steps:
      - use: order
        text: AdC treno {train}, non superate la velocità di {speed} km/h da segnale a segnale

  rct-points-indicator:
    title: {it: Segnale indicatore di deviatoio spento, en: Points indicator dark}
    topic: orders
    rules: [RCT art. 9.9bis]
    briefing:
      it: Il treno {train} è a {here}. Sul suo itinerario il segnale indicatore di un deviatoio è spento.
      en: Train {train} is at {here}. On its route, the indicator of a set of points is dark.
    caller: DCO
    called: AdC
    values:
      points: {range: 1-12, label: {it: Deviatoio, en: Points}}
    steps:
      - use: order
        text: >-
          AdC treno {train}, dopo la fermata in precedenza al deviatoio numero {points} siete
          autorizzato a superarlo con cautela non superando la velocità di 30 km/h, non tenendo
          conto del relativo segnale indicatore spento

  rct-track-obstructed:
    title: {it: Binario di ricevimento ingombro o tronco, en: Arrival track obstructed or a dead end}
    topic: orders
    rules: [RCT art. 9.14]
    briefing:
      it: Il treno {train} è fermo davanti a {here}, dove non può essere ricevuto nel modo normale.
      en: Train {train} is standing outside {here}, where it cannot be received in the normal way.
    caller: DCO
    called: AdC
    values:
      state: {kind: word, one_of: [ingombro, tronco], label: {it: Stato del binario, en: State of the track}}
    steps:
      - use: order
        text: AdC treno {train}, binario di ricevimento {state}

  rct-obstacle-before-track:
    title: {it: Ingombro prima del binario di ricevimento, en: Obstacle before the arrival track}
    topic: orders
    rules: [RCT art. 9.14]
    briefing:
      it: Il treno {train} deve eccezionalmente entrare a {here}, dove c'è un ostacolo protetto da un segnale di arresto.
      en: Train {train} must exceptionally enter {here}, where there is an obstacle protected by a stop signal.
    caller: DCO
    called: AdC
    steps:
      - use: order
        text: AdC treno {train}, ingombro prima del binario di ricevimento

  rct-stop-cancelled:
    title: {it: Fermata soppressa, en: Stop cancelled}
    topic: orders
    rules: [RCT art. 9.21]
    briefing:
      it: Il treno {train} è a {here}, in ritardo. Una sua fermata di servizio non occorre più.
      en: Train {train} is at {here}, running late. One of its service stops is no longer needed.
    caller: DCO
    called: AdC
    steps:
      - use: order
        text: AdC treno {train}, soppressa fermata a {ahead}

  rct-unscheduled-stop:
    title: {it: Fermata non prevista dall'orario, en: A stop that is not in the timetable}
    topic: orders
    rules: [RCT art. 9.20]
    briefing:
      it: Il treno {train} è a {here}. Il DCO ordina una fermata in più per esigenze di servizio, e deve dirne il motivo.
      en: Train {train} is at {here}. The DCO orders an extra stop for service needs, and must give the reason.
    caller: DCO
    called: AdC
    reconstruction: wording
    values:
      reason: {kind: word, one_of: [salita, discesa], label: {it: Motivo (del personale), en: Reason (staff boarding or alighting)}}
    steps:
      - use: call-train
      - use: verbal
        text: AdC treno {train}, fermate a {ahead} per {reason} personale

  rct-train-cancelled:
    title: {it: Treno soppresso, en: Train cancelled}
    topic: orders
    rules: [RCT art. 14.1]
    briefing:
      it: Il treno {train} è a {here} e non potrà finire la corsa. L'agente di condotta ha già il riepilogo delle prescrizioni.
      en: Train {train} is at {here} and will not finish its run. The driver already holds the summary of orders.
    caller: DCO
    called: AdC
    steps:
      - use: order
        text: AdC treno {train}, vostro treno soppresso da {ahead} a {destination}

  rct-people-on-line:
    title: {it: Persone o animali in linea, en: People or animals on the line}
    topic: orders
    rules: [RCT art. 21.12]
    briefing:
      it: Il treno {train} è fermo a {here}. Il treno precedente ha visto qualcosa lungo la prossima tratta.
      en: Train {train} is standing at {here}. The previous train saw something along the next section.
    caller: DCO
    called: AdC
    values:
      presence: {kind: word, one_of: [persone, animali di grossa taglia], label: {it: Presenza di, en: Presence of}}
    steps:
      - use: order
        text: >-
          AdC treno {train}, non superate velocità di 30 km/h da {here} a {ahead}, emettete
          ripetuti fischi per presenza {presence}

  rct-level-crossing:
    title: {it: Marcia a vista a un passaggio a livello, en: On sight at a level crossing}
    topic: orders
    rules: [RCT art. 9.18]
    briefing:
      it: Il treno {train} è fermo a {here}. Manca il controllo di chiusura di un passaggio a livello, di cui va sempre detto il chilometro.
      en: Train {train} is standing at {here}. A level crossing is not proved closed; its kilometre must always be given.
    caller: DCO
    called: AdC
    reconstruction: wording
    steps:
      - use: order
        text: AdC treno {train}, marcia a vista in corrispondenza del passaggio a livello km {km}
