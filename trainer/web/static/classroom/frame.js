// What the instructor's classroom views share.

import { h, icon } from "../shared/dom.js";
import { tr } from "../shared/text.js";

const MILLISECONDS_A_MINUTE = 60_000;

/** @param {"#/" | "#/live"} current */
export function tabs(current) {
  const links = { "#/": tr("Homework and exams"), "#/live": tr("Live class") };
  return h(
    "nav.classroom-tabs",
    { "aria-label": tr("Classroom") },
    Object.entries(links).map(([href, text]) =>
      h("a", { href, "aria-current": href === current ? "page" : null }, text),
    ),
  );
}

export const backLink = () => h("a.back", { href: "#/" }, icon("back"), tr("Homework and exams"));

/** @param {string} call */
export const replayAddress = (call) => `/desk#/call/${call}`;

/**
 * An input for a date and a time on this device's clock.
 * @param {string} name
 * @param {Date | null} time
 * @returns {HTMLInputElement}
 */
export function timeInput(name, time) {
  const local = time && new Date(time.getTime() - time.getTimezoneOffset() * MILLISECONDS_A_MINUTE);
  const value = local?.toISOString().replace(/:[^:]*$/, "");
  return h("input", { type: "datetime-local", name, value, required: Boolean(time) });
}

/** @param {HTMLInputElement} input made by `timeInput` */
export const chosenTime = (input) => (input.value ? new Date(input.value).toISOString() : null);
