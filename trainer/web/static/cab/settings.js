// The sound settings, which take effect at once, in a call too.

import { get } from "../shared/api.js";
import { field, h, icon, openDialog } from "../shared/dom.js";
import { tr, trIn } from "../shared/text.js";
import { choices, choose } from "./choices.js";
import { microphones } from "./microphone.js";
import { hush, speak } from "./speaker.js";
import { voiceOffer } from "./voice-offer.js";

export async function openSettings() {
  const { speed, noise } = await get("/api/sound");
  const closed = new AbortController();
  const sample = h(
    "button.btn",
    { onclick: () => speak("/api/sound/sample") },
    icon("speaker"),
    tr("Hear a sample"),
  );
  const check = () => {
    const [, call] = /^#\/call\/(\w+)/.exec(location.hash) ?? [];
    dialog.close();
    location.hash = call ? `#/check?call=${call}` : "#/check";
  };
  const dialog = openDialog(
    trIn("heading", "Sound"),
    tr("Close"),
    h(
      "div.stack",
      slider(
        "speed",
        speed,
        tr("Speed of the other party"),
        trIn("slider", "slow"),
        trIn("slider", "fast"),
      ),
      slider("noise", noise, tr("Cab noise"), trIn("slider", "none"), trIn("slider", "loud")),
      voiceOffer(closed.signal),
      await deviceChoice(),
      h(
        "div.row",
        sample,
        h("button.btn", { onclick: check }, icon("mic"), tr("Check the microphone")),
      ),
    ),
  );
  dialog.addEventListener("close", () => closed.abort());
  dialog.addEventListener("close", () => location.hash.startsWith("#/call/") || hush());
}

function slider(name, { min, max, usual }, label, low, high) {
  const input = h("input", { type: "range", min, max, step: 0.05, "aria-label": label });
  input.value = choices[name] ?? usual;
  input.addEventListener("change", () => choose({ [name]: input.valueAsNumber }));
  return field(label, h("div.slider", h("span.small.muted", low), input, h("span.small.muted", high)));
}

/** A list of the microphones, where there is more than one to choose from. */
export async function deviceChoice() {
  const devices = await microphones();
  if (devices.length < 2) return null;
  const option = ({ deviceId, label }) =>
    h("option", { value: deviceId, selected: deviceId === choices.device }, label);
  const onchange = ({ target }) => {
    choose({ device: target.value });
    navigator.mediaDevices.dispatchEvent(new Event("devicechange"));
  };
  return field(tr("Microphone"), h("select", { onchange }, devices.map(option)));
}
