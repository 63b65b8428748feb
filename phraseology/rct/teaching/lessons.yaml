# The lessons in teaching order. docs/lessons.md describes the keys.

jobs:
  driver:
    title: {it: Agente di condotta, en: Driver}
    roles: [AdC]
  signaller:
    title: {it: Regolatore della circolazione, en: Dispatcher}
    roles: [DCO, DM]

lessons:
  rct-digits:
    title: {it: "Le cifre, una per una", en: "Digits, one by one"}
    rule:
      it: >-
        Di' ogni numero una cifra alla volta, zeri compresi: 782 è «sette, otto, due». Sullo
        schermo lo indicano i trattini: 7-8-2.
      en: >-
        Say every number one digit at a time, zeros included: 782 is «sette, otto, due». On the
        screen, hyphens show this: 7-8-2.
    reason:
      it: >-
        Detti per intero, «sessanta» e «settanta» differiscono per un solo suono, e la radio lo
        perde facilmente. Le singole cifre si confondono molto meno e si scrivono man mano che
        arrivano.
      en: >-
        Spoken whole, «sessanta» and «settanta» differ by one sound, and a radio easily loses it.
        Single digits are far harder to mix up, and can be written down as they come.
    articles: [Reg. (UE) 2019/773 app. C1]
    guided: [rct-drill-digits]
    exam: [rct-drill-digits-listen]
    more: [rct-drill-numbers, rct-drill-numbers-listen]

  rct-alphabet:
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
    articles: [Reg. (UE) 2019/773 app. C1]
    guided: [rct-drill-alphabet]
    exam: [rct-drill-alphabet-listen]

  rct-times:
    title: {it: Orari e date, en: Times and dates}
    rule:
      it: >-
        Anche orari e date si dicono cifra per cifra. 18:04 è «uno, otto, zero, quattro», qui
        scritto 1-8:0-4. In una data il mese conserva il suo nome: «uno, quattro, maggio, due,
        zero, due, zero». La norma europea chiede solo le singole cifre; il resto segue gli esempi
        svizzeri.
      en: >-
        Times and dates go digit by digit too. 18:04 is «uno, otto, zero, quattro», written here
        as 1-8:0-4. In a date the month keeps its name: «uno, quattro, maggio, due, zero, due,
        zero». The European rule asks only for single digits; the rest follows the Swiss examples.
    reason:
      it: >-
        La data e l'ora dicono quando vale un messaggio e permettono di ricostruirlo in seguito.
        Meritano la stessa cura di un numero di treno.
      en: >-
        The date and the time say when a message holds, and let it be traced afterwards. They
        deserve the same care as a train number.
    articles: [Reg. (UE) 2019/773 app. C1]
    guided: [rct-drill-times]
    practice: [rct-drill-dates]
    exam: [rct-drill-times-listen]
    more: [rct-drill-dates-listen]

  rct-first-call:
    title: {it: La tua prima comunicazione, en: Your first report}
    rule:
      it: >-
        L'agente di condotta dice chi parla e dove si trova il treno, poi dà la comunicazione con
        la formula del regolamento. «Passo» cede la parola. Chi riceve dice «ricevuto» e la
        ripete; chi trasmette verifica e risponde «corretto» o «errore». «Chiudo» termina la
        conversazione.
      en: >-
        The driver says who is speaking and where the train is, then gives the report in the
        rulebook's formula. «Passo» hands the turn over. The receiver says «ricevuto» and repeats
        it; the sender checks, and answers «corretto» or «errore». «Chiudo» ends the call.
    reason:
      it: >-
        Il DCO a Merano non vede il treno e agisce in base a ciò che gli viene comunicato.
        «Giunto» gli dice che il treno è arrivato completo: ascolta la ripetizione con la stessa
        cura con cui hai parlato.
      en: >-
        The dispatcher in Merano cannot see the train, and acts on what is reported. «Giunto»
        tells him that the whole train has arrived, so listen to his readback as carefully as you
        spoke.
    articles: [RCT art. 6.2, RCT art. 9.7, Reg. (UE) 2019/773 app. C1]
    guided: [rct-arrived]
    more: [rct-arrived-track, rct-departure-time, rct-on-time, rct-lineside-phone, rct-fonogramma]

  rct-orders:
    title: {it: Ricevere una prescrizione, en: Taking an order}
    rule:
      it: >-
        Una prescrizione indica il treno e dice che cosa fare, da dove e fin dove. L'agente di
        condotta risponde «ricevuto» e la ripete parola per parola. Se ti è sfuggito qualcosa, di'
        «ripetere»: chiedere non è mai un errore.
      en: >-
        An order, a «prescrizione», names the train and says what to do, from where and to where.
        The driver answers «ricevuto» and repeats it word for word. If you missed something, say
        «ripetere»: asking is never a fault.
    reason:
      it: >-
        Una prescrizione a voce copre ciò che il sistema di protezione del treno non conosce. Solo
        la ripetizione mostra che l'agente di condotta ha la velocità giusta e i luoghi giusti.
      en: >-
        A spoken order covers what the train's protection system does not know. Nothing but the
        readback shows that the driver has the right speed and the right places.
    articles: [RCT art. 6.2, RCT art. 9.27]
    guided: [rct-speed-restriction]
    more: [rct-speed-in-station, rct-track-obstructed, rct-obstacle-before-track,
      rct-stop-cancelled, rct-unscheduled-stop, rct-train-cancelled, rct-people-on-line,
      rct-level-crossing, rct-instruction-5]

  rct-signals:
    title: {it: Superare un segnale a via impedita, en: Passing a signal at danger}
    rule:
      it: >-
        Solo una prescrizione permette di superare un segnale a via impedita. Indica il segnale e
        dice come proseguire: di regola con marcia a vista, senza superare i 30 km/h. Ripeti con
        esattezza il segnale, il luogo e ogni limite.
      en: >-
        Only an order lets a train pass a signal at danger. It names the signal and says how to go
        on: as a rule on sight, at no more than 30 km/h. Read back the signal, the place and each
        limit exactly.
    reason:
      it: >-
        Il segnale non garantisce più il binario che segue. La prescrizione vale per quel solo
        segnale, e il resto è affidato agli occhi di chi guida.
      en: >-
        The signal no longer vouches for the track ahead. The order holds for that one signal, and
        the driver's eyes must do the rest.
    articles: [RCT art. 8.4, RCT art. 8.19]
    guided: [rct-signal-at-danger]
    more: [rct-signal-at-danger-exempt, rct-points-indicator, rct-instruction-1,
      rct-instruction-3, rct-authority-passed, rct-radio-link-lost]

  rct-going-back:
    title: {it: La retrocessione, en: Reversing}
    rule:
      it: >-
        L'agente di condotta chiede la retrocessione e dice se in testa c'è una cabina di guida o
        un veicolo presenziato. La prescrizione del DCO indica la località verso cui retrocedere.
        Ricoverato il treno, l'agente di condotta comunica che la tratta è liberata.
      en: >-
        The driver asks to reverse, and says whether a cab or a manned vehicle will lead. The
        dispatcher's order names the station to go back to. Once the train is in that station, the
        driver reports the section clear.
    reason:
      it: >-
        Il treno si muove in senso opposto a quello per cui la linea è predisposta. Il DCO deve
        prima proteggere il percorso e sapere poi quando è di nuovo libero.
      en: >-
        The train runs against the direction that the line was set for. The dispatcher must
        protect the way back first, and must know when it is free again.
    articles: [RCT art. 21.17, RCT art. 21.18, RCT art. 21.21]
    guided: [rct-reversing]
    more: [rct-reversing-manned, rct-reversing-entry, rct-reversing-isolated,
      rct-reversing-authority]

  rct-incidents:
    title: {it: Segnalare un'anormalità, en: Reporting an incident}
    rule:
      it: >-
        Indica il tuo ruolo e il treno, dove sei fermo, che cosa è successo, i viaggiatori
        coinvolti e i danni. Aggiungi se sono interessati altri treni e se hai un'autorizzazione
        al movimento. Puoi usare parole tue, ma non tralasciare nulla.
      en: >-
        Give your role and train, where you stand, what happened, and any harm to passengers or
        damage. Add whether other trains are affected, and whether you hold a movement authority.
        Your own words will do, but leave nothing out.
    reason:
      it: >-
        Da questa sola comunicazione il DCO decide quali treni trattenere e quali soccorsi
        inviare. Ogni dato mancante costa un'altra domanda, e tempo.
      en: >-
        The dispatcher decides from this one report which trains to hold and what help to send.
        Each missing item costs another question, and time.
    articles: [RCT art. 21.5]
    guided: [rct-incident-report]
    more: [rct-train-divided, rct-tail-signal, rct-derailment-detector, rct-derailment-station]

  rct-rescue:
    title: {it: Il soccorso, en: Rescue}
    rule:
      it: >-
        L'agente di condotta dà prima il preavviso di soccorso. La richiesta vera e propria indica
        il treno, la massa, la causa e il luogo. Da quel momento il treno resta fermo, finché una
        comunicazione registrata non ne autorizza il movimento.
      en: >-
        The driver first warns that rescue may be needed. The request itself gives the train, its
        weight, the cause and the place. From then on the train stays where it is, until a
        recorded message lets it move.
    reason:
      it: >-
        Il treno di soccorso entra in una tratta occupata e si aspetta il treno fermo esattamente
        dove è stato segnalato.
      en: >-
        The rescue train enters an occupied section, and expects the failed train exactly where it
        was reported.
    articles: [RCT art. 22.3, RCT art. 22.5, RCT art. 22.7]
    guided: [rct-rescue-request]
    more: [rct-rescue-derailed, rct-rescue-rear, rct-rescue-rear-sections, rct-rescue-front,
      rct-rescue-restart, rct-rescue-back]

  rct-overhead:
    title: {it: Pantografi e linea di contatto, en: Pantographs and the overhead line}
    for: [driver]
    rule:
      it: >-
        La prescrizione di abbassare i pantografi indica il tratto e se è segnalato. In caso di
        pericolo chiedi al DOTE di togliere tensione, dicendo esattamente dove. Fuori tensione non
        vuol dire ancora in sicurezza: attendi che un agente della manutenzione comunichi la messa
        in sicurezza.
      en: >-
        An order to lower the pantographs gives the stretch, and whether signals mark it. In
        danger, ask the power controller to switch the line off, and say exactly where. Switched
        off is not yet safe: wait until a maintenance agent reports it made safe.
    reason:
      it: >-
        Un pantografo alzato nel punto sbagliato può strappare la linea, e una linea creduta fuori
        tensione può uccidere.
      en: >-
        A pantograph raised in the wrong place can bring the wire down, and a wire believed dead
        can kill.
    articles: [PGOS STA all. VI §9.2, PGOS STA all. VI §15.1, PGOS STA all. VI §15.4]
    guided: [rct-pantographs-entry]
    practice: [rct-power-off]
    more: [rct-pantographs-planned, rct-pantographs-exit, rct-pantographs-line, rct-instruction-9,
      rct-overhead-damage, rct-pantograph-secured, rct-overhead-trips, rct-power-off-25kv,
      rct-power-safe, rct-power-release]

  rct-dispatches:
    title: {it: Fra DCO e DM, en: Between the dispatchers}
    for: [signaller]
    rule:
      it: >-
        Il DCO e il DM di Merano si comunicano con formule fisse quali treni circolano e in che
        ordine. Si comincia dal destinatario. Chi riceve ripete l'intero dispaccio, e chi
        trasmette lo verifica.
      en: >-
        The line dispatcher and Merano's station dispatcher tell each other, in set formulas,
        which trains run and in what order. Begin with the addressee. The receiver repeats the
        whole message, and the sender checks it.
    reason:
      it: >-
        Due persone inviano treni sullo stesso binario unico. Devono averne lo stesso quadro.
      en: >-
        Two people send trains onto one single track. They must have the same picture of it.
    articles: [RCT art. 11.5, RCT art. 13.5, RCT art. 14.1]
    guided: [rct-dm-sequence]
    practice: [rct-dm-cancelled]
    more: [rct-dm-isolated, rct-dm-hold, rct-dm-extra-train, rct-dm-merged, rct-dm-replaced,
      rct-dm-until-further-notice, rct-dm-resumed, rct-dm-reinstated, rct-dm-reversing,
      rct-dm-rescue]

  rct-closures:
    title: {it: Le interruzioni, en: Line closures}
    for: [signaller]
    rule:
      it: >-
        Il titolare dell'interruzione chiede al DCO di confermarla. La conferma indica la tratta,
        il programma e i due orari. La circolazione riprende dopo il «nulla osta» del titolare.
      en: >-
        The holder of a closure asks the dispatcher to confirm it. The confirmation gives the
        section, the programme and both times. Traffic starts again after the holder's «nulla
        osta».
    reason:
      it: >-
        Fra quei luoghi e quegli orari ci sono persone al lavoro sul binario. Un programma sulla
        carta non protegge nessuno finché non è confermato.
      en: >-
        People work on the track between those places and those times. A programme on paper
        protects nobody until it has been confirmed.
    articles: [RCT art. 18.6, RCT art. 18.11, RCT art. 18.16]
    guided: [rct-closure]
    practice: [rct-closure-end]
    exam: [rct-closure]
    more: [rct-closure-notice, rct-closure-interval, rct-closure-technical, rct-closure-resumed,
      rct-closure-early, rct-closure-accident, rct-closure-move-train, rct-closure-handover]

  rct-emergencies:
    title: {it: Emergenze, en: Emergencies}
    rule:
      it: >-
        Chi rileva un pericolo per la circolazione lancia la chiamata di emergenza. Di' chi sei,
        dove, che cosa è successo e che cosa va fatto. Se una chiamata di emergenza ferma i treni
        sulla tua tratta, prima arresta il treno e poi parla.
      en: >-
        Whoever sees a danger to trains sends the radio's emergency call. Say who you are, where,
        what has happened and what must be done. If an emergency call stops trains on your
        section, stop first and speak afterwards.
    reason:
      it: >-
        Ogni secondo di parole è strada che un altro treno percorre. Un ordine fisso tiene breve
        il messaggio e ti evita di dimenticare il luogo.
      en: >-
        Every second of talk is distance that another train covers. A fixed order keeps the
        message short, and keeps you from forgetting the place.
    articles: [RCT art. 9.34, RCT art. 21.4, Reg. (UE) 2019/773 app. C1]
    guided: [rct-emergency-stop]
    practice: [rct-emergency-call]
    exam: [rct-emergency-stop]
