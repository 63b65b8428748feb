# The locutions of PCT R 300.3 §8.3.2, by meaning.
locutions:
  ack: capito
  correct: giusto
  wrong: sbagliato
  again: ripeto
  say_again: non capito, ripetere
  spell: sillabo
  wait: aspettare
  call_later: richiamo
  over: rispondere
  out: terminato
  error: errore
  emergency: mayday, mayday, mayday
