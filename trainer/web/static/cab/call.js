// The call's page: the radio, the conversation, and the form or the trainee's notes.

import { callNotices } from "../classroom/call-notices.js";
import { SERVER_STOPPED } from "../shared/api.js";
import { h } from "../shared/dom.js";
import { explained } from "../shared/glossary.js";
import { announce, redraw } from "../shared/shell.js";
import { tr } from "../shared/text.js";
import { openChannel, whenServerIsBack } from "./channel.js";
import { choices, chooseUntil } from "./choices.js";
import { Controller } from "./controller.js";
import { conversation } from "./conversation.js";
import { orderForm } from "./form.js";
import { glossSwitch } from "./gloss.js";
import { promptPanel } from "./prompt.js";
import { radioPanel } from "./radio.js";
import { bindTalkKey } from "./talk-key.js";
import { factsView, LEVELS } from "./words.js";

const ELSEWHERE = tr("This call has been opened in another tab. Go on there, or reload this page.");
const RESUMES = tr("The call will go on from here.");
/** On the scale of the sound settings, from 0 to 1. */
const LESSON_NOISE = 0.6;
const DRIVING_KEYS = { ArrowUp: "move", ArrowDown: "stop" };

export async function callView({ params: [id], signal }) {
  const { call, send } = await openChannel(id, { onMessage, onLost }, signal);
  if (call.over) return location.replace(`#/debrief/${id}`);
  if (choices.noisyCall === id) chooseUntil(signal, { noise: Math.max(choices.noise ?? 0, LESSON_NOISE) });

  const actions = ["connect", "emergency", "hangUp", "move", "stop", "type", "skip", "press", "release", "retry"];
  const on = Object.fromEntries(actions.map((name) => [name, (value) => controller[name](value)]));
  const parts = {
    radio: radioPanel(call, on),
    log: conversation(call, signal),
    prompt: promptPanel(call, on),
    form: call.form && orderForm(call.form, (entries) => send({ do: "form", entries })),
  };
  const controller = new Controller(call, send, parts, signal);
  const notices = callNotices(call, parts.prompt);

  function onMessage(message) {
    if (notices.handles(message)) return;
    parts.prompt.listeningAgain(Boolean(message.listening));
    if (!message.listening) controller.receive(message);
  }

  function onLost(reason) {
    parts.prompt.listeningAgain(false);
    if (reason === "elsewhere") parts.radio.showElsewhere();
    controller.lose();
    parts.prompt.interrupted();
    if (reason === "refused") return;
    if (reason === "exam") return void redraw();
    announce("error", reason === "elsewhere" ? ELSEWHERE : `${SERVER_STOPPED} ${RESUMES}`);
    if (reason !== "elsewhere") whenServerIsBack(redraw, signal);
  }

  function drive(event) {
    const action = DRIVING_KEYS[event.key];
    if (!action || document.querySelector("dialog[open]")) return;
    event.preventDefault();
    if (!event.repeat) on[action]();
  }

  bindTalkKey(parts.radio.talk, on, signal);
  if (call.drives) addEventListener("keydown", drive, { signal });
  addEventListener("pagehide", () => parts.form?.flush(), { signal });
  const { briefing } = call;
  return h(
    "div.cab",
    h("header.row", h("h1", explained(briefing.title)), h("span.badge", LEVELS[call.level].name), call.level !== "exam" && !call.drill && glossSwitch()),
    parts.radio.element,
    h("div.talk-column", parts.log.element, parts.prompt.element),
    h(
      "aside.stack.tight",
      parts.form?.element,
      h(
        "section.card.stack.tight.notes",
        h("h2.eyebrow", tr("You · {role}", { role: briefing.role })),
        !call.form && h("p.small", explained(briefing.situation)),
        factsView(briefing),
      ),
    ),
  );
}
