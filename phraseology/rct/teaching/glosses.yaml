# What the Italian phrases mean. `...` is a number, a name or a place. These are no official
# translations, and are never said on the radio.

glosses:
  pronto: {en: hello, de: hallo}
  parla: {en: this is, de: hier}
  ricevuto: {en: received, de: verstanden}
  passo: {en: over, de: kommen}
  corretto: {en: correct, de: richtig}
  chiudo: {en: out, de: Ende}
  attendere: {en: wait, de: warten}
  DCO: {en: line dispatcher, de: Streckenfahrdienstleiter}
  DM: {en: station dispatcher, de: Bahnhoffahrdienstleiter}
  DOTE: {en: power controller, de: Schaltleitstelle}
  AM ...: {en: maintenance agent ..., de: Instandhaltung ...}
  TI ...: {en: closure holder ..., de: Verantwortlicher der Sperrung ...}
  AdC del treno ...: {en: driver of train ..., de: Lokführer Zug ...}
  AdC treno ...: {en: driver of train ..., de: Lokführer Zug ...}
  agente di condotta ...: {en: driver ..., de: Lokführer ...}
  agente di condotta del treno ...: {en: driver of train ..., de: Lokführer Zug ...}
  l'agente di condotta del treno ...: {en: the driver of train ..., de: Lokführer Zug ...}
  dal posto telefonico al km ...:
    en: from the telephone at km ...
    de: vom Streckentelefon bei km ...
  giunto a ...: {en: arrived complete at ..., de: vollständig angekommen in ...}
  in binario ...: {en: on track ..., de: in Gleis ...}
  transitato ore ...: {en: passed at ..., de: durchgefahren um ...}
  partito ore ...: {en: departed at ..., de: abgefahren um ...}
  orario: {en: on time, de: pünktlich}
  fermo: {en: at a stand, de: steht}
  con la radio guasta: {en: with a failed radio, de: mit gestörtem Funk}
  attenda a ...: {en: is to wait at ..., de: soll warten in ...}
  numero ...: {en: number ..., de: Nummer ...}
  data ...: {en: date ..., de: Datum ...}
  ore ...: {en: time ..., de: Zeit ...}
  firmato: {en: signed, de: gezeichnet}
  oggi ...: {en: today ..., de: heute ...}
  domani ...: {en: tomorrow ..., de: morgen ...}
  da domani ...: {en: from tomorrow ..., de: ab morgen ...}
  dalle ore ...: {en: from ..., de: ab ...}
  fino a ...: {en: as far as ..., de: bis ...}
  non superate la velocità di ... km/h:
    en: do not exceed ... km/h
    de: fahren Sie höchstens ... km/h
  non superate velocità di ... km/h: {en: do not exceed ... km/h, de: fahren Sie höchstens ... km/h}
  non superando la velocità di ... km/h: {en: at no more than ... km/h, de: mit höchstens ... km/h}
  da segnale a segnale: {en: from signal to signal, de: von Signal zu Signal}
  dopo la fermata in precedenza al deviatoio numero ... siete autorizzato a superarlo con cautela:
    en: after stopping short of points ... you may pass them with caution
    de: nach dem Halt vor Weiche ... dürfen Sie diese vorsichtig befahren
  non tenendo conto del relativo segnale indicatore spento:
    en: disregarding their dark indicator
    de: ohne den dunklen Weichenanzeiger zu beachten
  binario di ricevimento ingombro: {en: arrival track obstructed, de: Einfahrgleis besetzt}
  binario di ricevimento tronco:
    en: arrival track is a dead end
    de: Einfahrgleis ist ein Stumpfgleis
  ingombro prima del binario di ricevimento:
    en: obstacle before the arrival track
    de: Hindernis vor dem Einfahrgleis
  soppressa fermata a ...: {en: stop at ... cancelled, de: Halt in ... entfällt}
  fermate a ...: {en: stop at ..., de: halten Sie in ...}
  vostro treno soppresso: {en: your train is cancelled, de: Ihr Zug fällt aus}
  soppresso: {en: cancelled, de: fällt aus}
  emettete ripetuti fischi per presenza persone:
    en: whistle repeatedly because of people on the line
    de: pfeifen Sie wiederholt wegen Personen im Gleis
  emettete ripetuti fischi per presenza animali di grossa taglia:
    en: whistle repeatedly because of large animals
    de: pfeifen Sie wiederholt wegen grosser Tiere
  marcia a vista in corrispondenza del passaggio a livello km ...:
    en: run on sight at the level crossing at km ...
    de: Fahrt auf Sicht am Bahnübergang bei km ...
  al segnale di protezione di ...: {en: at the home signal of ..., de: am Einfahrsignal von ...}
  siete autorizzato a superare il segnale di protezione di ...:
    en: you may pass the home signal of ...
    de: Sie dürfen vorbeifahren am Einfahrsignal von ...
  siete autorizzato a superare il segnale di partenza di ...:
    en: you may pass the starting signal of ...
    de: Sie dürfen vorbeifahren am Ausfahrsignal von ...
  disposto a via impedita: {en: at danger, de: in Haltstellung}
  con marcia a vista: {en: on sight, de: auf Sicht}
  dall'inizio della piena linea fino a ... siete esonerato dalla marcia a vista:
    en: from the start of the open line to ... you need not run on sight
    de: vom Beginn der freien Strecke bis ... sind Sie von der Fahrt auf Sicht befreit
  istruzione europea ...: {en: European Instruction ..., de: Europäischer Befehl ...}
  mantenete il treno fermo: {en: keep the train at a stand, de: bleiben Sie mit dem Zug stehen}
  autorizzate retrocessione treno ...:
    en: please authorise train ... to reverse
    de: erlauben Sie das Zurücksetzen von Zug ...
  con cabina di guida in testa senso retrocessione:
    en: with a cab leading in that direction
    de: mit Führerstand an der Spitze
  con veicolo in testa presenziato:
    en: with a manned vehicle leading
    de: mit besetztem Fahrzeug an der Spitze
  retrocessione con cabina di guida in testa al convoglio verso la LdS di ...:
    en: reverse with a cab leading towards ...
    de: zurücksetzen mit Führerstand an der Spitze nach ...
  retrocessione con veicolo in testa al convoglio presenziato nella direzione verso la LdS di ...:
    en: reverse with a manned vehicle leading towards ...
    de: zurücksetzen mit besetztem Fahrzeug an der Spitze nach ...
  rispettando la MA ricevuta dal sistema:
    en: within the system's movement authority
    de: im Rahmen der Fahrerlaubnis des Systems
  rispetto alla retrocessione tratta fra ... e ... liberata:
    en: has cleared the section between ... and ... after reversing
    de: hat nach dem Zurücksetzen den Abschnitt zwischen ... und ... geräumt
  in retrocessione fermo: {en: is reversing and at a stand, de: setzt zurück und steht}
  impossibile selezionare il modo Staff Responsible:
    en: Staff Responsible mode cannot be selected
    de: die Betriebsart Staff Responsible lässt sich nicht wählen
  da km ... a ... viaggiate nello stato di isolato:
    en: from km ... to ... run with protection isolated
    de: fahren Sie von km ... bis ... mit abgeschalteter Zugbeeinflussung
  urtato un cervo: {en: hit a deer, de: Hirsch angefahren}
  urtato un masso: {en: hit a boulder, de: gegen einen Felsblock gefahren}
  urtato un tronco: {en: hit a tree trunk, de: gegen einen Baumstamm gefahren}
  urtato un albero: {en: hit a tree, de: gegen einen Baum gefahren}
  nessun viaggiatore ferito: {en: no passenger hurt, de: keine Reisenden verletzt}
  nessun ferito: {en: nobody hurt, de: niemand verletzt}
  carrello danneggiato: {en: bogie damaged, de: Drehgestell beschädigt}
  nessun altro treno interessato: {en: no other train affected, de: kein anderer Zug betroffen}
  autorizzazione al movimento presente: {en: movement authority held, de: Fahrerlaubnis vorhanden}
  spezzato: {en: has divided, de: ist getrennt}
  prima parte ferma: {en: front part at a stand, de: vorderer Teil steht}
  seconda parte ferma sulla tratta:
    en: rear part at a stand in the section
    de: hinterer Teil steht auf der Strecke
  pronto a proseguire: {en: ready to go on, de: bereit zur Weiterfahrt}
  causa eventuale attivazione rilevatore avvenuto deragliamento:
    en: as the derailment detector may have tripped
    de: weil der Entgleisungsdetektor angesprochen haben könnte
  possibilità treno ... deragliato:
    en: train ... may be derailed
    de: Zug ... ist möglicherweise entgleist
  in prossimità km ...: {en: near km ..., de: nahe km ...}
  prossimità km ...: {en: near km ..., de: nahe km ...}
  nella LdS di ...: {en: inside ..., de: in ...}
  estensione binario interessato metri ...:
    en: "... metres of track affected"
    de: "... Meter Gleis betroffen"
  a seguito verifiche treno ... non è deragliato:
    en: checks show that train ... is not derailed
    de: nach Prüfung ist Zug ... nicht entgleist
  per guasto: {en: with a failure, de: wegen einer Störung}
  ai motori: {en: of the motors, de: an den Motoren}
  al freno: {en: of the brake, de: an der Bremse}
  al compressore: {en: of the compressor, de: am Kompressor}
  per svio nella stazione di ...:
    en: derailed in ... station
    de: wegen Entgleisung im Bahnhof ...
  preavviso di soccorso: {en: rescue may be needed, de: Voranmeldung für Hilfe}
  tonnellate ...: {en: "... tonnes", de: "... Tonnen"}
  occorre soccorso: {en: rescue is needed, de: Hilfe ist nötig}
  chiesto soccorso: {en: rescue requested, de: Hilfe angefordert}
  medici: {en: doctors, de: Ärzte}
  carro attrezzi: {en: breakdown wagon, de: Hilfswagen}
  mezzi per il trasbordo: {en: transport for the passengers, de: Fahrzeuge zum Umsteigen}
  sarete istradati sul binario di linea per soccorrere treno ... fermo:
    en: you will be sent onto the line to rescue train ... standing
    de: "Sie werden auf die Strecke geleitet, zur Hilfe für Zug ..., der steht"
  arrestatevi al segnale d'orientamento posto a protezione del treno fermo:
    en: stop at the marker that protects the failed train
    de: "halten Sie am Orientierungssignal, das den stehenden Zug deckt"
  da dove avanzerete con le necessarie cautele per accostarvi allo stesso per le operazioni di aggancio:
    en: and from there close up with due care to couple
    de: und fahren Sie von dort vorsichtig zum Kuppeln heran
  dopo l'aggancio la ripresa della corsa verso ... potrà avvenire a seguito autorizzazione del DCO:
    en: after coupling you may go on towards ... once the line dispatcher authorises it
    de: "nach dem Kuppeln dürfen Sie Richtung ... fahren, sobald der Streckenfahrdienstleiter es erlaubt"
  avanzate fino al segnale Location Marker di fine sezione ...:
    en: move up to Location Marker ... at the end of the section
    de: fahren Sie bis zum Location Marker ... am Abschnittsende
  avanzate dal segnale Location Marker di fine sezione ...:
    en: go on from Location Marker ... at the end of the section
    de: fahren Sie ab dem Location Marker ... am Abschnittsende
  con la modalità operativa concessa dal sistema:
    en: in the mode that the system gives
    de: "in der Betriebsart, die das System vorgibt"
  proseguite: {en: go on, de: fahren Sie weiter}
  e: {en: and, de: und}
  treno soccorso numero ...: {en: rescued train number ..., de: Zug mit Hilfe Nummer ...}
  treno numero ...: {en: train number ..., de: Zug Nummer ...}
  completate operazioni propedeutiche alla ripartenza:
    en: preparations for setting off are complete
    de: Vorbereitungen zur Weiterfahrt abgeschlossen
  richiesta autorizzazione alla ripresa della marcia verso ...:
    en: request permission to go on towards ...
    de: bitte um Erlaubnis zur Weiterfahrt Richtung ...
  richiesta autorizzazione al movimento di retrocessione verso ...:
    en: request permission to reverse towards ...
    de: bitte um Erlaubnis zum Zurücksetzen Richtung ...
  siete autorizzato a riprendere la marcia: {en: you may go on, de: Sie dürfen weiterfahren}
  siete autorizzato a riprendere la corsa: {en: you may go on, de: Sie dürfen weiterfahren}
  dal km ... fino al successivo segnale:
    en: from km ... to the next signal
    de: von km ... bis zum nächsten Signal
  superata la fine dell'autorizzazione al movimento:
    en: end of movement authority passed
    de: Ende der Fahrerlaubnis überfahren
  avete superato indebitamente la fine dell'autorizzazione al movimento:
    en: you have passed the end of authority without permission
    de: Sie haben das Ende der Fahrerlaubnis unerlaubt überfahren
  non riprendete la marcia senza mio nulla osta scritto:
    en: do not go on without my written permission
    de: fahren Sie nicht ohne meine schriftliche Zustimmung weiter
  per mancanza della connessione radio:
    en: for loss of the radio link
    de: wegen fehlender Funkverbindung
  arrestate la circolazione: {en: stop the traffic, de: halten Sie den Verkehr an}
  circolazione sospesa: {en: traffic is suspended, de: Verkehr eingestellt}
  tutti i treni: {en: all trains, de: alle Züge}
  arrestatevi immediatamente: {en: stop at once, de: sofort anhalten}
  da rispettare dalle ore ... del ...: {en: applies from ... on ..., de: gilt ab ... am ...}
  da rispettare fino alle ore ... del ...: {en: applies until ... on ..., de: gilt bis ... am ...}
  sul binario dispari: {en: on the odd track, de: auf dem ungeraden Gleis}
  sul binario pari: {en: on the even track, de: auf dem geraden Gleis}
  percorrete a pantografi abbassati il tratto di metri ...:
    en: run with pantographs lowered over the ... metres
    de: befahren Sie mit gesenkten Stromabnehmern die ... Meter
  compreso fra il cippo km ... e cippo km ...:
    en: between km posts ... and ...
    de: zwischen den Kilometertafeln ... und ...
  compreso tra i portali ... e ...:
    en: between portals ... and ...
    de: zwischen den Portalen ... und ...
  compreso tra i portali di linea ... e ...:
    en: between line portals ... and ...
    de: zwischen den Streckenportalen ... und ...
  della stazione di ...: {en: of ... station, de: des Bahnhofs ...}
  lato ...: {en: on the ... side, de: Seite ...}
  portale ... ubicato a metri ... dopo il segnale di protezione:
    en: portal ... stands ... metres beyond the home signal
    de: Portal ... steht ... Meter nach dem Einfahrsignal
  portale ... ubicato a metri ... dopo il segnale di partenza:
    en: portal ... stands ... metres beyond the starting signal
    de: Portal ... steht ... Meter nach dem Ausfahrsignal
  portale ... ubicato al km ...: {en: portal ... stands at km ..., de: Portal ... steht bei km ...}
  sono esposti segnali abbassamento pantografi:
    en: pantograph signals are posted
    de: Stromabnehmersignale sind aufgestellt
  non sono esposti segnali abbassamento pantografi:
    en: no pantograph signals are posted
    de: es sind keine Stromabnehmersignale aufgestellt
  restrizioni di alimentazione elettrica:
    en: power supply restrictions
    de: Einschränkungen der Stromversorgung
  marcia con interruttore principale aperto:
    en: run with the main switch open
    de: Fahrt mit ausgeschaltetem Hauptschalter
  PCF ubicato al km ... disalimentato:
    en: the phase break at km ... has no power
    de: die Phasentrennstelle bei km ... ist spannungslos
  binario di linea: {en: running line, de: Streckengleis}
  cippo km ...: {en: km post ..., de: Kilometertafel ...}
  pendino rotto: {en: broken dropper, de: Hänger gerissen}
  sagoma TE ingombra: {en: raised pantographs cannot pass, de: Stromabnehmerprofil nicht frei}
  sagoma TE libera: {en: raised pantographs can pass, de: Stromabnehmerprofil frei}
  non posso precisare se sagoma TE libera:
    en: I cannot tell whether raised pantographs can pass
    de: "ich kann nicht sagen, ob das Stromabnehmerprofil frei ist"
  apparati mezzo di trazione numero ... collegati al sistema di captazione pantografi:
    en: the equipment of unit ... that is connected to the pantographs
    de: die mit den Stromabnehmern verbundenen Anlagen des Triebfahrzeugs ...
  isolati dalla linea di contatto e messi in sicurezza:
    en: is isolated from the overhead line and made safe
    de: sind von der Fahrleitung getrennt und gesichert
  cessato intervento di condizionamento:
    en: the securing work is finished
    de: die Sicherungsarbeit ist beendet
  pantografo anteriore mezzo di trazione numero ...:
    en: front pantograph of unit ...
    de: vorderer Stromabnehmer des Triebfahrzeugs ...
  pantografo posteriore mezzo di trazione numero ...:
    en: rear pantograph of unit ...
    de: hinterer Stromabnehmer des Triebfahrzeugs ...
  condizionato e isolato: {en: secured and isolated, de: gesichert und isoliert}
  condizionato ma non isolato: {en: secured but not isolated, de: "gesichert, aber nicht isoliert"}
  per interventi delle protezioni TE:
    en: as the power protection has tripped
    de: weil der Fahrleitungsschutz ausgelöst hat
  viaggiate: {en: run, de: fahren Sie}
  ponendo attenzione alla regolare captazione di corrente dalla linea di contatto e riferite in merito con comunicazione registrata:
    en: "watch that current is collected properly, and report by a recorded message"
    de: achten Sie auf die Stromabnahme und berichten Sie mit einer registrierten Meldung
  mettete fuori tensione la linea di contatto:
    en: switch off the overhead line
    de: "schalten Sie aus: die Fahrleitung"
  dei binari dispari: {en: of the odd tracks, de: der ungeraden Gleise}
  dei binari pari: {en: of the even tracks, de: der geraden Gleise}
  del binario ... relativa alla sezione:
    en: of track ... in the section
    de: von Gleis ... im Abschnitt
  sezionato da tutti i possibili punti di alimentazione e messo in sicurezza tratto di linea di contatto:
    en: "cut off from every feed and made safe: the overhead line"
    de: "von allen Einspeisungen getrennt und gesichert: die Fahrleitung"
  nulla osta rimessa in tensione linea di contatto:
    en: the overhead line may be switched on again
    de: die Fahrleitung darf wieder eingeschaltet werden
  per quanto di competenza nulla osta alla rimessa in tensione del tratto di linea di contatto:
    en: for my part power may return to the overhead line
    de: "meinerseits darf wieder eingeschaltet werden: die Fahrleitung"
  inteso: {en: "noted:", de: "verstanden:"}
  viaggiante con sistema di protezione della marcia isolato:
    en: is running with its protection system isolated
    de: fährt mit abgeschalteter Zugbeeinflussung
  per ostacolo in linea:
    en: because of an obstacle on the line
    de: wegen eines Hindernisses auf der Strecke
  per guasto al blocco: {en: because of a block failure, de: wegen einer Blockstörung}
  per allagamento: {en: because of flooding, de: wegen Überschwemmung}
  per frana: {en: because of a landslide, de: wegen eines Erdrutsches}
  per caduta alberi: {en: because of fallen trees, de: wegen umgestürzter Bäume}
  divieto di invio treno ...:
    en: train ... must not be sent
    de: Zug ... darf nicht abgelassen werden
  divieto di invio treni seguenti treno ...:
    en: no train after train ... may be sent
    de: nach Zug ... darf kein Zug abgelassen werden
  inviate liberamente treno ...:
    en: you are free to send train ...
    de: Sie dürfen Zug ... ablassen
  precede treno ... da ...: {en: goes before train ... from ..., de: fährt vor Zug ... ab ...}
  effettuasi treno ... straordinario: {en: extra train ... runs, de: verkehrt Extrazug ...}
  effettuasi sua vece stesso tratto straordinario ...:
    en: extra train ... runs over the same stretch in its place
    de: an seiner Stelle verkehrt auf demselben Abschnitt Extrazug ...
  rieffettuasi treno ... ordinario:
    en: regular train ... runs again
    de: verkehrt Regelzug ... wieder
  per materiale vuoto: {en: as empty stock, de: als Leerzug}
  per viaggiatori: {en: for passengers, de: für Reisende}
  per prove: {en: for trials, de: für Probefahrten}
  materiale viaggia stesso tratto con treno ...:
    en: its stock travels the same stretch with train ...
    de: seine Fahrzeuge fahren auf demselben Abschnitt mit Zug ...
  fino a nuovo avviso: {en: until further notice, de: bis auf Weiteres}
  predisposto itinerario di arrivo per retrocessione treno ... con segnale di protezione a via impedita:
    en: arrival route set for reversing train ... with the home signal at danger
    de: "Einfahrweg für den zurücksetzenden Zug ... eingestellt, Einfahrsignal auf Halt"
  in linea: {en: on the line, de: auf der Strecke}
  confermate interruzione linea:
    en: please confirm the line closure
    de: bestätigen Sie die Streckensperrung
  confermo interruzione linea:
    en: I confirm the line closure
    de: ich bestätige die Streckensperrung
  interruzione linea: {en: line closure, de: Streckensperrung}
  ha luogo interruzione linea: {en: the line is closed, de: ist die Strecke gesperrt}
  ha luogo intervallo d'orario sulla linea numero ...:
    en: there is timetable interval number ... on the line
    de: gilt auf der Strecke die Fahrplanlücke Nummer ...
  come da programma numero ... del ...:
    en: under programme number ... of ...
    de: gemäss Programm Nummer ... vom ...
  come da programma numero ... previsto in orario:
    en: under programme number ... in the timetable
    de: gemäss Programm Nummer ... im Fahrplan
  con inizio dalle ore ... e fino alle ore ...: {en: from ... until ..., de: von ... bis ...}
  da ore ... a ore ... per necessità tecniche:
    en: from ... to ... for technical needs
    de: von ... bis ... aus technischen Gründen
  nulla osta ripresa circolazione linea:
    en: traffic may resume on the line
    de: der Verkehr darf wieder aufgenommen werden
  riprendesi servizio normale: {en: normal service resumes, de: gilt wieder der Normalbetrieb}
  per anticipato termine dei lavori:
    en: as work has ended early
    de: wegen vorzeitigen Endes der Arbeiten
  durante interruzione accidentale nulla osta al movimento del treno ... fermo al km ... fino a ...:
    en: during the unplanned closure train ... standing at km ... may move as far as ...
    de: "während der ungeplanten Sperrung darf Zug ..., der bei km ... steht, bis ... fahren"
  dal giorno ...: {en: from ..., de: ab dem ...}
  la titolarità dell'interruzione linea fra ... e ... passa al capo tecnico ...:
    en: the closure between ... and ... passes to chief technician ...
    de: die Sperrung zwischen ... und ... geht über an den technischen Leiter ...
