// The microphone check: the same key as in a call, and what the recogniser made of the voice.

import { post, url } from "../shared/api.js";
import { fill, h, icon } from "../shared/dom.js";
import { verdictBadge } from "../shared/findings.js";
import { notice } from "../shared/shell.js";
import { tr } from "../shared/text.js";
import { choose } from "./choices.js";
import { levelMeter } from "./meter.js";
import { LEAD_SECONDS, Microphone, pcm } from "./microphone.js";
import { deviceChoice } from "./settings.js";
import { hush, playSamples } from "./speaker.js";
import { lessonAddress } from "./starting.js";
import { bindTalkKey, talkButton } from "./talk-key.js";

const PHRASE = "uno, due, tre, quattro, cinque";
const MAX_SECONDS = 10;

export function checkView({ query, signal }) {
  const meter = levelMeter();
  const key = talkButton();
  const device = h("div");
  const outcome = h(
    "div.stack.tight",
    { role: "status" },
    notice(
      "info",
      tr("When the browser asks, allow the microphone."),
    ),
  );
  const leave = (input) => () => {
    choose({ input });
    if (query.has("lesson")) location.replace(lessonAddress(query.get("lesson")));
    else location.replace(query.has("call") ? `#/call/${query.get("call")}` : "#/");
  };
  const proceed = h(
    "button.btn.primary",
    { onclick: leave("voice"), disabled: true },
    tr("Continue"),
    icon("next"),
  );
  const microphone = new Microphone({ onLevel: meter.show, onState }, signal);
  let blocks = null;

  async function onState(problem) {
    proceed.disabled = key.disabled = Boolean(problem);
    const retry = h("button.btn.small", { onclick: () => microphone.open() }, tr("Try again"));
    fill(outcome, problem && notice("error", h("p", problem), h("div.row", retry)));
    if (!problem && !device.contains(document.activeElement)) fill(device, await deviceChoice());
  }

  function press(seconds) {
    if (!microphone.ready) return;
    hush();
    const taken = (blocks = []);
    key.classList.add("down");
    microphone.begin(
      seconds + LEAD_SECONDS,
      (block) => taken.length * block.length < MAX_SECONDS * microphone.rate && taken.push(block),
    );
  }

  async function release() {
    const taken = blocks;
    if (!taken) return;
    blocks = null;
    key.classList.remove("down");
    await microphone.end();
    fill(outcome, h("p.muted", tr("Listening…")));
    const heard = await post(url("/api/check", { rate: microphone.rate }), new Blob([pcm(taken)]));
    const replay = h(
      "button.btn.small",
      { onclick: () => playSamples(taken) },
      icon("play"),
      tr("Hear yourself"),
    );
    fill(outcome, report(heard, replay));
    if (heard.understood) proceed.focus();
  }

  bindTalkKey(key, { press, release }, signal);
  signal.addEventListener("abort", hush);
  microphone.open();
  return h(
    "div.stack.check",
    h("h1", tr("Microphone check")),
    h(
      "section.unit",
      h(
        "div.display",
        h("p.label", tr("Hold the key, say this, then let go")),
        h("p.phrase", { lang: "it" }, PHRASE),
        meter.element,
      ),
      key,
    ),
    outcome,
    device,
    h(
      "div.row.spread",
      h("button.btn", { onclick: leave("typing") }, icon("keyboard"), tr("Type instead")),
      proceed,
    ),
    h(
      "p.small.muted",
      tr("A headset works best. This check is not saved."),
    ),
  );
}

function report({ understood: good, heard, advice }, replay) {
  const word = good ? tr("Loud and clear") : tr("Not understood");
  return [
    h(
      "div.row.spread",
      h("div.row", verdictBadge(good ? "pass" : "unclear", word), good && h("q", { lang: "it" }, heard)),
      replay,
    ),
    !good && heard && h("p", tr("Your voice came through, but not these five numbers. Say them in Italian, one by one.")),
    advice.map((text) => notice("warning", text)),
  ];
}
