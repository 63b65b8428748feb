# What the calls of every rulebook share. docs/scenarios.md explains each section.
# {ack}, {over}, {out} and the like are the locutions in each rulebook's words.yaml.

values:
  here: {kind: station, label: {it: Località, en: Location}}
  behind: {kind: station, offset: -1, label: {it: Stazione precedente, en: Previous station}}
  ahead: {kind: station, offset: 1, label: {it: Stazione successiva, en: Next station}}
  beyond: {kind: station, offset: 2, label: {it: Seconda stazione successiva, en: Second station ahead}}
  km: {kind: km, part: 2, label: {it: Chilometro, en: Kilometre}}
  from_km: {kind: km, part: 1, label: {it: Dal km, en: From km}}
  to_km: {kind: km, part: 3, label: {it: Al km, en: To km}}
  halt: {kind: halt, label: {it: Fermata, en: Halt}}
  date: {kind: date, label: {it: Data, en: Date}}
  time: {kind: time, label: {it: Ora, en: Time}}
  later: {kind: time, offset: 95, label: {it: Ora di fine, en: End time}}
  track: {range: 1-3, label: {it: Binario, en: Track}}
  speed: {range: 20-60, step: 10, label: {it: "Velocità (km/h)", en: "Speed (km/h)"}}

# What either party may say at any point. {text} is the subject, {me} the speaker's call name.
disciplines:
  standard:
    ask_again: "{say_again}, {over}"
    repeat: "{ack}, {again}, {text}, {over}"
    correct_item: "{wrong}, {again}, {text}, {over}"
    read_item: "{ack}, {text}, {over}"
    ask_wait: "[{ack},] {wait}"
    waiting: "{ack}"
    ask_later: "[{ack},] {call_later}"
    later: "{ack}"
    ask_spell: "(sillabare|compitare) {text}, {over}"
    spell: "{ack}, {spell}, {text}, {over}"
    give_up: "{call_later}"

patterns:
  # One item of a drill: the caller transmits it, and the called party gives it back.
  drill-item:
    needs: [item]
    defaults: {spoken: "{item}"}
    steps:
      - id: send
        by: caller
        say: "{spoken}"
        procedure: protocollo
        attempts: 1
        cue: {it: "Trasmetti: {item}", en: "Transmit: {item}"}
      - id: receive
        by: called
        say: "{spoken}"
        message: "{item}"
        procedure: protocollo
        attempts: 1
        cue: {it: Ripeti o scrivi ciò che hai sentito., en: Repeat or write down what you heard.}
