# A school's folder as the first release read it. Do not bring it up to date: it must work as it is.
rulebook: pct
patterns:
  remark:
    needs: [note]
    defaults: {pause: "", names: ""}
    steps:
      - {use: quietanza, text: "{note} {pause} {names}"}
forms:
  own-order:
    title: Ordine della scuola
    boxes: {A: "{train}", Sosta: "{minutes}"}
boxes:
  Sosta: {it: Minuti di sosta, en: Minutes to wait}
scenarios:
  school-track:
    title: {it: Cambio di binario, en: Change of track}
    briefing:
      it: Il treno {train} è a {here}. Alla prossima stazione il solito binario è occupato.
      en: Train {train} is at {here}. At the next station the usual track is occupied.
    rules: [PCT R 300.3 §4.2.2]
    caller: CMOV
    called: MAC
    values:
      platform: {range: 2-9, label: Binario}
    steps:
      - use: open-call
      - use: remark
        note: treno {train} entra a {ahead} sul binario {platform}
        pause: a passo d'uomo

  school-doors:
    title: Porte chiuse
    briefing: Il treno {train} è a {here}, pronto a partire.
    caller: CMOV
    called: MAC
    steps:
      - use: open-call
      - {by: CMOV, say: "{ack}, le porte sono chiuse? {over}", cue: Chiedi delle porte.}
      - {by: MAC, say: "{ack}, sì, le porte sono chiuse, {over}", cue: Le porte sono chiuse. Rispondi.}
      - {by: CMOV, say: "{ack}, {out}", cue: Chiudi.}

  school-order:
    title: Sosta ordinata
    briefing: Il treno {train} è fermo a {here}.
    caller: CMOV
    called: MAC
    form: own-order
    values:
      minutes: {range: 10-40, step: 5}
    steps:
      - {use: order, number: 21, text: "attendere {minutes} minuti"}

  school-report:
    title: Guasto alle porte
    briefing: Una porta del treno {train} non si chiude.
    caller: MAC
    called: CMOV
    role: MAC
    names:
      MAC: {at: "al km {km}"}
    values:
      side: {kind: word, one_of: [destra, sinistra]}
    steps:
      - use: selective-call
      - by: MAC
        say: "{caller.name} {caller.at}, {ack}, porta (guasta|bloccata) a {side}, {over}"
        procedure: informare
        items:
          - {label: Chi, say: "{caller.name}"}
          - {label: Che cosa, say: "porta (guasta|bloccata)"}
      - {by: CMOV, say: "{ack}, {out}", procedure: informare}
