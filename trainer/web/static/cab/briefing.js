// The briefing: the situation, the trainee's part in it, and how much help they want.

import { get, post, url } from "../shared/api.js";
import { h, icon } from "../shared/dom.js";
import { verdictBadge } from "../shared/findings.js";
import { CALL_VERDICTS } from "../shared/labels.js";
import { redraw } from "../shared/shell.js";
import { tr } from "../shared/text.js";
import { choices, choose } from "./choices.js";
import { nameField } from "./course.js";
import { audioContext } from "./speaker.js";
import { briefingAddress, factsView, LEVELS, reconstructionNotice, recordingNotice } from "./words.js";

export async function briefingView({ params: [scenario], query }) {
  const asked = { scenario, seed: query.get("seed"), role: query.get("role"), example: query.get("example") };
  const call = await get("/api/briefing", { ...asked, speed: choices.speed, trainee: choices.trainee });
  const { briefing, seed, role, example } = call;
  // With the seed in the address, a reload gives the same call.
  const remember = (changes) =>
    history.replaceState(null, "", url(briefingAddress(scenario), { ...asked, seed, ...changes }));
  const change = (changes) => {
    remember(changes);
    redraw({ keepPlace: true });
  };
  remember();
  choose({ rulebook: call.rulebook });

  async function begin() {
    audioContext(); // a browser starts sound only within a gesture
    start.disabled = true;
    const wanted = { scenario, seed, role, example, level: choices.level, trainee: choices.trainee };
    const { id } = await post("/api/calls", wanted).finally(() => (start.disabled = false));
    location.hash = choices.input ? `#/call/${id}` : `#/check?call=${id}`;
  }

  const start = h(
    "button.btn.primary.large",
    { onclick: begin, autofocus: true },
    icon("phone"),
    tr("Start the call"),
  );
  const levels = Object.entries(LEVELS).map(([id, { name, about }]) => ({ id, title: name, about }));
  return h(
    "div.stack.sheet",
    h("a.back", { href: "#/" }, icon("back"), tr("Course")),
    h("header", h("p.eyebrow", `${call.book} · ${call.topic}`), h("h1", briefing.title)),
    h(
      "div.briefing",
      h(
        "section.card.stack",
        h("h2.eyebrow", tr("The situation")),
        h("p.lead", briefing.situation),
        parties(briefing),
        factsView(briefing),
        call.rules.length > 0 && h("p.small.muted", call.rules.join(" · ")),
        reconstructionNotice(briefing.reconstruction),
        h("div.go", start, recordingNotice()),
      ),
      h(
        "section.card.stack",
        options("level", tr("Level"), levels, choices.level, (level) => choose({ level })),
        options("role", tr("Your role"), call.roles, role, (role) => change({ role })),
        call.has_example && exampleChoice(example, (on) => change({ example: on ? 1 : null })),
        nameField(call.usual_trainee),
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
  const party = (label, name) => h("div", h("span.small.muted", label), h("strong", { lang: "it" }, name));
  return h(
    "div.parties",
    party(tr("You · {role}", { role }), own_name),
    icon(incoming ? "back" : "next"),
    party(incoming ? tr("Calls you") : tr("You call"), other_name),
  );
}

function options(name, legend, all, chosen, onchange) {
  const option = ({ id, title, about }) =>
    h(
      "label.option",
      h("input", { type: "radio", name, checked: id === chosen, onchange: () => onchange(id) }),
      h("span", h("strong", title), about && h("span.small.muted", about)),
    );
  return h(`fieldset.options.${name}`, h("legend", legend), h("div", all.map(option)));
}

const exampleChoice = (checked, onchange) =>
  h(
    "label.row.nowrap.small",
    h("input", { type: "checkbox", checked, onchange: ({ target }) => onchange(target.checked) }),
    tr("Use the values of the rulebook's example"),
  );
