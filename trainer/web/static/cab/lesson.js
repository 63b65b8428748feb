// A lesson: the rule and its reason, a model call, and the steps from guided to by ear.

import { get, url } from "../shared/api.js";
import { h, icon } from "../shared/dom.js";
import { verdictBadge } from "../shared/findings.js";
import { articleView, explained, termsIn } from "../shared/glossary.js";
import { CALL_VERDICTS } from "../shared/labels.js";
import { tr, trIn } from "../shared/text.js";
import { choices } from "./choices.js";
import { modelCall } from "./model-call.js";
import { lessonAddress, STEP_NAMES, stepButton } from "./starting.js";
import { briefingAddress, reconstructionOnce } from "./words.js";

/** @typedef {import("../shared/messages.js").LessonPage} LessonPage */
/** @typedef {import("../shared/messages.js").PathStep} PathStep */

/** @param {{params: string[], signal: AbortSignal}} view */
export async function lessonView({ params: [id], signal }) {
  const { trainee, job } = choices;
  /** @type {LessonPage} */
  const lesson = await get(`/api/lessons/${encodeURIComponent(id)}`, { trainee, job });
  const { number, title, rule, reason, articles, further } = lesson;
  return h(
    "div.stack.sheet.lesson",
    h("a.back", { href: "#/" }, icon("back"), tr("Course")),
    h(
      "header",
      number !== null && h("p.eyebrow", tr("Lesson {number}", { number })),
      h("h1", explained(title)),
    ),
    h(
      "div.columns",
      h(
        "section.card.stack.explanation",
        h("p.lead", explained(rule)),
        h("div", h("h2.eyebrow", trIn("reason for a rule", "Why")), h("p", explained(reason))),
        termList(lesson),
        h("div.articles", articles.map(articleView)),
        reconstructionOnce(lesson.reconstruction),
      ),
      modelCall(lesson, signal),
      h("div.stack.practice", stepsCard(lesson), further.length > 0 && furtherCard(lesson)),
    ),
  );
}

/** @param {LessonPage} lesson */
function termList({ title, rule, reason, model }) {
  const terms = termsIn([title, rule, reason, ...model.map(({ words }) => words)]);
  const entry = (/** @type {string[]} */ [term, meaning]) =>
    h("div", h("dt", term), h("dd", meaning));
  return terms.length > 0 && h("dl.terms.small", terms.map(entry));
}

/** @param {LessonPage} lesson */
function stepsCard({ id, steps, following }) {
  const next = steps.find((step) => !step.passed);

  /** @param {PathStep} step */
  function row(step) {
    const label = step.passed ? tr("Once more") : trIn("button", "Start");
    const button = stepButton(step === next ? "btn.primary" : "btn.quiet.small", id, step, label);
    button.autofocus = step === next;
    button.setAttribute("aria-description", `${STEP_NAMES[step.level]}: ${step.title}`);
    return h(
      "li.row.spread.nowrap",
      h(
        "div",
        h("strong", STEP_NAMES[step.level]),
        h("p.small.muted", step.title),
        step.passed &&
          verdictBadge("pass", step.spoken ? tr("Passed by voice") : tr("Passed by typing")),
      ),
      button,
    );
  }

  return h(
    "section.card.stack.tight",
    h("h2", tr("Now you")),
    h("ol.items", steps.map(row)),
    !next &&
      following &&
      h(
        "a.btn.primary",
        { href: lessonAddress(following.id), autofocus: true },
        tr("Your next lesson"),
        icon("next"),
      ),
  );
}

/** @param {LessonPage} lesson */
function furtherCard({ further }) {
  /** @param {import("../shared/messages.js").FurtherCall} call */
  const row = ({ scenario, title, role, passed }) =>
    h(
      "li.row.spread.nowrap",
      h("a", { href: url(briefingAddress(scenario), { role }) }, title),
      passed && verdictBadge("pass", CALL_VERDICTS.pass),
    );
  return h(
    "section.card.stack.tight",
    h("h2.eyebrow", tr("More calls of this kind")),
    h("ul.items.small", further.map(row)),
  );
}
