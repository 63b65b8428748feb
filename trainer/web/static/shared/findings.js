// A graded transmission: its verdict, the words lined up, the findings, and the order form.
// `play(start, end)`, where given, plays those seconds of the trainee's recording.

import { h, icon } from "./dom.js";
import { lang, tr } from "./text.js";

const VERDICTS = {
  pass: ["pass", "check", tr("Correct", "Corretto")],
  fail: ["fail", "cross", tr("Wrong", "Errato")],
  unclear: ["unclear", "question", tr("Not clear", "Non chiaro")],
  error: ["neutral", "warning", tr("Not graded", "Non valutato")],
};
const SEVERITIES = {
  critical: ["critical", "cross", tr("Critical", "Grave")],
  form: ["form", "warning", tr("Form", "Forma")],
  hint: ["hint", "info", tr("Hint", "Consiglio")],
};
const STATUSES = {
  wrong: ["fail", "cross", tr("wrong", "errato")],
  missing: ["fail", "cross", tr("missing", "manca")],
  extra: ["fail", "cross", tr("added", "in più")],
  form: ["form", "warning", tr("form", "forma")],
  unclear: ["unclear", "question", tr("in doubt", "in dubbio")],
};
const CAUSES = {
  heard_wrong: tr("Heard it wrong", "Capito male"),
  said_wrong: tr("Written right, said wrong", "Scritto bene, detto male"),
  written_wrong: tr("Said right, written wrong", "Detto bene, scritto male"),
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
  const key = h("div.pair.key", { "aria-hidden": true }, h("span", tr("expected", "atteso")), h("span", tr("said", "detto")));
  return h("div.alignment", { lang: "it" }, key, alignment.map((pair) => pairView(pair, play)));
}

function pairView({ expected, heard, status, start, end }, play) {
  const lines = [h("span.expected", expected || "–"), h("span.heard", heard || "–")];
  if (!STATUSES[status]) return h("div.pair", lines);
  const [tone, iconName, word] = STATUSES[status];
  lines.push(h("span.status", { lang }, icon(iconName), word));
  return play && start != null
    ? h(`button.pair.marked.${tone}`, { onclick: () => play(start, end), title: tr("Hear these words", "Ascolta queste parole") }, lines)
    : h(`div.pair.marked.${tone}`, lines);
}

/** One finding. `actions` are extra elements, such as the instructor's buttons. */
export function findingView(finding, { play, actions } = {}) {
  const doubt = ["unclear", "question", tr("In doubt", "In dubbio")];
  const [tone, iconName, word] = finding.code === "unclear" ? doubt : SEVERITIES[finding.severity];
  const text = (key) => finding.texts?.[key][lang] ?? finding[key];
  const hear = () => play(finding.start, finding.end);
  return h(
    `li.finding.${tone}`,
    h(
      "div.row",
      badge(tone, iconName, word),
      finding.rule && h("span.small.muted", finding.rule),
      play && finding.start != null && h("button.btn.quiet.small", { onclick: hear }, icon("play"), tr("Hear it", "Ascolta")),
      actions,
    ),
    h("p", text("message")),
    text("advice") && h("p.small.muted", text("advice")),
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
  const heads = [tr("Field", "Campo"), tr("Dictated", "Dettato"), tr("Written", "Scritto"), tr("Result", "Esito")];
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
