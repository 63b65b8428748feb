# What the words of an answer mean, where the rulebook asks for the content and not for the words.
# A school's own meanings.yaml adds to every list. docs/grading.md explains each section.
#
# A concept is named by its usual word, and lists its other words. Give a verb as an infinitive, and
# a noun or an adjective in the masculine singular: the other forms are derived. A word may stand
# under several concepts; it is taken in the sense that the message calls for.

# What is done. A noun here (`fermata`) names something still to come.
actions:
  fermare: [arrestare, fermata, arresto, sostare, sosta, alt, stop, bloccare, sospendere]
  rimanere fermo: [restare fermo, stare fermo, mantenere fermo, tenere fermo, attendere fermo,
    aspettare fermo, rimanere sul posto, restare sul posto, rimanere in sosta, restare in sosta,
    mantenere il treno fermo, tenere il treno fermo, mantenere la posizione, mantenere la fermata,
    rimanere dove sono, restare dove sono]
  transitare: [transito, passare, passaggio]
  partire: [partenza, ripartire, ripartenza, lasciare (da), uscire]
  arrivare: [arrivo, giungere, sopraggiungere, rientrare, rientro, ricoverare, avvicinare,
    avvicinamento, provenire]
  proseguire: [continuare, procedere, proseguimento, andare avanti, riprendere, riprendere la corsa,
    riprendere la marcia,
    avanzare, viaggiare, circolare, riattivare]
  circolare: [viaggiare, correre, marciare, diventare]
  muovere: [andare pure, spostare, spostamento, movimento, manovrare, portare, instradare]
  entrare: [entrata, ingresso, ricevimento, arrivare, arrivo, istradare, instradare, ricevere]
  uscire: [uscita]
  avanzare: [avanti, avanzamento, marcia avanti, andare avanti]
  retrocedere: [indietro, retrocessione, indietreggiare, arretrare, ritorno, ritornare, retromarcia, marcia indietro,
    tornare indietro]
  accostare: [accostamento, accosto]
  appoggiare: []
  spingere: [spinta, spinto]
  trainare: [tirare, traino]
  colpo: []
  rallentare: [rallentamento, ridurre la velocità, diminuire la velocità]
  accelerare: [aumentare la velocità]
  frenare: [frenatura, frenata, frenatura d'emergenza, frenata d'emergenza, frenatura rapida]
  agganciare: [aggancio]
  sganciare: [sgancio]
  scortare: [scorta, accompagnare]
  aspettare: [attendere, attesa]
  richiamare: [richiamo]
  superare: [superamento, oltrepassare, passare, sorpassare, andare oltre,
    passare oltre, finire oltre]
  raggiungere: []
  precedere: []
  seguire: []
  sorpassare: [sorpasso]
  incrociare: [incrocio]
  salire: [salita, caricare, imbarcare, prendere a bordo]
  scendere: [discesa, scaricare, sbarcare, lasciare]
  disporre: [predisporre]
  assicurare: []
  sgomberare: [sgombrare, sgombero, liberare, evacuare, abbandonare, lasciare, lasciare libero,
    allontanare, uscire, via, fuori, fuori da, togliere]
  occupare: []
  sbarrare: [sbarramento]
  inserire: [reinserire]
  disinserire: [disalimentare, togliere tensione, spegnere, staccare, scollegare]
  aprire: []
  chiudere: []
  commutare: [commutazione, cambiare, cambio, passare, passaggio, spostare, sintonizzare,
    cambiamento, impostare, selezionare, andare, mettere]
  selezionare: [selezione, attivare, attivazione, inserire, impostare, passare, entrare, commutare,
    selezionabile, attivabile, disponibile, funzionare, mettere, accettare, prendere]
  sillabare: [compitare, spelling, lettera per lettera]
  ripetere: [ridire, ritrasmettere]
  preparare: [compilare, rifare, redigere, allestire, emettere, scrivere]
  scrivere: [annotare, prendere nota, segnare, compilare, copiare, protocollare, dettatura]
  consegnare: [consegna, notificare, recapitare, trasmettere, dare]
  dare: [concedere, trasmettere, dettare, impartire, rilasciare]
  ricevere: [ottenere]
  prendere: []
  mandare: [inviare, provvedere, incaricare, avvisare, avvertire, occupare, ci penso, ci pensiamo, ci pensi,
    ci pensate, ci pensa]
  controllare: [provare, verificare, verifica, controllo, recuperare, ritirare, sopralluogo, guardare,
    ispezionare, ispezione, intervenire, intervento, prendere]
  urtare: [urto, investire, investimento, colpire, travolgere, collisione, impatto, scontrare,
    scontro, sbattere, centrare, finire contro, prendere, impattare]
  deragliare: [deragliamento, sviare, svio]
  rimuovere: [rimozione, togliere, spostare]
  soccorso: [soccorrere, richiesta di soccorso, mezzo di soccorso, locomotiva di soccorso,
    treno di soccorso]
  proteggere: [protezione, immobilizzare, immobilizzazione]

# How things are. A concept that is an action too has here the words for its result.
states:
  fermare: [fermo, in sosta, immobile, rimanere fermo, restare fermo]
  proseguire: [in corsa, in marcia, in movimento, in viaggio]
  disporre: [pronto]
  consegnare: [ha ricevuto, ha avuto]
  ricevere: [ha ricevuto]
  occupare: [occupato, ingombro, ingombrare, ostruire, ostruzione, bloccato, bloccare, impegnato,
    invadere, interrotto, intralciare, intralcio, impedire, disturbare, fastidio]
  libero: [sgombro]
  sbarrare: [sbarrato, chiuso, impercorribile, impraticabile]
  percorribile: [transitabile, praticabile, agibile]
  inserire: [sotto tensione, in tensione, tensione, corrente, alimentato, acceso, attivo]
  disinserire: [senza tensione, fuori tensione, priva di tensione, disattivato]
  aprire: [a via libera, verde]
  posizione di fermata: [su fermata, a via impedita, chiuso, rosso, disposto su fermata,
    disposto a via impedita, che mostra fermata, che indica fermata]
  pronto: [potere dettare, dettare pure, potere trasmettere, trasmettere pure, potere iniziare,
    potere cominciare, potere procedere, procedere pure, andare pure, potere andare, preparato]
  buono: [in ordine, regolare, efficiente, positivo, riuscito, a posto, funzionare, funzionante, andare,
    superato]
  guasto: [avaria, rotto, danneggiato, danno, danneggiamento, difettoso, difetto, fuori uso,
    fuori servizio, guastato, problema, inefficiente, inutilizzabile, cattivo, insufficiente,
    lesionato, perturbato, malfunzionamento, anomalia, qualche danno, subire danni, male]
  intatto: [integro, indenne]
  interrotto: [interruzione, perso, perduto, perdita, caduto, caduta, assente, assenza, mancare,
    mancanza, mancato, sparito, cessato, saltato, scomparso, tacere, muto]
  sentire: [udire, ricevere, ricezione, forte e chiaro, udibile]
  in ascolto: [ascoltare, all'ascolto, avanti, dire pure, dire, dimmi, ditemi, chi parla,
    a disposizione, presente, eccomi]
  spezzato: [spezzamento, diviso, separato, rotto, spaccato, sganciato, staccato, in due parti]
  ferito: [ferimento, fatto male, infortunato, infortunio, contuso, lesione,
    conseguenza, danno ai viaggiatori, danno ai passeggeri, danno a persone, danno per i viaggiatori,
    vittima]
  ferito grave: [gravemente ferito, ferito gravemente, ferito serio]
  illeso: [incolume, stare bene, stare tutti bene, salvo, sano]
  morto: [deceduto, vittima]
  completo: [completamente, intero, interamente, al completo, integro]
  ritardo: [ritardare]
  anticipo: [anticipare]
  orario: [in orario, puntuale, puntualmente, perfetto orario]
  chiaro: [comprensibile, capire, comprendere, intelligibile, chiaramente]
  incomprensibile: [confuso, disturbato, poco chiaro, indistinto]
  esatto: [corretto, giusto, esattamente, correttamente, corrispondere]
  errato: [sbagliato, errore, sbagliare, inesatto]
  abbandonato: [lasciato, lasciare, dimenticato, dimenticare, incustodito, appoggiato, perso,
    smarrito, posato, per terra, a terra]
  caduto: [caduta, crollato, crollo, franato, sceso, abbattuto, di traverso, rovesciato, finito,
    staccato]
  in corso: []
  terminato: [a fine corsa, finito, concluso, completato, ultimato]

things:
  tutti i treni: [ogni treno, treni, tutti i convogli, tutti i movimenti, tutta la circolazione,
    circolazione, traffico, tutto il traffico, tutti, tutti i macchinisti, tutte le corse]
  altro treno: [altri treni, altro convoglio, altri convogli, ulteriori treni, altra circolazione]
  unico treno: [solo il mio treno, solo il nostro treno, solo questo treno, solo treno, solo noi]
  treno: [loc, convoglio, locomotore, composizione]
  manovra: [movimento, movimento di manovra, gruppo di manovra]
  binario: [rotaia, sede ferroviaria, sede, massicciata]
  strada: [stradale, sentiero, campo, prato]
  mio binario: [nostro binario, proprio binario]
  stazione: [località, LdS]
  linea: [tratta, piena linea, sezione, tratto, zona]
  percorso: [itinerario, percorso di manovra, instradamento, istradamento]
  corsa: [marcia, corsa treno]
  corsa a vista: [marcia a vista, a vista, in corsa a vista, in marcia a vista]
  consenso: [autorizzazione, permesso, via libera, autorizzato, nulla osta, benestare,
    avere il percorso]
  autorizzazione al movimento: [autorizzazione, autorizzazione di movimento, autorizzato al movimento,
    autorizzato]
  fine: [termine, limite]
  ordine: [prescrizione]
  formulario: [modulo, foglio, penna, blocchetto, carta, matita, alla mano, sottomano, in mano]
  protocollo: [obbligo di protocollo, protocollare, protocollato, scritto, per iscritto]
  ripetizione: [rilettura, collazionamento, quietanza]
  annullamento di un ordine: [revoca di un ordine, annullare un ordine, revocare un ordine, di revoca,
    di annullamento, una revoca, un annullamento]
  orientamento: [orientare]
  segnale: []
  segnale d'entrata: [segnale d'ingresso]
  segnale d'uscita: []
  segnale di gruppo: []
  segnale di protezione: [protezione]
  segnale di partenza: []
  segnale di blocco: []
  tavola di fermata: [tavola, tabella di fermata, cartello di fermata]
  scambio: [deviatoio]
  canale: [frequenza]
  velocità: []
  km: [progressiva, progressiva chilometrica, cippo, chilometrica]
  ora: [orario]
  minuto: []
  secondo: []
  tempo: [più tempo, un po di tempo]
  sicurezza: []
  metro: []
  testa: [muso, cabina di testa]
  coda: [segnale di coda]
  prima parte: [parte anteriore, parte di testa, primo troncone, testa, anteriore]
  seconda parte: [parte posteriore, parte di coda, secondo troncone, coda, altra parte, resto, seconda,
    posteriore]
  carro: [vagone, veicolo, carrozza]
  presa: [carri, vagoni, carri da prendere, carri da aggiungere, carri da agganciare,
    vagoni da prendere, vagoni da aggiungere, da prendere, da aggiungere, da agganciare]
  freno: [prova del freno, prova dei freni, frenatura]
  esito: [risultato]
  controllo del funzionamento: [controllo di funzionamento, controllo radio, prova radio,
    prova del funzionamento, verifica del funzionamento, verifica radio, test radio, controllo,
    controllo del collegamento, prova del collegamento, controllare il funzionamento,
    verificare il funzionamento, provare la radio, controllare la radio]
  carrello: []
  motore: []
  pantografo: []
  porta: []
  radio: [apparecchio, apparato radio, GSM-R, radio di bordo, ricetrasmittente]
  collegamento: [connessione, connessione radio, collegamento radio, segnale di controllo,
    contatto, contatto radio, tono di controllo, tono, comunicazione, segnale radio, segnale,
    sorveglianza del collegamento, controllo del collegamento]
  sistema: [RBC, ETCS, sistema di bordo]
  posto telefonico: [telefono, telefono di linea, posto telefonico di linea, telefono di servizio]
  chiamata d'emergenza: [chiamata di soccorso, messaggio d'emergenza, emergenza, allarme]
  condotta elettrica: [condotta, linea elettrica, condotta del riscaldamento]
  altra condotta: [condotta pneumatica, condotta principale, condotta generale, condotta del freno,
    condotta dell'aria]
  linea di contatto: [catenaria, linea aerea, linea elettrica, linea]
  modo Staff Responsible: [Staff Responsible, SR, modo SR, modalità SR, modalità Staff Responsible,
    esse erre, modo esse erre, modalità esse erre, modo operativo SR,
    modo operativo Staff Responsible]
  altro modo: [shunting, on sight, full supervision, modo manovra, modo isolato, reversing]
  personale: [collega, agente, dipendente, personale di servizio]
  viaggiatore: [passeggero, persona, cliente]
  qualcuno: [collega, addetto, personale, squadra, persona, agente]
  cognome: [nome, mi chiamo]
  lavoro: [cantiere, area dei lavori]
  preavviso: [preavvisare, preannunciare, preannuncio, probabilmente, probabile, forse, possibile,
    prevedere, potere servire, potere occorrere, eventuale, preallarme]
  mayday: []
  pericolo: [emergenza, allarme, pericoloso, rischio, urgente, urgenza, incidente, anormalità]
  istruzione: [disposizione, indicazione, ordini]
  ostacolo: [ingombro]
  frana: [smottamento, scoscendimento, franamento, colata]
  albero: [pianta, tronco, tronco d'albero]
  tronco: [tronco d'albero, albero]
  automobile: [auto, macchina, vettura, autovettura, veicolo, veicolo stradale, autoveicolo]
  masso: [sasso, roccia, pietra, macigno, blocco di roccia]
  cervo: [cerva]
  animale: [selvatico, animale selvatico, selvaggina]
  altro ostacolo: [autobus, furgone, ciclista, camion, trattore, autocarro, mucca, cinghiale, cavallo, capriolo, cane, valanga,
    incendio, allagamento, moto, motocicletta, uomo, persona, bambino, neve, acqua]
  materiale: [terra, fango, detrito, ramo]
  oggetto: [qualcosa]
  bicicletta: [bici]
  valigia: [trolley, bagaglio, valigetta]
  borsa da viaggio: [borsa, borsone, bagaglio, sacca]
  marciapiede: [banchina]
  ponte del Ticino: [ponte sul Ticino, ponte]
  galleria: [tunnel, imbocco della galleria]

# Words that say how, or which.
qualities:
  subito: [immediatamente, immediato, all'istante, istantaneamente, d'urgenza, urgentemente,
    senza indugio, d'emergenza]
  eccezionale: [eccezionalmente, straordinario, straordinariamente, in via eccezionale,
    in via straordinaria, fuori orario, supplementare, non previsto, fuori programma]
  speciale: [straordinario]
  ordinario: [regolarmente, normalmente, come da orario, d'orario, da orario, come sempre, come al solito]
  sempre: []
  anche: []
  tu: [voi]
  con quietanza: []
  postale: []
  merci: []
  solo: [soltanto, solamente, unicamente, esclusivamente, non oltre, e non oltre, limitatamente]
  attenzione: [attento]
  poi: [successivamente, in seguito, dopodiché, infine, dopo]
  prima: [dapprima]
  nuovo: [altro, di nuovo]
  vicino: [adiacente, attiguo, accanto, parallelo, altro, a fianco, contiguo, opposto, di fianco]
  prossimo: [successivo, prossima stazione, prossima fermata]
  davanti: [di fronte]
  dietro: []
  basso: [nano]
  principale: []
  adagio: [lentamente, piano, lento]
  in fretta: [velocemente, veloce, rapidamente, forte]
  più adagio: [più piano, più lentamente, più lento, meno veloce, meno in fretta]
  più in fretta: [più veloce, più velocemente, più rapidamente, più forte, più rapido]
  mezzo: [mezzo vagone]
  oggi: [odierno, in data odierna]
  domani: []
  ieri: []
  alcuni: [qualche, certi, diversi, parecchi]
  circa: [all'incirca, più o meno, intorno]
  grosso: [grande, enorme, piccolo, lungo, pesante, grave, leggero, lieve, gravemente, leggermente,
    nero, rosso, blu, vecchio]
  appena: [poco fa, proprio ora, or ora]
  dove: [dov, quale binario, che binario, quale, qual]
  che cosa: [cosa, che succede, qual è il problema, qual è il motivo, quale pericolo, qual è la
    situazione, qual è l'emergenza]
  a bordo: [bordo, in cabina]
  indebito: [indebitamente, per errore, involontariamente]
  normale: [a piena velocità, velocità normale, velocità di linea]

# Who someone is. A name or a number follows.
functions:
  macchinista: [AdC, conducente]
  capomovimento: [comando, circolazione treni, posto di comando, centrale d'esercizio]
  capomanovra: [capo manovra]
  manovratore: []
  preparatore: [preparatore del treno]
  capo della sicurezza: [caposicurezza]
  guardiano di sicurezza: [guardiano, protettore]
  sentinella: []
  capotreno: []
  DCO: []
  DM: []
  DOTE: []
  TI: [titolare]
  AM: [manutentore]

# How a place, a thing or a value stands to the rest. `a`, `di`, `in`, `su` and `con` say only "at".
relations:
  da: [a partire da, partendo da, proveniente da, in provenienza da, dal lato, lato, direzione da,
    dalla parte di]
  verso: [in direzione, in direzione di, direzione, diretto a, con destinazione, destinazione,
    alla volta di]
  fino a: [fino, fino in, fino su]
  fra: [compreso fra]
  via: [passando da, passando per, attraverso, transitando da, transitando per, tramite]
  prima di: [davanti a, di fronte a, entro il, entro la, entro le, prima, prima di arrivare a,
    prima di raggiungere]
  oltre: [dopo, dopo di, al di là di, fuori da, poco dopo, subito dopo]
  vicino a: [in prossimità di, prossimità, nei pressi di, accanto a, a fianco di, di fianco a,
    a lato di, nelle vicinanze di, lungo, ai lati di, poco prima di]
  presso: [all'altezza di, altezza, in corrispondenza di]
  sotto: [sotto a]
  parla: [ti chiama, vi chiama, la chiama, parlare, qui, qua, rispondere, risponde]
  chiama: [chiamare, parlare con, chiamata per]
  firmato: [firma]

# Words that only act on the next one.
helpers:
  # They lend it their tense: `sarà disposto`, `ho fatto la fermata`.
  carries: [essere, avere, stare, rimanere, restare, risultare, trovare,
    possedere, disporre di, in possesso, mantenere, tenere, presente,
    valido, attivo, disponibile, interessare, coinvolgere, riportare, accumulare,
    succedere, accadere, capitare, avvenire, verificato, mettere, situato, ubicato,
    posizionato, valere, visibile, esistere, alcun, alcuna]
  # The same; but with no action beside them, `fatto` and `eseguito` say that all is over.
  does: [fare, effettuare, eseguire, compiere]
  # It is under way, and so not done: `viene disinserita`.
  happens: [venire, andare, in corso di, in fase di, stare per, provvedere a]
  must: [dovere, bisognare, obbligo di, ordine di, ordinare, prescrivere, previsto, tenuto a]
  can: [si lascia, potere, riuscire, possibile, in grado, possibilità, consentito, permettere di, consentire di,
    facoltativo]
  cannot: [impossibile, impossibilità, impossibilitato, fallire, rifiutare]
  wants: [chiedere, richiedere, richiesta, domandare, volere, desiderare, occorrere, servire,
    bisogno, necessitare, necessario, potere avere, puoi dare, può dare, potete dare, potresti dare,
    attendere, aspettare, in attesa di,
    intendere, pregare, sollecitare, dammi, datemi, mi dai, mi date, mi dia, mi dà]
  without: [privo di, invece di, anziché, al posto di, hai detto, ha detto, avete detto,
    hai ripetuto, ha ripetuto, avete ripetuto]
  cancels: [sopprimere, soppressione, annullare, annullamento, revocare, revoca, cancellare,
    saltare, evitare, perdere, perdita, scadere, mancare, mancanza, assente, falso, cessare,
    risolvere, negare, ritirare, vietare, divieto, escluso, tranne, eccetto, sfiorare, riparare,
    ripristinare, ristabilire]
  # It is not certain, not whole or not yet.
  hedges: [forse, quasi, probabilmente, probabile, eventualmente, magari, se, credere, pensare,
    sembrare, parere, supporre, non sapere, presumibilmente, in teoria, dovrebbe, presto, fra poco,
    a breve, più tardi, fra un attimo, fra un momento, fra qualche minuto, appena possibile,
    quando, non appena, al più presto, con calma, poco, in parte, parzialmente,
    parziale, abbastanza, o, salvo, a richiesta, su richiesta, a condizione, in caso di,
    prossimamente, sperare, provare a, cercare di, almeno, al massimo, più di, meno di, rischio di, pericolo di,
    sospetto, fra un minuto, in futuro, chissà, dubitare, non sicuro]
  # They say nothing that a readback must or must not have.
  light: [io, lei, noi, te, me, ce, ve, ne, mio, tuo, suo, nostro, vostro, questo, quello,
    stesso, che, ma, però, perché, poiché, perciò, pertanto, siccome, come, così, inoltre,
    pure, ancora, già, tuttora, adesso, attualmente, attuale, momento, istante, attimo,
    proprio, bene, benissimo, tutto, certo, certamente, senz'altro,
    per permettere, per consentire, in tempo, contro, riguardare, unico, ovvero, ossia, infatti,
    comunque, praticamente, semplicemente, effettivamente, definitivamente, sicuramente, chiaro che,
    come da, come richiesto, come ordinato, come previsto, lì, là, qui a bordo, cortesia, gentile,
    si tratta di, presenza, situazione, evento, particolare, cioè,
    volentieri, purtroppo, favore, piacere, gentilmente, cortesemente, signor, signore,
    posizione, ubicazione, luogo, punto, giorno, data, numero, motivo,
    causa, a seguito di, dovuto a, relativo, riguardo, senso, stato attuale, seguente, quietanza,
    quietanzare, confermare, conferma, inteso, segnalare, segnalazione, comunicare, comunicazione,
    informare, informazione, annunciare, annuncio, avviso, riferire, indicare, notare,
    vedere, osservare, avvistare, scorgere, constatare, rilevare, accorgere, dire, sapere,
    messaggio, stazione di, stazione a, località di, LdS di, come hai detto, ti avviso, vi avviso, ringraziare, prendere atto, prendere nota, annotato,
    si scrive, correggere, correzione, rettificare, rettifica, nessun problema,
    niente di urgente, niente di grave, nulla di urgente, nulla di grave, di nulla, di niente]

# Each row holds concepts that rule each other out. `a/b` are on the same side.
contraries:
  - [fermare/rimanere fermo, transitare, proseguire/partire]
  - [fermare, rallentare, accelerare]
  - [rimanere fermo/aspettare, muovere/avanzare/retrocedere/partire/proseguire]
  - [arrivare, partire, transitare]
  - [entrare, uscire/partire, transitare]
  - [avanzare, retrocedere]
  - [accostare, appoggiare, spingere, trainare, colpo]
  - [agganciare, sganciare]
  - [precedere, seguire, sorpassare, incrociare]
  - [salire, scendere]
  - [superare, raggiungere]
  - [sgomberare/libero/percorribile, occupare/sbarrare]
  - [occupare, sbarrare]
  - [inserire, disinserire]
  - [aprire, chiudere/posizione di fermata]
  - [ritardo, anticipo, orario]
  - [buono/intatto, guasto]
  - [completo, spezzato]
  - [illeso, ferito/morto]
  - [esatto, errato]
  - [testa, coda]
  - [prima parte, seconda parte]
  - [tutti i treni, alcuni/merci/postale]
  - [corsa/treno, manovra]
  - [solo, poi]
  - [stazione, linea]
  - [in corso, buono]
  - [minuto, secondo]
  - [corsa a vista, normale]
  - [binario, strada]
  - [subito, prossimo/adagio]
  - [controllo del funzionamento, freno]
  - [personale, viaggiatore]
  - [mio binario, vicino]
  - [unico treno, altro treno]
  - [segnale d'entrata/segnale di protezione, segnale d'uscita/segnale di partenza,
    segnale di gruppo, segnale di blocco]
  - [freno, carrello, motore, pantografo, radio, porta]
  - [condotta elettrica, linea di contatto, altra condotta]
  - [modo Staff Responsible, altro modo]
  - [frana, albero/tronco, automobile, masso, cervo, altro ostacolo]
  - [bicicletta, valigia, borsa da viaggio, automobile]
  - [marciapiede, ponte del Ticino, galleria]
  - [speciale/eccezionale, ordinario]
  - [postale, merci]
  - [basso, principale]
  - [adagio/più adagio, in fretta/più in fretta]
  - [oggi, domani, ieri]

# The concept is also said by denying one of these: `la radio non funziona`. Nothing else is, since
# PCT R 300.3 §2.3 asks for positive wording: `non è libero` does not do for `occupato`.
negatives:
  transitare: [fermare]
  rimanere fermo: [partire, muovere, proseguire]
  fermare: [muovere]
  guasto: [buono]
  interrotto: [sentire, buono, collegamento]
  orario: [ritardo]
  incomprensibile: [chiaro]
  unico treno: [altro treno]

traits:
  # May be left out.
  optional: [treno, manovra, circolare, corsa, eccezionale, attenzione, poi, basso, vicino, oggi,
    posizione di fermata, annullamento di un ordine, orientamento, qualcuno]
  # May be added to anything.
  harmless: [treno, binario, linea, km, ora, ordine, attenzione, oggi, eccezionale, cognome,
    velocità]
  # Others would act on it, so it is a fault wherever it is not known to be true.
  binding: [fermare, transitare, partire, arrivare, proseguire, entrare, uscire, avanzare,
    retrocedere, disporre, assicurare, consenso, libero, percorribile, occupare, sbarrare, inserire,
    disinserire, rimuovere, urtare, deragliare, ferito, morto, scortare, domani, ieri, accelerare,
    altro ostacolo, autorizzazione al movimento, buono, sgomberare, aprire,
    corsa a vista, ferito grave, dare, ricevere, muovere, superare, con quietanza,
    mezzo]
  # The place after it is where the movement ends: `a`, `verso` and `fino a` all say so.
  directed: [avanzare, retrocedere, muovere, circolare, disporre, assicurare, commutare, arrivare,
    accostare, spingere, entrare, percorso]
  # One party does it to another, so `mi` or `lo` before it turns it round.
  two_sided: [consegnare, precedere, seguire, sorpassare, superare]
  # `può` says it as well as an order does.
  permissions: [partire, sillabare, ripetere, superare]
  # What follows is not done yet: `pronto a partire`.
  looks_ahead: [pronto]
  # The speaker only finds it so. To have caused it is another message: `ho perso una borsa`.
  found_so: [abbandonato]
  # It is said of the whole message, and not of the word beside it.
  whole_message: [disporre, consegnare, ricevere]
  # One who does it may say `da` of the place where they are.
  leaves: [partire, transitare]
  # `da` and `per` after it say "at": `passo da Maroggia`.
  passes_through: [transitare]
  # A request to repeat that announces one of these is no mere request.
  sets_moving: [avanzare, retrocedere, partire, proseguire, transitare]
  # It is about the word after it.
  takes_object: [preavviso]
  # As a noun, or once done, it may only describe the way: adding it is no sure fault.
  travel: [partire, arrivare, transitare, entrare, uscire, muovere, superare, dare, ricevere,
    prendere]
  # `un` before it would mean only one of several.
  definite: [freno, tutti i treni]
  # With it, the other party's words must not be repeated: they would sound like a consent.
  no_echo: [aspettare]

# What is true wherever a concept is, and so may be added.
implies:
  rimanere fermo: [sono fermo, aspetto, attendo istruzioni, fino a nuovo ordine, non parto,
    non mi muovo, non proseguo, dove]
  aspettare: [prima, resto fermo, sono occupato, il percorso non è disposto,
    il percorso è occupato, richiamo, fra poco, verifico, tempo]
  richiamare: [più tardi, fra poco, a breve, appena possibile, fra qualche minuto, poi, subito,
    sono occupato, tempo]
  transitare: [senza fermata, in corso]
  partire: [ho il consenso, in arrivo]
  disinserire: [puoi sganciare]
  occupare: [sempre]
  preavviso: [do]
  inserire: [sempre, aspettare, non sganciare, pericolo]
  entrare: [in arrivo]
  disporre: [percorso, ha il consenso, il percorso è libero, può manovrare, puoi andare]
  assicurare: [percorso, corsa, ha il consenso]
  consenso: [posso partire, posso proseguire, posso circolare, in uscita, corsa, ricevuto,
    ho ottenuto, dato]
  avanzare: [muovere]
  retrocedere: [muovere]
  ritardo: [circola, più]
  arrivare: [ordinario]
  orario: [ordinario, circola, è partito, parte]
  speciale: [nuovo, proseguo, proseguirò]
  capomanovra: [manovra]
  capo della sicurezza: [lavoro]
  guardiano di sicurezza: [lavoro]
  sentire: [collegamento]
  freno: [esito, terminato, controllo]
  buono: [esito, ordinario]
  pronto: [pronto a scrivere, pronto a sentire, pronto a ricevere, puoi dare, formulario, formulario pronto, davanti, in ascolto,
    protocollo, nuovo, sono fermo, prendo il formulario, ho preso il formulario]
  ordine: [sei pronto, pronto a scrivere, prendi il formulario, prepara il formulario, scrivere,
    protocollo, nuovo, devo consegnare, devo dare, quando, preparati, prima]
  controllo del funzionamento: [radio, collegamento, ti sento, mi senti, è buono, è chiaro, esito,
    canale, nuovo, solo, in corso, terminato, ordinario, in ascolto]
  commutare: [subito, nuovo, canale]
  sgomberare: [tutti i treni, personale, viaggiatore, qualcuno]
  selezionare: [a bordo, sistema, non posso retrocedere]
  interrotto: [non sento, radio, attendo istruzioni, subito, aspetto]
  guasto: [non posso proseguire, non posso partire, sono fermo, non posso muovere]
  soccorso: [non posso proseguire]
  presa: [carro, sono pronti, prendo]
  tutti i treni: [circolano]
  superare: [indebito]
  testa: [ho superato, è finita]
  mayday: [pericolo, chiamata d'emergenza, pericolo di ostacolo]
  chiamata d'emergenza: [ricevuto]
  mandare: [subito, qualcuno, controllare, rimuovere]
  qualcuno: [mando, subito]
  frana: [ostacolo, materiale, masso]
  albero: [ostacolo, materiale]
  tronco: [ostacolo]
  automobile: [ostacolo, è ferma, abbandonata]
  masso: [ostacolo, materiale, frana]
  cervo: [ostacolo, animale]
  ostacolo: [pericolo, è caduto, grosso, davanti, il binario è occupato, il binario non è percorribile,
    il binario non è libero, il binario è impercorribile, sono fermo, ho frenato, subito,
    non posso proseguire, non posso transitare, nessun ferito, nessun danno, attendo istruzioni,
    chiedo di sbarrare, chiedo di sgomberare, fermare tutti i treni, chiedo di controllare, chiedo soccorso]
  bicicletta: [oggetto]
  valigia: [oggetto]
  borsa da viaggio: [oggetto]
  oggetto: [è abbandonato, grosso, qualcuno, non ingombra, nessun pericolo, nessun ostacolo,
    il binario è libero, mando qualcuno, controllare, rimuovere, transitando, tutti i treni]

# What is never out of place in a kind of transmission.
may_add:
  readback: [ricevo, ricevuto]
  call: [tu, stazione, sempre, terminato, sono fermo, sono arrivato, pronto, in ascolto, ti sento, mi senti, aspetto]
  message: [do, tu, anche, stazione, sono fermo, pronto, attendo istruzioni, in ascolto]
  emergency: [tu, anche, subito, sono fermo, pericolo, chiamata d'emergenza]
  confirmation: [tu, anche, la ripetizione è esatta]
  correction: [tu, anche, la ripetizione è errata, non è esatta, è esatto, sono fermo, segnale, minuto, metro,
    canale, stazione, scambio, fine, nuovo, solo]
  report: [tu, anche, do, stazione, alcuni, solo, che cosa, sono fermo, attendo istruzioni, circa, appena, grosso, a bordo, davanti, viaggiatore,
    personale, metro, pronto]
  # Wherever the message leads from one track to another.
  route: [partenza, manovra, percorso, chiedo di manovrare, chiedo il consenso, chiedo di disporre]
  # Wherever it only says where a train comes from.
  origin: [in arrivo, in transito, circola]
  # Wherever it only says where a movement is.
  position: [è arrivato, completo, è fermo]
  # Before or after a text that is given word for word.
  aside: [cognome]
