// What to do now, and the line on which a transmission can always be typed.

import { fill, h, icon } from "../shared/dom.js";
import { verdictBadge } from "../shared/findings.js";
import { notice } from "../shared/shell.js";
import { tr } from "../shared/text.js";
import { choices } from "./choices.js";
import { speak } from "./speaker.js";
import { speech } from "./words.js";

const LISTEN = tr("Listen", "Ascolta");
const HOW = matchMedia("(pointer: coarse)").matches
  ? tr("Hold the yellow key", "Tieni il tasto giallo")
  : tr("Hold Space and speak", "Tieni premuto Spazio e parla");
const GUIDES = {
  silence: ["speaker", tr("Say nothing", "Non dire nulla"), tr("No answer is due here.", "Qui non si risponde.")],
  stop: [
    "stop",
    tr("Stop now", "Ferma subito"),
    tr("Press Stop or ↓, and say nothing.", "Premi Ferma o ↓, senza dire nulla."),
  ],
  move: ["play", tr("Set off", "Parti"), tr("Press Set off or ↑.", "Premi Parti o ↑.")],
};
const OPENINGS = {
  ringing: [
    tr("You are being called", "Ti stanno chiamando"),
    tr("Press Answer, or the space bar.", "Premi Rispondi, o la barra spaziatrice."),
  ],
  idle: [
    tr("Make the call", "Fai la chiamata"),
    tr("Press Call, or the space bar.", "Premi Chiama, o la barra spaziatrice."),
  ],
  emergency: [
    tr("There is danger", "C'è un pericolo"),
    tr("Press Emergency, or the space bar.", "Premi Emergenza, o la barra spaziatrice."),
  ],
  held: [
    tr("The call is where you left it", "La conversazione è dove l'hai lasciata"),
    tr(
      "Press the green key, or the space bar, to go on.",
      "Premi il tasto verde, o la barra spaziatrice, per proseguire.",
    ),
  ],
};

/** `on.type(text)` tells whether the line was taken. `on.skip()` cuts a voice short. */
export function promptPanel(call, on) {
  const guided = call.level === "guided";
  const task = h("div.task", { role: "status" });
  const hint = h("div", { role: "status" });
  const trouble = h("div", { role: "alert" });
  const label = tr("Type your transmission", "Scrivi la tua trasmissione");
  const line = h("input", {
    "aria-label": label,
    placeholder: choices.input === "typing" ? label : tr("Or type it here", "Oppure scrivi qui"),
    maxlength: call.max_line,
    autocomplete: "off",
    spellcheck: "false",
    lang: "it",
  });
  const onsubmit = (event) => {
    event.preventDefault();
    if (line.value.trim() && on.type(line.value)) line.value = "";
  };
  const element = h(
    "section.prompt",
    task,
    hint,
    trouble,
    h("form.row.nowrap", { onsubmit }, line, h("button.btn", tr("Send", "Invia"))),
  );

  function show(kind, iconName, title, text, beside, ...more) {
    element.dataset.kind = kind;
    fill(task, h("div.row", h("h2", icon(iconName), title), beside), text && h("p", text), more);
  }

  const small = (text, iconName, onclick) => h("button.btn.quiet.small", { onclick }, icon(iconName), text);

  return {
    element,
    line,
    opening: (name) => show("act", name === "emergency" ? "warning" : "phone", ...OPENINGS[name]),
    listening(speaking) {
      const write =
        speaking?.dictation &&
        call.form &&
        tr("Write it on the form as you hear it.", "Scrivi sul formulario mentre ascolti.");
      show(
        "wait",
        "speaker",
        LISTEN,
        write,
        speaking && !speaking.hidden && small(tr("Skip", "Salta"), "next", on.skip),
      );
    },
    /** `addressed` tells whether the other party has just spoken. */
    turn({ expects, cue, model }, addressed) {
      if (guided && expects !== "speech") return show("act", ...GUIDES[expects]);
      // Without the guide, a turn that calls for silence or for stopping must not give itself away.
      if (expects !== "speech" && !cue) return show("wait", "speaker", LISTEN);
      const hear =
        model && small(tr("Hear it first", "Ascolta prima"), "play", () => speak(`/api/calls/${call.id}/model`));
      const help =
        call.level === "practice" &&
        addressed &&
        h("p.small.muted", tr("Missed it? Say ", "Non hai capito? Di' "), h("q", { lang: "it" }, call.say_again));
      const how = choices.input !== "typing" && h("span.how", HOW);
      return show(
        "turn",
        "mic",
        tr("Your turn", "Tocca a te"),
        cue,
        [how, hear],
        model && speech(model, "p.model"),
        help,
      );
    },
    ended: ({ saved, verdict }) =>
      show("wait", "phone", tr("The call is over", "La conversazione è finita"), null, !saved && verdictBadge(verdict)),
    /** A passing remark, until the next one or none. */
    hint: (text) => fill(hint, text && notice("warning", h("p.small", text))),
    /** What keeps the microphone from working, and a way to try it again. */
    trouble: (text, action, onclick) =>
      fill(
        trouble,
        text &&
          notice("error", h("div.row.spread.nowrap", h("p.small", text), h("button.btn.small", { onclick }, action))),
      ),
  };
}
