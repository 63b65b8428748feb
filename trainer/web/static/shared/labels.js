// What verdicts and findings are called. The server writes these names into the page.

/** @type {import("./messages.js").Labels} */
const labels = JSON.parse(document.getElementById("labels")?.textContent ?? "");

export const TURN_VERDICTS = labels.turn_verdicts;
export const CALL_VERDICTS = labels.call_verdicts;
/** The faults that an instructor can name in a readback. */
export const READBACK_FAULTS = labels.readback_faults;

/**
 * A finding's title. A stored call may hold a code that today's phraseology does not have.
 * @param {string} code
 */
export function findingName(code) {
  return Object.hasOwn(labels.findings, code) ? labels.findings[code] : code.replaceAll("_", " ");
}
