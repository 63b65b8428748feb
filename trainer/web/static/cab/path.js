// The first page: the next step, what is due again, the instructor's comments, and the lessons.

import { assignedWork } from "../classroom/assigned.js";
import { url } from "../shared/api.js";
import { h, icon } from "../shared/dom.js";
import { verdictBadge } from "../shared/findings.js";
import { articleMeaning, explained } from "../shared/glossary.js";
import { CALL_VERDICTS } from "../shared/labels.js";
import { notice } from "../shared/shell.js";
import { locale, tr, trIn, withElements } from "../shared/text.js";
import { visitor } from "../shared/visitor.js";
import { choices } from "./choices.js";
import { loadPath } from "./path-data.js";
import { lessonAddress, STEP_NAMES, stepButton } from "./starting.js";
import { welcomeForm } from "./welcome.js";
import { briefingAddress } from "./words.js";

/** @typedef {import("../shared/messages.js").PathPage} PathPage */
/** @typedef {import("../shared/messages.js").PathLesson} PathLesson */

/** @param {{signal: AbortSignal}} view */
export async function pathView({ signal }) {
  const path = await loadPath();
  const assigned = await assignedWork();
  const unfinished = path.unfinished && unfinishedNotice(path.unfinished);
  // Without a login, earlier calls under the computer's user name may be anybody's.
  const isKnown = choices.job || (!path.is_new && (visitor.at_school || choices.input));
  if (!isKnown) return h("div.stack.first-visit", assigned, unfinished, welcomeForm(path, signal));
  return h(
    "div.stack.sheet.path",
    h("header.row.spread", h("h1", tr("Course")), identity(path)),
    assigned,
    unfinished,
    h(
      "div.columns",
      h(
        "div.stack",
        nextCard(path),
        path.reviews.length > 0 && card(tr("Due again today"), path.reviews.map(reviewView)),
        path.comments.length > 0 &&
          card(tr("From your instructor"), path.comments.map(commentView)),
      ),
      h(
        "section.card.lessons",
        h("h2.eyebrow", tr("Your lessons")),
        h(
          "ol",
          path.lessons.map((lesson, index) => lessonRow(lesson, index + 1, path)),
        ),
        h("a.small", { href: url("#/calls", { rulebook: path.rulebook }) }, tr("All calls")),
      ),
    ),
  );
}

/**
 * The one thing to do now. A lesson that has not been begun opens on its explanation.
 * @param {PathPage} path
 */
export function nextCard({ next, rulebook, lessons }) {
  if (!next) {
    return h(
      "section.suggestion",
      h("h2", lessons.length ? tr("You have passed every lesson") : tr("All calls")),
      h("p", tr("Keep in practice with any call.")),
      h("a.btn.large", { href: url("#/calls", { rulebook }) }, tr("All calls"), icon("next")),
    );
  }
  const { lesson, begun, step } = next;
  const href = lessonAddress(lesson.id);
  const go = begun
    ? stepButton("btn.large", lesson.id, step, tr("Continue"))
    : h("a.btn.large", { href }, trIn("button", "Begin"), icon("next"));
  go.autofocus = true;
  return h(
    "section.suggestion",
    h("p.eyebrow", begun ? tr("Your next step") : tr("Your next lesson")),
    h("h2", explained(lesson.title)),
    begun && h("p", `${STEP_NAMES[step.level]} · ${step.title}`),
    go,
  );
}

/** @param {PathPage} path */
function identity({ books, rulebook, job, usual_trainee }) {
  const book = books.find(({ id }) => id === rulebook);
  const name = visitor.at_school ? usual_trainee : (choices.trainee ?? usual_trainee);
  return h(
    "p.row.small",
    h("strong", name),
    h("span", book?.jobs.find(({ id }) => id === job)?.title),
    h("span", explained(book?.title ?? "")),
    h("a", { href: "#/welcome" }, trIn("name, railway and role", "Change")),
  );
}

/**
 * @param {string} title
 * @param {HTMLElement[]} items
 */
const card = (title, items) =>
  h("section.card.stack.tight", h("h2.eyebrow", title), h("ul.items", items));

/** @param {import("../shared/messages.js").Titled} call */
const unfinishedNotice = ({ id, title }) =>
  notice(
    "info",
    h(
      "div.row.spread",
      h(
        "span",
        withElements(tr("You left a call unfinished: {title}"), { title: h("strong", title) }),
      ),
      h("a.btn.small", { href: `#/call/${id}` }, trIn("button", "Resume")),
    ),
  );

/** @param {import("../shared/messages.js").DueReview} review */
const reviewView = ({ reason, rule, scenario, title, role, seed }) =>
  h(
    "li",
    h("a", { href: url(briefingAddress(scenario), { role, seed, level: "practice" }) }, title),
    h("p.small.muted", reason, " ", articleMeaning(rule)),
  );

/** @param {import("../shared/messages.js").PathComment} comment */
function commentView({ call, title, by, at, text, verdict }) {
  const day = new Date(at).toLocaleDateString(locale, { dateStyle: "medium" });
  return h(
    "li",
    h(
      "p.row",
      h("a", { href: `#/debrief/${call}` }, title),
      verdict && verdictBadge(verdict, CALL_VERDICTS[verdict]),
    ),
    text && h("p", text),
    h("p.small.muted", `${by} · ${day}`),
  );
}

/**
 * @param {PathLesson} lesson
 * @param {number} number
 * @param {PathPage} path
 */
function lessonRow({ id, title, steps }, number, { next }) {
  const passed = steps.filter((step) => step.passed).length;
  const isDone = passed === steps.length;
  const isTyped = isDone && !steps.every((step) => step.spoken);
  const progress = tr("{passed} of {total} passed", { passed, total: steps.length });
  return h(
    isDone ? "li.done" : "li",
    h(
      "a",
      { href: lessonAddress(id), "aria-current": id === next?.lesson.id ? "step" : null },
      h("span.place", isDone ? icon("check") : String(number)),
      h("span.title", title, isTyped && h("span.small.muted", tr("Typed: now try it by voice"))),
      h(
        "span.dots",
        { role: "img", "aria-label": progress },
        steps.map((step) => h(step.passed ? "i.passed" : "i")),
      ),
    ),
  );
}
