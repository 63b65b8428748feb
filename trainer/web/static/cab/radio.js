// The cab radio's front panel: its display and its keys. It knows nothing of the call's rules.

import { h, icon } from "../shared/dom.js";
import { locale, tr, trIn } from "../shared/text.js";
import { levelMeter } from "./meter.js";
import { talkButton } from "./talk-key.js";

const STATES = {
  ringing: ["phone", tr("Incoming call")],
  idle: ["phone", tr("Ready to call")],
  held: ["pause", tr("Call on hold")],
  connected: ["phone", trIn("radio display", "Connected")],
  receiving: ["speaker", trIn("radio display", "Receiving")],
  transmitting: ["mic", trIn("radio display", "Transmitting")],
  sent: ["check", trIn("radio display", "Sent")],
  ended: ["phone", tr("Call ended")],
  elsewhere: ["pause", tr("In another tab")],
  offline: ["warning", tr("No network")],
};

/** `on` has the handlers `connect`, `emergency`, `hangUp`, `move` and `stop`. */
export function radioPanel({ briefing, drives, drill }, on) {
  const meter = levelMeter();
  const talk = talkButton();
  const state = h("p.state");
  const clock = h("span");
  const alarm = h("p.alarm", { hidden: true }, icon("warning"), tr("Emergency call"));
  const motion = h("strong", { role: "status" });
  const link = h("span.link", h("i"), trIn("radio display", "Link"));
  const key = (name, iconName, text, onclick, hint) =>
    h(
      `button.key.${name}`,
      { onclick },
      icon(iconName),
      h("span", text),
      hint && h("kbd", { "aria-hidden": true }, hint),
    );
  const keys = {
    call: key("call", "phone", briefing.incoming ? trIn("radio key", "Answer") : trIn("radio key", "Call"), on.connect),
    end: key("end", "phone", trIn("radio key", "Hang up"), on.hangUp),
    emergency: key("emergency", "warning", trIn("radio key", "Emergency"), on.emergency),
  };
  if (drill) {
    keys.call = key("call", "play", trIn("button", "Start"), on.connect);
    keys.end = key("finish", "cross", trIn("radio key", "Finish"), on.hangUp);
    keys.emergency.hidden = true;
  }
  let offlineState = "offline";
  const display = h(
    "div.display",
    h(
      "div.status",
      h("span.network", { "aria-hidden": true }, h("i"), h("i"), h("i"), h("i")),
      h("span", "GSM-R"),
      h("span.rec", trIn("radio display", "Recorded")),
      clock,
    ),
    h(
      "div.identity",
      h("span.label", briefing.train ? tr("Train no.") : tr("Call name")),
      briefing.train ? h("strong.train", briefing.train) : h("strong", briefing.own_name),
    ),
    h("div.party", alarm, state, h("p.name", briefing.other_name)),
    meter.element,
  );
  const element = h(
    "section.unit",
    { "aria-label": tr("Cab radio") },
    display,
    h("div.keys", Object.values(keys)),
    talk,
    drives &&
      h(
        "div.drive",
        h("div.row.spread", motion, link),
        key("move", "play", tr("Set off"), on.move, "↑"),
        key("stop", "stop", trIn("radio key", "Stop"), on.stop, "↓"),
      ),
  );

  return {
    element,
    talk,
    keys,
    showLevel: meter.show,
    showState(name) {
      const shown = name === "offline" ? offlineState : name;
      element.dataset.state = shown;
      state.replaceChildren(icon(STATES[shown][0]), STATES[shown][1]);
      talk.classList.toggle("down", name === "transmitting");
      clock.textContent = new Date().toLocaleTimeString(locale, { timeStyle: "short" });
    },
    /** The link that is about to be lost has only moved to another tab. */
    showElsewhere() {
      offlineState = "elsewhere";
    },
    showEmergency() {
      alarm.hidden = false;
    },
    showMoving(moving) {
      motion.textContent = moving ? trIn("radio display", "Moving") : trIn("radio display", "Standing");
    },
    /** The link monitoring's beat, for the eye. */
    pulse() {
      link.classList.add("beat");
      setTimeout(() => link.classList.remove("beat"), 900);
    },
  };
}
