// Grading a saved call again, and showing what that would change before anything is kept.

import { get, post, url } from "../shared/api.js";
import { h, icon, openDialog } from "../shared/dom.js";
import { verdictBadge } from "../shared/findings.js";
import { notice } from "../shared/shell.js";
import { minutes, tr, trIn } from "../shared/text.js";
import { ask, choice, CLOSE, work } from "./dialogs.js";
import { sign, signatureField } from "./signature.js";
import { callApi, callBadge, engineName } from "./words.js";

const CONTEXT_WORDS = 3;

/** Resolves to the call as it now is if new results were kept, and else to undefined. */
export async function askRegrade(call) {
  const spoken = call.turns.some((turn) => turn.sounded && turn.result);
  const engines = spoken ? (await get("/api/desk/engines")).engines : [];
  const again = tr("The sound is heard again, then graded by today's rules.");
  const outcome = await ask({
    title: tr("Regrade the call"),
    content: h(
      "fieldset.stack.tight",
      h("legend.unseen", trIn("heading", "How")),
      choice("engine", "", true, tr("Today's rules"), tr("The same words, graded by the phraseology as it is now.")),
      engines.map((engine) => choice("engine", engine, false, tr("Recogniser: {engine}", { engine: engineName(engine) }), again)),
    ),
    confirm: tr("Show what changes"),
    act: ({ engine }, progress) => work(url(callApi(call.id, "/regrade"), { engine }), null, progress),
  });
  if (!outcome) return;
  const title = tr("What changes");
  const tally = tr("Turns that change: {changed} of {graded}.", { changed: outcome.changes.length, graded: outcome.graded });
  if (!outcome.changes.length) {
    openDialog(title, CLOSE, notice("info", tr("Nothing changes."), " ", tally));
    return;
  }
  return ask({
    title,
    content: [
      h("div.row.spread", h("p", tally), fromTo(callBadge, outcome.before, outcome.after)),
      h("ul.changes", outcome.changes.map((change) => changeView(change, call.turns[change.turn - 1]))),
      signatureField(),
    ],
    confirm: tr("Keep the new results"),
    act: ({ by }) => post(callApi(call.id, "/regrade/keep"), { ticket: outcome.ticket, by: sign(by) }),
  });
}

const fromTo = (view, before, after) => h("span.row.nowrap", before !== after && [view(before), icon("next")], view(after));

/** The stretch of `text` in which it differs from `other`, marked, with a few words around it. */
function difference(text, other) {
  const [own, theirs] = [text, other].map((line) => line.split(" "));
  const most = Math.min(own.length, theirs.length);
  let [head, tail] = [0, 0];
  while (head < most && own[head] === theirs[head]) head++;
  while (head + tail < most && own.at(-1 - tail) === theirs.at(-1 - tail)) tail++;
  const part = (from, to) => own.slice(Math.max(0, from), to).join(" ");
  const end = own.length - tail;
  return h(
    "span",
    { lang: "it" },
    [head > CONTEXT_WORDS && "… ", part(head - CONTEXT_WORDS, head), " "],
    h("mark", part(head, end) || "–"),
    [" ", part(end, end + CONTEXT_WORDS), tail > CONTEXT_WORDS && " …"],
  );
}

function changeView({ before, after, gone, new: found, ruled }, turn) {
  const line = (label, text) => [h("dt", label), h("dd", text)];
  return h(
    "li.stack.tight",
    h("div.row.spread", h("strong", `${minutes(turn.clock)} ${turn.party}`), fromTo(verdictBadge, before.verdict, after.verdict)),
    h(
      "dl.details",
      before.heard !== after.heard && [
        line(tr("Heard before"), difference(before.heard, after.heard)),
        line(tr("Heard now"), difference(after.heard, before.heard)),
      ],
      gone.map((finding) => line(trIn("changed finding", "Dropped"), finding.message)),
      found.map((finding) => line(trIn("changed finding", "New"), finding.message)),
    ),
    ruled && h("p.small.muted", tr("The instructor's verdict on this turn stands.")),
  );
}
