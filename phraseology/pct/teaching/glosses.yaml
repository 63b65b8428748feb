# What the Italian phrases mean. `...` is a number, a name or a place. These are no official
# translations, and are never said on the radio.

glosses:
  capito: {en: understood, de: verstanden}
  non capito: {en: not understood, de: nicht verstanden}
  rispondere: {en: over, de: antworten}
  giusto: {en: correct, de: richtig}
  sbagliato: {en: wrong, de: falsch}
  terminato: {en: out, de: Schluss}
  aspettare: {en: wait, de: warten}
  sì: {en: "yes", de: ja}
  "no": {en: "no", de: nein}
  grazie: {en: thank you, de: danke}
  attenzione: {en: attention, de: Achtung}
  da: {en: from, de: von}
  "... da ...": {en: "... from ...", de: "... von ..."}
  comando ...: {en: signal box ..., de: Stellwerk ...}
  circolazione treni ...: {en: traffic control ..., de: Fahrdienst ...}
  macchinista ...: {en: driver ..., de: Lokführer ...}
  macchinista treno ...: {en: driver of train ..., de: Lokführer Zug ...}
  capomovimento ...: {en: signaller ..., de: Fahrdienstleiter ...}
  capomanovra: {en: shunting leader, de: Rangierleiter}
  capomanovra ...: {en: shunting leader ..., de: Rangierleiter ...}
  preparatore ...: {en: train preparer ..., de: Zugvorbereiter ...}
  capo della sicurezza ...: {en: safety chief ..., de: Sicherheitschef ...}
  loc ...: {en: loco ..., de: Lok ...}
  il ...: {en: on ..., de: am ...}
  ora ...: {en: time ..., de: Zeit ...}
  firmato: {en: signed, de: gezeichnet}
  conferma: {en: confirmed by, de: bestätigt von}
  confermo: {en: confirmed by, de: bestätigt von}
  treno a ...: {en: train at ..., de: Zug in ...}
  entrata sul binario ...: {en: entry on track ..., de: Einfahrt in Gleis ...}
  entrata sul binario ... occupato:
    en: entry on occupied track ...
    de: Einfahrt ins besetzte Gleis ...
  sul binario ... testa del treno fra la tavola di fermata e il segnale di gruppo:
    en: on track ... the head of the train is between the stop board and the group signal
    de: in Gleis ... steht die Zugspitze zwischen Haltetafel und Gruppensignal
  circola con ... minuti di ritardo:
    en: is running ... minutes late
    de: verkehrt mit ... Minuten Verspätung
  sul marciapiede: {en: on the platform, de: auf dem Perron}
  vicino alla galleria: {en: near the tunnel, de: beim Tunnel}
  sul ponte del Ticino: {en: on the Ticino bridge, de: auf der Tessinbrücke}
  ho notato: {en: I noticed, de: bemerkte ich}
  notato: {en: noticed, de: "bemerkt:"}
  una bicicletta: {en: a bicycle, de: ein Velo}
  una valigia: {en: a suitcase, de: einen Koffer}
  una borsa da viaggio: {en: a travel bag, de: eine Reisetasche}
  mando qualcuno: {en: I will send someone, de: ich schicke jemanden}
  mandi qualcuno a vedere: {en: you will send someone to look, de: du schickst jemanden nachsehen}
  la condotta elettrica del treno ... è disinserita:
    en: the electric train line of train ... is switched off
    de: die Zugsammelschiene von Zug ... ist ausgeschaltet
  la condotta elettrica è sotto tensione:
    en: the electric train line is live
    de: die Zugsammelschiene steht unter Spannung
  è occupato: {en: is occupied, de: ist besetzt}
  occupato: {en: occupied, de: besetzt}
  la linea di contatto è inserita:
    en: the overhead line is switched on
    de: die Fahrleitung ist eingeschaltet
  sgomberare subito il binario: {en: clear the track at once, de: Gleis sofort räumen}
  sillabare il cognome: {en: spell the surname, de: Nachnamen buchstabieren}
  chiedo il consenso per la corsa:
    en: I ask for consent to run
    de: ich bitte um die Zustimmung zur Fahrt
  ha il consenso per la corsa dal binario ...:
    en: has consent to run from track ...
    de: hat die Zustimmung zur Fahrt aus Gleis ...
  controllo di funzionamento: {en: radio check, de: Funktionskontrolle}
  controllo del funzionamento: {en: radio check, de: Funktionskontrolle}
  controllo del funzionamento radio: {en: radio check, de: Funkkontrolle}
  deve fermare eccezionalmente a ...:
    en: must make an exceptional stop at ...
    de: muss ausserordentlich halten in ...
  deve transitare eccezionalmente a ...:
    en: "must, exceptionally, run through ..."
    de: muss ausserordentlich durchfahren in ...
  freno buono: {en: brake good, de: Bremse gut}
  partire: {en: depart, de: abfahren}
  circola treno speciale ...: {en: special train ... runs, de: es verkehrt Extrazug ...}
  partenza: {en: departure, de: Abfahrt}
  ho un ordine ...: {en: I have an order ..., de: ich habe einen Befehl ...}
  ordine ...: {en: order ..., de: Befehl ...}
  sono pronto: {en: I am ready, de: ich bin bereit}
  superamento del segnale d'uscita su posizione di fermata ...:
    en: pass exit signal ... at stop
    de: Vorbeifahrt am Halt zeigenden Ausfahrsignal ...
  è consentito superare il segnale su posizione di fermata ...:
    en: you may pass signal ... at stop
    de: Vorbeifahrt erlaubt am Halt zeigenden Signal ...
  è consentito superare il segnale su posizione di fermata da ... segnale ... a ... segnale ...:
    en: you may pass the signals at stop from ... signal ... to ... signal ...
    de: Vorbeifahrt erlaubt an den Halt zeigenden Signalen von ... Signal ... bis ... Signal ...
  istruzioni supplementari: {en: additional instructions, de: zusätzliche Anweisungen}
  circolare sul binario destro: {en: run on the right-hand track, de: auf dem rechten Gleis fahren}
  circolare sul binario sinistro: {en: run on the left-hand track, de: auf dem linken Gleis fahren}
  è esonerato dalla marcia a vista:
    en: exempt from running on sight
    de: von der Fahrt auf Sicht befreit
  ordine di rimanere fermo: {en: order to remain at a standstill, de: "Befehl, stehen zu bleiben"}
  annullamento di un ordine: {en: cancellation of an order, de: Aufhebung eines Befehls}
  è revocato: {en: is revoked, de: ist aufgehoben}
  velocità massima ... km/h: {en: maximum speed ... km/h, de: Höchstgeschwindigkeit ... km/h}
  da km ... a km ...: {en: from km ... to km ..., de: von km ... bis km ...}
  segnali di rallentamento posati no:
    en: speed restriction signals are not posted
    de: Langsamfahrsignale sind nicht aufgestellt
  da ... fino al rallentamento:
    en: from ... up to the restriction
    de: von ... bis zur Langsamfahrstelle
  consenso per la corsa con il segnale principale:
    en: consent to run is given by the main signal
    de: Zustimmung zur Fahrt mit dem Hauptsignal
  percorrere con corsa a vista: {en: run on sight, de: auf Sicht fahren}
  effettuare ricognizione della sezione per il motivo seguente:
    en: examine the section for this reason
    de: den Abschnitt aus folgendem Grund erkunden
  caduta di sassi: {en: falling stones, de: Steinschlag}
  rami sul binario: {en: branches on the track, de: Äste auf dem Gleis}
  animali sul binario: {en: animals on the track, de: Tiere auf dem Gleis}
  e riferire quanto rilevato a: {en: and report what you find to, de: und das Ergebnis melden an}
  preparo un nuovo ordine: {en: I am preparing a new order, de: ich bereite einen neuen Befehl vor}
  impianti di passaggio a livello perturbati a km ... e km ...:
    en: faulty level crossings at km ... and km ...
    de: gestörte Bahnübergänge bei km ... und km ...
  circolazione con alimentazione di corrente ridotta:
    en: running with a restricted power supply
    de: Fahrt mit eingeschränkter Stromversorgung
  circolare con pantografi abbassati:
    en: run with pantographs lowered
    de: mit gesenkten Stromabnehmern fahren
  segnali per pantografi non posati:
    en: pantograph signals are not posted
    de: Stromabnehmersignale sind nicht aufgestellt
  consegnare al treno ...: {en: deliver to train ..., de: an Zug ... abgeben}
  consegnato al treno ...: {en: delivered to train ..., de: an Zug ... abgegeben}
  incrocia il treno ...: {en: cross train ..., de: kreuzt Zug ...}
  deve sorpassare il treno ...: {en: must overtake train ..., de: muss Zug ... überholen}
  l'incrocio con il treno ... a ... è soppresso:
    en: the crossing with train ... at ... is cancelled
    de: die Kreuzung mit Zug ... in ... fällt aus
  partito da ...: {en: has left ..., de: ist ab ...}
  dove si trova la presa per il ...:
    en: where are the wagons to pick up for ...
    de: wo stehen die Wagen für den ...
  "... carri per presa": {en: "... wagons to pick up", de: "... Wagen zum Mitnehmen"}
  dal binario ... al binario ...:
    en: from track ... to track ...
    de: von Gleis ... nach Gleis ...
  via ...: {en: via ..., de: über ...}
  disposto: {en: route set, de: eingestellt}
  alla stazione di ...: {en: at ... station, de: im Bahnhof ...}
  spinta non scortata: {en: propelling with nobody at the front, de: unbegleitet geschoben}
  treno in transito: {en: a train is passing, de: ein Zug fährt durch}
  per ...: {en: for ..., de: für ...}
  assicurato: {en: secured, de: gesichert}
  assicurato solo fino a ...: {en: secured only as far as ..., de: gesichert nur bis ...}
  disposto da binario ... verso binario ... sbarrato:
    en: route set from track ... towards closed track ...
    de: eingestellt von Gleis ... ins gesperrte Gleis ...
  superare il segnale basso ... su posizione di fermata:
    en: pass dwarf signal ... at stop
    de: am Halt zeigenden Zwergsignal ... vorbeifahren
  orientamento: {en: for information, de: Orientierung}
  poi al binario ...: {en: then to track ..., de: danach in Gleis ...}
  avanzare: {en: move forward, de: vorwärts fahren}
  avanti: {en: forward, de: vorwärts}
  indietro: {en: back, de: rückwärts}
  retrocedere: {en: move back, de: zurückfahren}
  fino a ...: {en: as far as ..., de: bis ...}
  per accostare: {en: to close up, de: zum Anfahren}
  accostare: {en: close up, de: anfahren}
  fermare: {en: stop, de: anhalten}
  ferma: {en: has stopped, de: steht}
  un vagone: {en: one wagon's length, de: wagenlang}
  mezzo: {en: half, de: halbe}
  quattro: {en: four, de: vier}
  due: {en: two, de: zwo}
  uno: {en: one, de: einen}
  rallentare: {en: slow down, de: langsamer}
  appoggiare: {en: ease up, de: bewegen}
  spingere lentamente: {en: push slowly, de: langsam schieben}
  spingere più adagio: {en: push more slowly, de: langsamer schieben}
  spingere più in fretta: {en: push faster, de: schneller schieben}
  colpo: {en: kick, de: Stoss}
  sganciato: {en: uncoupled, de: abgehängt}
  collegamento interrotto: {en: link lost, de: Verbindung unterbrochen}
  prova del freno di manovra buona: {en: shunting brake test good, de: Rangierbremsprobe gut}
  commutare: {en: switch over, de: umschalten}
  sul canale ...: {en: to channel ..., de: auf Kanal ...}
  un treno da ... sul binario ...:
    en: a train from ... on track ...
    de: ein Zug von ... auf Gleis ...
  sbarrato: {en: closed, de: gesperrt}
  percorribile: {en: fit for traffic, de: fahrbar}
  scambio ...: {en: points ..., de: Weiche ...}
  rimangono occupati dei binari: {en: some tracks remain occupied, de: es bleiben Gleise besetzt}
  dal capomovimento di ...: {en: from the signaller at ..., de: vom Fahrdienstleiter ...}
  dal macchinista treno ...: {en: from the driver of train ..., de: vom Lokführer Zug ...}
  tutti i treni: {en: all trains, de: alle Züge}
  devono fermare immediatamente: {en: must stop at once, de: müssen sofort anhalten}
  deve rimanere fermo: {en: must remain at a standstill, de: muss stehen bleiben}
  deve fermare prima del km ...: {en: must stop before km ..., de: muss vor km ... anhalten}
  che cosa è successo: {en: what has happened, de: was ist geschehen}
  massi sul binario vicino: {en: boulders on the next track, de: Felsblöcke auf dem Nachbargleis}
  chiamata d'emergenza non chiara: {en: emergency call not clear, de: Notruf unklar}
  proseguo con corsa a vista: {en: I am going on at sight, de: ich fahre auf Sicht weiter}
