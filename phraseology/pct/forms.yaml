# The order forms of PCT R 300.10 §3.1: the fields that these calls use, and what belongs in each.

boxes:
  A: {it: Numero del treno, en: Train number}
  B: {it: Data, en: Date}
  C: {it: Posizione del treno, en: Location of the train}
  D: {it: Posizione del capomovimento, en: Location of the signaller}
  V: {it: Macchinista, en: Driver}
  W: {it: Capomovimento, en: Signaller}
  Y: {it: Ora, en: Time}
  Z: {it: Identificazione unica, en: Unique identifier}
  1.11.2: {it: Segnale da superare, en: Signal to pass}
  1.14.1: {it: "Da: luogo", en: "From: place"}
  1.14.3: {it: "Da: segnale", en: "From: signal"}
  1.15.1: {it: "A: luogo", en: "To: place"}
  1.15.3: {it: "A: segnale", en: "To: signal"}
  "4.11": {it: Identificazione unica dell'ordine revocato, en: Identifier of the revoked order}
  8.51.1: {it: "Passaggio a livello: km", en: "Level crossing: km"}
  8.52.1: {it: "Secondo passaggio a livello: km", en: "Second level crossing: km"}
  x.42.1: {it: "Velocità massima (km/h)", en: "Maximum speed (km/h)"}
  x.43: {it: "Tra / a: luogo", en: "Between / at: place"}
  x.44: {it: "E: luogo", en: "And: place"}
  x.47.1: {it: Da km, en: From km}
  x.48.1: {it: A km, en: To km}
  x.91: {it: Motivo della ricognizione, en: Reason for the inspection}
  x.96: {it: Istruzioni supplementari, en: Additional instructions}
  # The form of orders 41-44 has no letters, and the example of order 1 puts a place beside the signal.
  Data: {it: Data, en: Date}
  Treno: {it: Treno / movimento di manovra, en: Train / shunting movement}
  Con: {it: Con il treno, en: With train}
  Luogo: {it: Luogo, en: Place}
  Comando: {it: Luogo del capomovimento, en: Location of the signaller}
  Firma: {it: Firma, en: Signature}
  Quietanza: {it: Quietanza, en: Receipt}
  Ora: {it: Ora, en: Time}

forms:
  order-1:
    title: &order-1 {it: "Ordine 1 – Superamento di segnali su posizione di fermata", en: "Order 1 – Passing signals at stop"}
    boxes: {A: "{train}", B: "{date}", C: "{here}", D: "{post}", 1.11.2: "{signal}",
      Luogo: "{ahead}", V: "{driver}", W: "{signaller}", Y: "{time}"}
  order-1-range:
    title: *order-1
    boxes: {A: "{train}", B: "{date}", C: "{here}", D: "{post}", 1.14.1: "{here}",
      1.14.3: "{signal}", 1.15.1: "{ahead}", 1.15.3: "{last_signal}", x.96: "{which_track}",
      V: "{driver}", W: "{signaller}", Y: "{time}", Z: "{order_id}"}
  order-1-exit:
    title: *order-1
    boxes: {A: "{train}", B: "{date}", C: "{here}", D: "{post}", 1.11.2: "{signal}",
      V: "{driver}", W: "{signaller}", Y: "{time}", Z: "{order_id}"}
  order-3:
    title: {it: "Ordine 3 – Ordine di rimanere fermo", en: "Order 3 – Order to remain at a standstill"}
    boxes: {A: "{train}", B: "{date}", C: "{here}", D: "{post}",
      V: "{driver}", W: "{signaller}", Y: "{time}", Z: "{order_id}"}
  order-4:
    title: {it: "Ordine 4 – Revoca di un ordine", en: "Order 4 – Revocation of an order"}
    boxes: {A: "{train}", B: "{date}", C: "{here}", D: "{post}", "4.11": "{revoked}",
      V: "{driver}", W: "{signaller}", Y: "{time}", Z: "{order_id}"}
  order-5:
    title: &order-5 {it: "Ordine 5 – Riduzione della velocità", en: "Order 5 – Speed restriction"}
    boxes: {A: "{train}", B: "{date}", C: "{here}", D: "{post}", x.42.1: "{speed}", x.43: "{here}",
      x.44: "{ahead}", x.47.1: "{from_km}", x.48.1: "{to_km}", x.96: "{approach_speed}",
      V: "{driver}", W: "{signaller}", Y: "{time}", Z: "{order_id}"}
  order-5-station:
    title: *order-5
    boxes: {A: "{train}", B: "{date}", C: "{here}", D: "{post}", x.42.1: "{speed}", x.43: "{ahead}",
      x.96: "{track}", V: "{driver}", W: "{signaller}", Y: "{time}", Z: "{order_id}"}
  order-6:
    title: &order-6 {it: "Ordine 6 – Percorrere con corsa a vista", en: "Order 6 – Running on sight"}
    boxes: {A: "{train}", B: "{date}", C: "{here}", D: "{post}", x.43: "{here}", x.44: "{ahead}",
      x.91: "{reason}", V: "{driver}", W: "{signaller}", Y: "{time}", Z: "{order_id}"}
  order-6-plain:
    title: *order-6
    boxes: {A: "{train}", B: "{date}", C: "{here}", D: "{post}", x.43: "{here}", x.44: "{ahead}",
      V: "{driver}", W: "{signaller}", Y: "{time}", Z: "{order_id}"}
  order-8:
    title: {it: "Ordine 8 – Percorrere uno o più impianti di passaggio a livello perturbati", en: "Order 8 – Passing one or more faulty level crossings"}
    boxes: {A: "{train}", B: "{date}", C: "{here}", D: "{post}", 8.51.1: "{from_km}",
      8.52.1: "{to_km}", V: "{driver}", W: "{signaller}", Y: "{time}", Z: "{order_id}"}
  order-9:
    title: {it: "Ordine 9 – Circolazione con alimentazione di corrente ridotta", en: "Order 9 – Running with a restricted power supply"}
    boxes: {A: "{train}", B: "{date}", C: "{here}", D: "{post}", x.43: "{here}", x.44: "{ahead}",
      x.47.1: "{from_km}", x.48.1: "{to_km}",
      V: "{driver}", W: "{signaller}", Y: "{time}", Z: "{order_id}"}
  crossing:
    title: {it: Ordine d'incrocio e di sorpasso, en: Crossing and overtaking order}
    boxes: {Data: "{date}", Treno: "{train}", Con: "{other_train}", Luogo: "{ahead}",
      Comando: "{post}", Firma: "{signaller}", Quietanza: "{driver}", Ora: "{time}"}
