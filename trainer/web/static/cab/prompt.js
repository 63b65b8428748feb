// What to do now, and the line on which a transmission can always be typed.

import { fill, h, icon } from "../shared/dom.js";
import { verdictBadge } from "../shared/findings.js";
import { explained } from "../shared/glossary.js";
import { notice } from "../shared/shell.js";
import { tr, trIn, withElements } from "../shared/text.js";
import { choices } from "./choices.js";
import { glossView } from "./gloss.js";
import { keepThroughReload } from "./kept-line.js";
import { speak } from "./speaker.js";
import { speech } from "./words.js";

const LISTEN = trIn("heading", "Listen");
const HOW = matchMedia("(pointer: coarse)").matches
  ? tr("Hold the yellow key")
  : tr("Hold Space and speak");
const GUIDES = {
  silence: ["speaker", tr("Say nothing"), tr("No answer is due here.")],
  stop: [
    "stop",
    tr("Stop now"),
    tr("Press Stop or ↓, and say nothing."),
  ],
  move: ["play", tr("Set off"), tr("Press Set off or ↑.")],
};
const OPENINGS = {
  ringing: [
    tr("You are being called"),
    tr("Press Answer, or the space bar."),
  ],
  idle: [
    tr("Make the call"),
    tr("Press Call, or the space bar."),
  ],
  emergency: [
    tr("There is danger"),
    tr("Press Emergency, or the space bar."),
  ],
  drill: [
    tr("Ready?"),
    tr("Press Start, or the space bar."),
  ],
  held: [
    tr("The call is where you left it"),
    tr("Press the green key, or the space bar, to go on."),
  ],
};

const DIGIT_WORDS = ["zero", "uno", "due", "tre", "quattro", "cinque", "sei", "sette", "otto", "nove"];
const digitsInWords = (text) => text.replace(/[-:]/g, " ").replace(/\d/g, (digit) => DIGIT_WORDS[digit]);

/** `on.type(text)` tells whether the line was taken. `on.skip()` cuts a voice short. */
export function promptPanel(call, on) {
  const guided = call.level === "guided";
  const task = h("div.task", { role: "status" });
  const hint = h("div", { role: "status" });
  const busy = h("div", { role: "status" });
  const trouble = h("div", { role: "alert" });
  const label = tr("Type your transmission");
  const line = h("input", {
    "aria-label": label,
    placeholder: choices.input === "typing" ? label : tr("Or type it here"),
    maxlength: call.max_line,
    autocomplete: "off",
    spellcheck: "false",
    lang: "it",
  });
  const keepTyped = keepThroughReload(line, call.id);
  const onsubmit = (event) => {
    event.preventDefault();
    if (line.value.trim() && on.type(line.value)) line.value = "";
    keepTyped();
  };
  const element = h(
    "section.prompt",
    task,
    busy,
    hint,
    trouble,
    h("form.row.nowrap", { onsubmit }, line, h("button.btn", tr("Send"))),
  );

  function show(kind, iconName, title, text, beside, ...more) {
    element.dataset.kind = kind;
    fill(task, h("div.row", h("h2", icon(iconName), title), beside), text && h("p", explained(text)), more);
  }

  const small = (text, iconName, onclick) => h("button.btn.quiet.small", { onclick }, icon(iconName), text);

  return {
    element,
    line,
    opening: (name) => show("act", name === "emergency" ? "warning" : "phone", ...OPENINGS[call.drill && name !== "held" ? "drill" : name]),
    listening(speaking) {
      const write =
        speaking?.dictation &&
        call.form &&
        tr("Write it on the form as you hear it.");
      show(
        "wait",
        "speaker",
        LISTEN,
        write,
        speaking && !speaking.hidden && small(trIn("button", "Skip"), "next", on.skip),
      );
    },
    /** `addressed` tells whether the other party has just spoken. */
    turn({ expects, cue, model, retry }, addressed) {
      if (guided && expects !== "speech") return show("act", ...GUIDES[expects]);
      // Without the guide, a turn that calls for silence or for stopping must not give itself away.
      if (expects !== "speech" && !cue) return show("wait", "speaker", LISTEN);
      const hear =
        model && small(tr("Hear it first"), "play", () => speak(`/api/calls/${call.id}/model`));
      const help =
        call.level === "practice" &&
        addressed &&
        h("p.small.muted", withElements(tr("Missed it? Say {phrase}"), { phrase: h("q", { lang: "it" }, call.say_again) }));
      const how = choices.input !== "typing" && h("span.how", HOW);
      return show(
        "turn",
        "mic",
        tr("Your turn"),
        cue,
        [how, hear],
        model && speech(model, "p.model"),
        model && glossView(call.rulebook, model),
        /\d-\d/.test(model) && call.drill && h("p.small", tr("Say the digits in Italian: {words}", { words: digitsInWords(model) })),
        help,
        retry && small(h("span.retry", tr("Try your last turn again")), "again", on.retry),
      );
    },
    ended: ({ saved, verdict }) =>
      show("wait", "phone", tr("The call is over"), null, !saved && verdictBadge(verdict)),
    interrupted: () => show("wait", "pause", tr("Call on hold")),
    /** The recogniser was not sure, and takes a second or two more. */
    listeningAgain: (active) =>
      fill(busy, active && notice("info", h("p.small", tr("Listening again, to be sure…")), h("progress", { "aria-hidden": true }))),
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
