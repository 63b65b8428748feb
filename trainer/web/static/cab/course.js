// The course: the suggested call, then every call by rulebook and topic, with the progress made.

import { get } from "../shared/api.js";
import { field, h, icon } from "../shared/dom.js";
import { badge, verdictBadge } from "../shared/findings.js";
import { notice, redraw } from "../shared/shell.js";
import { tr } from "../shared/text.js";
import { choices, choose } from "./choices.js";
import { briefingAddress, recordingNotice } from "./words.js";

export async function courseView() {
  const course = await get("/api/course", { trainee: choices.trainee, rulebook: choices.rulebook });
  const book = course.books.find(({ id }) => id === course.suggestion.rulebook);
  return h(
    "div.stack.course",
    h("div.hero", suggestionCard(course.suggestion), traineeCard(course, book)),
    course.unfinished && unfinishedNotice(course.unfinished),
    h("div.row.spread.course-head", h("h1", tr("Course", "Corso")), bookChoice(course.books, book)),
    book.topics.map(topicCard),
  );
}

export const suggestionCard = ({ id, title, reason }) =>
  h(
    "section.suggestion",
    h("p.eyebrow", tr("Your next call", "La tua prossima conversazione")),
    h("h2", title),
    h("p", reason),
    h("a.btn.large", { href: briefingAddress(id), autofocus: true }, tr("Begin", "Comincia"), icon("next")),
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
  return field(tr("Your name", "Il tuo nome"), input);
}

function traineeCard(course, book) {
  const calls = book.topics.flatMap((topic) => topic.scenarios);
  const passed = calls.filter(isPassed).length;
  const text = tr(`${passed} of ${calls.length} passed`, `Superate: ${passed} su ${calls.length}`);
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
      h("span", tr("You left a call unfinished: ", "Hai lasciato a metà una conversazione: "), h("strong", title)),
      h("a.btn.small", { href: `#/call/${id}` }, tr("Resume", "Riprendi")),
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
  return h("div.segments", { role: "group", "aria-label": tr("Rulebook", "Regolamento") }, books.map(button));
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
    form && tr("with form", "con formulario"),
    realtime && tr("real time", "in tempo reale"),
    progress &&
      (progress.calls === 1 ? tr("1 attempt", "1 tentativo") : `${progress.calls} ${tr("attempts", "tentativi")}`),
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
  if (scenario.progress.last === "fail") return badge("warning", "again", tr("Try again", "Da rifare"));
  if (isPassed(scenario)) return verdictBadge("pass", tr("Passed", "Superata"));
  return badge("neutral", "pause", tr("Begun", "Iniziata"));
}
