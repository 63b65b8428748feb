// The offer of the natural voice: one button, and then the download's progress.

import { get, post } from "../shared/api.js";
import { fill, h } from "../shared/dom.js";
import { tr } from "../shared/text.js";

/** @typedef {import("../shared/messages.js").VoiceStatus} VoiceStatus */

const POLL_MILLISECONDS = 500;

/**
 * An element that keeps itself up to date. It stays hidden if the voice is there already.
 * @param {AbortSignal} signal Aborts when the view is left. The download goes on.
 */
export function voiceOffer(signal) {
  const words = h("p.small", { role: "status" });
  const problem = h("p.small", { role: "alert" });
  const bar = h("progress", { "aria-label": tr("Download of the natural voice") });
  const button = h("button.btn", { type: "button", onclick: install }, tr("Get the natural voice"));
  const element = h(
    "div.voice-offer.stack.tight",
    { hidden: true },
    words,
    problem,
    bar,
    h("div", button),
  );

  async function install() {
    show(await post("/api/voice"));
  }

  async function update() {
    const status = signal.aborted ? null : await get("/api/voice").catch(() => null);
    if (status) show(status);
  }

  /** @param {VoiceStatus} status */
  function show(status) {
    if (status.state !== "installed") element.hidden = false;
    const text = wordsFor(status);
    // A screen reader would read the words again at each change.
    if (text !== words.textContent) fill(words, text);
    fill(problem, status.problem);
    problem.hidden = !status.problem;
    button.hidden = status.state !== "absent" || !status.may_install;
    bar.hidden = status.state !== "installing";
    bar.value = status.progress ?? 0;
    if (status.state === "installing") setTimeout(update, POLL_MILLISECONDS);
  }

  update();
  return element;
}

/** @param {VoiceStatus} status */
function wordsFor({ state, may_install, offer }) {
  if (state === "installed") return tr("The natural voice is installed.");
  if (state === "installing")
    return tr("The natural voice is on its way. You can go on meanwhile.");
  return may_install
    ? offer
    : tr("The counterpart has a plain voice until your instructor installs the natural one.");
}
