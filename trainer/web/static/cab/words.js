// Wording that several views share.

import { h, icon } from "../shared/dom.js";
import { explained, termMeaning } from "../shared/glossary.js";
import { notice } from "../shared/shell.js";
import { tr } from "../shared/text.js";
import { visitor } from "../shared/visitor.js";
import { choices, choose } from "./choices.js";

export const LEVELS = {
  guided: {
    name: tr("Guided"),
    about: tr("The words to say are on the screen."),
  },
  practice: {
    name: tr("Practice"),
    about: tr("No script. Feedback after each turn."),
  },
  exam: {
    name: tr("Exam"),
    about: tr("By ear alone. Feedback at the end."),
  },
};

export const OUTCOMES = {
  pass: {
    iconName: "check",
    about: tr("The whole call, without a fault."),
  },
  fail: {
    iconName: "cross",
    about: tr("One fault is enough, even if it was put right later."),
  },
  unclear: {
    iconName: "question",
    about: tr("The call was not completed. Nothing is held against you."),
  },
};

export const recordingNotice = () =>
  h(
    "p.recorded.small.muted",
    icon("mic"),
    visitor.at_school
      ? tr("Calls are recorded, your voice included. They stay on the school's computer, where your instructor can hear or delete them.")
      : tr("Calls are recorded, your voice included. They stay on this computer, where your instructor can hear or delete them."),
  );

/** The notice in full the first time that this browser meets it, and after that folded away. */
export function reconstructionOnce(text) {
  if (!text) return null;
  if (choices.noticesSeen.includes(text))
    return h("details.folded", h("summary", tr("Some words are reconstructed")), h("p.small", text));
  choose({ noticesSeen: [...choices.noticesSeen, text] });
  return notice("info", h("p.small", h("strong", tr("Reconstruction.")), " ", text));
}

/** Who is speaking: the rulebook's abbreviation, and the first time what it means. */
export const partyLabel = (role) => h("span.party-label", h("span.eyebrow", { title: termMeaning(role) }, role), " ", h("span.meaning", termMeaning(role)));

export function options(name, legend, all, chosen, onchange) {
  const option = ({ id, title, about }) =>
    h(
      "label.option",
      h("input", { type: "radio", name, checked: id === chosen, onchange: () => onchange(id) }),
      h("span", h("strong", title), about && h("span.small.muted", about)),
    );
  return h(`fieldset.options.${name}`, h("legend", legend), h("div", all.map(option)));
}

/** Words on the air. A line never breaks inside a number. */
export const speech = (text, name = "p") =>
  h(
    name,
    { lang: "it" },
    text.split(/(\S*\d-\d\S*)/).map((part, index) => (index % 2 ? h("span.number", part) : explained(part))),
  );

export const briefingAddress = (scenario) => `#/briefing/${encodeURIComponent(scenario)}`;

/** What the trainee knows before the call: facts, and the messages that they have to send. */
export const factsView = ({ facts, messages }) => [
  facts.length > 0 &&
    h(
      "dl.facts",
      facts.map(({ label, value }) => h("div", h("dt", label), h("dd", value))),
    ),
  messages.length > 0 &&
    h(
      "div.stack.tight",
      h("h3.eyebrow", tr("To transmit")),
      h(
        "ol.messages-to-send",
        { lang: "it" },
        messages.map((message) => h("li", message)),
      ),
    ),
];
