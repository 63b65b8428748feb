lines:
  main:
    stations: {Giubiasco: 0, Cadenazzo: 5.5, Riazzino: 10.1, Gordola: 13.2, Tenero: 16.4,
      Minusio: 19.5, Locarno: 23}
    controls: [Cadenazzo]
values:
  speed: ["30", "60"]
