# What holds for every rulebook.

terms:
  GSM-R:
    it: La rete radiomobile propria delle ferrovie.
    en: The railways' own mobile radio network.
  Emittente:
    it: Chi trasmette il messaggio.
    en: Whoever sends the message.
  Ricevente:
    it: Chi riceve il messaggio.
    en: Whoever receives the message.

reference:
  # As in PCT R 300.3 annesso 1 §§4-5. The other rulebook prints no example.
  times:
    title: {it: "Orari e date, come negli esempi svizzeri", en: "Times and dates, as in the Swiss examples"}
    rows:
      "18:04": uno-otto zero-quattro
      "07:30": zero-sette tre-zero
      "14.5.2020": uno-quattro maggio due-zero-due-zero
      "11.8.2020": uno-uno agosto due-zero-due-zero
