# Each drill twice: the trainee transmits in the first, and listens in the second.

scenarios:
  # Short on purpose: it is the first thing that a new trainee says.
  rct-drill-digits:
    title: {it: Tre numeri per cominciare, en: Three numbers to begin with}
    briefing:
      it: Di' ogni numero una cifra alla volta. Chi riceve lo ripete.
      en: Say each number one digit at a time. The receiver repeats it.
    topic: drills
    drill: yes
    rules: [Reg. (UE) 2019/773 app. C1]
    caller: Emittente
    called: Ricevente
    role: Emittente
    values: &three-numbers
      first: {range: 123-498, label: {it: Numero, en: Number}}
      second: {range: 501-989, label: {it: Numero, en: Number}}
      third: {range: 7001-7098, label: {it: Numero, en: Number}}
    steps: &three-items
      - {use: drill-item, item: "{first}"}
      - {use: drill-item, item: "{second}"}
      - {use: drill-item, item: "{third}"}

  rct-drill-digits-listen:
    title: {it: Tre numeri a orecchio, en: Three numbers by ear}
    briefing:
      it: Ascolta ogni numero e ripetilo una cifra alla volta.
      en: Listen to each number, and repeat it one digit at a time.
    topic: drills
    drill: yes
    rules: [Reg. (UE) 2019/773 app. C1]
    caller: Emittente
    called: Ricevente
    values: *three-numbers
    steps: *three-items

  rct-drill-alphabet:
    title: {it: "Alfabeto: compitare", en: "Alphabet: spelling"}
    briefing: &alphabet
      it: Tutte le 26 lettere, a gruppi, con la tabella di compitazione. Chi riceve le ripete o le scrive.
      en: All 26 letters, in groups, with the spelling alphabet. The receiver repeats them or writes them down.
    topic: drills
    drill: yes
    rules: &rules [Reg. (UE) 2019/773 app. C1]
    caller: Emittente
    called: Ricevente
    role: Emittente
    values: &groups
      first: {letters: AHNTY, length: 5, label: &letters {it: Lettere, en: Letters}}
      second: {letters: BEMQW, length: 5, label: *letters}
      third: {letters: CILV, length: 4, label: *letters}
      fourth: {letters: DJOS, length: 4, label: *letters}
      fifth: {letters: FKUZ, length: 4, label: *letters}
      sixth: {letters: GPRX, length: 4, label: *letters}
    steps: &spelling
      - {use: drill-item, item: "{first}", spoken: "{first.spelled}"}
      - {use: drill-item, item: "{second}", spoken: "{second.spelled}"}
      - {use: drill-item, item: "{third}", spoken: "{third.spelled}"}
      - {use: drill-item, item: "{fourth}", spoken: "{fourth.spelled}"}
      - {use: drill-item, item: "{fifth}", spoken: "{fifth.spelled}"}
      - {use: drill-item, item: "{sixth}", spoken: "{sixth.spelled}"}

  rct-drill-alphabet-listen:
    title: {it: "Alfabeto: ascoltare", en: "Alphabet: listening"}
    briefing: *alphabet
    topic: drills
    drill: yes
    rules: *rules
    caller: Emittente
    called: Ricevente
    values: *groups
    steps: *spelling

  rct-drill-numbers:
    title: {it: "Numeri e chilometri: trasmettere", en: "Numbers and kilometres: transmitting"}
    briefing: &numbers
      it: Treni, velocità, metri e chilometri si dicono cifra per cifra, zeri compresi. Chi riceve li ripete o li scrive.
      en: Trains, speeds, metres and kilometres go digit by digit, zeros included. The receiver repeats them or writes them down.
    topic: drills
    drill: yes
    rules: *rules
    reconstruction: figures
    caller: Emittente
    called: Ricevente
    role: Emittente
    values: &figures
      metres: {range: 150-950, step: 10}
    steps: &counting
      - {use: drill-item, item: "{train}"}
      - {use: drill-item, item: "{extra_train}"}
      - {use: drill-item, item: "{speed}"}
      - {use: drill-item, item: "{metres}"}
      - {use: drill-item, item: "{programme}"}
      - {use: drill-item, item: "{km}"}

  rct-drill-numbers-listen:
    title: {it: "Numeri e chilometri: ascoltare", en: "Numbers and kilometres: listening"}
    briefing: *numbers
    topic: drills
    drill: yes
    rules: *rules
    reconstruction: figures
    caller: Emittente
    called: Ricevente
    values: *figures
    steps: *counting

  rct-drill-times:
    title: {it: "Orari: trasmettere", en: "Times: transmitting"}
    briefing: &times
      it: Anche l'ora si dice cifra per cifra, come in «ore 1-8:0-4». Chi riceve la ripete o la scrive.
      en: A time goes digit by digit too, as in “ore 1-8:0-4”. The receiver repeats it or writes it down.
    topic: drills
    drill: yes
    rules: *rules
    reconstruction: figures
    caller: Emittente
    called: Ricevente
    role: Emittente
    values: &clock
      second: {kind: time, offset: 437, label: &time {it: Ora, en: Time}}
      third: {kind: time, offset: -263, label: *time}
      fourth: {kind: time, offset: 731, label: *time}
      fifth: {kind: time, offset: 144, label: *time}
    steps: &timing
      - {use: drill-item, item: "{time}"}
      - {use: drill-item, item: "{second}"}
      - {use: drill-item, item: "{third}"}
      - {use: drill-item, item: "{fourth}"}
      - {use: drill-item, item: "{fifth}"}

  rct-drill-times-listen:
    title: {it: "Orari: ascoltare", en: "Times: listening"}
    briefing: *times
    topic: drills
    drill: yes
    rules: *rules
    reconstruction: figures
    caller: Emittente
    called: Ricevente
    values: *clock
    steps: *timing

  rct-drill-dates:
    title: {it: "Date: trasmettere", en: "Dates: transmitting"}
    briefing: &dates
      it: Giorno e anno si dicono cifra per cifra, il mese per nome, come in «1-4 maggio 2-0-2-0». Chi riceve ripete o scrive la data.
      en: The day and the year go digit by digit and the month by name, as in “1-4 maggio 2-0-2-0”. The receiver repeats the date or writes it down.
    topic: drills
    drill: yes
    rules: *rules
    reconstruction: figures
    caller: Emittente
    called: Ricevente
    role: Emittente
    values: &calendar
      second: {kind: date, offset: 103, label: &date {it: Data, en: Date}}
      third: {kind: date, offset: -140, label: *date}
      fourth: {kind: date, offset: 416, label: *date}
    steps: &dating
      - {use: drill-item, item: "{date}"}
      - {use: drill-item, item: "{second}"}
      - {use: drill-item, item: "{third}"}
      - {use: drill-item, item: "{fourth}"}

  rct-drill-dates-listen:
    title: {it: "Date: ascoltare", en: "Dates: listening"}
    briefing: *dates
    topic: drills
    drill: yes
    rules: *rules
    reconstruction: figures
    caller: Emittente
    called: Ricevente
    values: *calendar
    steps: *dating
