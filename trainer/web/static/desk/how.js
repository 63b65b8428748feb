// How a call was held, and what its result proves.

import { h, icon } from "../shared/dom.js";
import { tr, trIn } from "../shared/text.js";

/** @typedef {import("../shared/messages.js").GridCell["evidence"]} Evidence */

/** @type {Record<string, string>} */
export const LEVELS = { guided: tr("Guided"), practice: tr("Practice"), exam: tr("Exam") };

/** @type {Record<string, string>} */
export const MODES = {
  spoken: trIn("how a call was held", "spoken"),
  typed: trIn("how a call was held", "typed"),
  mixed: trIn("how a call was held", "partly typed"),
};

/**
 * The strongest first. Each has an icon of its own, so that colour is never needed.
 * @type {Record<Evidence, {iconName: string, label: string}>}
 */
export const EVIDENCE = {
  spoken: { iconName: "mic", label: tr("Passed by voice, without the script") },
  recorded: { iconName: "speaker", label: tr("Passed in an uploaded recording") },
  typed: { iconName: "keyboard", label: tr("Passed by typing, without the script") },
  guided: { iconName: "book", label: tr("Passed only with the script") },
  tried: { iconName: "cross", label: tr("Tried, not yet passed") },
  untried: { iconName: "", label: tr("Not tried") },
};

/**
 * The level and the mode, such as "Exam, spoken".
 * @param {{source: string, level: string, mode: string}} call
 */
export function howHeld({ source, level, mode }) {
  if (source === "recording") return tr("Recording");
  return [LEVELS[level], MODES[mode]].filter(Boolean).join(", ");
}

/**
 * The icon of one kind of evidence. It is decoration: put the label beside it.
 * @param {Evidence} evidence
 * @param {string} [figure]
 */
export function evidenceMark(evidence, figure) {
  const { iconName } = EVIDENCE[evidence];
  return h(
    `span.evidence.is-${evidence}`,
    { "aria-hidden": true },
    iconName ? icon(iconName) : "–",
    figure,
  );
}
