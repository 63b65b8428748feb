scenarios:
  pct-open-call:
    title: {it: Chiamata aperta, en: Open call}
    topic: basics
    rules: [PCT R 300.3 §8.2.2, PCT R 300.3 §8.2.4, PCT R 300.3 §8.2.5, PCT R 300.3 §8.3.3, PCT R 300.3 §4.2.2]
    briefing:
      it: Il treno {train} è a {here}. Sul canale aperto tutti ascoltano, perciò ognuno dice il proprio nome di chiamata, e il macchinista anche dove si trova.
      en: Train {train} is at {here}. Everyone listens on the open channel, so each party gives its call name, and the driver his location too.
    caller: CMOV
    called: MAC
    reconstruction: wording
    steps:
      - {use: open-quietanza, text: "a {ahead} entrata sul binario {track}"}

  pct-selective-call:
    title: {it: Chiamata selettiva, en: Selective call}
    topic: basics
    from_memory: yes
    rules: [PCT R 300.3 §8.2.1, PCT R 300.3 §8.3.3, PCT R 300.6 §3.3]
    briefing:
      it: Il treno {train} è fermo a {here} con la testa oltre la tavola di fermata, e il macchinista lo annuncia. In una chiamata selettiva parla per primo chi è chiamato.
      en: Train {train} is standing at {here} with its head past the stop board, and the driver reports it. In a selective call the called party speaks first.
    caller: MAC
    called: CMOV
    role: MAC
    reconstruction: wording
    steps:
      - use: selective-quietanza
        text: sul binario {track} testa del treno fra la tavola di fermata e il segnale di gruppo

  pct-simultaneous:
    title: {it: Conversazione simultanea al telefono, en: Simultaneous speech on the telephone}
    topic: basics
    rules: [PCT R 300.3 §8.3.2, PCT R 300.3 §8.3.4]
    briefing:
      it: Due capimovimento parlano al telefono, dove si può parlare insieme. Essendo in due possono tralasciare «capito», «rispondere» e «terminato», ma non «giusto».
      en: Two signallers talk on the telephone, where both can speak at once. Being only two, they may drop “capito”, “rispondere” and “terminato”, but not “giusto”.
    caller: Emittente
    called: Ricevente
    discipline: simultaneous
    reconstruction: wording
    names:
      Emittente: {name: "circolazione treni {here}, {signaller}"}
      Ricevente: {name: "circolazione treni {ahead}, {colleague}"}
    values:
      colleague: {kind: name, one_of: [Maggi, Maestri, Bianchi, Rossi], label: {it: Capomovimento chiamato, en: The signaller called}}
      minutes: {range: 3-25, label: {it: Minuti di ritardo, en: Minutes late}}
    example: {here: Bellinzona, signaller: Boretti, ahead: Lugano, colleague: Maggi}
    steps:
      - {id: answer, by: called, say: "{called.name}", opens: yes, identifies: yes,
        cue: {it: Il telefono suona. Annunciati con servizio e cognome., en: The telephone rings. Give your office and surname.}}
      - {use: brief, first: "{caller.name}", text: "treno {train} circola con {minutes} minuti di ritardo"}

  pct-information:
    title: {it: "Un'informazione, senza quietanza", en: "A piece of information, without quietanza"}
    topic: basics
    from_memory: yes
    rules: [PCT R 300.3 §4.2.3, PCT R 300.3 annesso 1 §6]
    briefing:
      it: Il macchinista del treno {train}, a {here}, ha visto un oggetto vicino al binario. Non riguarda la sicurezza, quindi basta informare, con parole proprie.
      en: The driver of train {train}, at {here}, has seen something beside the track. It does not affect safety, so it is enough to inform, in one's own words.
    caller: MAC
    called: CMOV
    role: MAC
    values:
      spot:
        one_of: [sul ponte del Ticino, vicino alla galleria, sul marciapiede]
        only_at:
          sul ponte del Ticino: [Airolo, Ambrì, Faido, Lavorgo, Bodio, Biasca, Osogna, Castione, Bellinzona, Giubiasco]
        label: {it: Dove, en: Where}
      thing: {one_of: [una borsa da viaggio, una bicicletta, una valigia], label: {it: Che cosa, en: What}}
    example: {train: "711", here: Osogna, post: Osogna, spot: sul ponte del Ticino, thing: una borsa da viaggio}
    steps:
      - use: selective-call
      - id: inform
        by: MAC
        say: "{caller.name} {caller.at}, {ack}, {spot} ho notato {thing}, {over}"
        message: "{spot} ho notato {thing}"
        procedure: informare
        items:
          - {label: {it: Chi chiama, en: Who is calling}, say: "{caller.name}"}
          - {label: {it: Da dove, en: From where}, say: "{here}"}
          - &thing {label: {it: Che cosa, en: What}, say: "{thing}"}
          - &spot {label: {it: Dove, en: Where}, say: "{spot}"}
        cue: {it: "Di' chi sei, dove sei e che cosa hai notato.", en: "Say who you are, where you are and what you noticed."}
      - id: note
        by: CMOV
        say: "{ack}, notato {thing} {spot}, mando qualcuno, {over}"
        procedure: informare
        items: [*thing, *spot]
        cue: {it: Di' che cosa hai capito e che mandi qualcuno., en: "Say what you understood, and that you are sending someone."}
      - id: close
        by: MAC
        say: "{ack}, [mandi qualcuno a vedere, grazie,] {out}"
        procedure: informare
        cue: {it: Chiudi la conversazione., en: Close the conversation.}

  pct-consequent:
    title: {it: Rispondere alla domanda posta, en: Answering the question that was asked}
    topic: basics
    rules: [PCT R 300.3 §2.3, PCT R 300.3 annesso 1 §1]
    briefing:
      it: Prima di sganciare, il manovratore chiede della condotta elettrica del treno {train}, che è ancora sotto tensione. Si risponde con sì o no e con lo stato attuale, mai con ciò che si sta per fare.
      en: Before uncoupling, the shunter asks about the train supply line of train {train}, which is still live. The answer is yes or no and the present state, never what one is about to do.
    caller: MAN
    called: MAC
    discipline: simplified
    example: {train: "15142"}
    steps:
      - id: ask
        by: MAN
        say: &question "la condotta elettrica del treno {train} è disinserita?"
        message: *question
        cue: {it: Fai la domanda., en: Ask the question.}
      - id: live
        by: MAC
        say: "no, la condotta elettrica (|del treno {train}) è (sotto tensione|inserita)"
        rule: &consequent PCT R 300.3 annesso 1 §1
        cue: {it: La condotta è ancora sotto tensione. Rispondi., en: The line is still live (sotto tensione). Answer.}
      - id: ask-again
        by: MAN
        say: *question
        note: {it: Il macchinista disinserisce la condotta., en: The driver switches the line off.}
        cue: {it: Chiedi di nuovo., en: Ask again.}
      - id: dead
        by: MAC
        say: "sì, la condotta elettrica del treno {train} è disinserita"
        rule: *consequent
        cue: {it: Rispondi con una frase completa., en: Answer with a full sentence.}

  pct-positive:
    title: {it: Formulazioni positive, en: Positive wording}
    topic: basics
    rules: [PCT R 300.3 §2.3, PCT R 300.3 annesso 1 §2]
    briefing:
      it: Alla radio un «non» si perde facilmente. Durante la manovra il capomovimento dice ciò che è e ciò che va fatto, mai il contrario negato. Deve dire, nell'ordine, che un binario non è libero, che una loc non deve avanzare, che la linea di contatto non è disinserita e che nessuno deve restare sul binario.
      en: A “non” is easily lost on the radio. During shunting the signaller says what is so and what must be done, never the opposite with a negation. The four things to say are, in order, that a track is not free, that a loco must not move, that the overhead line is not switched off and that nobody may stay on the track.
    caller: CMOV
    called: CMAN
    role: CMOV
    discipline: simplified
    values:
      loco: {range: 1601-1899, label: {it: Numero della loc, en: Number of the loco}}
      track: {range: 1-19}
    example: {loco: "1821", track: "3"}
    # Nothing is given in writing, as finding the positive words is the exercise.
    steps:
      - use: brief
        text: binario {track} è occupato
        written: ""
        cue: {it: "Di' in forma positiva: «Binario {track} non è libero».", en: "Put this positively: “Binario {track} non è libero”."}
      - use: brief
        text: loc {loco} {wait}
        written: ""
        cue: {it: "Di' in forma positiva: «Loc {loco} non avanzare».", en: "Put this positively: “Loc {loco} non avanzare”."}
      - use: brief
        text: la linea di contatto è inserita
        written: ""
        cue: {it: "Di' in forma positiva: «La linea di contatto non è disinserita».", en: "Put this positively: “La linea di contatto non è disinserita”."}
      - use: brief
        text: sgomberare subito il binario
        written: ""
        close: "{out}"
        cue: {it: "Nessuno deve restare sul binario: ordinalo in forma positiva.", en: "Nobody may stay on the track: give the order positively."}

  pct-spelling:
    title: {it: "Sillabo: compitare un nome", en: "Sillabo: spelling a name"}
    topic: basics
    rules: [PCT R 300.3 §8.3.1, PCT R 300.3 §8.3.2, PCT R 300.3 annesso 2]
    briefing:
      it: Il treno {train} è a {here}. Al capomovimento serve il cognome del macchinista, che è difficile da capire alla radio.
      en: Train {train} is at {here}. The signaller needs the driver's surname, which is hard to catch on the radio.
    caller: CMOV
    called: MAC
    reconstruction: wording
    values:
      # Between them, these have every letter of the alphabet.
      driver: {one_of: [Jaquet, Wyss, Kunz, Favre, Roux, Ghidoni, Lampis, Bucher]}
    steps:
      - use: open-call
      - id: ask
        by: CMOV
        say: "{ack}, (sillabare|compitare) il cognome, {over}"
        cue: {it: Chiedi di sillabare il cognome., en: Ask for the surname (cognome) to be spelt.}
      - id: spell
        by: MAC
        say: "{ack}, ([{driver},] {spell},|{spell} [il cognome] [{driver}],) {driver.spelled}, (|{driver},) {over}"
        procedure: protocollo
        rule: PCT R 300.3 §8.3.1
        cue: {it: Di' il tuo cognome e compitalo., en: Say your surname and spell it.}
      - id: readback
        by: CMOV
        say: "{ack}, {driver.spelled}, {over}"
        procedure: protocollo
        if_wrong: correction
        cue: {it: Ripeti le lettere., en: Read the letters back.}
      - {id: confirm, by: MAC, say: "{correct}, {over}", next: close, cue: &check {it: Verifica la ripetizione e rispondi., en: Check the readback and answer.}}
      - {id: correction, by: MAC, say: "{wrong}, {spell}, {driver.spelled}, {over}", procedure: protocollo, next: readback, cue: *check}
      - {id: close, by: CMOV, say: "{ack}, {out}", cue: {it: Chiudi la conversazione., en: Close the conversation.}}

  pct-wait-call-back:
    title: {it: Aspettare e richiamo, en: Aspettare and richiamo}
    topic: basics
    from_memory: yes
    rules: [PCT R 300.3 §8.3.2, PCT R 300.6 §3.6.1]
    briefing:
      it: Il treno {train} è fermo a {here} e il macchinista non vede il segnale d'uscita. Il capomovimento è occupato. Dapprima fa attendere in linea, poi interrompe e richiama con la risposta.
      en: Train {train} is standing at {here}, and the driver cannot see the exit signal. The signaller is busy, and first has the driver hold the line, then drops the link and calls back with the answer.
    caller: MAC
    called: CMOV
    role: MAC
    reconstruction: wording
    steps:
      - use: selective-call
      - id: ask
        by: MAC
        say: "{caller.name} {caller.at}, {ack}, chiedo il consenso per la corsa, {over}"
        message: chiedo il consenso per la corsa
        cue: {it: "Di' chi sei e dove sei, poi fai la richiesta.", en: "Say who and where you are, then make the request."}
      - {id: pause, by: CMOV, say: "{ack}, {wait}", cue: {it: Ti serve un momento. Fai attendere in linea., en: You need a moment. Have the driver hold the line.}}
      - {id: hold, by: MAC, do: silence, say: "{ack}, [{over}]", rule: PCT R 300.3 §8.3.2}
      - {id: later, by: CMOV, say: "{call_later}", cue: {it: Ci vorrà di più. Annuncia che interrompi e riprenderai., en: It will take longer. Say that you will drop the link and resume.}}
      - {id: dropped, by: MAC, do: silence, say: "{ack}, [{out}]", rule: PCT R 300.3 §8.3.2}
      - {use: open-call, from: CMOV, to: MAC}
      - {use: quietanza, from: CMOV, to: MAC, text: "treno {train} ha il consenso per la corsa dal binario {track}"}

  pct-radio-check:
    title: {it: Controllo di funzionamento, en: Radio check}
    topic: basics
    from_memory: yes
    rules: [PCT R 300.3 §8.1.3]
    briefing:
      it: A {here} il macchinista del treno {train} mette in servizio la radio. Nessun ordine può essere trasmesso prima del controllo.
      en: At {here} the driver of train {train} is putting the radio into service. No order may be sent before the check.
    caller: MAC
    called: CMOV
    role: MAC
    reconstruction: call-up
    steps:
      - use: open-call
      - {use: quietanza, text: controllo di funzionamento}
