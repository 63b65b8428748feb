// The turns of a call as they are shown, during it and in the debrief.

import { post } from "../shared/api.js";
import { fill, h, icon } from "../shared/dom.js";
import { badge, boxBadge, boxLabel, findingView, resultView, verdictBadge } from "../shared/findings.js";
import { decimal, tr, trIn } from "../shared/text.js";
import { slipOf } from "./slip.js";
import { load, play, speak } from "./speaker.js";
import { partyLabel, speech } from "./words.js";

const DONE = {
  stop: tr("You stop"),
  move: tr("You set off"),
  silence: tr("You stay silent"),
};

export const turnAddress = (call, { turn }, what) => `/api/calls/${call}/turns/${turn}/${what}`;

const listen = (text, onclick) => h("button.btn.quiet.small", { onclick }, icon("play"), text);

/** What the other party said. `content` stands in for its text; `hear` adds a button. */
export const transmissionView = (event, { content, hear, gloss } = {}) =>
  h(
    "li.turn.theirs",
    h("div.row.who", partyLabel(event.from), hear && listen(trIn("button", "Hear"), hear)),
    content ?? [speech(event.text), gloss?.(event.text)],
  );

export const noteView = ({ text, model }) =>
  h("li.turn.note", icon("info"), h("span", text, model && [" ", h("strong", { lang: "it" }, model)]));

/** The trainee's turn. It has no `result` while an exam is under way. */
export function gradedView(call, event) {
  const { result, said, request, reaction, action } = event;
  const own = async (start, end) =>
    play(await load(turnAddress(call, event, "sound")), start && Math.max(0, start - 0.15), end && end + 0.15);
  const judged = result && !request;
  const acted = !said && (action === "stop" && reaction == null ? tr("You do not stop") : DONE[action]);
  const head = h(
    "div.row.who",
    h("span.eyebrow", acted || tr("You")),
    judged && verdictBadge(result.verdict),
    request && badge("info", "question", tr("Request")),
    reaction != null && h("strong.small", tr("Reaction time {seconds} s", { seconds: decimal(reaction, 2) })),
  );
  if (!judged)
    return h(
      "li.turn.own",
      head,
      said && h("p", { lang: "it" }, event.spoken && !result ? tr("Transmitted.") : said),
    );
  const actions = h(
    "span.actions",
    event.spoken && listen(tr("Hear yourself"), () => own()),
    event.model && listen(trIn("button", "Model answer"), () => speak(turnAddress(call, event, "model"))),
  );
  const playOwn = event.spoken ? own : null;
  if (result.verdict === "pass") {
    if (!said) return h("li.turn.own.pass", head);
    const line = h("summary", verdictBadge("pass"), h("span.said", { lang: "it" }, said));
    const hints = result.findings.map((finding) => findingView(finding, { play: playOwn }));
    return h("li.turn.own.pass", h("details", line, actions, hints.length > 0 && h("ul.findings", hints)));
  }
  head.append(actions);
  const slip = slipOf(result.alignment);
  return h(
    `li.turn.own.${result.verdict}`,
    head,
    (said || result.findings.length > 0) && resultView({ ...result, alignment: slip }, { play: playOwn }),
    said &&
      h(
        "div.row",
        slips(event.form),
        slip.length > 0 && h("details.folded", h("summary", tr("All that you said")), h("p.small", { lang: "it" }, said)),
        event.spoken && dispute(call, event),
      ),
  );
}

/** The fields that explain a wrong readback: was it heard wrongly, or said wrongly? */
const slips = (form) =>
  form?.boxes
    .filter(({ cause }) => cause === "heard_wrong" || cause === "said_wrong")
    .map((box) => h("p.row.small", boxBadge(box), h("span", boxLabel(box), ": ", box.written || "–")));

function dispute(call, event) {
  const place = h("div.dispute", { tabindex: -1 });
  const flagged = () =>
    fill(place, badge("info", "flag", tr("Flagged for your instructor")));
  const onclick = async () => {
    await post(turnAddress(call, event, "dispute"));
    flagged().focus();
  };
  return event.disputed
    ? flagged()
    : fill(place, h("button.btn.small", { onclick }, icon("flag"), tr("I did say that")));
}
