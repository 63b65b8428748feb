// The first visit: who the trainee is, on which railway, and in which role.

import { url } from "../shared/api.js";
import { field, fill, h, icon } from "../shared/dom.js";
import { termMeaning } from "../shared/glossary.js";
import { redraw } from "../shared/shell.js";
import { tr } from "../shared/text.js";
import { visitor } from "../shared/visitor.js";
import { choices, choose } from "./choices.js";
import { loadPath } from "./path-data.js";
import { lessonAddress } from "./starting.js";
import { voiceOffer } from "./voice-offer.js";
import { options, recordingNotice } from "./words.js";

/** @typedef {import("../shared/messages.js").PathPage} PathPage */

const MAX_NAME_CHARACTERS = 80;
/** A school's own rulebook goes by its title. */
const RAILWAYS = new Map([
  ["pct", tr("Switzerland")],
  ["rct", tr("Italy: Merano-Malles")],
]);

/** @param {{signal: AbortSignal}} view */
export const welcomeView = async ({ signal }) => welcomeForm(await loadPath(), signal);

/**
 * @param {PathPage} path
 * @param {AbortSignal} signal
 * @returns {HTMLElement}
 */
export function welcomeForm(path, signal) {
  const chosen = { rulebook: path.rulebook, job: path.job };
  /** @type {HTMLInputElement} */
  const name = h("input", {
    value: choices.trainee ?? (path.is_new ? "" : path.usual_trainee),
    maxlength: MAX_NAME_CHARACTERS,
    autocomplete: "name",
    required: true,
    pattern: ".*\\S.*",
    autofocus: true,
  });
  const jobChoice = h("div");

  /** @param {string} rulebook */
  function offerJobs(rulebook) {
    const jobs = path.books.find(({ id }) => id === rulebook)?.jobs ?? [];
    chosen.rulebook = rulebook;
    chosen.job = (jobs.find(({ id }) => id === chosen.job) ?? jobs[0]).id;
    /** @param {string} job */
    const onchange = (job) => Object.assign(chosen, { job });
    fill(jobChoice, options("role", tr("Your role"), jobs, chosen.job, onchange));
  }

  /** @param {SubmitEvent} event */
  async function onsubmit(event) {
    event.preventDefault();
    choose({ ...chosen, trainee: visitor.at_school ? null : name.value.trim() });
    const { is_new, next } = await loadPath();
    const lesson = is_new && next ? next.lesson.id : null;
    const afterCheck = lesson ? lessonAddress(lesson) : "#/";
    const address = choices.input ? afterCheck : url("#/check", { lesson });
    if (address === location.hash) redraw();
    else location.hash = address;
  }

  offerJobs(path.rulebook);
  return h(
    "form.welcome.card.stack",
    { onsubmit },
    h(
      "header.stack.tight",
      h("h1", tr("Learn the railway radio")),
      h("p.muted", tr("Short lessons, spoken in Italian. Start with three numbers.")),
    ),
    !visitor.at_school && field(tr("Your name"), name),
    options("railway", tr("Your railway"), path.books.map(railway), path.rulebook, offerJobs),
    jobChoice,
    voiceOffer(signal),
    h("button.btn.primary.large", { autofocus: visitor.at_school }, tr("Continue"), icon("next")),
    recordingNotice(),
  );
}

/** @param {import("../shared/messages.js").RulebookChoice} book */
const railway = ({ id, title }) => ({
  id,
  title: RAILWAYS.get(id) ?? title,
  about: RAILWAYS.has(id) && `${title}. ${termMeaning(id.toUpperCase())}`,
});
