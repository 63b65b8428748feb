# The spelling alphabet of PCT R 300.3 annex 2, which is also the European one.
#   word:  the prescribed word, then other ways to type it
#   name:  the letter's Italian name (a fault: letter_not_spelled)
#   city:  the words of the Italian telephone alphabet (the same fault)
A: {word: [Alpha, alfa], name: a, city: Ancona}
B: {word: Bravo, name: bi, city: [Bologna, Bari]}
C: {word: [Charlie, charly, ciarli], name: ci, city: [Como, Catania]}
D: {word: Delta, name: di, city: Domodossola}
E: {word: [Echo, eco], name: e, city: Empoli}
F: {word: [Foxtrot, fox-trot, foxtrott], name: effe, city: Firenze}
G: {word: Golf, name: gi, city: Genova}
H: {word: Hotel, name: acca}
I: {word: India, name: i, city: Imola}
J: {word: [Juliet, juliett, juliette], name: [i lunga, gei], city: [Jolly, Jesolo]}
K: {word: [Kilo, chilo], name: [cappa, kappa], city: Kursaal}
L: {word: Lima, name: elle, city: Livorno}
M: {word: Mike, name: emme, city: Milano}
N: {word: November, name: enne, city: Napoli}
O: {word: Oscar, name: o, city: Otranto}
P: {word: Papa, name: pi, city: [Palermo, Padova]}
Q: {word: Quebec, name: [cu, qu], city: Quarto}
R: {word: Romeo, name: erre, city: Roma}
S: {word: Sierra, name: esse, city: Savona}
T: {word: Tango, name: ti, city: [Torino, Taranto]}
U: {word: Uniform, name: u, city: Udine}
V: {word: Victor, name: [vu, vi], city: [Venezia, Verona]}
W: {word: [Whisky, whiskey], name: [doppia vu, vu doppia], city: Washington}
X: {word: [X-ray, xray], name: ics, city: Xilofono}
Y: {word: Yankee, name: [ipsilon, i greca], city: York}
Z: {word: Zulu, name: zeta, city: Zara}
