// The cab radio's front panel: its display and its keys. It knows nothing of the call's rules.

import { h, icon } from "../shared/dom.js";
import { tr } from "../shared/text.js";
import { levelMeter } from "./meter.js";
import { talkButton } from "./talk-key.js";

const STATES = {
  ringing: ["phone", tr("Incoming call", "Chiamata in arrivo")],
  idle: ["phone", tr("Ready to call", "Pronto a chiamare")],
  held: ["pause", tr("Call on hold", "Chiamata in attesa")],
  connected: ["phone", tr("Connected", "In linea")],
  receiving: ["speaker", tr("Receiving", "Ricezione")],
  transmitting: ["mic", tr("Transmitting", "Trasmissione")],
  sent: ["check", tr("Sent", "Trasmesso")],
  ended: ["phone", tr("Call ended", "Chiamata terminata")],
  offline: ["warning", tr("No network", "Rete assente")],
};

/** `on` has the handlers `connect`, `emergency`, `hangUp`, `move` and `stop`. */
export function radioPanel({ briefing, drives }, on) {
  const meter = levelMeter();
  const talk = talkButton();
  const state = h("p.state");
  const clock = h("span");
  const alarm = h("p.alarm", { hidden: true }, icon("warning"), tr("Emergency call", "Chiamata d'emergenza"));
  const motion = h("strong", { role: "status" });
  const link = h("span.link", h("i"), tr("Link", "Collegamento"));
  const key = (name, iconName, text, onclick, hint) =>
    h(
      `button.key.${name}`,
      { onclick },
      icon(iconName),
      h("span", text),
      hint && h("kbd", { "aria-hidden": true }, hint),
    );
  const keys = {
    call: key("call", "phone", briefing.incoming ? tr("Answer", "Rispondi") : tr("Call", "Chiama"), on.connect),
    end: key("end", "phone", tr("Hang up", "Riaggancia"), on.hangUp),
    emergency: key("emergency", "warning", tr("Emergency", "Emergenza"), on.emergency),
  };
  const display = h(
    "div.display",
    h(
      "div.status",
      h("span.network", { "aria-hidden": true }, h("i"), h("i"), h("i"), h("i")),
      h("span", "GSM-R"),
      h("span.rec", tr("Recorded", "Registrata")),
      clock,
    ),
    h(
      "div.identity",
      h("span.label", briefing.train ? tr("Train no.", "N. treno") : tr("Call name", "Nominativo")),
      briefing.train ? h("strong.train", briefing.train) : h("strong", briefing.own_name),
    ),
    h("div.party", alarm, state, h("p.name", briefing.other_name)),
    meter.element,
  );
  const element = h(
    "section.unit",
    { "aria-label": tr("Cab radio", "Radio di cabina") },
    display,
    h("div.keys", Object.values(keys)),
    talk,
    drives &&
      h(
        "div.drive",
        h("div.row.spread", motion, link),
        key("move", "play", tr("Set off", "Parti"), on.move, "↑"),
        key("stop", "stop", tr("Stop", "Ferma"), on.stop, "↓"),
      ),
  );

  return {
    element,
    talk,
    keys,
    showLevel: meter.show,
    showState(name) {
      element.dataset.state = name;
      state.replaceChildren(icon(STATES[name][0]), STATES[name][1]);
      talk.classList.toggle("down", name === "transmitting");
      clock.textContent = new Date().toLocaleTimeString("it", { timeStyle: "short" });
    },
    showEmergency() {
      alarm.hidden = false;
    },
    showMoving(moving) {
      motion.textContent = moving ? tr("Moving", "In movimento") : tr("Standing", "Fermo");
    },
    /** The link monitoring's beat, for the eye. */
    pulse() {
      link.classList.add("beat");
      setTimeout(() => link.classList.remove("beat"), 900);
    },
  };
}
