# The exchanges of PCT R 300.3 §4.2, §8.3.3 and §9.4, which the Swiss calls are built from.

patterns:
  open-call:
    defaults: {from: "{caller}", to: "{called}"}
    steps:
      - id: call
        by: from
        say: "{to.name} da {from.name} {from.at}, {over}"
        opens: yes
        identifies: yes
        decoy: "{to.name}"
        cue: {it: "Fai una chiamata aperta: chi chiami, chi sei e dove sei.", en: "Make an open call: whom you want, who you are and where."}
      - id: answer
        by: to
        say: "{from.name} (|{from.at}) da {to.name} {to.at}, {ack}, {over}"
        identifies: yes
        cue: {it: "Rispondi alla chiamata: a chi, chi sei e dove sei.", en: "Answer the call: to whom, who you are and where."}

  # The called party speaks first. The caller's name then opens the message: see `first`.
  selective-call:
    steps:
      - id: answer
        by: called
        say: "{called.name} {called.at}, {over}"
        opens: yes
        identifies: yes
        note: {it: "Chiamata selettiva: suona l'apparecchio di chi è chiamato.", en: "Selective call: the called party's set rings."}
        cue: {it: "Rispondi per primo: di' chi sei e dove sei.", en: "Speak first: say who you are and where."}

  # A message, its readback, and the confirmation or the correction.
  quietanza:
    needs: [text]
    defaults:
      from: "{caller}"
      to: "{called}"
      first: ""
      close: "{out}"
    steps:
      - id: message
        by: from
        say: "{first}, {ack}, {text}, {over}"
        message: "{text}"
        cue: &send {it: Trasmetti il messaggio., en: Transmit the message.}
      - {use: receipt, text: "{text}", from: "{from}", to: "{to}", close: "{close}"}

  # The readback of a quietanza. §4.2.2 asks for name and function, and annex 1 §4 gives neither:
  # both are accepted.
  receipt:
    needs: [text]
    defaults:
      from: "{caller}"
      to: "{called}"
      readback: "{text}"
      close: "{out}"
    steps:
      - id: readback
        by: to
        say: "{ack}, {readback}, (|{to.sign},|{to.name},) {over}"
        if_wrong: correction
        partial: yes
        cue: {it: "Quietanza: ripeti il contenuto rilevante.", en: "Quietanza: repeat the relevant content."}
      - id: confirm
        by: from
        say: "{correct}, {close}"
        next: done
        cue: &check {it: Verifica la ripetizione e rispondi., en: Check the readback and answer.}
      - id: correction
        by: from
        say: "{wrong}, {again}, {text}, {over}"
        next: readback
        cue: *check

  # The usual ways to pass one message with quietanza.
  open-quietanza:
    needs: [text]
    steps:
      - use: open-call
      - {use: quietanza, text: "{text}"}

  selective-quietanza:
    needs: [text]
    steps:
      - use: selective-call
      - {use: quietanza, first: "{caller.name} {caller.at}", text: "{text}"}

  protocollo:
    needs: [text]
    defaults:
      from: "{caller}"
      to: "{called}"
      close: "{out}"
    steps:
      - id: message
        by: from
        say: "{ack}, {text}, {over}"
        message: "{text}"
        procedure: protocollo
        cue: {it: Detta il messaggio., en: Dictate the message.}
      - id: readback
        by: to
        say: "{ack}, {text}, conferma {to.sign}, {over}"
        procedure: protocollo
        if_wrong: correction
        cue:
          it: Ripeti parola per parola, poi conferma con la tua funzione e il tuo nome.
          en: Read it back word for word, then confirm with your function and name.
      - id: confirm
        by: from
        say: "{correct}, {close}"
        next: done
        cue: *check
      - id: correction
        by: from
        say: "{wrong}, {again}, {text}, {over}"
        procedure: protocollo
        next: readback
        cue: *check

  announce:
    needs: [text]
    steps:
      - id: offer
        by: caller
        say: "{ack}, {text}, {over}"
        message: "{text}"
        cue: {it: Annuncia l'ordine., en: Announce the order.}
      - id: ready
        by: called
        say: "{ack}, sono (pronto|pronta), {over}"
        cue: {it: Prendi il formulario e di' che sei pronto., en: Take the form and say that you are ready.}

  # An order of R 300.10, with the fields in the order of the form.
  order:
    needs: [number, text]
    defaults: {announcement: "ho un ordine {number}"}
    steps:
      - use: open-call
      - {use: announce, text: "{announcement}"}
      - {use: order-text, text: "{text}"}

  order-text:
    needs: [text]
    reconstruction: form
    steps:
      - use: protocollo
        text: >-
          treno {train}, il {date}, treno a {here}, capomovimento {post}, {text},
          firmato capomovimento {signaller}, ora {time}, identificazione unica {order_id}

  # Orders 41-44, whose form has no position and no identifier.
  crossing-order:
    needs: [number, text]
    reconstruction: form
    steps:
      - use: open-call
      - {use: announce, text: "ho un ordine {number}"}
      - use: protocollo
        text: >-
          il {date}, treno {train}, {text}, capomovimento {post},
          firmato capomovimento {signaller}, ora {time}

  # The simplified discipline of §9.4.1: no capito, no rispondere.
  brief:
    needs: [text]
    defaults:
      from: "{caller}"
      to: "{called}"
      first: ""
      readback: "{text}"
      written: "{text}"
      close: ""
    steps:
      - id: message
        by: from
        say: "{first}, {text}"
        message: "{written}"
        cue: *send
      - id: readback
        by: to
        say: "{readback}"
        if_wrong: correction
        rule: PCT R 300.3 §9.4.4
        cue: &repeat {it: Ripeti per quietanza., en: Read it back.}
      - {id: confirm, by: from, say: "{correct}, {close}", next: done, cue: *check}
      - {id: correction, by: from, say: "{wrong}, {again}, {text}", next: readback, cue: *check}

  # A shunting order from the CMAN. Annex 1 §7 reads it back with and without the loco's number.
  shunt:
    needs: [order]
    steps:
      - use: brief
        from: CMAN
        to: MAC
        text: "(loc|macchinista) {train}, {order}"
        readback: "(loc {train},|macchinista {train},|) {order}"

  # The driver sets off on a confirmed order.
  set-off:
    steps:
      - {id: start, by: MAC, do: move}

  # An order for a propelled move: link monitoring takes the place of giusto (§9.4.5).
  propel:
    needs: [order]
    steps:
      - id: order
        by: CMAN
        say: "(loc|macchinista) {train}, {order}"
        message: "loc {train}, {order}"
        cue: {it: Dai l'ordine di manovra., en: Give the shunting order.}
      - id: readback
        by: MAC
        say: "(loc {train},|macchinista {train},|) {order}"
        if_wrong: correction
        rule: PCT R 300.3 §9.4.4
        cue: *repeat
      - {id: confirm, by: CMAN, do: silence, say: "{correct}", rule: PCT R 300.3 §9.4.5, cue: *check}
      - {id: wait, by: MAC, do: silence, seconds: 3}
      - {id: start, by: MAC, do: move, link: on, next: done}
      - id: correction
        by: CMAN
        say: "{wrong}, {again}, loc {train}, {order}"
        next: readback
        cue: *check

  # The first distance call, which alone is read back (§9.4.4).
  first-distance:
    steps:
      - id: call
        by: CMAN
        say: "[un] vagone"
        pause: 6
        cue: {it: Manca la lunghezza di un veicolo., en: One wagon's length to go.}
      - id: readback
        by: MAC
        say: "[un] vagone"
        if_wrong: correction
        rule: PCT R 300.3 §9.4.4
      - {id: slow, by: CMAN, do: silence, say: "{correct}", seconds: 1, next: done}
      - {id: correction, by: CMAN, say: "{wrong}, {again}, un vagone", next: readback}

  distance:
    needs: [call]
    steps:
      - id: call
        by: CMAN
        say: "{call}"
        pause: 1
        cue: {it: Dai l'indicazione di distanza successiva., en: Give the next distance call.}
      - {id: slow, by: MAC, do: silence, seconds: 2, rule: PCT R 300.3 §9.4.4}

  # §9.4.5: without a monitoring tone, the CMAN keeps saying one word.
  link-word:
    steps:
      - id: call
        by: CMAN
        say: (avanzare|venire)
        pause: 1
        rule: PCT R 300.3 §9.4.5
        cue: {it: Tieni il collegamento con la parola di controllo., en: Keep the link with the monitoring word.}
      - {id: listen, by: MAC, do: silence, seconds: 2, rule: PCT R 300.3 §9.4.5}

  # From the first distance call to the stop.
  approach:
    steps:
      - use: first-distance
      - use: last-distances

  last-distances:
    steps:
      - {use: distance, call: mezzo}
      - {use: distance, call: quattro}
      - {use: distance, call: due}
      - {use: distance, call: uno}
      - use: halt

  halt:
    steps:
      - id: order
        by: CMAN
        say: "(|loc {train},) fermare"
        link: off
        pause: 2
        cue: {it: Il movimento deve arrestarsi qui., en: Have the movement stop.}
      - {id: stop, by: MAC, do: stop, seconds: 3, rule: PCT R 300.3 §9.4.4}

  # §10.2.3: after the call, each turn begins with the speaker's own name.
  worksite-message:
    needs: [text]
    defaults:
      from: "{caller.name}"
      to: "{called.name}"
      first: "{from}, {ack},"
      receipt: ""
      procedure: quietanza
      then: ""
      close: "{out}"
    steps:
      - id: message
        by: caller
        say: "{first} {text}, {over}"
        message: "{text}"
        procedure: procedure
        cue: {it: "Trasmetti il messaggio, iniziando con il tuo nome.", en: "Transmit the message, beginning with your own name."}
      - id: readback
        by: called
        say: "{to}, {ack}, {text}, {receipt}, {over}"
        procedure: procedure
        if_wrong: correction
        cue: {it: "Ripeti il messaggio, iniziando con il tuo nome.", en: "Read it back, beginning with your own name."}
      - {id: confirm, by: caller, say: "{from}, {correct}, {then}, {close}", next: done, cue: *check}
      - id: correction
        by: caller
        say: "{from}, {wrong}, {again}, {text}, {over}"
        procedure: procedure
        next: readback
        cue: *check

  worksite-check:
    defaults: {confirmation: "({ack}|{correct})"}
    steps:
      - id: call
        by: caller
        say: "{called.name} da {caller.name}, controllo del funzionamento, {over}"
        opens: yes
        identifies: yes
        cue: {it: Chiama e fai il controllo del funzionamento., en: Call and make the radio check.}
      - id: answer
        by: called
        say: "{caller.name} da {called.name}, {ack}, controllo del funzionamento, {over}"
        identifies: yes
        cue: {it: Rispondi alla chiamata e conferma il controllo., en: Answer the call and confirm the check.}
      - id: close
        by: caller
        say: "{caller.name}, {confirmation}, {out}"
        cue: {it: "Conferma e chiudi, iniziando con il tuo nome.", en: "Confirm and close, beginning with your own name."}

  # An emergency call is repeated, and whoever hears it stops and keeps the channel free.
  mayday:
    needs: [from, text]
    steps:
      - id: call
        by: caller
        say: "{emergency} {from}, {text}"
        message: "{text}"
        emergency: yes
        opens: yes
        rule: &mayday PCT R 300.3 annesso 1 §3
        cue: {it: "Lancia la chiamata d'emergenza: chi sei e che cosa va fatto.", en: "Make the emergency call: who you are and what must be done."}
      - {id: stop, by: called, do: stop, seconds: 5, rule: *mayday}
      - id: again
        by: caller
        say: "{emergency} {from}, {text}"
        emergency: yes
        rule: *mayday
        cue: {it: La chiamata d'emergenza va ripetuta., en: An emergency call is repeated.}
