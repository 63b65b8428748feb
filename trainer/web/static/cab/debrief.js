// The debrief: the verdict, every turn with its findings, the form, and what to do next.

import { get, url } from "../shared/api.js";
import { h, icon } from "../shared/dom.js";
import { formView } from "../shared/findings.js";
import { explained } from "../shared/glossary.js";
import { CALL_VERDICTS } from "../shared/labels.js";
import { tr } from "../shared/text.js";
import { visitor } from "../shared/visitor.js";
import { glossSwitch, glossView } from "./gloss.js";
import { loadPath } from "./path-data.js";
import { nextCard } from "./path.js";
import { hush, load, play } from "./speaker.js";
import { lessonAddress, stepButton } from "./starting.js";
import { gradedView, noteView, transmissionView, turnAddress } from "./turns.js";
import { briefingAddress, LEVELS, OUTCOMES } from "./words.js";

export async function debriefView({ params: [id], signal }) {
  const call = await get(`/api/calls/${id}`);
  if (call.verdict === "unfinished") return location.replace(`#/call/${id}`);
  signal.addEventListener("abort", hush);
  const { iconName, about } = OUTCOMES[call.verdict];
  const { rulebook } = call.suggestion;
  // An exam that is still under way keeps the path closed.
  const path = await loadPath(rulebook).catch(() => null);
  const isNextStep = ["scenario", "role", "level"].every((key) => path?.next?.step[key] === call[key]);
  const again = isNextStep
    ? stepButton("btn.primary", path.next.lesson.id, path.next.step, tr("Once more"))
    : h("a.btn", { href: url(briefingAddress(call.scenario), { role: call.role, level: call.level }) }, icon("again"), tr("Once more"));
  again.autofocus = isNextStep;
  const views = {
    transmission: (event) =>
      transmissionView(event, {
        gloss: (line) => glossView(rulebook, line),
        hear: event.spoken && (async () => play(await load(turnAddress(id, event, "sound")))),
      }),
    note: noteView,
    graded: (event) => gradedView(id, event),
  };
  return h(
    "div.stack.sheet",
    h("a.back", { href: "#/" }, icon("back"), tr("Course")),
    h(
      "header",
      h("p.eyebrow", [tr("Debrief"), call.trainee, LEVELS[call.level]?.name].filter(Boolean).join(" · ")),
      h("h1", explained(call.title)),
    ),
    h(
      `section.outcome.${call.verdict}`,
      h("span.seal", icon(iconName)),
      h("div", h("h2", CALL_VERDICTS[call.verdict]), h("p", tally(call), about)),
      again,
    ),
    h(
      "div.debrief",
      h(
        "ol.turns",
        call.events.map((event) => views[event.event](event)),
      ),
      h(
        "div.stack",
        isNextStep
          ? h("a", { href: lessonAddress(path.next.lesson.id) }, tr("Back to the lesson"))
          : path && nextCard(path),
        call.comments.map(({ by, comment }) => h("section.card.stack.tight", h("h2.eyebrow", by), h("p", comment))),
        call.form && h("section.card.stack.tight", h("h2", tr("Your form")), formView(call.form)),
        glossSwitch(),
        h("a", { href: `/${visitor.is_instructor ? "desk" : "replay"}#/call/${id}` }, tr("Replay the whole call")),
      ),
    ),
  );
}

function tally({ events, form }) {
  const verdicts = events.filter(({ result, request }) => result && !request).map(({ result }) => result.verdict);
  const right = verdicts.filter((verdict) => verdict === "pass").length;
  const settled = verdicts.filter((verdict) => verdict !== "unclear").length;
  return [
    settled > 0 && tr("Turns right: {right} of {settled}.", { right, settled }),
    form?.ok === false && tr("The form is not right."),
  ].map((sentence) => sentence && `${sentence} `);
}
