// A strip under the header that tells of the speech model's first download, or of its failure.

import { get } from "./api.js";
import { tr } from "./catalogue.js";
import { fill, h } from "./dom.js";

/** @typedef {import("./messages.js").EngineStatus} EngineStatus */

const POLL_WHILE_LOADING_MILLISECONDS = 700;
/** The server tries a failed engine again at the next transmission. */
const POLL_AFTER_FAILURE_MILLISECONDS = 5000;

/** The strip, which is hidden while there is nothing to say, and keeps itself up to date. */
export function engineNotice() {
  const words = h("p.small", { role: "status" });
  const bar = h("progress", { "aria-label": tr("Download of the speech model") });
  const close = h("button.btn.quiet.small", { onclick: () => strip.remove() }, tr("Close"));
  const strip = h("div.engine-notice", { hidden: true }, words, bar, close);

  async function update() {
    /** @type {EngineStatus | null} */
    const status = await get("/api/engine").catch(() => null);
    const text = status ? wordsFor(status) : "";
    strip.hidden = !text;
    // A screen reader would read the words again at each change.
    if (text !== words.textContent) fill(words, text);
    bar.hidden = status?.progress == null;
    bar.value = status?.progress ?? 0;
    close.hidden = status?.state === "loading";
    if (status?.state === "loading") setTimeout(update, POLL_WHILE_LOADING_MILLISECONDS);
    if (status?.state === "failed") setTimeout(update, POLL_AFTER_FAILURE_MILLISECONDS);
  }

  update();
  return strip;
}

/** @param {EngineStatus} status */
function wordsFor({ state, notice }) {
  if (!notice) return "";
  if (state === "loading") return `${notice} ${tr("Until it is ready, you can type your calls.")}`;
  if (state === "failed") return `${tr("For now, calls can only be typed.")} ${notice}`;
  return notice;
}
