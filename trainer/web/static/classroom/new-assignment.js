// Setting homework or an exam.

import { LEVELS } from "../cab/words.js";
import { get, post } from "../shared/api.js";
import { field, h } from "../shared/dom.js";
import { notice } from "../shared/shell.js";
import { tr } from "../shared/text.js";
import { backLink, chosenTime, timeInput } from "./frame.js";
import { lessonPicker } from "./lesson-picker.js";
import { className } from "./words.js";

/** @typedef {import("../shared/messages.js").AssignmentChoices} Choices */

const USUAL_DAYS = { homework: 7, exam: 1 };
const USUAL_DUE_HOUR = 18;
const MAX_TITLE_CHARACTERS = 80;
const LOUD_NOISE = 0.7;
const HEADINGS = { homework: tr("Set homework"), exam: tr("Set an exam") };

/** @param {{params: ["homework" | "exam"]}} place */
export async function newAssignmentView({ params: [kind] }) {
  /** @type {Choices} */
  const choices = await get("/api/classroom/choices");
  const heading = [backLink(), h("h1", HEADINGS[kind])];
  if (!choices.classes.length) {
    return h(
      "div.stack.narrow",
      heading,
      notice("info", tr("There are no trainees yet. Add them under Accounts first.")),
    );
  }
  const picker = lessonPicker(choices.courses);
  const title = h("input", { required: true, maxlength: MAX_TITLE_CHARACTERS, autofocus: true });
  const classChoice = select(choices.classes.map((name) => [name, className(name)]));
  const opens = timeInput("opens", null);
  const due = timeInput("due", usualDueDate(kind));
  const voiceOnly = h("input", { type: "checkbox", checked: true });
  const terms = kind === "exam" ? examTerms(choices) : homeworkTerms();
  const submit = h("button.btn.primary.large", tr("Assign to the class"));

  /** @param {SubmitEvent} event */
  async function onsubmit(event) {
    event.preventDefault();
    const assignment = {
      kind,
      title: title.value,
      class_name: classChoice.value,
      opens: chosenTime(opens),
      due: chosenTime(due),
      voice_only: voiceOnly.checked,
      ...picker.chosen(),
      ...terms.chosen(),
    };
    submit.disabled = true;
    try {
      const { id } = await post("/api/classroom/assignments", assignment);
      location.replace(`#/assignment/${id}`);
    } finally {
      submit.disabled = false;
    }
  }

  return h(
    "form.stack.narrow",
    { onsubmit },
    heading,
    h(
      "section.card.terms",
      field(tr("Title"), title),
      field(tr("Class"), classChoice),
      field(tr("Start (empty: at once)"), opens),
      field(tr("Due date"), due),
      terms.fields,
      h("label.tick", voiceOnly, tr("By voice only")),
    ),
    picker.element,
    h("div", submit),
  );
}

/** @param {"homework" | "exam"} kind */
function usualDueDate(kind) {
  const due = new Date();
  due.setDate(due.getDate() + USUAL_DAYS[kind]);
  due.setHours(USUAL_DUE_HOUR, 0, 0, 0);
  return due;
}

function homeworkTerms() {
  const level = select(Object.entries(LEVELS).map(([id, { name }]) => [id, name]));
  level.value = "practice";
  return {
    fields: [field(tr("Level of single calls"), level)],
    chosen: () => ({ level: level.value }),
  };
}

/** @param {Choices} choices */
function examTerms({ usual_noise, max_attempts }) {
  const noise = select([
    ["0", tr("No noise")],
    [String(usual_noise), tr("The usual noise")],
    [String(LOUD_NOISE), tr("A loud cab")],
  ]);
  noise.value = String(usual_noise);
  const attempts = h("input", {
    type: "number",
    min: 1,
    max: max_attempts,
    value: 1,
    required: true,
  });
  const passMark = h("input", { type: "number", min: 1, max: 100, value: 100, required: true });
  return {
    fields: [
      field(tr("Attempts"), attempts),
      field(tr("Pass mark (% of the calls)"), passMark),
      field(tr("Noise"), noise),
    ],
    chosen: () => ({
      noise: Number(noise.value),
      attempts: attempts.valueAsNumber,
      pass_mark_percent: passMark.valueAsNumber,
    }),
  };
}

/**
 * @param {[value: string, label: string][]} options
 * @returns {HTMLSelectElement}
 */
function select(options) {
  return h(
    "select",
    options.map(([value, label]) => h("option", { value }, label)),
  );
}
