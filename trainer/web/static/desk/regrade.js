// Grading a saved call again, and showing what that would change before anything is kept.

import { get, post, url } from "../shared/api.js";
import { h, icon, openDialog } from "../shared/dom.js";
import { verdictBadge } from "../shared/findings.js";
import { notice } from "../shared/shell.js";
import { minutes, tr } from "../shared/text.js";
import { ask, choice, CLOSE, work } from "./dialogs.js";
import { sign, signatureField } from "./signature.js";
import { callApi, callBadge, engineName } from "./words.js";

const CONTEXT_WORDS = 3;

/** Resolves to the call as it now is if new results were kept, and else to undefined. */
export async function askRegrade(call) {
  const spoken = call.turns.some((turn) => turn.sounded && turn.result);
  const engines = spoken ? (await get("/api/desk/engines")).engines : [];
  const again = tr("The sound is heard again, then graded by today's rules.", "L'audio viene riascoltato e valutato con le regole attuali.");
  const outcome = await ask({
    title: tr("Regrade the call", "Rivaluta la conversazione"),
    content: h(
      "fieldset.stack.tight",
      h("legend.unseen", tr("How", "Come")),
      choice("engine", "", true, tr("Today's rules", "Regole attuali"), tr("The same words, graded by the phraseology as it is now.", "Le stesse parole, valutate con la fraseologia com'è ora.")),
      engines.map((engine) => choice("engine", engine, false, `${tr("Recogniser", "Riconoscitore")}: ${engineName(engine)}`, again)),
    ),
    confirm: tr("Show what changes", "Mostra le differenze"),
    act: ({ engine }, progress) => work(url(callApi(call.id, "/regrade"), { engine }), null, progress),
  });
  if (!outcome) return;
  const title = tr("What changes", "Che cosa cambia");
  const tally = tr(`Turns that change: ${outcome.changes.length} of ${outcome.graded}.`, `Turni che cambiano: ${outcome.changes.length} su ${outcome.graded}.`);
  if (!outcome.changes.length) {
    openDialog(title, CLOSE, notice("info", tr("Nothing changes. ", "Non cambia nulla. "), tally));
    return;
  }
  return ask({
    title,
    content: [
      h("div.row.spread", h("p", tally), fromTo(callBadge, outcome.before, outcome.after)),
      h("ul.changes", outcome.changes.map((change) => changeView(change, call.turns[change.turn - 1]))),
      signatureField(),
    ],
    confirm: tr("Keep the new results", "Tieni i nuovi esiti"),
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
        line(tr("Heard before", "Sentito prima"), difference(before.heard, after.heard)),
        line(tr("Heard now", "Sentito ora"), difference(after.heard, before.heard)),
      ],
      gone.map((finding) => line(tr("Dropped", "Tolto"), finding.message)),
      found.map((finding) => line(tr("New", "Nuovo"), finding.message)),
    ),
    ruled && h("p.small.muted", tr("The instructor's verdict on this turn stands.", "Per questo turno resta l'esito dell'istruttore.")),
  );
}
