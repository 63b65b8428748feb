// The instructor's last word: giving it, and showing who gave it and when.

import { post } from "../shared/api.js";
import { field, h, icon } from "../shared/dom.js";
import { tr, trIn, withElements } from "../shared/text.js";
import { ask, choice, options } from "./dialogs.js";
import { sign, signatureField } from "./signature.js";
import { CALL_VERDICTS, callApi, engineName, findingName, moment, READBACK_FAULTS, TURN_VERDICTS } from "./words.js";

const SAVE = tr("Save");

/** The three answers to a turn that waits. */
export function verdictButtons(rule) {
  const button = (verdict, iconName, text) => h(`button.btn.small.toned.${verdict}`, { onclick: () => rule(verdict) }, icon(iconName), text);
  return h(
    "div.row.verdicts",
    { role: "group", "aria-label": tr("Your verdict") },
    button("pass", "check", tr("It was right")),
    button("fail", "cross", tr("It was wrong")),
    button("unclear", "question", tr("I cannot tell")),
  );
}

const commentField = (label, required = false) => field(label, h("textarea", { name: "comment", rows: 3, maxlength: 4000, required }));
const optionalComment = () => commentField(tr("Comment (optional)"));

/** Each of these dialogs resolves to the call as it now is, or to undefined. */
function askMark(call, kind, title, confirm, content, values) {
  const act = (given) => post(callApi(call.id, `/${kind}`), { by: sign(given.by), comment: given.comment, ...values(given) });
  return ask({ title, confirm, content: [content, signatureField()], act });
}

/** A verdict on one turn, or with none on the whole call. */
export function askVerdict(call, turn) {
  const subject = turn ?? call;
  const names = turn ? TURN_VERDICTS : CALL_VERDICTS;
  const faults = [["", tr("As the findings say")], ...Object.entries(READBACK_FAULTS)];
  const choices = h(
    "fieldset.choices",
    h("legend.unseen", tr("Verdict")),
    ["pass", "fail", "unclear"].map((verdict) => choice("verdict", verdict, verdict === subject.verdict, names[verdict])),
    (subject.ruled || turn?.reviewed) && choice("verdict", "", false, tr("Automatic")),
  );
  const fault = turn && h("div.if-wrong", field(tr("What was wrong"), h("select", { name: "fault" }, options(faults, ""))));
  const title = turn ? tr("Your verdict on this turn") : tr("Your verdict on the call");
  return askMark(call, "verdict", title, SAVE, [choices, fault, optionalComment()], (given) => ({
    turn: turn?.number,
    verdict: given.verdict || null,
    fault: given.verdict === "fail" ? given.fault : "",
  }));
}

/** Overrule a finding, or uphold one that was overruled. */
export function askFinding(call, turn, index) {
  const finding = turn.result.findings[index];
  const [title, confirm] = finding.overruled
    ? [tr("Uphold this finding"), trIn("button", "Uphold")]
    : [tr("Overrule this finding"), trIn("confirming button", "Overrule")];
  const content = [h("p.quoted", finding.message), optionalComment()];
  return askMark(call, "finding", title, confirm, content, () => ({ turn: turn.number, finding: index + 1, upheld: finding.overruled }));
}

export function askComment(call, turn) {
  const title = turn ? tr("Comment on this turn") : tr("Comment on the call");
  return askMark(call, "comment", title, SAVE, commentField(trIn("text field", "Comment"), true), () => ({ turn: turn?.number }));
}

/** What people have added, oldest first. `names` are those of the subject's verdicts. */
export function marksView(marks, names, trainee) {
  const view = (mark) => {
    const [iconName, deed] = deedOf(mark);
    return h(
      `li.mark.${mark.kind}`,
      icon(iconName),
      h("div", h("p.small", withElements(deed, { name: h("strong", mark.by || trainee), what: subjectOf(mark, names), engine: engineName(mark.engine) }), " ", h("time.muted", { datetime: mark.at }, moment(mark.at))), mark.comment && h("p.comment", mark.comment)),
    );
  };
  return marks.length > 0 && h("ol.marks", marks.map(view));
}

const subjectOf = ({ verdict, code }, names) => [names[verdict], code && findingName(code)].filter(Boolean).join(", ");

function deedOf({ kind, verdict, upheld, engine }) {
  if (kind === "dispute") return ["flag", tr("{name} disputed the verdict")];
  if (kind === "comment") return ["comment", tr("{name} commented")];
  if (kind === "regrade" && engine) return ["again", tr("{name} regraded it ({engine}): “{what}”")];
  if (kind === "regrade") return ["again", tr("{name} regraded it: “{what}”")];
  if (kind === "finding" && upheld) return ["user", tr("{name} upheld “{what}”")];
  if (kind === "finding") return ["user", tr("{name} overruled “{what}”")];
  if (verdict) return ["user", tr("{name} ruled “{what}”")];
  return ["again", tr("{name} went back to the automatic verdict")];
}
