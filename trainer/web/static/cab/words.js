// Wording that several views share.

import { h, icon } from "../shared/dom.js";
import { notice } from "../shared/shell.js";
import { tr } from "../shared/text.js";

export const LEVELS = {
  guided: {
    name: tr("Guided", "Guidato"),
    about: tr("The words to say are on the screen.", "Le parole da dire sono sullo schermo."),
  },
  practice: {
    name: tr("Practice", "Esercizio"),
    about: tr("No script. Feedback after each turn.", "Senza copione. Riscontro a ogni turno."),
  },
  exam: {
    name: tr("Exam", "Esame"),
    about: tr("By ear alone. Feedback at the end.", "Solo a orecchio. Riscontro alla fine."),
  },
};

export const OUTCOMES = {
  pass: {
    iconName: "check",
    name: tr("Passed", "Superata"),
    about: tr("The whole call, without a fault.", "Tutta la conversazione, senza errori."),
  },
  fail: {
    iconName: "cross",
    name: tr("Not passed", "Non superata"),
    about: tr(
      "One fault is enough, even if it was put right later.",
      "Basta un errore, anche se poi è stato corretto.",
    ),
  },
  unclear: {
    iconName: "question",
    name: tr("No verdict", "Senza esito"),
    about: tr(
      "The call was not completed. Nothing is held against you.",
      "La conversazione non è stata completata. Non ti viene imputato nulla.",
    ),
  },
};

export const recordingNotice = () =>
  h(
    "p.recorded.small.muted",
    icon("mic"),
    tr(
      "Calls are recorded, your voice included. They stay on this computer, where your instructor can hear or delete them.",
      "Le conversazioni sono registrate, voce compresa. Restano su questo computer, dove l'istruttore può ascoltarle o eliminarle.",
    ),
  );

export const reconstructionNotice = (text) =>
  text && notice("warning", h("p.small", h("strong", tr("Reconstruction. ", "Ricostruzione. ")), text));

/** Words on the air. A line never breaks inside a number. */
export const speech = (text, name = "p") =>
  h(
    name,
    { lang: "it" },
    text.split(/(\S*\d-\d\S*)/).map((part, index) => (index % 2 ? h("span.number", part) : part)),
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
      h("h3.eyebrow", tr("To transmit", "Da trasmettere")),
      h(
        "ol.messages-to-send",
        { lang: "it" },
        messages.map((message) => h("li", message)),
      ),
    ),
];
