# RECONSTRUCTION. The RCT leaves the way recorded calls are exchanged to its Allegato 4, whose text
# is not available. These words render the terms of Regulation (EU) 2019/773, Appendix C1.
# If you have Allegato 4, put its words here (or in rct/words.yaml of your own folder), and set
# `reconstruction: ""` so that the notice is no longer shown.
reconstruction:
  it: >-
    Le parole di apertura e di chiusura sono ricostruite dal regolamento (UE) 2019/773, appendice C:
    il testo dell'Allegato 4 del RCT non è disponibile.
  en: >-
    The opening and closing words are a reconstruction from Regulation (EU) 2019/773, Appendix C:
    the text of the RCT's Allegato 4 is not available.
locutions:
  ack: ricevuto
  correct: corretto
  wrong: errore
  again: ripeto
  say_again: ripetere
  spell: sillabo
  wait: attendere
  call_later: richiamo
  over: passo
  out: chiudo
  error: errore
  emergency: mayday, mayday, mayday
