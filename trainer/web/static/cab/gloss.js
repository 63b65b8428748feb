// The meaning of an Italian line in the page's language, under the line.

import { get } from "../shared/api.js";
import { fill, h } from "../shared/dom.js";
import { lang, tr } from "../shared/text.js";
import { choices, choose } from "./choices.js";

const NEEDED = lang !== "it";
document.body.classList.toggle("glossed", choices.gloss);

/**
 * It fills itself, and is in view while the trainee has glosses switched on.
 * @param {string} rulebook
 * @param {string} line
 * @returns {HTMLElement | null}
 */
export function glossView(rulebook, line) {
  if (!NEEDED) return null;
  const element = h("p.gloss.small");
  get("/api/gloss", { rulebook, line }).then(
    (/** @type {import("../shared/messages.js").GlossJson} */ { gloss }) => fill(element, gloss),
    () => element.remove(), // the line itself is all that a call needs
  );
  return element;
}

/** @returns {HTMLElement | null} */
export function glossSwitch() {
  if (!NEEDED) return null;
  const onchange = () => {
    choose({ gloss: box.checked });
    document.body.classList.toggle("glossed", box.checked);
  };
  /** @type {HTMLInputElement} */
  const box = h("input", { type: "checkbox", checked: choices.gloss, onchange });
  return h("label.gloss-switch.row.nowrap.small", box, tr("Show what the Italian means"));
}
