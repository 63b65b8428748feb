// A lesson's model call: its lines, which are played one after another.

import { url } from "../shared/api.js";
import { fill, h, icon } from "../shared/dom.js";
import { tr, trIn } from "../shared/text.js";
import { choices } from "./choices.js";
import { glossSwitch, glossView } from "./gloss.js";
import { hush, load, play, voiceChoices } from "./speaker.js";
import { partyLabel, speech } from "./words.js";

const PAUSE_BETWEEN_LINES_MILLISECONDS = 450;

/**
 * @param {import("../shared/messages.js").LessonPage} lesson
 * @param {AbortSignal} signal
 * @returns {HTMLElement}
 */
export function modelCall({ id, rulebook, model }, signal) {
  const isDialogue = model.some(({ role }) => role !== model[0].role);
  /** @type {HTMLElement[]} */
  const lines = model.map(({ role, own, words, action }) => {
    if (action) return h("li.turn.note", icon("info"), h("span", action));
    return h(
      own ? "li.turn.model-own" : "li.turn.theirs",
      isDialogue && partyLabel(role),
      speech(words),
      glossView(rulebook, words),
    );
  });
  const button = h("button.btn", { onclick: () => (playing ? stop() : playAll()) });
  /** @type {AbortController | null} */
  let playing = null;

  /** @param {HTMLElement | null} sounding */
  function draw(sounding) {
    for (const line of lines) line.classList.toggle("sounding", line === sounding);
    fill(
      button,
      icon(playing ? "pause" : "play"),
      playing ? tr("Stop listening") : trIn("button", "Listen"),
    );
  }

  function stop() {
    playing?.abort();
    playing = null;
    hush();
    draw(null);
  }

  /** @param {number} index */
  function sound(index) {
    const address = `/api/lessons/${encodeURIComponent(id)}/lines/${index}`;
    return load(url(address, { ...voiceChoices(), job: choices.job }));
  }

  async function playAll() {
    playing = new AbortController();
    const stopped = playing.signal;
    try {
      for (const [index, { words }] of model.entries()) {
        draw(lines[index]);
        const pause = new Promise((done) => setTimeout(done, PAUSE_BETWEEN_LINES_MILLISECONDS));
        const [buffer] = await Promise.all([words && sound(index), pause]);
        if (buffer && !stopped.aborted) await play(buffer);
        if (stopped.aborted) return;
      }
    } finally {
      if (!stopped.aborted) stop();
    }
  }

  signal.addEventListener("abort", stop);
  draw(null);
  return h(
    "section.card.stack.tight.model-call",
    h("div.row.spread", h("h2", tr("How it sounds")), button),
    h(isDialogue ? "ol.turns" : "ol.turns.items-only", lines),
    isDialogue && glossSwitch(),
  );
}
