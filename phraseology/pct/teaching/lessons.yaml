# The lessons in teaching order. docs/lessons.md describes the keys.

jobs:
  driver:
    title: {it: Macchinista, en: Driver}
    roles: [MAC]
  signaller:
    title: {it: Capomovimento, en: Signaller}
    roles: [CMOV]
  shunter:
    title: {it: Capomanovra, en: Shunting leader}
    roles: [CMAN, MAN]
  worksite:
    title: {it: Sicurezza sull'area dei lavori, en: Worksite safety}
    roles: [CS, GS, SENT]

lessons:
  pct-digits:
    title: {it: "Le cifre, una per una", en: "Digits, one by one"}
    rule:
      it: >-
        Di' ogni numero una cifra alla volta, zeri compresi: 782 è «sette, otto, due». Sullo
        schermo lo indicano i trattini: 7-8-2. Non abbreviare mai un numero di treno.
      en: >-
        Say every number one digit at a time, zeros included: 782 is «sette, otto, due». On the
        screen, hyphens show this: 7-8-2. Never shorten a train number.
    reason:
      it: >-
        Detti per intero, «sessanta» e «settanta» differiscono per un solo suono, e la radio lo
        perde facilmente. Le singole cifre si confondono molto meno e si scrivono man mano che
        arrivano.
      en: >-
        Spoken whole, «sessanta» and «settanta» differ by one sound, and a radio easily loses it.
        Single digits are far harder to mix up, and can be written down as they come.
    articles: [PCT R 300.3 §8.3.1]
    guided: [drill-digits]
    exam: [drill-digits-listen]

  pct-alphabet:
    title: {it: L'alfabeto di compitazione, en: The spelling alphabet}
    rule:
      it: >-
        Una lettera non si dice mai da sola. Ognuna ha la sua parola: B è «Bravo», M è «Mike». Usa
        solo queste parole, non i nomi di città dell'uso comune. Il promemoria le riporta tutte e
        26.
      en: >-
        A letter is never said alone. Each has its own word: B is «Bravo», M is «Mike». Use these
        words only, not the town names of everyday Italian. The reference card has all 26.
    reason:
      it: >-
        Alla radio «bi», «di», «pi» e «ti» suonano quasi uguali. Una lettera sbagliata indica un
        altro segnale o un altro binario.
      en: >-
        Over the radio «bi», «di», «pi» and «ti» sound almost alike. One wrong letter names
        another signal or another track.
    articles: [PCT R 300.3 §8.3.1, PCT R 300.3 annesso 2]
    guided: [drill-alphabet]
    practice: [drill-alphabet, drill-numbers]
    exam: [drill-alphabet-listen]
    more: [drill-numbers-listen]

  pct-times:
    title: {it: Orari e date, en: Times and dates}
    rule:
      it: >-
        Anche orari e date si dicono cifra per cifra. 18:04 è «uno, otto, zero, quattro», qui
        scritto 1-8:0-4. In una data il mese conserva il suo nome: «uno, quattro, maggio, due,
        zero, due, zero».
      en: >-
        Times and dates go digit by digit too. 18:04 is «uno, otto, zero, quattro», written here
        as 1-8:0-4. In a date the month keeps its name: «uno, quattro, maggio, due, zero, due,
        zero».
    reason:
      it: >-
        La data e l'ora dicono quando vale un messaggio e permettono di ricostruirlo in seguito.
        Meritano la stessa cura di un numero di treno.
      en: >-
        The date and the time say when a message holds, and let it be traced afterwards. They
        deserve the same care as a train number.
    articles: [PCT R 300.3 §8.3.1, PCT R 300.3 annesso 1 §5]
    guided: [drill-times]
    practice: [drill-dates]
    exam: [drill-times-listen]
    more: [drill-dates-listen]

  pct-first-call:
    title: {it: La tua prima conversazione, en: Your first call}
    for: [driver, signaller]
    rule:
      it: >-
        Nomina prima l'interlocutore, poi te stesso e dove ti trovi. «Capito» dice che hai inteso;
        «rispondere» passa la parola. Chi ha chiamato chiude con «terminato». Rispondi solo a una
        chiamata con il tuo nome o il tuo numero.
      en: >-
        Name the other party first, then yourself and where you are. «Capito» says that you
        understood; «rispondere» hands the turn over. The caller ends the call with «terminato».
        Answer only a call that carries your own name or number.
    reason:
      it: >-
        Tutti sul canale sentono una chiamata aperta, e può parlare uno solo alla volta. Le
        locuzioni mostrano a chi ci si rivolge e a chi tocca, così nessun treno esegue il
        messaggio di un altro.
      en: >-
        Everybody on the channel hears an open call, and only one can speak at a time. The fixed
        words show who is meant and whose turn it is, so that no train acts on another's message.
    articles: [PCT R 300.3 §8.2.5, PCT R 300.3 §8.3.2, PCT R 300.3 §8.3.3]
    guided: [pct-open-call]
    more: [pct-selective-call, pct-radio-check, pct-simultaneous, pct-information, pct-spelling,
      pct-wait-call-back, pct-consequent, pct-positive]

  pct-quietanza:
    title: {it: "Ripetere: la quietanza", en: "Reading back: the quietanza"}
    for: [driver, signaller]
    rule:
      it: >-
        Ripeti ciò che conta nel messaggio: il treno, il luogo e che cosa va fatto. Puoi usare
        parole tue, ma i dati devono essere esatti. Il mittente verifica e dice «giusto» o
        «sbagliato». Se ti è sfuggito qualcosa, di' «non capito, ripetere».
      en: >-
        Repeat what matters in the message: the train, the place and what is to be done. Your own
        words will do, but the values must be exact. The sender checks, and says «giusto» or
        «sbagliato». If you missed something, say «non capito, ripetere».
    reason:
      it: >-
        Un semplice «capito» non prova nulla: potresti aver capito altro. Solo la ripetizione
        permette al mittente di accorgersene; per questo un messaggio senza quietanza vale come
        non trasmesso.
      en: >-
        A bare «capito» proves nothing: you may have understood something else. Only the readback
        lets the sender catch that, so a message without one counts as never sent.
    articles: [PCT R 300.3 §4.2.2, PCT R 300.3 annesso 1 §4]
    guided: [pct-exceptional-stop]
    more: [pct-exceptional-pass, pct-brake-test, pct-departure, pct-last-minute]

  pct-first-order:
    title: {it: "Un ordine scritto: il protocollo", en: "A written order: the protocollo"}
    for: [driver, signaller]
    rule:
      it: >-
        Il capomovimento detta l'ordine. Il macchinista, a treno fermo, lo scrive sul formulario,
        lo ripete parola per parola e conferma con funzione e nome. L'ordine è trasmesso solo
        quando il capomovimento ha detto «giusto».
      en: >-
        The signaller dictates the order. The driver, with the train at a stand, writes it on the
        form, reads it back word for word, and signs with function and name. The order is given
        only once the signaller has said «giusto».
    reason:
      it: >-
        L'ordine 1 permette di superare un segnale su posizione di fermata: le parole prendono il
        posto del segnale. Entrambi conservano lo stesso testo scritto, che si può rileggere in
        corsa e ricostruire in seguito.
      en: >-
        Order 1 lets a train pass a signal at stop, so the words take the signal's place. Both
        sides keep the same text in writing: it can be read again on the way, and traced later.
    articles: [PCT R 300.3 §4.2.1, PCT R 300.3 §8.3, PCT R 300.3 annesso 1 §5]
    guided: [pct-order-1]
    more: [pct-order-1-several, pct-order-1-exempt, pct-order-error, pct-order-delegated]

  pct-orders:
    title: {it: Gli altri ordini, en: The other orders}
    for: [driver, signaller]
    rule:
      it: >-
        Ogni ordine ha un numero e un proprio formulario, e tutti si scrivono e si ripetono allo
        stesso modo. Fai attenzione ai limiti: a che velocità, da dove, fin dove. Un ordine
        scritto si revoca con l'ordine 4; l'ordine 3 anche con l'ordine 1.
      en: >-
        Each order has a number and a form of its own, and all are taken down and read back in the
        same way. Listen for the limits: how fast, from where, to where. A written order is
        withdrawn by order 4; order 3 may also be lifted by order 1.
    reason:
      it: >-
        Un ordine dice al macchinista ciò che nessun segnale mostra. La velocità giusta al
        chilometro sbagliato non protegge nessuno: per questo si verifica ogni dato.
      en: >-
        An order tells the driver what no signal shows. A right speed at the wrong kilometre
        protects nobody, so every value is checked.
    articles: [PCT R 300.3 §6.2.1, PCT R 300.3 §6.2.5, PCT R 300.10 §3.1]
    guided: [pct-order-5]
    practice: [pct-order-6]
    exam: [pct-order-5]
    more: [pct-order-3, pct-order-1-after-3, pct-order-4, pct-order-5-occupied, pct-order-8,
      pct-order-9, pct-order-41, pct-order-42, pct-order-43, pct-order-44]

  pct-shunting-routes:
    title: {it: "Manovra: chiedere un percorso", en: "Shunting: asking for a route"}
    for: [driver, signaller, shunter]
    rule:
      it: >-
        Chiedi il percorso da un binario a un altro. Dove il consenso non è dato da un segnale
        fisso, il capomovimento dispone il percorso, ripete l'intera richiesta e aggiunge
        «disposto». Se non può ancora disporlo, risponde «aspettare» con il motivo, senza ripetere
        la richiesta.
      en: >-
        Ask for a route from one track to another. Where no fixed signal gives consent, the
        signaller sets the route, repeats the whole request and adds «disposto». If it cannot be
        set yet, the answer is «aspettare» with the reason, and the request is not repeated.
    reason:
      it: >-
        Chi sente tornare la propria richiesta può scambiarla per un consenso e muoversi verso
        scambi non disposti.
      en: >-
        Whoever hears their own request come back may take it for consent, and move onto points
        that are not set.
    articles: [PCT R 300.3 §9.4.1, PCT R 300.3 §9.4.2]
    guided: [pct-shunt-route-full, pct-shunt-route]
    more: [pct-shunt-route-wait, pct-shunt-route-signals, pct-shunt-train-coming,
      pct-shunt-question, pct-shunt-line, pct-shunt-line-arrival, pct-shunt-closed-track,
      pct-shunt-dwarf-signal]

  pct-shunting:
    title: {it: "Manovra: muovere e fermare", en: "Shunting: moving and stopping"}
    for: [driver, shunter]
    rule:
      it: >-
        Il macchinista ripete ogni ordine, poi lo esegue. Delle distanze ripete solo la prima. A
        «fermare» non si risponde: si ferma subito. Quando il capomanovra guida il movimento dalla
        testa, ci si muove solo finché arriva il suono o la parola di controllo.
      en: >-
        The driver repeats each order, then acts. Of the distance calls only the first is
        repeated. «Fermare» gets no answer: stop at once. When the shunting leader guides the move
        from its head, move only while the monitoring tone or word keeps coming.
    reason:
      it: >-
        Il macchinista che spinge non vede davanti a sé e ha solo la radio. Mentre parla non può
        sentire «fermare», e una radio guasta suonerebbe proprio come un binario libero.
      en: >-
        A driver who is propelling cannot see ahead, and has only the radio. While he talks he
        cannot hear «fermare», and a dead radio would sound just like a clear track.
    articles: [PCT R 300.3 §9.4.4, PCT R 300.3 §9.4.5]
    guided: [pct-shunt-forward]
    practice: [pct-shunt-propel]
    more: [pct-shunt-radio-check, pct-shunt-commands, pct-shunt-unclear, pct-shunt-spoken-link,
      pct-shunt-spoken-link-give, pct-shunt-link-lost, pct-shunt-line-order]

  pct-worksite-radio:
    title: {it: La radio sull'area dei lavori, en: The radio on a worksite}
    for: [worksite]
    rule:
      it: >-
        Dopo la chiamata, inizia ogni trasmissione con il tuo nome di chiamata. Controlla la radio
        all'inizio e dopo ogni cambio di canale. La sentinella annuncia il treno già nella
        chiamata, e il guardiano di sicurezza lo ripete.
      en: >-
        After the call-up, begin every transmission with your own call name. Check the radio at
        the start, and after each change of channel. A lookout announces a train in the call-up
        itself, and the protector reads it back.
    reason:
      it: >-
        Più persone usano lo stesso canale, e un annuncio lascia pochi secondi. Dev'essere subito
        chiaro chi parla e che il collegamento funziona.
      en: >-
        Several people share the channel, and a warning leaves only seconds. It must be clear at
        once who is speaking, and that the link works.
    articles: [PCT R 300.3 §10.1, PCT R 300.3 §10.2.1, PCT R 300.3 §10.2.3]
    guided: [pct-worksite-check]
    practice: [pct-train-warning]
    more: [pct-channel-change]

  pct-track-closure:
    title: {it: Sbarrare un binario e restituirlo, en: Closing a track and giving it back}
    for: [signaller, worksite]
    rule:
      it: >-
        Il capomovimento conferma al capo della sicurezza che un binario è «sbarrato». A fine
        lavori il capo della sicurezza lo annuncia «percorribile». I due messaggi indicano luogo e
        binario, si scrivono e si ripetono parola per parola.
      en: >-
        The signaller confirms to the safety chief that a track is «sbarrato». When work ends, the
        safety chief reports it «percorribile». Both messages name the place and the track, are
        written down, and are read back word for word.
    reason:
      it: >-
        Con il primo messaggio le persone entrano sul binario, con il secondo tornano i treni.
        Entrambi devono intendere lo stesso binario.
      en: >-
        People step onto the track on the first message, and trains run on the second. Both sides
        must mean the same track.
    articles: [PCT R 300.12 §3.4.7, PCT R 300.12 §3.7.1, PCT R 300.3 §4.2.1]
    guided: [pct-track-closed]
    practice: [pct-track-clear]
    more: [pct-track-clear-occupied]

  pct-emergencies:
    title: {it: Emergenze, en: Emergencies}
    for: [driver, signaller]
    rule:
      it: >-
        Se manca una funzione per la chiamata d'emergenza, inizia con «mayday» tre volte, anche
        interrompendo altre conversazioni. Di' chi sei, dove, e che cosa va fatto. Se un mayday
        ferma i treni sulla tua tratta, prima ferma e poi parla.
      en: >-
        Without an emergency call function, open with «mayday» three times, and break into any
        other call. Say who you are, where, and what must be done. If a mayday stops trains on
        your section, stop first and speak afterwards.
    reason:
      it: >-
        Non c'è tempo per la chiamata. Una parola uguale in tutte le lingue libera il canale, e un
        ordine fisso ti evita di dimenticare il luogo.
      en: >-
        There is no time for a call-up. One word that is the same in every language clears the
        channel, and a fixed order keeps you from forgetting the place.
    articles: [PCT R 300.3 §8.2.3, PCT R 300.3 §8.3.2, PCT R 300.3 annesso 1 §3]
    guided: [pct-mayday]
    practice: [pct-mayday-driver]
    exam: [pct-mayday]
    more: [pct-alarm, pct-emergency-unclear, pct-mayday-give]
