// The briefing: the situation, the trainee's part in it, and how much help they want.

import { get, url } from "../shared/api.js";
import { h, icon } from "../shared/dom.js";
import { verdictBadge } from "../shared/findings.js";
import { articleView, explained } from "../shared/glossary.js";
import { CALL_VERDICTS } from "../shared/labels.js";
import { notice, redraw } from "../shared/shell.js";
import { tr } from "../shared/text.js";
import { visitor } from "../shared/visitor.js";
import { choices, choose } from "./choices.js";
import { nameField } from "./course.js";
import { lessonAddress, STEP_NAMES, startCall } from "./starting.js";
import { briefingAddress, factsView, LEVELS, options, reconstructionOnce, recordingNotice } from "./words.js";

const OTHER_TRAIN = tr("Listen to the number: a call may be for another train. If it is not for you, stay silent.");

export async function briefingView({ params: [scenario], query }) {
  const asked = { scenario, seed: query.get("seed"), role: query.get("role"), example: query.get("example") };
  const lesson = query.get("lesson");
  const level = Object.hasOwn(LEVELS, query.get("level")) ? query.get("level") : choices.level;
  const call = await get("/api/briefing", { ...asked, level, speed: choices.speed, trainee: choices.trainee });
  const { briefing, seed, role, example } = call;
  // With the seed in the address, a reload gives the same call.
  const remember = (changes) =>
    history.replaceState(null, "", url(briefingAddress(scenario), { ...asked, seed, level: query.get("level"), lesson, ...changes }));
  const change = (changes) => {
    remember(changes);
    redraw({ keepPlace: true });
  };
  remember();

  async function begin() {
    start.disabled = true;
    const inNoise = Boolean(lesson) && level === "exam";
    await startCall({ scenario, seed, role, example, level }, inNoise).finally(() => (start.disabled = false));
  }

  const start = h(
    "button.btn.primary.large",
    { onclick: begin, autofocus: true },
    icon("phone"),
    tr("Start the call"),
  );
  const levels = Object.entries(LEVELS).map(([id, { name, about }]) => ({ id, title: name, about }));
  return h(
    lesson ? "div.stack.sheet.of-lesson" : "div.stack.sheet",
    h("a.back", { href: lesson ? lessonAddress(lesson) : "#/" }, icon("back"), lesson ? tr("Back to the lesson") : tr("Course")),
    h("header", h("p.eyebrow", lesson ? STEP_NAMES[level] : explained(`${call.book} · ${call.topic}`)), h("h1", explained(briefing.title))),
    h(
      "div.briefing",
      h(
        "section.card.stack",
        h("h2.eyebrow", tr("The situation")),
        h("p.lead", explained(briefing.situation)),
        !call.drill && parties(briefing),
        factsView(briefing),
        level === "exam" && briefing.incoming && !call.drill && notice("info", OTHER_TRAIN),
        call.rules.length > 0 &&
          h("details.folded", h("summary", tr("The rules behind this call")), h("div.articles", call.rules.map(articleView))),
        reconstructionOnce(briefing.reconstruction),
        h("div.go", start, !choices.job && recordingNotice()),
      ),
      !lesson && h(
        "section.card.stack",
        options("level", tr("Level"), levels, level, (level) => {
          choose({ level });
          change({ level });
        }),
        options("role", tr("Your role"), call.roles, role, (role) => change({ role })),
        call.has_example && exampleChoice(example, (on) => change({ example: on ? 1 : null })),
        !choices.job && !visitor.at_school && nameField(call.usual_trainee),
        call.last &&
          h(
            "p.row.small",
            h("a", { href: `#/debrief/${call.last.id}` }, tr("Your last attempt")),
            verdictBadge(call.last.verdict, CALL_VERDICTS[call.last.verdict]),
          ),
      ),
    ),
  );
}

function parties({ role, own_name, other_name, incoming }) {
  const party = (label, name) => h("div", h("span.small.muted", label), h("strong", { lang: "it" }, explained(name)));
  return h(
    "div.parties",
    party(tr("You · {role}", { role }), own_name),
    icon(incoming ? "back" : "next"),
    party(incoming ? tr("Calls you") : tr("You call"), other_name),
  );
}

const exampleChoice = (checked, onchange) =>
  h(
    "label.row.nowrap.small",
    h("input", { type: "checkbox", checked, onchange: ({ target }) => onchange(target.checked) }),
    tr("Use the values of the rulebook's example"),
  );
