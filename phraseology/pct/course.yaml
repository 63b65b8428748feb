# The parties, places and values of the Swiss calls.

topics:
  drills: {it: Esercizi di base, en: Drills}
  basics: {it: Chiamate e locuzioni, en: Calls and locutions}
  running: {it: Circolazione con quietanza, en: Train running with quietanza}
  orders: {it: Ordini con protocollo, en: Orders with protocollo}
  shunting: {it: Manovra, en: Shunting}
  worksite: {it: Aree dei lavori, en: Worksites}
  emergency: {it: Emergenze, en: Emergencies}
  own: {it: Conversazioni della scuola, en: The school's own calls}

roles:
  MAC:
    title: {it: Macchinista, en: Driver}
    name: "macchinista [treno] {train}"
    at: "a {here}"
    sign: "macchinista {driver}"
  CMOV:
    title: {it: Capomovimento, en: Signaller}
    name: "Comando {post}"
    sign: "capomovimento {signaller}"
  CMAN:
    title: {it: Capomanovra, en: Shunting leader}
    name: "capomanovra {train}"
    at: "a {here}"
    sign: "capomanovra {leader}"
  MAN:
    title: {it: Manovratore, en: Shunter}
    name: "manovratore {leader}"
    at: "a {here}"
  PRT:
    title: {it: Preparatore del treno, en: Train preparer}
    name: "preparatore {leader}"
    at: "a {here}"
  CS:
    title: {it: Capo della sicurezza, en: Safety chief}
    name: "capo della sicurezza {chief}"
    at: "a {here}"
    sign: "capo della sicurezza {chief}"
  GS:
    title: {it: Guardiano di sicurezza, en: Protector}
    name: "{protector}"
  SENT:
    title: {it: Sentinella, en: Lookout}
    name: "{lookout}"
  Emittente:
    title: {it: Emittente, en: Sender}
    name: emittente
  Ricevente:
    title: {it: Ricevente, en: Receiver}
    name: ricevente

values:
  train: {kind: train, range: 2001-49999, label: {it: Numero del treno, en: Train number}}
  other_train: {kind: train, range: 2001-49999, label: {it: Altro treno, en: The other train}}
  post: {kind: control, label: {it: Posto di comando, en: Signalling centre}}
  signal: {letters: BCDFGHMPRS, range: 1-49, label: {it: Segnale, en: Signal}}
  order_id: {range: 101-989, label: {it: Identificazione unica, en: Unique identifier}}
  from_track: {letters: B, range: 1-9, label: {it: Binario di partenza, en: From track}}
  via_track: {letters: DE, range: 1-9, label: {it: Binario di manovra, en: Via track}}
  to_track: {letters: AC, range: 1-9, label: {it: Binario d'arrivo, en: To track}}
  move: {range: 30001-39999, label: {it: Numero del movimento di manovra, en: Number of the shunting movement}}
  driver:
    kind: name
    one_of: &people [Alberti, Arnoldi, Berri, Bianchi, Boretti, Ciresa, Ernesti, Iseli, Maestri,
      Maggi, Magni, Marti, Medici, Rossi, Sassi]
    label: {it: Macchinista, en: Driver}
  signaller: {kind: name, one_of: *people, label: {it: Capomovimento, en: Signaller}}
  leader: {kind: name, one_of: *people, label: {it: Cognome di chi è a terra, en: Surname of the person on the ground}}
  chief: {kind: name, one_of: *people, label: {it: Capo della sicurezza, en: Safety chief}}
  protector: {kind: name, one_of: *people, label: {it: Guardiano di sicurezza, en: Protector}}
  lookout: {kind: name, one_of: *people, label: {it: Sentinella, en: Lookout}}

# Kilometres, signals and signalling centres are for practice: they are no route table.
lines:
  main:
    stations: {Airolo: 86.2, Ambrì: 93.3, Faido: 106.0, Lavorgo: 112.9, Bodio: 125.5,
      Biasca: 131.8, Osogna: 137.7, Castione: 147.3, Bellinzona: 150.9, Giubiasco: 154.0,
      Rivera: 165.2, Taverne: 173.9, Lugano: 180.4, Melide: 187.0, Maroggia: 190.6,
      Capolago: 194.5, Mendrisio: 198.5, Balerna: 203.0, Chiasso: 206.2}
    controls: [Lavorgo, Osogna, Bellinzona, Lugano, Chiasso]
  # An imaginary single-track line, with names from the sample tables of R 300.3 §5.6.
  branch:
    stations: {Pedrinate: 0.0, Seseglio: 3.4, Novazzano: 7.1, Genestrerio: 11.6, Stabio: 15.2,
      Ligornetto: 19.8, Besazio: 24.3, Somazzo: 28.9}
    controls: [Stabio]

disciplines:
  # R 300.3 §8.3.2: two parties who can speak at once may drop capito, rispondere and terminato.
  simultaneous:
    optional_locutions: yes
  # R 300.3 §9.4.1: within a shunting group.
  simplified:
    optional_locutions: yes
    ask_again: "{say_again}"
    repeat: "{again}, {text}"
    correct_item: "{wrong}, {again}, {text}"
    read_item: "{text}"
    ask_spell: "(sillabare|compitare) {text}"
    spell: "{spell}, {text}"
  # R 300.3 §10.2.3: after the call, every turn begins with the speaker's own name.
  worksite:
    ask_again: "{me}, {say_again}, {over}"
    repeat: "{me}, {ack}, {again}, {text}, {over}"
    correct_item: "{me}, {wrong}, {again}, {text}, {over}"
    read_item: "{me}, {ack}, {text}, {over}"
    ask_wait: "{me}, {wait}"
    waiting: "{me}, {ack}"
    ask_later: "{me}, {call_later}"
    later: "{me}, {ack}"
    ask_spell: "{me}, (sillabare|compitare) {text}, {over}"
    spell: "{me}, {ack}, {spell}, {text}, {over}"
    give_up: "{me}, {call_later}"

reconstructions:
  wording:
    it: Le PCT prescrivono la procedura ma non le parole di questo messaggio, che sono ricostruite.
    en: The PCT prescribe the procedure but not the words of this message, which are reconstructed.
  form:
    it: >-
      Il testo segue i campi del formulario R 300.10. Il modo di dettarlo è ricostruito
      dall'esempio dell'ordine 1 (R 300.3, annesso 1 §5).
    en: >-
      The text follows the fields of the R 300.10 form. The way it is dictated is reconstructed
      from the example of order 1 (R 300.3, annex 1 §5).
  missing-form:
    it: >-
      Il formulario di quest'ordine manca nella copia delle PCT consultata: a parte il titolo,
      testo e campi sono ricostruiti.
    en: >-
      This order's form is missing from the copy of the PCT that was read: apart from the title,
      its text and fields are reconstructed.
  call-up:
    it: Le PCT stampano la formula, ma non la conversazione che la circonda, che è ricostruita.
    en: The PCT print the formula, but not the conversation around it, which is reconstructed.
