// What verdicts and findings are called. The server writes these names into the page.

/** @type {import("./messages.js").Labels} */
const labels = JSON.parse(document.getElementById("labels")?.textContent ?? "");

export const TURN_VERDICTS = labels.turn_verdicts;
export const CALL_VERDICTS = labels.call_verdicts;
