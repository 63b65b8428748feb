// The course: the suggested call, then every call by rulebook and topic, with the progress made.

import { get } from "../shared/api.js";
import { field, h, icon } from "../shared/dom.js";
import { badge, verdictBadge } from "../shared/findings.js";
import { CALL_VERDICTS } from "../shared/labels.js";
import { notice, redraw } from "../shared/shell.js";
import { tr, trIn, trPlural, withElements } from "../shared/text.js";
import { choices, choose } from "./choices.js";
import { briefingAddress, recordingNotice } from "./words.js";

export async function courseView() {
  const course = await get("/api/course", { trainee: choices.trainee, rulebook: choices.rulebook });
  const book = course.books.find(({ id }) => id === course.suggestion.rulebook);
  return h(
    "div.stack.course",
    h("div.hero", suggestionCard(course.suggestion), traineeCard(course, book)),
    course.unfinished && unfinishedNotice(course.unfinished),
    h("div.row.spread.course-head", h("h1", tr("Course")), bookChoice(course.books, book)),
    book.topics.map(topicCard),
  );
}

export const suggestionCard = ({ id, title, reason }) =>
  h(
    "section.suggestion",
    h("p.eyebrow", tr("Your next call")),
    h("h2", title),
    h("p", reason),
    h("a.btn.large", { href: briefingAddress(id), autofocus: true }, trIn("button", "Begin"), icon("next")),
  );

/** The trainee's name, which is remembered as soon as it is typed. */
export function nameField(usual, onchange) {
  const input = h("input", {
    value: choices.trainee ?? usual,
    placeholder: usual,
    maxlength: 80,
    autocomplete: "name",
    oninput: () => choose({ trainee: input.value.trim() || null }),
    onchange,
  });
  return field(tr("Your name"), input);
}

function traineeCard(course, book) {
  const calls = book.topics.flatMap((topic) => topic.scenarios);
  const passed = calls.filter(isPassed).length;
  const text = tr("{passed} of {total} passed", { passed, total: calls.length });
  return h(
    "section.card.stack.tight",
    nameField(course.usual_trainee, () => redraw({ keepPlace: true })),
    h(
      "div.row.nowrap",
      h("progress", { max: calls.length, value: passed, "aria-label": text }),
      h("strong.small", text),
    ),
    recordingNotice(),
  );
}

const isPassed = ({ progress }) => progress?.passes > 0;

const unfinishedNotice = ({ id, title }) =>
  notice(
    "info",
    h(
      "div.row.spread",
      h("span", withElements(tr("You left a call unfinished: {title}"), { title: h("strong", title) })),
      h("a.btn.small", { href: `#/call/${id}` }, trIn("button", "Resume")),
    ),
  );

function bookChoice(books, chosen) {
  const button = ({ id, title }) => {
    const onclick = () => {
      choose({ rulebook: id });
      redraw({ keepPlace: true });
    };
    return h("button", { "aria-pressed": id === chosen.id, onclick }, title);
  };
  return h("div.segments", { role: "group", "aria-label": tr("Rulebook") }, books.map(button));
}

const topicCard = ({ title, scenarios }) =>
  h(
    "section.card.topic",
    h(
      "div.row.spread.nowrap",
      h("h2", title),
      h("span.small.muted", `${scenarios.filter(isPassed).length}/${scenarios.length}`),
    ),
    h("ul", scenarios.map(scenarioRow)),
  );

function scenarioRow(scenario) {
  const { id, title, role, realtime, form, progress } = scenario;
  const about = [
    role,
    form && trIn("tag", "with form"),
    realtime && trIn("tag", "real time"),
    progress && trPlural("{count} attempt", "{count} attempts", progress.calls),
  ];
  return h(
    "li",
    h(
      "a",
      { href: briefingAddress(id) },
      h("span", h("strong", title), h("span.small.muted", about.filter(Boolean).join(" · "))),
      progress ? standing(scenario) : icon("next"),
    ),
  );
}

function standing(scenario) {
  if (scenario.progress.last === "fail") return badge("warning", "again", trIn("progress in the course", "Try again"));
  if (isPassed(scenario)) return verdictBadge("pass", CALL_VERDICTS.pass);
  return badge("neutral", "pause", tr("Begun"));
}
