# One-line meanings, written for this trainer. They are no quotations: the rulebook decides.

terms:
  PCT:
    it: Le Prescrizioni svizzere sulla circolazione dei treni. R 300.3 è la parte sulla comunicazione.
    en: The Swiss rules for train operation. R 300.3 is their part on communication.
  MAC:
    it: "Macchinista: chi guida il treno."
    en: "Macchinista: the driver."
  CMOV:
    it: "Capomovimento: dispone i percorsi e dà gli ordini."
    en: "Capomovimento: the signaller, who sets routes and gives orders."
  CMAN:
    it: "Capomanovra: dirige la manovra."
    en: "Capomanovra: the shunting leader."
  MAN:
    it: "Manovratore: lavora nel gruppo di manovra."
    en: "Manovratore: a shunter."
  PRT:
    it: "Preparatore del treno: lo rende pronto alla partenza."
    en: "Preparatore del treno: the train preparer."
  CS:
    it: "Capo della sicurezza: risponde della sicurezza sull'area dei lavori."
    en: "Capo della sicurezza: the safety chief of a worksite."
  GS:
    it: "Guardiano di sicurezza: dà l'allarme a chi lavora."
    en: "Guardiano di sicurezza: the protector, who warns those at work."
  SENT:
    it: "Sentinella: annuncia i treni in arrivo."
    en: "Sentinella: the lookout, who announces trains."
  Comando:
    it: "Il nome di chiamata di un posto di comando, seguito dal luogo."
    en: "The call name of a signalling centre, before its place."
  quietanza:
    it: "La ripetizione di ciò che conta in un messaggio, confermata dal mittente."
    en: "A readback of what matters in a message, which its sender confirms."
  protocollo:
    it: "La procedura più rigorosa: si scrive e si ripete parola per parola."
    en: "The strictest procedure: written down, and read back word for word."
  sbarrato:
    it: Chiuso alla circolazione dei treni.
    en: Closed to trains.
  percorribile:
    it: Di nuovo aperto alla circolazione.
    en: Fit for traffic again.

articles:
  PCT R 300.3 §2.3:
    it: "Sii breve, usa i testi prescritti, rispondi alla domanda posta e formula in positivo."
    en: "Be brief, use the set wording, answer the question asked, and put things positively."
  PCT R 300.3 §4.2.1:
    it: Entrambi scrivono il messaggio; chi riceve lo ripete parola per parola.
    en: Both sides write the message down; the receiver repeats it word for word.
  PCT R 300.3 §4.2.2:
    it: "Chi riceve ripete ciò che conta, e il mittente lo conferma."
    en: "The receiver repeats what matters, and the sender confirms it."
  PCT R 300.3 §4.2.3:
    it: Un messaggio che non tocca la sicurezza non richiede ripetizione.
    en: A message that does not affect safety needs no readback.
  PCT R 300.3 §4.3:
    it: "Se nessuna procedura è prescritta, il mittente sceglie quella adatta."
    en: "Where no procedure is prescribed, the sender picks the one that fits."
  PCT R 300.3 §5.1.3:
    it: Un treno ordinato all'ultimo momento va quietanzato; il macchinista ne annota il numero.
    en: A train ordered at the last minute needs a readback; the driver notes its number.
  PCT R 300.3 §6.2.1:
    it: "Gli ordini si ripetono, e si danno il più vicino possibile a dove valgono."
    en: "Orders are read back, and are given as near as possible to where they apply."
  PCT R 300.3 §6.2.2:
    it: "L'ordine va al macchinista di testa, che avvisa il resto del personale."
    en: "An order goes to the leading driver, who tells the rest of the crew."
  PCT R 300.3 §6.2.3:
    it: Il capomovimento può far consegnare un ordine da un altro.
    en: The signaller may have somebody else deliver an order.
  PCT R 300.3 §6.2.5:
    it: L'ordine 4 revoca un ordine scritto; l'ordine 3 si revoca anche con l'ordine 1.
    en: Order 4 revokes a written order; order 3 can also be lifted by order 1.
  PCT R 300.3 §8.1.1:
    it: La radio serve all'esercizio; il canale si cambia solo se previsto o in emergenza.
    en: "The radio is for railway work; change channel only when foreseen, or in an emergency."
  PCT R 300.3 §8.1.3:
    it: "Dove è prescritto, il controllo della radio precede ogni ordine."
    en: "Where a radio check is due, it comes before any order."
  PCT R 300.3 §8.2.1:
    it: La chiamata selettiva raggiunge un solo utente.
    en: A selective call rings at one party only.
  PCT R 300.3 §8.2.2:
    it: Tutti sul canale sentono una chiamata aperta.
    en: Everybody on the channel hears an open call.
  PCT R 300.3 §8.2.3:
    it: Ascolta circa 3 secondi prima di parlare; interrompi solo in emergenza.
    en: Listen for about 3 seconds before speaking; break in only in an emergency.
  PCT R 300.3 §8.2.4:
    it: I nomi di chiamata sono completi e non si possono confondere.
    en: "Call names are complete, and cannot be mistaken for another."
  PCT R 300.3 §8.2.5:
    it: Accertati di chi è in linea e di' dove ti trovi.
    en: "Make sure who is on the line, and say where you are."
  PCT R 300.3 §8.3:
    it: Di regola il treno è fermo mentre il personale scrive un ordine.
    en: "As a rule, the train stands while its crew writes an order down."
  PCT R 300.3 §8.3.1:
    it: "Numeri cifra per cifra, lettere con parole intere, e si parla uno alla volta."
    en: "Numbers go digit by digit, letters as words, and one party speaks at a time."
  PCT R 300.3 §8.3.2:
    it: "Le locuzioni per aprire, confermare, correggere e chiudere."
    en: "The fixed words that open, confirm, correct and close a turn."
  PCT R 300.3 §8.3.3:
    it: "L'ordine di una conversazione radio: chiamata, risposta, messaggio, ripetizione, conferma."
    en: "The order of a radio call: call-up, answer, message, readback, confirmation."
  PCT R 300.3 §8.3.4:
    it: "Lo scambio più breve fra due persone che possono parlare insieme, come al telefono."
    en: "The shorter exchange of two people who can speak at once, as on a telephone."
  PCT R 300.3 §9.3.1:
    it: Il gruppo di manovra controlla le radio all'inizio e dopo ogni cambio.
    en: "A shunting team checks its radios at the start, and after every change."
  PCT R 300.3 §9.4.1:
    it: "Nel gruppo di manovra si possono tralasciare l'ubicazione, «capito» e «rispondere»."
    en: "Within a shunting team, the place and the opening and closing words may be dropped."
  PCT R 300.3 §9.4.2:
    it: "Il consenso a voce è l'intera richiesta ripetuta, con «disposto»."
    en: "A spoken consent is the whole request repeated, with «disposto»."
  PCT R 300.3 §9.4.3:
    it: Le informazioni al macchinista iniziano con «orientamento» e non sono ordini.
    en: "Information for the driver begins with «orientamento», and is no order."
  PCT R 300.3 §9.4.4:
    it: Ripeti gli ordini di manovra e la prima distanza; a «fermare» ferma senza rispondere.
    en: "Repeat shunting orders and the first distance; at «fermare», stop without a word."
  PCT R 300.3 §9.4.5:
    it: Con guida indiretta ci si muove solo finché si sente la sorveglianza del collegamento.
    en: "When guided from the head, move only while the link monitoring is heard."
  PCT R 300.3 §10.1:
    it: La sentinella annuncia il treno già nella chiamata; il guardiano lo quietanza.
    en: The lookout announces a train in the call-up itself; the protector reads it back.
  PCT R 300.3 §10.2.1:
    it: Sull'area dei lavori le radio si controllano all'inizio e dopo ogni cambio.
    en: "On a worksite, radios are checked at the start, and after every change."
  PCT R 300.3 §10.2.2:
    it: Il collegamento per gli annunci dei treni si verifica dopo al massimo 10 minuti di silenzio.
    en: A link for train warnings is checked after at most 10 minutes of silence.
  PCT R 300.3 §10.2.3:
    it: "Sull'area dei lavori, dopo la chiamata ogni trasmissione inizia con il proprio nome."
    en: "On a worksite, each turn after the call-up begins with one's own name."
  PCT R 300.3 §10.2.4:
    it: Sentinella e guardiano hanno un canale riservato.
    en: Lookout and protector have a channel to themselves.
  PCT R 300.3 annesso 1 §1:
    it: "Esempio: di' «sì» solo se ciò che è chiesto è già vero."
    en: "Example: say «sì» only when the thing asked is already so."
  PCT R 300.3 annesso 1 §2:
    it: "Esempi per dire ciò che è, senza un «non» che può andare perso."
    en: "Examples of saying what is so, without a «non» that could be lost."
  PCT R 300.3 annesso 1 §3:
    it: "Esempio di chiamata d'emergenza, che va ripetuta più volte."
    en: "Example of an emergency call, which is repeated several times."
  PCT R 300.3 annesso 1 §4:
    it: Esempio di ordine con quietanza.
    en: Example of an order with a quietanza.
  PCT R 300.3 annesso 1 §5:
    it: "Esempio di ordine 1 dettato, con data e ora."
    en: "Example of a dictated order 1, with its date and time."
  PCT R 300.3 annesso 1 §6:
    it: Esempio di semplice informazione.
    en: Example of plain information.
  PCT R 300.3 annesso 1 §7.1:
    it: Esempi di conversazioni di manovra in forma semplificata.
    en: Examples of shunting calls in the shortened form.
  PCT R 300.3 annesso 1 §7.1.1:
    it: Esempio di sorveglianza del collegamento a voce.
    en: Example of monitoring the link by voice.
  PCT R 300.3 annesso 1 §7.2:
    it: Esempio di richiesta di percorso in forma completa.
    en: Example of a route request in the full form.
  PCT R 300.3 annesso 1 §8.1:
    it: Esempio di controllo radio sull'area dei lavori.
    en: Example of a radio check on a worksite.
  PCT R 300.3 annesso 1 §8.2:
    it: Esempio di cambio di canale.
    en: Example of a change of channel.
  PCT R 300.3 annesso 1 §8.3:
    it: Esempio di annuncio di un treno da parte della sentinella.
    en: Example of a lookout announcing a train.
  PCT R 300.3 annesso 1 §8.4:
    it: Esempio di annuncio di binario percorribile.
    en: Example of reporting a track fit for traffic.
  PCT R 300.3 annesso 2:
    it: "La tabella di compitazione, da Alpha a Zulu."
    en: "The spelling alphabet, from Alpha to Zulu."
  PCT R 300.4 §1.8.2:
    it: "Quando una manovra richiede la prova del freno, e come la si annuncia."
    en: "When a shunting movement needs a brake test, and how it is reported."
  PCT R 300.4 §2.1:
    it: "Se un ordine di manovra non è chiaro, non muoverti e fallo ripetere."
    en: "If a shunting order is not clear, do not move, and have it repeated."
  PCT R 300.4 §2.2.2:
    it: Il percorso si chiede da binario a binario; i movimenti particolari si dichiarano.
    en: A route is asked for from track to track; special moves are declared.
  PCT R 300.4 §2.5.2:
    it: L'elenco degli ordini di manovra.
    en: The list of shunting orders.
  PCT R 300.4 §2.5.3:
    it: Il capomanovra dà le distanze fino ai veicoli o al punto di fermata.
    en: The shunting leader calls the distances up to vehicles or a stopping point.
  PCT R 300.4 §2.5.4:
    it: "Quietanza l'ordine, poi eseguilo; alle distanze rispondi rallentando."
    en: "Read an order back, then act; answer the distances by slowing down."
  PCT R 300.4 §4.5.2:
    it: Il consenso alla manovra sulla tratta dice da dove a dove il percorso è assicurato.
    en: Consent to shunt on the open line says from where to where the way is secured.
  PCT R 300.4 §4.6.1:
    it: "L'ordine di corsa sulla tratta indica numero, direzione e punto d'arrivo."
    en: "The order to run on the open line gives the number, the direction and the end point."
  PCT R 300.4 §4.7.1:
    it: L'arrivo si annuncia quando l'intero movimento di manovra è rientrato.
    en: Arrival is reported once the whole shunting movement is in.
  PCT R 300.4 §5.4.2:
    it: Il consenso verso un binario sbarrato lo dice espressamente e va quietanzato.
    en: "Consent towards a closed track says that it is closed, and is read back."
  PCT R 300.5 §4.3.7:
    it: Il preparatore annuncia al macchinista che la prova dei freni è buona.
    en: The train preparer tells the driver that the brake test is good.
  PCT R 300.6 §3.3:
    it: Come un treno riceve il consenso a un segnale che serve più binari.
    en: How a train gets consent at a signal that serves several tracks.
  PCT R 300.6 §3.5.2:
    it: Il permesso di partenza dato a voce va quietanzato.
    en: Spoken permission to depart is read back.
  PCT R 300.6 §3.6.1:
    it: Il macchinista che non vede il prossimo segnale principale deve avere conferma del consenso.
    en: A driver who cannot see the next main signal needs the consent confirmed.
  PCT R 300.6 §4.2.6:
    it: "Un rallentamento senza segnali si ordina con protocollo: dove e a che velocità."
    en: "A speed restriction without its signals is ordered in writing: where, and how fast."
  PCT R 300.6 §4.2.7:
    it: Un ordine che riduce la velocità indica anche il tipo di consenso per la corsa.
    en: An order that lowers the speed also names the kind of consent to run.
  PCT R 300.6 §4.3.5:
    it: "Se mancano i segnali per pantografi, il macchinista ne è avvisato con protocollo, con il luogo."
    en: "If no pantograph signals are posted, the driver is told so in writing, with the place."
  PCT R 300.6 §4.7:
    it: "Una fermata o un transito straordinari si annunciano al macchinista, che quietanza."
    en: "An exceptional stop or pass is announced to the driver, who reads it back."
  PCT R 300.6 §5.4.1:
    it: L'entrata su un binario occupato si può annunciare con l'ordine 5.
    en: Entry onto an occupied track may be announced by order 5.
  PCT R 300.6 §5.4.2:
    it: "Su un binario occupato si entra al massimo a 40 km/h, poi a vista."
    en: "An occupied track is entered at no more than 40 km/h, and then on sight."
  PCT R 300.9 §2.2.1:
    it: "Quando si può revocare la corsa a vista, dalla seconda corsa in poi."
    en: "When running on sight may be lifted, from the second train on."
  PCT R 300.9 §2.4.1:
    it: "I modi di dare il consenso a un treno in caso di perturbazione, fra cui l'ordine 1."
    en: The ways to give a train consent during a fault; order 1 is one of them.
  PCT R 300.9 §2.4.2:
    it: "Prima di aprire un segnale con un'operazione di soccorso, l'ordine 6 prescrive la corsa a vista."
    en: "Before a signal is cleared by an emergency operation, order 6 prescribes running on sight."
  PCT R 300.9 §2.4.3:
    it: "L'ordine 1 consente di superare un segnale principale chiuso, a vista fino al successivo."
    en: "Order 1 allows passing a main signal at stop, on sight up to the next one."
  PCT R 300.9 §2.4.4:
    it: Per superare un segnale basso chiuso serve un ordine quietanzato per ogni corsa.
    en: "Passing a dwarf signal at stop takes an order for each move, with a readback."
  PCT R 300.9 §3.1:
    it: "Un solo ordine 1 può valere per più segnali: indica il primo, l'ultimo e il binario."
    en: "One order 1 can cover several signals: it names the first, the last and the track."
  PCT R 300.9 §9.1.2:
    it: "Dove la linea di contatto è dubbia, l'ordine 9 fa abbassare i pantografi."
    en: "Past a doubtful overhead line, order 9 has the pantographs lowered."
  PCT R 300.9 §13.4:
    it: "Chi accerta un pericolo agisce subito per ridurlo, per esempio con una chiamata d'emergenza."
    en: "Whoever sees a danger acts at once to limit it, for instance by an emergency call."
  PCT R 300.9 §13.5:
    it: "L'allarme dice chi avvisa, che cosa è successo, dove e quando."
    en: "An alarm says who is calling, what happened, where and when."
  PCT R 300.9 §14.1:
    it: "Dopo una chiamata d'emergenza non chiara, prosegui a vista e chiama il capomovimento."
    en: "After an unclear emergency call, go on at sight and call the signaller."
  PCT R 300.10 §3.1:
    it: "I formulari d'ordine, con testi e campi."
    en: "The order forms, with their texts and fields."
  PCT R 300.12 §3.4.7:
    it: Il capomovimento assicura lo sbarramento e lo conferma con protocollo.
    en: The signaller secures a track closure and confirms it with protocollo.
  PCT R 300.12 §3.7.1:
    it: "Il capo della sicurezza annuncia percorribile il binario sgombero, con protocollo."
    en: "The safety chief reports the cleared track fit for traffic, with protocollo."
  PCT R 300.15 §1.4.2:
    it: Un incrocio che non figura nell'orario di marcia richiede un ordine scritto.
    en: A crossing that is not in the driver's timetable needs a written order.
  PCT R 300.15 §1.4.3:
    it: Un incrocio si sopprime con un ordine scritto.
    en: A crossing is cancelled by a written order.
  PCT R 300.15 §1.4.4:
    it: Un incrocio si sposta in un'altra stazione con un ordine scritto.
    en: A crossing is moved to another station by a written order.
  PCT R 300.15 §1.5:
    it: Un sorpasso straordinario o soppresso richiede un ordine scritto.
    en: An extra or cancelled overtaking needs a written order.

reference:
  # PCT R 300.4 §2.5.2, and R 300.3 §9.4.2 for `disposto`.
  shunting:
    title: {it: La manovra in Svizzera, en: Shunting in Switzerland}
    rows:
      avanti / indietro:
        it: In avanti / all'indietro
        en: Forward / back
      accostare:
        it: Avvicinarsi a veicoli o a un ostacolo
        en: Move up to vehicles or an obstacle
      "un vagone, mezzo, quattro, due, uno":
        it: Le distanze; ripeti solo la prima
        en: The distances; repeat only the first
      rallentare:
        it: Ridurre la velocità
        en: Slow down
      appoggiare:
        it: Muovere appena verso il capomanovra
        en: Ease towards the shunting leader
      spingere / retrocedere:
        it: Spingere i veicoli / ritirarli
        en: Push / pull back
      colpo:
        it: Dare una spinta ai carri
        en: Kick the wagons off
      sganciato:
        it: "Veicoli staccati: allontanarsi"
        en: "Uncoupled: draw away"
      fermare:
        it: "Ferma subito, senza rispondere"
        en: "Stop at once, and say nothing"
      disposto:
        it: Il percorso è pronto
        en: The route is set
