# One-line meanings, written for this trainer. They are no quotations: the rulebook decides.

terms:
  RCT:
    it: Il Regolamento per la Circolazione dei Treni della linea Merano-Malles.
    en: The rules for train operation on the Merano-Malles line.
  PGOS:
    it: "La Prefazione Generale all'Orario di Servizio, con le norme tecniche."
    en: "The general preface to the working timetable, with technical rules."
  AdC:
    it: "Agente di condotta: chi guida il treno."
    en: "Agente di condotta: the driver."
  DCO:
    it: "Dirigente centrale operativo: regola la circolazione su tutta la linea."
    en: "Dirigente centrale operativo: the dispatcher of the whole line."
  DM:
    it: "Dirigente movimento: regola la circolazione nella stazione di Merano."
    en: "Dirigente movimento: the dispatcher of Merano station."
  TI:
    it: "Titolare dell'interruzione: risponde della linea interrotta."
    en: "Titolare dell'interruzione: the holder of a line closure."
  AM:
    it: Agente della manutenzione dell'infrastruttura.
    en: "Agente della manutenzione: a maintenance agent."
  DOTE:
    it: "Dirigente operativo della trazione elettrica: comanda la linea di contatto."
    en: "The power controller, who switches the overhead line."
  LdS:
    it: "Località di servizio: una stazione o un altro posto di esercizio."
    en: "Località di servizio: a station or other operating point."
  MA:
    it: "Autorizzazione al movimento: il permesso del sistema di avanzare fino a un punto."
    en: "Movement authority: the system's permission to run up to a point."
  SR:
    it: "Staff Responsible: il modo in cui ci si muove senza autorizzazione del sistema."
    en: "Staff Responsible: the mode in which the driver moves without a movement authority."
  TE:
    it: "Trazione elettrica: la linea di contatto e la sua alimentazione."
    en: "Trazione elettrica: the overhead line and its power supply."
  PCF:
    it: Posto di cambio fase della linea di contatto.
    en: "Posto di cambio fase: a phase break in the overhead line."
  prescrizione:
    it: Un ordine dato all'agente di condotta.
    en: An order to a driver.
  giunto:
    it: Arrivato completo e con la coda regolare.
    en: "Arrived, complete and with its tail signal in order."
  nulla osta:
    it: La dichiarazione formale che niente si oppone.
    en: A formal statement that nothing stands in the way.
  fonogramma:
    it: "Un messaggio dettato, trascritto e numerato."
    en: "A message that is dictated, written down and numbered."

articles:
  RCT art. 5.6:
    it: Il DM conferma di sapere che un treno viaggia con la protezione isolata.
    en: The DM confirms that a train is coming with its protection system isolated.
  RCT art. 5.7:
    it: A un treno con la protezione isolata i rallentamenti si danno con prescrizione.
    en: A train with its protection isolated is given the speed restrictions ahead by order.
  RCT art. 6.1:
    it: "Le informazioni di sicurezza si registrano, se non sono imposte da dispositivi."
    en: "Safety information is recorded, unless equipment enforces it."
  RCT art. 6.2:
    it: "Una comunicazione registrata è scritta, oppure detta nel modo prescritto."
    en: "A recorded message is either written, or spoken in the prescribed way."
  RCT art. 8.4:
    it: "L'itinerario va accertato libero; se il sistema non può, il movimento lo autorizza il DCO."
    en: "A route must be proved clear; where the system cannot, the DCO authorises the move."
  RCT art. 8.19:
    it: "Un segnale a via impedita si supera solo con prescrizione, a vista e al massimo a 30 km/h."
    en: "A signal at danger is passed only by order, on sight and at no more than 30 km/h."
  RCT art. 9.7:
    it: A termine corsa l'agente di condotta conferma che il treno è completo.
    en: "At the end of its run, the driver reports the train complete."
  RCT art. 9.9:
    it: "Marcia a vista: potersi fermare nel tratto che si vede libero, mai oltre 30 km/h."
    en: "On sight: able to stop within the track seen clear, and never over 30 km/h."
  RCT art. 9.9bis:
    it: "Un deviatoio con l'indicatore spento si supera con prescrizione, dopo la fermata."
    en: "Points whose indicator is dark are passed by order, after a stop."
  RCT art. 9.14:
    it: L'agente di condotta è avvisato se il binario di ricevimento è ingombro o tronco.
    en: The driver is told if the arrival track is obstructed or a dead end.
  RCT art. 9.15bis:
    it: "Prima che un secondo treno entri sul binario, il primo conferma di essere giunto."
    en: "Before a second train enters a track, the first confirms that it has arrived."
  RCT art. 9.18:
    it: La prescrizione di marcia a vista a un passaggio a livello ne indica il chilometro.
    en: An order to run on sight over a level crossing gives its kilometre.
  RCT art. 9.20:
    it: Una fermata non prevista dall'orario si ordina indicandone il motivo.
    en: A stop that is not in the timetable is ordered with its reason.
  RCT art. 9.21:
    it: Una fermata non per viaggiatori si può sopprimere con comunicazione registrata.
    en: A stop that is not for passengers can be cancelled by a recorded message.
  RCT art. 9.22:
    it: "Il DCO fa trattenere i treni a Merano, e poi ne libera l'invio."
    en: "The DCO has Merano hold trains back, and later releases them."
  RCT art. 9.23:
    it: Il DCO può chiedere all'agente di condotta il giunto o il controllo di un itinerario.
    en: "The DCO may ask the driver to confirm the train complete, or to check a route."
  RCT art. 9.27:
    it: Un rallentamento non gestito dal sistema si notifica con prescrizione.
    en: A speed restriction that the system does not enforce is given by order.
  RCT art. 9.28:
    it: Un rallentamento dentro una località si prescrive da segnale a segnale.
    en: A restriction inside a station is ordered from signal to signal.
  RCT art. 9.29:
    it: "Con la protezione isolata, prima di partire si prescrive il rallentamento più basso."
    en: "With protection isolated, the lowest restriction ahead is ordered before departure."
  RCT art. 9.32:
    it: La formula che conferma l'arrivo di un treno.
    en: The formula that confirms a train's arrival.
  RCT art. 9.33:
    it: L'ora di partenza o di transito si comunica senza registrazione.
    en: The time of departure or passing is reported without being recorded.
  RCT art. 9.34:
    it: "Chi rileva per primo un pericolo dà l'allarme, e le partenze sono sospese."
    en: "Whoever first sees a danger raises the alarm, and departures are held."
  RCT art. 11.5:
    it: Il DCO comunica al DM quando un treno ne precede un altro.
    en: The DCO tells the DM when one train is to go before another.
  RCT art. 13.5:
    it: La formula che annuncia un treno straordinario.
    en: The formula that announces an extra train.
  RCT art. 14.1:
    it: La soppressione di un treno si annuncia al DM e all'agente di condotta.
    en: A cancelled train is announced to the DM and to its driver.
  RCT art. 14.3:
    it: Un treno è soppresso e il suo materiale viaggia con un altro.
    en: "A train is cancelled, and its stock travels with another."
  RCT art. 14.4:
    it: Un treno soppresso è sostituito da uno straordinario.
    en: A cancelled train is replaced by an extra one.
  RCT art. 14.5:
    it: Un treno è soppresso fino a nuovo avviso.
    en: A train is cancelled until further notice.
  RCT art. 14.6:
    it: Un treno soppresso torna a circolare da un dato giorno.
    en: A cancelled train runs again from a given day.
  RCT art. 14.7:
    it: Un treno soppresso viene rieffettuato per un giorno.
    en: "A cancelled train runs after all, on one day."
  RCT art. 18.6:
    it: Il titolare chiede al DCO la conferma di un'interruzione programmata.
    en: The holder asks the DCO to confirm a planned closure.
  RCT art. 18.7:
    it: Il DCO annuncia al DM un'interruzione programmata.
    en: The DCO tells the DM of a planned closure.
  RCT art. 18.11:
    it: "Il DCO conferma l'interruzione al titolare, con inizio e fine."
    en: "The DCO confirms a closure to its holder, with its start and end."
  RCT art. 18.16:
    it: "Il titolare dà il nulla osta, e riprende il servizio normale."
    en: "The holder releases the line, and normal service resumes."
  RCT art. 18.18:
    it: Il servizio può riprendere prima se i lavori finiscono in anticipo.
    en: Service may resume sooner when work ends early.
  RCT art. 18.20:
    it: Un intervallo d'orario si concede quasi come un'interruzione programmata.
    en: A gap in the timetable is granted much like a planned closure.
  RCT art. 18.21:
    it: "Dopo un fatto imprevisto la linea è interrotta, e i treni presenti sono trattenuti."
    en: "After an unforeseen event the line is closed, and trains on it are held."
  RCT art. 18.24:
    it: "Il DCO può interrompere una tratta per necessità di movimento, e poi la riattiva."
    en: "The DCO may close a section for operating reasons, and reopens it."
  RCT art. 18.25:
    it: "Un'interruzione per necessità tecniche, in un intervallo libero da treni."
    en: "A closure for technical needs, in a gap that is free of trains."
  RCT art. 18.37:
    it: Un'interruzione passa da un titolare a un altro.
    en: A closure passes from one holder to another.
  RCT art. 20.2:
    it: "Se la radio è guasta, usa ogni altro mezzo e informa il DCO appena puoi."
    en: "If the radio fails, use any other means, and tell the DCO as soon as you can."
  RCT art. 21.2:
    it: Chi rileva un pericolo arresta la circolazione con il mezzo più rapido che ha.
    en: "Whoever sees a danger stops the traffic, by the quickest means at hand."
  RCT art. 21.4:
    it: In caso di pericolo si sospendono le autorizzazioni al movimento e si lancia la chiamata di emergenza.
    en: "In danger, movement authorities are withdrawn and the GSM-R emergency call is sent."
  RCT art. 21.5:
    it: "Che cosa dire di un'anormalità: chi, dove, che cosa, altri treni e autorizzazione al movimento."
    en: "What an incident report holds: who, where, what, other trains, and the movement authority."
  RCT art. 21.12:
    it: "Persone o grossi animali in linea: 30 km/h e fischi ripetuti."
    en: "People or large animals on the line: 30 km/h, and whistle repeatedly."
  RCT art. 21.16bis:
    it: Il DM conferma l'itinerario per un treno che retrocede a Merano.
    en: The DM confirms the route for a train reversing into Merano.
  RCT art. 21.17:
    it: La retrocessione dalla cabina di testa si chiede e si autorizza con formula.
    en: Reversing from the cab that will lead is asked for and authorised by formula.
  RCT art. 21.18:
    it: "Se a quell'estremità manca la cabina, il veicolo di testa è presenziato."
    en: "Without a cab at that end, the leading vehicle is manned."
  RCT art. 21.20:
    it: In retrocessione il limite è 30 km/h; per viaggiare isolati serve un'altra prescrizione.
    en: Reversing is limited to 30 km/h; running isolated takes a further order.
  RCT art. 21.21:
    it: Fermati e annunciati prima di rientrare; poi comunica che la tratta è liberata.
    en: Stop and call before re-entering the station; afterwards report the section clear.
  RCT art. 21.24:
    it: "Con il blocco invertito, il treno retrocede con l'autorizzazione del sistema."
    en: "With the block reversed, the train goes back under the system's authority."
  RCT art. 21.25:
    it: "Un treno spezzato va segnalato, immobilizzato e protetto."
    en: "A divided train is reported, secured and protected."
  RCT art. 21.40:
    it: "Superata la fine dell'autorizzazione: arresta subito e informa il DCO."
    en: "After passing the end of authority: stop at once, and tell the DCO."
  RCT art. 21.46:
    it: Un treno fermato dalla perdita della connessione radio riparte solo con prescrizione.
    en: A train stopped by a lost radio link goes on only by order.
  RCT art. 21.50:
    it: "Con la coda spenta, l'agente di condotta dà il giunto e poi si dichiara pronto."
    en: "With the tail signal out, the driver reports the train complete, then ready."
  RCT art. 21.51:
    it: "Se il rilevatore di deragliamento può essere intervenuto, fermati e comunica il luogo."
    en: "If the derailment detector may have tripped, stop and report the place."
  RCT art. 21.52:
    it: "Se le verifiche non trovano nulla, si comunica che il treno non è deragliato."
    en: "If the check finds nothing, the driver reports that the train is not derailed."
  RCT art. 22.3:
    it: Dai subito il preavviso al DCO se può servire soccorso.
    en: Warn the DCO at once if rescue may be needed.
  RCT art. 22.5:
    it: "La richiesta di soccorso indica treno, massa, causa e luogo."
    en: "The request for rescue gives the train, its weight, the cause and the place."
  RCT art. 22.7:
    it: "Chiesto il soccorso, il treno resta dov'è."
    en: "Once rescue has been asked for, the train stays where it is."
  RCT art. 22.8:
    it: Il DCO avvisa il DM di un treno da soccorrere presso Merano.
    en: The DCO tells the DM of a train that needs rescue near Merano.
  RCT art. 22.11:
    it: La prescrizione al soccorritore che arriva dal lato coda.
    en: The order to a rescue train that comes from behind.
  RCT art. 22.12:
    it: Il soccorso dal lato coda su più sezioni di blocco richiede due prescrizioni.
    en: Rescue from behind over several block sections takes two orders.
  RCT art. 22.13:
    it: La prescrizione al soccorritore che arriva dal lato testa.
    en: The order to a rescue train that comes from ahead.
  RCT art. 22.15:
    it: "Dopo l'aggancio, l'agente di condotta si dichiara pronto e chiede di muoversi."
    en: "After coupling, the driver reports ready and asks to move."
  RCT art. 22.16:
    it: La formula che autorizza un treno soccorso a ripartire.
    en: The formula that lets a rescued train go on.
  PGOS FCE art. 53.8:
    it: "Un fonogramma si scrive, si ripete per intero ed è numerato da entrambi."
    en: "A dictated message is written down, repeated in full, and numbered by both sides."
  PGOS STA all. V §2:
    it: "Al telefono attendi il «pronto», poi di' chi sei e dove sei."
    en: "On the telephone, wait for «pronto», then say who and where you are."
  PGOS STA all. VI §9.2:
    it: La prescrizione per un tratto programmato a pantografi abbassati.
    en: The order for a planned stretch with pantographs lowered.
  PGOS STA all. VI §9.6:
    it: Pantografi abbassati fra i portali all'ingresso di una stazione.
    en: Pantographs down between the portals at a station's entry.
  PGOS STA all. VI §9.7:
    it: Pantografi abbassati fra i portali all'uscita di una stazione.
    en: Pantographs down between the portals at a station's exit.
  PGOS STA all. VI §9.9:
    it: Pantografi abbassati fra i portali di linea.
    en: Pantographs down between portals on the open line.
  PGOS STA all. VI §11.4:
    it: Chi segnala un danno alla linea di contatto dice se la sagoma è libera.
    en: A report of overhead damage says whether raised pantographs can pass.
  PGOS STA all. VI §11.9:
    it: Le comunicazioni prima e dopo l'intervento su un pantografo danneggiato.
    en: The messages before and after work on a damaged pantograph.
  PGOS STA all. VI §11bis.1:
    it: "Dopo l'intervento delle protezioni: 60 km/h, attenzione alla captazione, poi riferire."
    en: "After the power protection trips: 60 km/h, watch the current collection, and report."
  PGOS STA all. VI §15.1:
    it: In caso di pericolo ogni agente può far togliere tensione alla linea di contatto.
    en: "In danger, any agent may have the overhead line switched off."
  PGOS STA all. VI §15.4:
    it: L'agente della manutenzione conferma la messa in sicurezza della linea di contatto.
    en: The maintenance agent confirms that the overhead line has been made safe.
  PGOS STA all. VI §15.5:
    it: La tensione torna solo dopo il nulla osta degli interessati.
    en: Power returns only after those concerned have given their «nulla osta».
  PGOS STA all. VI bis §5.5:
    it: "Le istruzioni per un posto di cambio fase disalimentato, a 25 kV."
    en: "The instructions for a phase break that has no power, at 25 kV."
  PGOS STA all. VI bis §5.6:
    it: "Un cambio fase disalimentato si percorre a interruttore aperto, con l'Istruzione 9."
    en: "A dead phase break is passed with the main switch open, by Instruction 9."
  PGOS STA all. VI bis §11.5:
    it: "La prescrizione per un tratto programmato a pantografi abbassati, a 25 kV."
    en: "The order for a planned stretch with pantographs lowered, at 25 kV."
  PGOS STA all. VI bis §13.4:
    it: "La segnalazione di un danno alla linea a 25 kV, e se la sagoma è libera."
    en: "The report of overhead damage at 25 kV, and of whether pantographs can pass."
  PGOS STA all. VI bis §13.6:
    it: "Dopo un danno alla linea di contatto, l'Istruzione 3 tiene fermo il treno."
    en: "After overhead damage, Instruction 3 keeps a train at a stand."
  PGOS STA all. VI bis §17.1:
    it: La richiesta di togliere tensione alla linea a 25 kV in emergenza.
    en: The request to switch the 25 kV line off in an emergency.
  Reg. (UE) 2019/773 app. C:
    it: "Il metodo europeo per i messaggi di sicurezza: chi riceve ripete, chi trasmette verifica."
    en: "The European method for safety messages: the receiver repeats, the sender checks."
  Reg. (UE) 2019/773 app. C1:
    it: "Di' chi sei e dove; usa le locuzioni, le singole cifre e l'alfabeto di compitazione."
    en: "Say who and where you are; use the fixed words, single digits and the spelling alphabet."
  Reg. (UE) 2019/773 app. C2:
    it: "Le Istruzioni europee numerate, e come si trasmettono."
    en: "The numbered European Instructions, and how they are given."
