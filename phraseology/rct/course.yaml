# The parties, places, values and exchanges of the Merano-Malles calls.
# The words that open and close a turn are in words.yaml.

topics:
  drills: {it: Esercizi di base, en: Drills}
  reports: {it: Comunicazioni dell'agente di condotta, en: The driver's reports}
  orders: {it: Prescrizioni all'agente di condotta, en: Orders to the driver}
  reversing: {it: Retrocessione, en: Reversing}
  incidents: {it: Anormalità e soccorso, en: Incidents and rescue}
  emergency: {it: Emergenze, en: Emergencies}
  overhead: {it: Pantografi e linea di contatto, en: Pantographs and overhead line}
  dispatching: {it: Fra DCO e DM, en: Between DCO and DM}
  closures: {it: Interruzioni, en: Line closures}
  own: {it: Conversazioni della scuola, en: The school's own calls}

roles:
  AdC:
    title: {it: Agente di condotta, en: Driver}
    name: "AdC [del] treno {train}"
    at: "a {here}"
  DCO:
    title: {it: Dirigente centrale operativo, en: Line dispatcher}
    name: DCO Merano
  DM:
    title: {it: Dirigente movimento di Merano, en: Merano station dispatcher}
    name: DM Merano
  TI:
    title: {it: Titolare dell'interruzione, en: Holder of the line closure}
    name: "TI {holder}"
  AM:
    title: {it: Agente della manutenzione, en: Maintenance agent}
    name: "AM {holder}"
  DOTE:
    title: {it: Dirigente operativo della trazione elettrica, en: Power controller}
    name: DOTE
  Emittente:
    title: {it: Emittente, en: Sender}
    name: emittente
  Ricevente:
    title: {it: Ricevente, en: Receiver}
    name: ricevente

values:
  # PGOS STA art. 4: odd numbers run towards Malles, even ones towards Merano.
  train: {kind: train, range: 7000-7054, label: {it: Numero del treno, en: Train number}}
  other_train: {kind: train, range: 7000-7054, label: {it: Altro treno, en: The other train}}
  extra_train: {kind: train, range: 7055-7100, label: {it: Treno straordinario, en: Extra train}}
  destination: {kind: terminus, label: {it: Destinazione, en: Destination}}
  origin: {kind: terminus, opposite: yes, label: {it: Origine, en: Origin}}
  tomorrow: {kind: date, offset: 1, label: {it: Data di domani, en: Tomorrow's date}}
  programme: {range: 11-189, label: {it: Numero del programma, en: Programme number}}
  programme_date: {kind: date, offset: -12, label: {it: Data del programma, en: Date of the programme}}
  metres: {range: 150-900, step: 50, label: {it: Metri, en: Metres}}
  holder: {kind: name, one_of: [Bianchi, Ferrari, Gruber, Mair], label: {it: Cognome, en: Surname}}
  parity: {kind: word, one_of: [pari, dispari], label: {it: Binario, en: Track}}

lines:
  # Kilometres from Bolzano, from public route tables: the Fascicolo Linea was not available.
  main:
    stations: {Merano: 31.482, Lagundo: 33.010, Marlengo: 35.040, Tel: 41.894, Stava: 51.266,
      Laces: 60.724, Silandro: 69.250, Lasa: 76.424, Spondigna: 83.323, Malles: 91.304}
    halts: {Rablà: 43.124, Plaus: 45.490, Naturno: 48.747, Ciardes: 54.020, Castelbello: 57.599,
      Coldrano: 63.811, Oris: 80.470, Sluderno: 87.603}
  # For the fonogramma. The kilometres only give the order of the stations.
  circumetnea:
    stations: {Paternò: 1, Adrano: 2, Bronte: 3, Randazzo: 4, Linguaglossa: 5, Giarre: 6}

reconstructions:
  wording:
    it: Il regolamento indica il contenuto ma non le parole di una parte di questa conversazione, che sono ricostruite.
    en: For part of this conversation the rulebook gives the content but not the words, which are reconstructed.
  instruction:
    it: Il regolamento nomina l'istruzione europea ma non ne stampa il modulo. Il testo è ricostruito dal regolamento (UE) 2019/773, appendice C2.
    en: The rulebook names the European Instruction but does not print its form. The text is reconstructed from Regulation (EU) 2019/773, Appendix C2.
  figures:
    it: Il regolamento europeo chiede i numeri cifra per cifra, ma non dice come leggere ore, date e chilometri. Il modo è ricostruito dagli esempi svizzeri.
    en: The European regulation asks for numbers digit by digit, but does not say how times, dates and kilometres are read. The manner is reconstructed from the Swiss examples.

patterns:
  # The DCO calls a train, with the identification of Reg. (UE) 2019/773, Appendix C1.
  call-train:
    steps:
      - id: call
        by: caller
        say: "{called.name}, parla {caller.name}, {over}"
        opens: yes
        identifies: yes
        decoy: "{called.name}"
        cue: {it: Chiama il treno e di' chi parla., en: Call the train and say who is speaking (parla).}
      - id: answer
        by: called
        say: "(pronto,|{caller.name},|) [parla] {called.name} {called.at}, {over}"
        identifies: yes
        cue: {it: "Rispondi: pronto, chi parla e da dove.", en: "Answer: pronto, who is speaking and from where."}

  # PGOS STA, Allegato V §2: the caller waits for the called post's "pronto", then gives role and place.
  pronto:
    defaults: {from: "{caller}", to: "{called}"}
    steps:
      - id: answer
        by: to
        say: "pronto, [{to.name},] [{over}]"
        opens: yes
        note: {it: Suona l'apparecchio di chi è chiamato., en: The called party's set rings.}
        cue: {it: Rispondi alla chiamata., en: Answer the call.}
      - id: identify
        by: from
        say: "(|{to.name},) parla {from.name} {from.at}, {over}"
        identifies: yes
        rule: PGOS STA all. V §2
        cue: {it: "Annunciati: chi parla e, da un treno, dove si trova.", en: "Announce yourself: who is speaking (parla) and, from a train, where it is."}
      - id: ready
        by: to
        say: "{ack}, [{from.name},] {over}"
        cue: {it: Conferma chi ti chiama., en: Acknowledge who is calling.}

  # A formula, read back word for word.
  recorded:
    needs: [text]
    defaults:
      from: "{caller}"
      to: "{called}"
      close: "{out}"
    steps:
      - id: message
        by: from
        say: "(|{ack},) {text}, {over}"
        message: "{text}"
        procedure: protocollo
        cue: {it: Trasmetti la formula., en: Transmit the formula.}
      - {use: readback, text: "{text}", from: "{from}", to: "{to}", close: "{close}"}

  readback:
    needs: [text]
    defaults:
      from: "{caller}"
      to: "{called}"
      signature: ""
      close: "{out}"
    steps:
      - id: readback
        by: to
        say: "{ack}, {text}, {signature}, {over}"
        procedure: protocollo
        if_wrong: correction
        cue: {it: Ripeti parola per parola., en: Read it back word for word.}
      - id: confirm
        by: from
        say: "{correct}, {close}"
        next: done
        cue: &check {it: Verifica la ripetizione e rispondi., en: Check the readback and answer.}
      - id: correction
        by: from
        say: "{wrong}, {again}, {text}, {over}"
        procedure: protocollo
        next: readback
        cue: *check

  # A message that is not recorded: its content is read back, in any order.
  verbal:
    needs: [text]
    defaults: {close: "{out}"}
    steps:
      - id: message
        by: caller
        say: "(|{ack},) {text}, {over}"
        message: "{text}"
        cue: {it: Trasmetti il messaggio., en: Transmit the message.}
      - {use: receipt, text: "{text}", close: "{close}"}

  receipt:
    needs: [text]
    defaults: {close: "{out}"}
    steps:
      - id: readback
        by: called
        say: "{ack}, {text}, {over}"
        if_wrong: correction
        partial: yes
        cue: {it: Ripeti il contenuto., en: Repeat the content.}
      - {id: confirm, by: caller, say: "{correct}, {close}", next: done, cue: *check}
      - {id: correction, by: caller, say: "{wrong}, {again}, {text}, {over}", next: readback, cue: *check}

  # The two usual calls: an order to a train, and a formula to a post.
  order:
    needs: [text]
    steps:
      - use: call-train
      - {use: recorded, text: "{text}"}

  report:
    needs: [text]
    steps:
      - use: pronto
      - {use: recorded, text: "{text}"}
