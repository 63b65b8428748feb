# How words are compared, in every rulebook. Case and accents do not matter here.
# A school's own words.yaml adds to these lists. docs/grading.md explains each.

fillers: [ehm, em, eh, ehh, ah, oh, uh, uhm, mm, mmm, hm, mh, mhm, emh, boh, diciamo, un attimo,
  beh, mah, allora, dunque, quindi,
  ecco, cioè, insomma, ok, okay, va bene, grazie, prego, per favore, per cortesia, scusa, scusi,
  scusate, buongiorno, buonasera, salve, ciao, buon giorno, buona sera, buondì, arrivederci,
  a risentirci, buon lavoro, buon viaggio, buon servizio, buon proseguimento, buona giornata,
  buona serata, buona corsa, buona continuazione, grazie mille, molte grazie,
  tante grazie, altrettanto, perfetto, "d'accordo", per piacere]

# Never a fault when lost, added or exchanged.
minor: [il, lo, la, i, gli, le, "l'", "gl'", un, una, e, ed, si, "s'", mi, "m'", ti, "t'", ci, "c'",
  vi, "v'", ne, numero, nr, num,
  di, "d'", del, dello, della, dei, degli, delle, "dell'",
  in, nel, nello, nella, nei, negli, nelle, "nell'",
  su, sul, sullo, sulla, sui, sugli, sulle, "sull'"]
# The same, but `da` in their place turns a destination into an origin.
to: [a, ad, al, allo, alla, ai, agli, alle, "all'"]

# One word in several forms; the first stands for all.
forms:
  - [da, dal, dallo, dalla, dai, dagli, dalle, "dall'"]
  - [con, col, coi, "coll'", cogli]
  - [fra, tra]
  - [nessun, nessuno, nessuna]
  - [o, od, oppure]
  - [fino, sino, fin]
  - [ora, ore]
  - [conferma, confermo]
  - [questo, "quest'"]
  - [quello, quel, "quell'"]

negations: [non, "no", né, mai, senza, niente, nulla, nessun, nessuno, nessuna, neanche, nemmeno,
  neppure, mica, negativo]

# The first of each group is how it is written, the second how the counterpart says it.
equivalents:
  - [km/h, "chilometri all'ora", chilometri orari, chilometri ora, "chilometri l'ora", km orari,
    "km all'ora", kmh, "kilometri all'ora", kilometri orari, km allora, chilometri allora]
  - [km, chilometro, chilometri, kilometro, kilometri]
  - [AdC, agente di condotta, a di ci, ad ci, adc]
  - [DCO, di ci o, dirigente centrale operativo, dco]
  - [DM, di emme, dirigente movimento, dirigente di movimento]
  - [RdC, regolatore della circolazione, erre di ci]
  - [LdS, località di servizio, elle di esse]
  - [TI, "titolare dell'interruzione", ti i, titolare interruzione]
  - [AM, agente della manutenzione, a emme, agente manutenzione]
  - [MA, emme a, autorizzazione al movimento]
  - [TE, ti e, trazione elettrica]
  - [PL, passaggio a livello, pi elle]
  - [DOTE, dote, dirigente operativo trazione elettrica]
  - [GSM-R, gi esse emme erre, gsm erre]
  - [ETCS, e ti ci esse]
  - [CMOV, capomovimento]
  - [CMAN, capomanovra]
  - [MAC, macchinista]
  - [loc, loc, locomotiva]
  - [tonn, tonnellate]
  - [bin, binario]
  - [ecc, eccetera]

# Each row holds words that contradict each other. They are exact: no typo is forgiven.
# `-o` stands for the endings o, a, i and e. `a/b` are words on the same side.
opposites:
  - [inserit-o, disinserit-o]
  - [alimentat-o, disalimentat-o]
  - [attiv-o, inattiv-o/disattiv-o]
  - [attivat-o, disattivat-o]
  - [avanti, indietro]
  - [avanzare, retrocedere]
  - [avanzate, retrocedete]
  - [liber-o, occupat-o/ingombr-o]
  - [percorribile, sbarrat-o/impercorribile]
  - [apert-o, chius-o]
  - [acces-o, spent-o]
  - [alzat-o/sollevat-o, abbassat-o]
  - [agganciat-o, sganciat-o]
  - [aggancio, sgancio]
  - [bloccat-o, sbloccat-o]
  - [frenat-o, sfrenat-o]
  - [frenare, allentare]
  - [presenziat-o, impresenziat-o]
  - [collegat-o, scollegat-o]
  - [ordinari-o, straordinari-o]
  - [buon-o, guast-o/cattiv-o]
  - [pari, dispari]
  - [destr-o, sinistr-o]
  - [anteriore, posteriore]
  - [testa, coda]
  - [inizio, fine]
  - [prima, dopo]
  - [sopra, sotto]
  - [dentro, fuori]
  - [nord, sud, est, ovest]
  - [diritto, obliquo]
  - [oggi, domani, ieri]
  - [fretta, adagio]
  - [più, meno]
  - [sì, "no"]
  - [giusto/corretto, sbagliato]

# Orders and facts that rule each other out. A typo is forgiven if it is near only one of them.
instructions:
  - [fermare, transitare, proseguire, partire]
  - [fermate/arrestatevi, transitate, proseguite, partite]
  - [rallentare, accelerare]
  - [accostare, appoggiare, spingere, colpo]
  - [incrocia/incrociare, sorpassa/sorpassare]
  - [incrocio, sorpasso]
  - [viaggiatori, merci]
  - [persone, animali]
  - [autorizzat-o/consentit-o/permess-o, vietat-o]
  - [giunt-o/arrivat-o, partit-o, transitat-o]
  - [soppress-o/revocat-o/annullat-o, confermat-o]
  - [entrata, uscita]
  - [salita, discesa]
  - [arrivo, partenza]
  - [massim-o, minim-o]

# Words that say what the value beside them is. Those in one row mean the same.
labels:
  - [treno, treni, loc, locomotiva, macchinista, AdC, manovra, capomanovra]
  - [binario, binari]
  - [segnale, segnali]
  - [scambio, scambi, deviatoio, deviatoi]
  - [canale]
  - [portale, portali]
  - [ordine]
  - [programma]
  - [velocità, km/h]
  - [km, cippo]
  - [metri, metro]
  - [tonn]
  - [carri, carro, vagoni]
  - [minuti, minuto]
  - [ora]
  - [capomovimento, comando]
  - [DCO]
  - [DM]
  - [TI]
  - [sicurezza]
# Labels that come after their number.
measures: [km/h, metri, metro, tonn, carri, carro, vagoni, minuti, minuto]
# Labels of things that can have a letter, so that `binario a quattro` is A4.
lettered: [binario, binari, segnale, segnali, scambio, deviatoio, canale]
# Labels of numbers that are printed in Roman numerals.
roman: [portale, portali]
# Functions: a name follows them.
titles: [macchinista, capomovimento, capomanovra, comando, DCO, DM, TI, AM, AdC, sicurezza,
  manovratore, protettore, sentinella, capotreno, signor, signora]
# Other words that a name can follow, in a text whose capitals say nothing.
before_names: [a, ad, da, fra, e, verso, via, di, lato, firmato, conferma]

# Words that govern the next value or word. They keep it, whatever the order of the rest.
governing: [da, fra, fino, verso, via, lato, firmato, conferma, prima, dopo, solo, oltre, entro, o]

# Words of the formulas that are never names, however they are capitalised.
terms: [vista, seguito, protezione, proseguire, riprendere, superarlo, superare, pantografi,
  pantografo, livello, nuovo, dove, linea, contatto, condotta, guida, marcia, corsa, ricevimento,
  sezione, stop, location, marker, sistema, isolato, grossa, taglia, orientamento, orario, fermata,
  movimento, circolazione, servizio, funzionamento, controllo, soccorso, riferite, riferire,
  rispettare, rispettando, emettete, disimpegnare, fermando, precede, completate, occorre, pronto,
  estensione, deragliato, viaggiante, effettuasi, rieffettuasi, confermate, interruzione, come,
  intervallo, materiale, chiesto, potrà, passa, trazione, corrente, scheda, sigle, complementari,
  normale, capo, disposto, spinta, mayday, osta, ripeto, ripetere, sillabo, errore, sì, bis, ter,
  quater, divieto, invio, inviate, predisposto, itinerario, impedita, verifiche, causa, freno,
  deve, devono, siete, sono, sarete, vostro, per, con, eccezionalmente, stazione, località, posizione,
  prossimità, inteso, convoglio, superate, superando, superamento, avanzerete, retrocessione,
  viaggiate, percorrete, percorrere, commutare, ripresa]

# Words that the recogniser listens for anywhere, besides numbers, letters, locutions and places.
common: [ehm, allora, grazie, va bene, non, "no", senza, sì, da, al, dal, per, fino, come, virgola,
  treno, loc, binario, segnale, scambio, velocità, chilometro, "chilometri all'ora", ore,
  macchinista, capomovimento, comando, fermare, transitare, proseguire, partire, rallentare,
  avanzare, retrocedere, avanti, indietro, libero, occupato, aperto, chiuso, a vista, solo]

months: [gennaio, febbraio, marzo, aprile, maggio, giugno, luglio, agosto, settembre, ottobre,
  novembre, dicembre]
