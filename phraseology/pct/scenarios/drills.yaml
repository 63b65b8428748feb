# Each drill twice: the trainee transmits in the first, and listens in the second.

scenarios:
  # Short on purpose: it is the first thing that a new trainee says.
  drill-digits:
    title: {it: Tre numeri per cominciare, en: Three numbers to begin with}
    briefing:
      it: Di' ogni numero una cifra alla volta. Chi riceve lo ripete.
      en: Say each number one digit at a time. The receiver repeats it.
    topic: drills
    drill: yes
    rules: [PCT R 300.3 §8.3.1]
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

  drill-digits-listen:
    title: {it: Tre numeri a orecchio, en: Three numbers by ear}
    briefing:
      it: Ascolta ogni numero e ripetilo una cifra alla volta.
      en: Listen to each number, and repeat it one digit at a time.
    topic: drills
    drill: yes
    rules: [PCT R 300.3 §8.3.1]
    caller: Emittente
    called: Ricevente
    values: *three-numbers
    steps: *three-items

  drill-alphabet:
    title: {it: "Alfabeto: compitare", en: "Alphabet: spelling"}
    briefing: &alphabet
      it: Tutte le 26 lettere, a gruppi, con la tabella di compitazione. Chi riceve le ripete o le scrive.
      en: All 26 letters, in groups, with the spelling alphabet. The receiver repeats them or writes them down.
    topic: drills
    drill: yes
    rules: &alphabet-rules [PCT R 300.3 §8.3.1, PCT R 300.3 annesso 2]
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

  drill-alphabet-listen:
    title: {it: "Alfabeto: ascoltare", en: "Alphabet: listening"}
    briefing: *alphabet
    topic: drills
    drill: yes
    rules: *alphabet-rules
    caller: Emittente
    called: Ricevente
    values: *groups
    steps: *spelling

  drill-numbers:
    title: {it: "Numeri e segnali: trasmettere", en: "Numbers and signals: transmitting"}
    briefing: &numbers
      it: I numeri si dicono cifra per cifra, zeri compresi, e le lettere con la tabella di compitazione. Chi riceve li ripete o li scrive.
      en: Numbers go digit by digit, zeros included, and letters with the spelling alphabet. The receiver repeats them or writes them down.
    topic: drills
    drill: yes
    rules: [PCT R 300.3 §8.3.1]
    caller: Emittente
    called: Ricevente
    role: Emittente
    values: &figures
      short: {range: 101-999, label: &number {it: Numero, en: Number}}
      medium: {range: 1001-9999, label: *number}
      long: {range: 10001-99999, label: *number}
      round: {range: 1000-99000, step: 100, label: *number}
      channel: {letters: BCDF, range: 01-09, label: {it: Canale, en: Channel}}
    steps: &counting
      - {use: drill-item, item: "{short}"}
      - {use: drill-item, item: "{medium}"}
      - {use: drill-item, item: "{long}"}
      - {use: drill-item, item: "{round}"}
      - {use: drill-item, item: "{signal}"}
      - {use: drill-item, item: "{channel}"}

  drill-numbers-listen:
    title: {it: "Numeri e segnali: ascoltare", en: "Numbers and signals: listening"}
    briefing: *numbers
    topic: drills
    drill: yes
    rules: [PCT R 300.3 §8.3.1]
    caller: Emittente
    called: Ricevente
    values: *figures
    steps: *counting

  drill-times:
    title: {it: "Orari: trasmettere", en: "Times: transmitting"}
    briefing: &times
      it: Anche l'ora si dice cifra per cifra, come nell'esempio «ora 1-8:0-4». Chi riceve la ripete o la scrive.
      en: A time goes digit by digit too, as in the example “ora 1-8:0-4”. The receiver repeats it or writes it down.
    topic: drills
    drill: yes
    rules: &example-rules [PCT R 300.3 §8.3.1, PCT R 300.3 annesso 1 §5]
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

  drill-times-listen:
    title: {it: "Orari: ascoltare", en: "Times: listening"}
    briefing: *times
    topic: drills
    drill: yes
    rules: *example-rules
    caller: Emittente
    called: Ricevente
    values: *clock
    steps: *timing

  drill-dates:
    title: {it: "Date: trasmettere", en: "Dates: transmitting"}
    briefing: &dates
      it: Giorno e anno si dicono cifra per cifra, il mese per nome, come in «1-4 maggio 2-0-2-0». Chi riceve ripete o scrive la data.
      en: The day and the year go digit by digit and the month by name, as in “1-4 maggio 2-0-2-0”. The receiver repeats the date or writes it down.
    topic: drills
    drill: yes
    rules: *example-rules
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

  drill-dates-listen:
    title: {it: "Date: ascoltare", en: "Dates: listening"}
    briefing: *dates
    topic: drills
    drill: yes
    rules: *example-rules
    caller: Emittente
    called: Ricevente
    values: *calendar
    steps: *dating
