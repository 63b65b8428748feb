// Starting a call, from a lesson's step or from its briefing.

import { post, url } from "../shared/api.js";
import { h, icon } from "../shared/dom.js";
import { tr } from "../shared/text.js";
import { choices, choose } from "./choices.js";
import { audioContext } from "./speaker.js";
import { briefingAddress } from "./words.js";

/** @typedef {import("../shared/messages.js").PathStep} PathStep */

export const STEP_NAMES = {
  guided: tr("With the words on the screen"),
  practice: tr("Without the script"),
  exam: tr("By ear, in noise"),
};

/** @param {string} id */
export const lessonAddress = (id) => `#/lesson/${encodeURIComponent(id)}`;

/**
 * Enter the call in the records and go to the radio, by way of the microphone check the first time.
 * @param {{scenario: string, role: string, level: string, seed?: number, example?: boolean}} wanted
 * @param {boolean} inNoise
 */
export async function startCall(wanted, inNoise) {
  audioContext(); // a browser starts sound only within a gesture
  const { id } = await post("/api/calls", { ...wanted, trainee: choices.trainee });
  if (inNoise) choose({ noisyCall: id });
  location.hash = choices.input ? `#/call/${id}` : `#/check?call=${id}`;
}

/**
 * What starts a step. A drill needs no briefing.
 * @param {string} classes
 * @param {string} lesson
 * @param {PathStep} step
 * @param {string} label
 * @returns {HTMLElement}
 */
export function stepButton(classes, lesson, { scenario, role, level, drill }, label) {
  if (!drill) {
    const href = url(briefingAddress(scenario), { role, level, lesson });
    return h(`a.${classes}`, { href }, label, icon("next"));
  }
  const onclick = () => {
    button.disabled = true;
    return startCall({ scenario, role, level }, level === "exam").finally(() => {
      button.disabled = false;
    });
  };
  /** @type {HTMLButtonElement} */
  const button = h(`button.${classes}`, { onclick }, label, icon("next"));
  return button;
}
