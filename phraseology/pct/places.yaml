# Names that the recogniser listens for in the place of the expected one. A name that is not here
# is graded just the same. `a/b` are two names for one place.
places: [Airolo, Ambrì, Faido, Lavorgo, Bodio, Biasca, Osogna, Castione, Bellinzona, Giubiasco,
  Cadenazzo, Locarno, Rivera, Mezzovico, Taverne, Lamone, Lugano, Melide, Maroggia, Capolago,
  Mendrisio, Balerna, Chiasso, Stabio]
people: [Alberti, Arnoldi, Berri, Bianchi, Boretti, Ciresa, Ernesti, Iseli, Maestri, Maggi, Magni,
  Marti, Medici, Rossi, Sassi]
