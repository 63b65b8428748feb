// Every call by rulebook and topic, with the progress made.

import { get, url } from "../shared/api.js";
import { field, h, icon } from "../shared/dom.js";
import { badge, verdictBadge } from "../shared/findings.js";
import { explained } from "../shared/glossary.js";
import { CALL_VERDICTS } from "../shared/labels.js";
import { redraw } from "../shared/shell.js";
import { tr, trIn, trPlural } from "../shared/text.js";
import { choices, choose } from "./choices.js";
import { briefingAddress } from "./words.js";

export async function courseView({ query }) {
  const rulebook = query.get("rulebook") ?? choices.rulebook;
  const course = await get("/api/course", { trainee: choices.trainee, rulebook });
  const book = course.books.find(({ id }) => id === course.suggestion.rulebook);
  return h(
    "div.stack.course",
    h("a.back", { href: "#/" }, icon("back"), tr("Course")),
    h("div.row.spread", h("h1", tr("All calls")), bookChoice(course.books, book)),
    book.topics.map(topicCard),
  );
}

/** The trainee's name, which is remembered as soon as it is typed. */
export function nameField(usual) {
  const input = h("input", {
    value: choices.trainee ?? usual,
    placeholder: usual,
    maxlength: 80,
    autocomplete: "name",
    oninput: () => choose({ trainee: input.value.trim() || null }),
  });
  return field(tr("Your name"), input);
}

const isPassed = ({ progress }) => progress?.passes > 0;

function bookChoice(books, chosen) {
  const button = ({ id, title }) => {
    const onclick = () => {
      history.replaceState(null, "", url("#/calls", { rulebook: id }));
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
      h("h2", explained(title)),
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
