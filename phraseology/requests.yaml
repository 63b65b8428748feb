# The words by which a request is known, in every rulebook. docs/dialogue.md explains how they
# combine. Case and accents do not matter. An infinitive stands for each form that asks for it:
# `ripetere` is also ripeta, ripeti, ripetete, ripetermi, ripetimelo and ripetizione, but not ripeto.
# Each rulebook's own locutions are understood too. A school's own requests.yaml adds to the lists.

# Say it again.
repeat: [ripetere, ritrasmettere, rileggere, ridettare, ricominciare, ridare, ridire, ridica, ridici,
  ridimmi, ridillo, ridite, ridirmi, ridirlo, ridirmelo, ridia, ridai, ridammi, ridarmi, di nuovo,
  nuovamente, da capo, daccapo, ancora una volta, "un'altra volta", più forte, alzare la voce]
# The message did not get through.
trouble: [incomprensibile, disturbato, disturbata, disturbi, disturbo, interferenza, interferenze,
  a tratti, a scatti, a pezzi, sento male, sente male, sentito male, ricevo male, ricevuto male,
  sento poco, sento malissimo, ho perso, sono perso, sono persa, è sfuggito, è sfuggita, sono sfuggiti,
  mi manca, mi mancano, troppo rumore, è saltata, è saltato, non è arrivato niente,
  non è arrivato nulla, non mi è arrivato, non mi è arrivata]
# After a negation these say the same: `non ho capito`, `non si sente`.
understand: [capito, capisco, capisce, capire, sentito, sento, sente, sentiva, sentire, ricevuto,
  ricevo, compreso, comprendo, inteso, afferrato, colto, udito, chiaro, chiara, scritto, scrivere,
  annotato, annotare, segnato, sicuro, sicura, certo, seguire, seguirla, seguirti]
slowly: [lentamente, lento, lenta, piano, adagio, con calma, con più calma, troppo veloce,
  troppo velocemente, meno veloce, meno velocemente, troppo in fretta, meno in fretta, troppo rapido,
  troppo svelto, scandire, scandisca, scandisci, scandendo, cifra per cifra, una cifra alla volta]
spell: [sillabare, compitare, sillabando, compitando, sillabato, spelling, lettera per lettera,
  come si scrive, alfabeto]
wait: [aspettare, attendere, un momento, un attimo, un attimino, un secondo, un istante,
  resti in linea, resta in linea]
call_later: [richiamo, richiamerò]

# Checking what was heard: `ha detto binario 2?`
check: [confermare, ha detto, hai detto, avete detto, intende, intendi, intendeva, intendevi,
  ho capito bene, ho sentito bene, se ho capito]
# At the end of a question, these make a check of what comes before: `binario 2, giusto?`
tags: [giusto, corretto, esatto, vero]
# A transmission that begins with one of these asks for something: `quale binario`.
questions: [quale, quali, qual, quanto, quanta, quanti, quante, che, cosa, come, com, dove, dov,
  quando, chi]

# Which part of the message is wanted.
whole: [tutto, tutta, intero, intera, messaggio, ordine, testo, comunicazione, trasmissione, frase,
  chiamata, prescrizione, "dall'inizio", dal principio]
onward: [in poi, in avanti, dopo, a partire da, a partire dal, a partire dalla,
  il resto, il seguito]
beginning: [prima parte, "l'inizio", parte iniziale]
ending: [ultima parte, ultimo pezzo, ultima frase, ultime parole, ultima parola, ultimo dato,
  seconda parte, la fine, parte finale, il finale]

# Words that add nothing to a request.
courtesy: [per piacere, gentilmente, cortesemente, può, puoi, potete, potrebbe, potresti, posso,
  devo, deve, chiedo, vorrei, serve, parlare, dire, dica, detto, dettare, più, "po'", poco, bene, male,
  solo, soltanto, ancora, troppo, niente, nulla, ho, ha, hai, è, era, sono, stato, me, io, lei, tu, se,
  ma, o, oppure, qui, parla, pronto, sono fermo, riesco, riuscito, riuscita, negativo, mi scusi,
  un minuto, due minuti, tre minuti, cinque minuti, dieci minuti]

# What an item may be called, by its kind. The words of the message itself and of each value's
# label name it too.
place: [località, luogo, stazione, posto, posizione, ubicazione, paese, tratta, destinazione, dove, dov]
person: [nome, cognome, firma, nominativo]
train: [treno, convoglio, loc, locomotiva]
code: [segnale, binario, canale, sigla, lettera, lettere]
number: [numero, cifra, cifre, valore, quanto, quanta, quanti, quante]
km: [chilometro, chilometri, km, cippo, progressiva, chilometrica, chilometraggio]
date: [data, giorno, mese, anno]
time: [ora, ore, orario, quando]

# Words that the recogniser listens for in every turn. A word of the lists above that is not here
# is understood when it is typed, or when the recogniser makes it out unaided.
listen: [ripetere, ripeta, ripeti, ripetete, ripetermi, di nuovo, "un'altra volta", non ho capito,
  non ho sentito, non ho ricevuto, non capisco, non si sente, sento male, disturbato, ho perso, può,
  puoi, potrebbe, per favore, per cortesia, scusi, lentamente, più lentamente, più piano, più lento,
  più adagio, troppo veloce, parli, sillabare, sillabi, compitare, lettera per lettera, come si scrive,
  un momento, un attimo, aspetti, attenda, mi conferma, confermi, confermare, ha detto, hai detto, quale,
  tutto, il messaggio, "l'ultima parte", il nome, il cognome, il numero, la località, la stazione,
  la data, "l'ora", "l'orario", il segnale, il binario, la velocità]
