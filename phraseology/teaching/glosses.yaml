# What the Italian phrases mean. `...` is a number, a name or a place. These are no official
# translations, and are never said on the radio.

glosses:
  a ...: {en: at ..., de: in ...}
  al km ...: {en: at km ..., de: bei km ...}
  da ... a ...: {en: from ... to ..., de: von ... bis ...}
  fra ... e ...: {en: between ... and ..., de: zwischen ... und ...}
  tra ... e ...: {en: between ... and ..., de: zwischen ... und ...}
  treno ...: {en: train ..., de: Zug ...}
  binario ...: {en: track ..., de: Gleis ...}
  identificazione unica ...: {en: unique identifier ..., de: eindeutige Kennung ...}
  ripeto: {en: I repeat, de: ich wiederhole}
  ripetere: {en: say again, de: wiederholen}
  sillabo: {en: I spell, de: ich buchstabiere}
  richiamo: {en: I will call back, de: ich rufe zurück}
  errore: {en: error, de: Fehler}
  mayday: {en: mayday, de: Mayday}
  per discesa personale: {en: to set down staff, de: zum Aussteigen von Personal}
  per salita personale: {en: to pick up staff, de: zum Einsteigen von Personal}
  allagamento: {en: flooding, de: Überschwemmung}
  frana: {en: landslide, de: Erdrutsch}
  masso: {en: boulder, de: Felsblock}
  albero: {en: tree, de: Baum}
  automobile: {en: car, de: Auto}
  sul binario: {en: on the track, de: auf dem Gleis}
  # The words of a date.
  primo: {en: "1st", de: "1."}
  gennaio: {en: January, de: Januar}
  febbraio: {en: February, de: Februar}
  marzo: {en: March, de: März}
  aprile: {en: April, de: April}
  maggio: {en: May, de: Mai}
  giugno: {en: June, de: Juni}
  luglio: {en: July, de: Juli}
  agosto: {en: August, de: August}
  settembre: {en: September, de: September}
  ottobre: {en: October, de: Oktober}
  novembre: {en: November, de: November}
  dicembre: {en: December, de: Dezember}
