# Running without a movement authority from the system. The RCT says what these orders must contain,
# and leaves their words to the IEL-ETCS, which was not available.

scenarios:
  rct-signal-at-danger:
    title: {it: Superare un segnale a via impedita, en: Passing a signal at danger}
    topic: orders
    rules: [RCT art. 8.4, RCT art. 8.19]
    briefing:
      it: Il treno {train} è fermo al segnale di protezione di {here}. Un circuito di binario risulta occupato, e il sistema non dà l'autorizzazione al movimento.
      en: Train {train} is standing at the home signal of {here}. A track circuit shows occupied, and the system gives no movement authority.
    caller: DCO
    called: AdC
    names:
      AdC: {at: "al segnale di protezione di {here}"}
    reconstruction: wording
    steps:
      - use: order
        text: >-
          AdC treno {train}, siete autorizzato a superare il segnale di protezione di {here} disposto
          a via impedita, con marcia a vista non superando la velocità di 30 km/h

  rct-signal-at-danger-exempt:
    title: {it: Segnale a via impedita e tratta accertata libera, en: A signal at danger and a section proved clear}
    topic: orders
    rules: [RCT art. 8.19]
    briefing:
      it: Il treno {train} è fermo a {here} e il segnale di partenza resta a via impedita. Il DCO ha il «giunto» dell'ultimo treno. Sull'itinerario di partenza si marcia a vista d'iniziativa, in piena linea non più.
      en: Train {train} is standing at {here}, and the starting signal stays at danger. The DCO has the “giunto” of the last train. The driver runs on sight over the departure route without being told, but not on the open line.
    caller: DCO
    called: AdC
    reconstruction: wording
    steps:
      - use: order
        text: >-
          AdC treno {train}, siete autorizzato a superare il segnale di partenza di {here} disposto a
          via impedita, dall'inizio della piena linea fino a {ahead} siete esonerato dalla marcia a
          vista, non superate la velocità di 50 km/h

  rct-instruction-1:
    title: {it: Istruzione europea 1, en: European Instruction 1}
    topic: orders
    rules: [PGOS STA all. VI bis §5.5, Reg. (UE) 2019/773 app. C2]
    briefing:
      it: Il treno {train} è fermo a {here} e deve superare il segnale di partenza. L'istruzione non esonera dalla marcia a vista, che quindi va osservata.
      en: Train {train} is standing at {here} and has to pass the starting signal. The instruction does not exempt it from running on sight, so it must run on sight.
    caller: DCO
    called: AdC
    reconstruction: instruction
    values: &identifier
      order_id: {range: 101-989, label: {it: Identificazione unica, en: Unique identifier}}
    steps:
      - use: order
        text: >-
          AdC treno {train}, istruzione europea 1, siete autorizzato a superare il segnale di partenza
          di {here}, identificazione unica {order_id}

  rct-instruction-3:
    title: {it: Istruzione europea 3, en: European Instruction 3}
    topic: orders
    rules: [PGOS STA all. VI bis §13.6, Reg. (UE) 2019/773 app. C2]
    briefing:
      it: Il treno {train} si è arrestato in linea e ha segnalato un danno alla linea di contatto. Non è certo che la sagoma sia libera, e il treno non deve ripartire.
      en: Train {train} has stopped on the line and reported damage to the overhead line. The clearance is not certain, and the train must not set off.
    caller: DCO
    called: AdC
    names: &on-the-line
      AdC: {at: "al km {km}"}
    reconstruction: instruction
    values: *identifier
    steps:
      - use: order
        text: >-
          AdC treno {train}, istruzione europea 3, mantenete il treno fermo, identificazione unica
          {order_id}

  rct-instruction-5:
    title: {it: Istruzione europea 5, en: European Instruction 5}
    topic: orders
    rules: [PGOS STA all. VI §11bis.1, Reg. (UE) 2019/773 app. C2]
    briefing:
      it: Il treno {train} è fermo a {here}. Sulla prossima tratta sono intervenute le protezioni della linea di contatto, e la riduzione di velocità non si è potuta inserire nel sistema.
      en: Train {train} is standing at {here}. In the next section the overhead line's protection has tripped, and the speed restriction could not be entered in the system.
    caller: DCO
    called: AdC
    reconstruction: instruction
    values: *identifier
    steps:
      - use: order
        text: >-
          AdC treno {train}, istruzione europea 5, non superate la velocità di 60 km/h fra {here} e
          {ahead}, identificazione unica {order_id}

  rct-authority-passed:
    title: {it: Superata la fine dell'autorizzazione al movimento, en: End of authority passed}
    topic: incidents
    from_memory: yes
    rules: [RCT art. 21.40]
    briefing:
      it: Fra {here} e {ahead} il treno {train} ha superato indebitamente la fine dell'autorizzazione al movimento. L'agente di condotta lo ha arrestato subito e informa il DCO, che gli notifica l'evento. In linea si riparte solo con un nulla osta scritto.
      en: Between {here} and {ahead} train {train} has passed its end of authority without permission. The driver has stopped it at once and tells the DCO, who gives formal notice of the event. On the open line it may go on only with written permission.
    caller: AdC
    called: DCO
    role: AdC
    names: *on-the-line
    reconstruction: wording
    steps:
      - use: pronto
      - use: verbal
        text: treno {train} fermo, superata la fine dell'autorizzazione al movimento
        close: "{over}"
      - use: recorded
        text: >-
          AdC treno {train}, avete superato indebitamente la fine dell'autorizzazione al movimento,
          non riprendete la marcia senza mio nulla osta scritto
        from: "{called}"
        to: "{caller}"

  rct-radio-link-lost:
    title: {it: Ripartire dopo la caduta della connessione radio, en: Going on after the radio link is lost}
    topic: incidents
    from_memory: yes
    rules: [RCT art. 21.46, RCT art. 9.9]
    briefing:
      it: Fra {here} e {ahead} il treno {train} ha perso la connessione radio con il sistema, che lo ha frenato fino all'arresto. Non è un superamento indebito, ma per ripartire serve una prescrizione del DCO.
      en: Between {here} and {ahead} train {train} has lost its radio link with the system, which has braked it to a stop. It has passed nothing without permission, but it needs an order from the DCO to go on.
    caller: AdC
    called: DCO
    role: AdC
    names: *on-the-line
    reconstruction: wording
    steps:
      - use: pronto
      - use: verbal
        text: treno {train} fermo per mancanza della connessione radio
        close: "{over}"
      - use: recorded
        text: >-
          AdC treno {train}, siete autorizzato a riprendere la corsa con marcia a vista dal km {km}
          fino al successivo segnale
        from: "{called}"
        to: "{caller}"
