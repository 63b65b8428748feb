// The trainee's hold on a dictation: its pace, and a pause.

import { h } from "../shared/dom.js";
import { tr, trIn } from "../shared/text.js";

/** Shares of the speed that the trainee has chosen for every line. */
const USUAL_PACE = 1;
const SLOW_PACE = 0.7;
/** The server refuses a slower voice. */
const MIN_SPEED = 0.6;

/** It lasts from one call to the next, until the page is left. */
let pace = USUAL_PACE;

/**
 * The speed to ask for when a line is dictated.
 * @param {number | null} chosen The trainee's speed for every line, if they have set one.
 */
export function dictationSpeed(chosen) {
  return pace === USUAL_PACE ? chosen : Math.max(MIN_SPEED, (chosen ?? 1) * pace);
}

/**
 * The two keys under the form. Neither takes the focus from the blank that is being written.
 * @param {{pace: () => void, pause: () => void}} on
 */
export function paceControls(on) {
  /** @param {Event} event */
  const onmousedown = (event) => event.preventDefault();
  const slower = h(
    "button.btn.small",
    { type: "button", onmousedown, onclick: changePace },
    tr("Slower"),
  );
  const pause = h("button.btn.small", { type: "button", onmousedown, onclick: () => on.pause() });

  function changePace() {
    pace = pace === USUAL_PACE ? SLOW_PACE : USUAL_PACE;
    showPace();
    on.pace();
  }

  function showPace() {
    slower.setAttribute("aria-pressed", String(pace !== USUAL_PACE));
  }

  /**
   * @param {boolean} dictating
   * @param {boolean} paused
   */
  function show(dictating, paused) {
    pause.toggleAttribute("disabled", !dictating);
    pause.textContent = paused ? trIn("dictation", "Go on") : trIn("dictation", "Pause");
  }

  showPace();
  show(false, false);
  return { element: h("div.row.nowrap", slower, pause), show };
}
