# The formulas between DCO, DM and TI, as readback exercises.

scenarios:
  rct-dm-isolated:
    title: {it: "Inteso: treno con sistema isolato", en: Acknowledging a train with protection isolated}
    topic: dispatching
    rules: [RCT art. 5.6]
    briefing:
      it: Un treno diretto a Merano ha dovuto isolare il sistema di bordo. Il DM, avvisato, lo conferma.
      en: A train bound for Merano has had to isolate its on-board unit. The DM, once told, confirms it.
    caller: DM
    called: DCO
    at: Lagundo
    towards: Merano
    steps:
      - use: report
        text: >-
          DCO Merano, inteso treno {train} viaggiante con sistema di protezione della marcia
          isolato fino a {ahead}

  rct-dm-hold:
    title: {it: Divieto di invio e sua revoca, en: "Holding trains back, and releasing them"}
    topic: dispatching
    from_memory: yes
    rules: [RCT art. 9.22]
    briefing:
      it: Il DCO non può ricevere un treno da Merano. Il DM conferma il divieto; più tardi il DCO lo toglie.
      en: The DCO cannot accept a train from Merano. The DM confirms the ban; later the DCO lifts it.
    caller: DM
    called: DCO
    at: Merano
    towards: Malles
    values:
      reason: {one_of: [guasto al blocco, ostacolo in linea], label: {it: Motivo, en: Reason}}
      which: {one_of: [treno, treni seguenti treno], label: {it: Quali treni, en: Which trains}}
    steps:
      - use: report
        text: DCO Merano, per {reason} inteso divieto di invio {which} {train}
      - {use: pronto, from: DCO, to: DM}
      - use: recorded
        text: DM Merano, inviate liberamente treno {train}
        from: "{called}"
        to: "{caller}"

  rct-dm-sequence:
    title: {it: Variata successione dei treni, en: Change in the order of trains}
    topic: dispatching
    rules: [RCT art. 11.5]
    briefing:
      it: I sistemi informatici sono fuori uso, e due treni diretti a Merano si sono scambiati di posto.
      en: The computer systems are down, and two trains bound for Merano have changed places.
    caller: DCO
    called: DM
    towards: Merano
    steps:
      - use: report
        text: DM Merano, treno {train} precede treno {other_train} da {here}

  rct-dm-extra-train:
    title: {it: Effettuazione di un treno straordinario, en: Running an extra train}
    topic: dispatching
    rules: [RCT art. 13.5]
    briefing:
      it: I sistemi informatici sono fuori uso, e serve un treno in più da Merano.
      en: The computer systems are down, and one more train is needed from Merano.
    caller: DCO
    called: DM
    at: Merano
    towards: Malles
    values: &purpose
      purpose: {kind: word, one_of: [viaggiatori, materiale vuoto, prove], label: {it: Trasporto, en: Purpose}}
    steps:
      - use: report
        text: >-
          DM Merano, oggi {date} effettuasi treno {extra_train} straordinario da Merano a
          {destination} per {purpose}

  rct-dm-cancelled:
    title: {it: Soppressione di un treno, en: Cancelling a train}
    topic: dispatching
    rules: [RCT art. 14.1]
    briefing:
      it: Un treno di domani non circolerà.
      en: One of tomorrow's trains will not run.
    caller: DCO
    called: DM
    steps:
      - use: report
        text: DM Merano, domani {tomorrow} treno {train} soppresso da {origin} a {destination}

  rct-dm-merged:
    title: {it: Soppressione con materiale su un altro treno, en: Cancelling a train whose stock goes with another}
    topic: dispatching
    rules: [RCT art. 14.3]
    briefing:
      it: Un treno è soppresso, e i suoi veicoli viaggiano uniti a un altro.
      en: A train is cancelled, and its vehicles travel attached to another.
    caller: DCO
    called: DM
    steps:
      - use: report
        text: >-
          [DM Merano,] oggi {date} treno {train} soppresso da {origin} a {here}, materiale viaggia
          stesso tratto con treno {other_train}

  rct-dm-replaced:
    title: {it: Soppressione con treno sostitutivo, en: Cancelling and replacing a train}
    topic: dispatching
    rules: [RCT art. 14.4]
    briefing:
      it: Un treno è soppresso, e al suo posto circola uno straordinario.
      en: A train is cancelled, and an extra runs in its place.
    caller: DCO
    called: DM
    steps:
      - use: report
        text: >-
          DM Merano, oggi {date} treno {train} soppresso da {origin} a {here}, effettuasi sua vece
          stesso tratto straordinario {extra_train}

  rct-dm-until-further-notice:
    title: {it: Soppressione fino a nuovo avviso, en: Cancelled until further notice}
    topic: dispatching
    rules: [RCT art. 14.5]
    briefing:
      it: Il Responsabile Circolazione sopprime un treno ordinario per tutti i giorni.
      en: The traffic manager cancels a regular train on all days.
    caller: DCO
    called: DM
    steps:
      - use: report
        text: >-
          DM Merano, domani {tomorrow} treno {train} soppresso da {origin} a {destination} fino a
          nuovo avviso

  rct-dm-resumed:
    title: {it: Ripresa di un treno soppresso, en: A cancelled train runs again}
    topic: dispatching
    rules: [RCT art. 14.6]
    briefing:
      it: Un treno soppresso fino a nuovo avviso torna a circolare.
      en: A train cancelled until further notice is to run again.
    caller: DCO
    called: DM
    steps:
      - use: report
        text: >-
          DM Merano, da domani {tomorrow} rieffettuasi treno {train} ordinario da {origin} a
          {destination}

  rct-dm-reinstated:
    title: {it: Rieffettuazione per un giorno, en: A cancelled train reinstated for the day}
    topic: dispatching
    rules: [RCT art. 14.7]
    briefing:
      it: Un treno già soppresso per oggi serve di nuovo.
      en: A train already cancelled for today is needed after all.
    caller: DCO
    called: DM
    values: *purpose
    steps:
      - use: report
        text: >-
          DM Merano, oggi {date} rieffettuasi treno {train} ordinario da {origin} a {destination}
          per {purpose}

  rct-dm-reversing:
    title: {it: Itinerario per una retrocessione a Merano, en: Route set for a train reversing into Merano}
    topic: dispatching
    rules: [RCT art. 21.16bis]
    briefing:
      it: Un treno deve retrocedere a Merano. Il DCO lo autorizza solo dopo la conferma del DM.
      en: A train must reverse into Merano. The DCO authorises it only after the DM's confirmation.
    caller: DM
    called: DCO
    at: Merano
    towards: Malles
    steps:
      - use: report
        text: >-
          DCO Merano, predisposto itinerario di arrivo per retrocessione treno {train} con segnale
          di protezione a via impedita

  rct-dm-rescue:
    title: {it: Soccorso chiesto fra Merano e Lagundo, en: Rescue requested between Merano and Lagundo}
    topic: dispatching
    rules: [RCT art. 22.8]
    briefing:
      it: Un treno è fermo per guasto appena fuori Merano, e il DM deve saperlo.
      en: A train has failed just outside Merano, and the DM must be told.
    caller: DCO
    called: DM
    at: Merano
    towards: Malles
    steps:
      - use: report
        text: DM Merano, treno {train} fermo in linea prossimità km {km}, chiesto soccorso

  rct-closure:
    title: {it: Interruzione programmata, en: Planned line closure}
    topic: closures
    rules: [RCT art. 18.6, RCT art. 18.11]
    briefing:
      it: Il titolare chiede la conferma di un'interruzione programmata, e il DCO la concede.
      en: The holder asks for a planned closure to be confirmed, and the DCO grants it.
    caller: TI
    called: DCO
    steps:
      - use: pronto
      - use: recorded
        text: >-
          DCO Merano, confermate interruzione linea fra {here} e {ahead} come da programma numero
          {programme} del {programme_date}
        close: "{over}"
      - use: recorded
        text: >-
          TI {holder}, confermo interruzione linea fra {here} e {ahead} come da programma numero
          {programme} del {programme_date} con inizio dalle ore {time} e fino alle ore {later}
        from: "{called}"
        to: "{caller}"

  rct-closure-notice:
    title: {it: Avviso di interruzione al DM, en: Telling the DM of a closure}
    topic: closures
    rules: [RCT art. 18.7]
    briefing:
      it: L'interruzione confina con Merano, perciò il DM va avvisato prima di concederla.
      en: The closure borders on Merano, so the DM is told before it is granted.
    caller: DCO
    called: DM
    steps:
      - use: report
        text: >-
          DM Merano, oggi {date} ha luogo interruzione linea fra Lagundo e Merano come da
          programma numero {programme} previsto in orario

  rct-closure-interval:
    title: {it: Intervallo d'orario, en: Timetable interval}
    topic: closures
    rules: [RCT art. 18.7, RCT art. 18.20]
    briefing:
      it: Dei lavori brevi vicino a Merano usano un intervallo fra due treni.
      en: Short works near Merano use a gap between two trains.
    caller: DCO
    called: DM
    values:
      programme: {range: 1-19, label: {it: Numero, en: Number}}
    steps:
      - use: report
        text: DM Merano, oggi {date} ha luogo intervallo d'orario sulla linea numero {programme} fra Lagundo e Merano

  rct-closure-technical:
    title: {it: Interruzione per necessità tecniche, en: Closure for technical needs}
    topic: closures
    rules: [RCT art. 18.25]
    briefing:
      it: Un lavoro urgente richiede un'interruzione che nessun programma prevede.
      en: Urgent work needs a closure that is in no programme.
    caller: TI
    called: DCO
    steps:
      - use: report
        text: >-
          DCO Merano, confermate interruzione linea fra {here} e {ahead} da ore {time} a ore
          {later} per necessità tecniche

  rct-closure-end:
    title: {it: Nulla osta alla ripresa della circolazione, en: Releasing the line}
    topic: closures
    rules: [RCT art. 18.16]
    briefing:
      it: I lavori stanno finendo. Il titolare dà il nulla osta almeno 5 minuti prima del termine.
      en: The work is ending. The holder releases the line at least 5 minutes before the end.
    caller: TI
    called: DCO
    steps:
      - use: report
        text: >-
          DCO Merano, nulla osta ripresa circolazione linea fra {here} e {ahead} dalle ore {time}

  rct-closure-resumed:
    title: {it: Ripresa del servizio normale, en: Normal service resumes}
    topic: closures
    rules: [RCT art. 18.16, RCT art. 18.24]
    briefing:
      it: L'interruzione accanto a Merano è finita.
      en: The closure next to Merano is over.
    caller: DCO
    called: DM
    steps:
      - use: report
        text: DM Merano, dalle ore {time} riprendesi servizio normale fra Lagundo e Merano

  rct-closure-early:
    title: {it: Termine anticipato dei lavori, en: Work finished early}
    topic: closures
    rules: [RCT art. 18.18]
    briefing:
      it: I lavori accanto a Merano sono finiti prima del previsto.
      en: The work next to Merano has finished ahead of time.
    caller: DCO
    called: DM
    steps:
      - use: report
        text: >-
          DM Merano, per anticipato termine dei lavori dalle ore {time} riprendesi servizio
          normale fra Lagundo e Merano

  rct-closure-accident:
    title: {it: Interruzione accidentale, en: Unplanned closure}
    topic: closures
    rules: [RCT art. 18.21]
    briefing:
      it: Il DCO ha avvisato a voce che la linea è interrotta. Il DM lo conferma.
      en: The DCO has said by voice that the line is blocked. The DM confirms it.
    caller: DM
    called: DCO
    values:
      reason: {kind: word, one_of: [frana, allagamento, caduta alberi], label: {it: Motivo, en: Reason}}
    steps:
      - use: report
        text: inteso oggi {date} interruzione linea fra {here} e {ahead} per {reason}

  rct-closure-move-train:
    title: {it: Movimento di un treno su linea interrotta, en: Moving a train on a closed line}
    topic: closures
    rules: [RCT art. 18.21]
    briefing:
      it: Un treno è rimasto sulla linea interrotta. Il titolare permette di portarlo a una fermata.
      en: A train is caught on the closed line. The holder allows it to be taken to a halt.
    caller: TI
    called: DCO
    steps:
      - use: report
        text: >-
          DCO Merano, durante interruzione accidentale nulla osta al movimento del treno {train}
          fermo al km {km} fino a {halt}

  rct-closure-handover:
    title: {it: Cessione della titolarità, en: Handing a closure over}
    topic: closures
    rules: [RCT art. 18.37]
    briefing:
      it: L'interruzione dura a lungo, e il titolare passa le consegne a un collega.
      en: The closure is a long one, and the holder hands it over to a colleague.
    caller: TI
    called: DCO
    values:
      successor: {kind: name, one_of: [Pichler, Rossi], label: {it: Subentrante, en: Successor}}
    steps:
      - use: report
        text: >-
          DCO Merano, dal giorno {date} dalle ore {time} la titolarità dell'interruzione linea fra
          {here} e {ahead} passa al capo tecnico {successor}
