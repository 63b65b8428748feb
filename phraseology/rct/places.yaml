# Names that the recogniser listens for in the place of the expected one. A name that is not here
# is graded just the same. `a/b` are two names for one place.
places: [Bolzano, Merano, Lagundo, Marlengo, Tel, Rablà, Plaus, Naturno, Stava, Ciardes, Castelbello,
  Laces, Coldrano/Coldrano-Martello, Silandro, Lasa, Oris, Spondigna, Sluderno/Sluderno-Glorenza,
  Malles/Malles Venosta]
people: [Bianchi, Ferrari, Gruber, Mair, Pichler, Rossi]
