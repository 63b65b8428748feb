scenarios:
  pct-worksite-check:
    title: {it: Controllo del funzionamento sull'area dei lavori, en: Radio check on a worksite}
    topic: worksite
    rules: [PCT R 300.3 §10.2.1, PCT R 300.3 §10.2.2, PCT R 300.3 §10.2.3, PCT R 300.3 annesso 1 §8.1]
    briefing:
      it: Inizia il turno. Il capo della sicurezza {chief} controlla il collegamento con il guardiano di sicurezza {protector}.
      en: The shift is starting. Safety chief {chief} checks the link with protector {protector}.
    caller: CS
    called: GS
    discipline: worksite
    names: &surname
      CS: {name: "{chief}", at: ""}
    example: {chief: Arnoldi, protector: Berri}
    steps:
      - use: worksite-check

  pct-channel-change:
    title: {it: Cambiamento di canale, en: Changing channel}
    topic: worksite
    rules: [PCT R 300.3 §8.1.1, PCT R 300.3 §10.2.1, PCT R 300.3 §10.2.3, PCT R 300.3 annesso 1 §8.2]
    briefing:
      it: Il canale è disturbato. Il capo della sicurezza {chief} lo fa cambiare al guardiano {protector}; sul nuovo canale si rifà il controllo.
      en: The channel is noisy. Safety chief {chief} has protector {protector} change it; the check is made again on the new one.
    caller: CS
    called: GS
    discipline: worksite
    names: *surname
    values:
      channel: {letters: BCD, range: 01-12, label: {it: Canale, en: Channel}}
    example: {chief: Ciresa, protector: Sassi, channel: B03}
    steps:
      - use: open-call
      - {use: worksite-message, text: "commutare sul canale {channel}", then: "[commutare]"}
      - {use: worksite-check, confirmation: "({correct}|{ack})"}

  pct-train-warning:
    title: {it: Annuncio di treno della sentinella, en: The lookout announces a train}
    topic: worksite
    rules: [PCT R 300.3 §10.1, PCT R 300.3 §10.2.4, PCT R 300.3 annesso 1 §8.3]
    briefing:
      it: La sentinella {lookout} vede arrivare un treno. Sul canale riservato l'annuncio va dato insieme alla chiamata, e il guardiano {protector} lo quietanza.
      en: Lookout {lookout} sees a train coming. On the reserved channel the announcement goes with the call itself, and protector {protector} reads it back.
    caller: SENT
    called: GS
    discipline: worksite
    values:
      track: {range: 100-800, step: 100}
    example: {lookout: Marti, protector: Ernesti, behind: Taverne, track: "400"}
    steps:
      - use: worksite-message
        first: "{called.name} da {caller.name},"
        text: un treno da {behind} sul binario {track}
        cue: {it: "Chiama e annuncia il treno, in una sola volta.", en: "Call and announce the train, all in one."}

  pct-track-closed:
    title: {it: Conferma dello sbarramento, en: Confirming a track closure}
    topic: worksite
    rules: [PCT R 300.12 §3.4.7, PCT R 300.3 §4.2.1, PCT R 300.3 §10.2.3]
    briefing:
      it: A {here} il capo della sicurezza {chief} ha chiesto di sbarrare un binario. Il capomovimento lo ha assicurato e lo conferma con protocollo.
      en: At {here} safety chief {chief} has asked for a track to be closed. The signaller has secured it, and confirms this with protocollo.
    caller: CMOV
    called: CS
    discipline: worksite
    reconstruction: call-up
    steps:
      - use: open-call
      - use: worksite-message
        to: "({chief}|{called.name})"
        text: "{here}, binario {track} sbarrato, firmato {caller.sign}"
        receipt: confermo {called.sign}
        procedure: protocollo

  pct-track-clear:
    title: {it: Annuncio di binario percorribile, en: Reporting a track fit for traffic}
    topic: worksite
    rules: [PCT R 300.12 §3.7.1, PCT R 300.3 §4.2.1, PCT R 300.3 annesso 1 §8.4]
    briefing:
      it: A {here} i lavori sono finiti e il binario è libero. Il capo della sicurezza {chief} lo annuncia con protocollo.
      en: At {here} the work is done and the track is clear. Safety chief {chief} reports it with protocollo.
    caller: CS
    called: CMOV
    role: CS
    discipline: worksite
    example: {chief: Iseli, here: Lavorgo, post: Bodio, track: "1", signaller: Marti}
    steps:
      - use: open-call
      - use: worksite-message
        from: "({chief}|{caller.name})"
        text: a {here}, binario {track} percorribile, firmato {caller.sign}
        receipt: confermo {called.sign}
        procedure: protocollo

  pct-track-clear-occupied:
    title: {it: "Binario percorribile, con binari ancora occupati", en: "Track fit for traffic, with tracks still occupied"}
    topic: worksite
    rules: [PCT R 300.12 §3.7.1, PCT R 300.3 §4.2.1, PCT R 300.3 §4.2.2]
    briefing:
      it: A {here} i lavori sono finiti, ma dei carri restano in stazione. L'annuncio va con protocollo, i binari occupati con quietanza.
      en: At {here} the work is done, but some wagons remain in the station. The report goes with protocollo, the occupied tracks with quietanza.
    caller: CS
    called: CMOV
    role: CS
    discipline: worksite
    reconstruction: call-up
    values:
      points: {range: 11-49, label: {it: Scambio, en: Points}}
      to_track: {label: {it: Binario occupato, en: Occupied track}}
    steps:
      - use: open-call
      - use: worksite-message
        from: &chief "({chief}|{caller.name})"
        text: "{here}, scambio {points} percorribile, rimangono occupati dei binari, firmato {caller.sign}"
        receipt: confermo {called.sign}
        procedure: protocollo
        close: "{wait}"
      - {use: worksite-message, from: *chief, first: "{chief},", text: "binario {to_track} occupato"}
