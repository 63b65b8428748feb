// A graded transmission: its verdict, the words lined up, the findings, and the order form.
// `play(start, end)`, where given, plays those seconds of the trainee's recording.

import { h, icon } from "./dom.js";
import { articleView } from "./glossary.js";
import { TURN_VERDICTS } from "./labels.js";
import { lang, tr, trIn } from "./text.js";

const VERDICTS = {
  pass: ["pass", "check", TURN_VERDICTS.pass],
  fail: ["fail", "cross", TURN_VERDICTS.fail],
  unclear: ["unclear", "question", TURN_VERDICTS.unclear],
  error: ["neutral", "warning", TURN_VERDICTS.error],
};
const SEVERITIES = {
  critical: ["critical", "cross", trIn("severity on a page", "Critical")],
  form: ["form", "warning", trIn("severity on a page", "Form")],
  hint: ["hint", "info", trIn("severity on a page", "Hint")],
};
const STATUSES = {
  wrong: ["fail", "cross", trIn("compared word", "wrong")],
  missing: ["fail", "cross", trIn("compared word", "missing")],
  extra: ["fail", "cross", trIn("compared word", "added")],
  order: ["fail", "cross", trIn("compared word", "out of order")],
  form: ["form", "warning", trIn("compared word", "form")],
  unclear: ["unclear", "question", trIn("compared word", "in doubt")],
};
const CAUSES = {
  heard_wrong: tr("Heard it wrong"),
  said_wrong: tr("Written right, said wrong"),
  written_wrong: tr("Said right, written wrong"),
};

export const badge = (tone, iconName, text) => h(`span.badge.${tone}`, icon(iconName), text);

/** An icon and a word for pass, fail, unclear or error; `text` replaces the word. */
export function verdictBadge(verdict, text) {
  const [tone, iconName, word] = VERDICTS[verdict] ?? VERDICTS.error;
  return badge(tone, iconName, text ?? word);
}

/** The expected words above the heard ones, wrapping together like lines of music. */
export function alignmentView(alignment, { play } = {}) {
  if (!alignment.length) return null;
  const key = h("div.pair.key", { "aria-hidden": true }, h("span", trIn("compared word", "expected")), h("span", trIn("compared word", "said")));
  return h("div.alignment", { lang: "it" }, key, alignment.map((pair) => pairView(pair, play)));
}

function pairView({ expected, heard, status, start, end }, play) {
  const lines = [h("span.expected", expected || "–"), h("span.heard", heard || "–")];
  if (!STATUSES[status]) return h("div.pair", lines);
  const [tone, iconName, word] = STATUSES[status];
  lines.push(h("span.status", { lang }, icon(iconName), word));
  return play && start != null
    ? h(`button.pair.marked.${tone}`, { onclick: () => play(start, end), title: tr("Hear these words") }, lines)
    : h(`div.pair.marked.${tone}`, lines);
}

/** The sound or the wording left it open, which is no fault. */
export const isDoubt = ({ code }) => code === "unclear" || code === "not_understood";

/** One finding. `actions` are extra elements, such as the instructor's buttons. */
export function findingView(finding, { play, actions } = {}) {
  const doubt = ["unclear", "question", tr("In doubt")];
  const [tone, iconName, word] = isDoubt(finding) ? doubt : SEVERITIES[finding.severity];
  const text = (key) => finding.texts?.[key][lang] ?? finding[key];
  const hear = () => play(finding.start, finding.end);
  return h(
    `li.finding.${tone}`,
    h(
      "div.row",
      badge(tone, iconName, word),
      play && finding.start != null && h("button.btn.quiet.small", { onclick: hear }, icon("play"), tr("Hear it")),
      actions,
    ),
    h("p", text("message")),
    text("advice") && h("p.small.muted", text("advice")),
    finding.rule && articleView(finding.rule),
  );
}

/** A whole `Result`, without its verdict. `actions(finding, index)` adds to each finding. */
export function resultView(result, { play, actions } = {}) {
  const findings = result.findings.map((finding, index) =>
    findingView(finding, { play, actions: actions?.(finding, index) }),
  );
  return h(
    "div.stack.tight",
    alignmentView(result.alignment, { play }) ?? (result.heard && h("p", { lang: "it" }, result.heard)),
    findings.length > 0 && h("ul.findings", findings),
  );
}

/** A field's label, after its letter or number. A field that has none on the form is named by a word. */
export const boxLabel = ({ id, label }) => [!/^\p{L}{2}/u.test(id) && [h("b", id), " "], label];

export const boxBadge = ({ ok, cause }) => verdictBadge(ok && !cause ? "pass" : "fail", CAUSES[cause]);

/** A graded order form: what was dictated, what was written, and where a slip arose. */
export function formView(form) {
  const heads = [tr("Field"), tr("Dictated"), tr("Written"), tr("Result")];
  const row = (box) =>
    h(
      "tr",
      h("th", { scope: "row" }, boxLabel(box)),
      h("td", box.right),
      h("td", box.written || "–"),
      h("td", boxBadge(box)),
    );
  return h("table.table.graded-form", h("thead", h("tr", heads.map((head) => h("th", head)))), h("tbody", form.boxes.map(row)));
}
