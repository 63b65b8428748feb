// One call: its replay, and the instructor's review of it.

import { get, send } from "../shared/api.js";
import { fill, h, icon } from "../shared/dom.js";
import { formView } from "../shared/findings.js";
import { notice } from "../shared/shell.js";
import { tr } from "../shared/text.js";
import { ask } from "./dialogs.js";
import { download } from "./files.js";
import { lastList } from "./frame.js";
import { askComment, askVerdict, marksView } from "./marks.js";
import { Player } from "./player.js";
import { askRegrade } from "./regrade.js";
import { markersOf } from "./timeline.js";
import { transcript } from "./transcript.js";
import { transport } from "./transport.js";
import { address, CALL_VERDICTS, callApi, callBadge, engineName, moment } from "./words.js";

const LEVELS = { guided: tr("Guided", "Guidato"), practice: tr("Practice", "Esercizio"), exam: tr("Exam", "Esame") };

export async function callView({ params: [id], query, signal }) {
  const loaded = await get(callApi(id));
  const player = new Player(signal, callApi(loaded.id, "/sound.wav"));
  const page = h("div.stack.desk.call");
  let drawn = new AbortController();
  signal.addEventListener("abort", () => drawn.abort());

  // A review draws the page again around the same player, which plays on.
  async function update(changing) {
    const focused = document.activeElement.id;
    const changed = await changing;
    if (!changed || signal.aborted) return;
    draw({ ...changed, peaks: loaded.peaks });
    document.getElementById(focused)?.focus({ preventScroll: true });
  }
  function draw(call) {
    drawn.abort();
    drawn = new AbortController();
    const text = transcript(call, player, update);
    fill(
      page,
      heading(call, update),
      call.note && notice("warning", call.note),
      call.turns.length > 0 && transport(call, markersOf(call), player, text, drawn.signal),
      h("div.columns", h("section.card.flush", { "aria-label": tr("Transcript", "Trascrizione") }, text.element, ending(call)), aside(call, update)),
    );
    return text;
  }

  const text = draw(loaded);
  const turn = loaded.turns[query.get("turn") - 1];
  if (turn) {
    player.seek(turn.start);
    requestAnimationFrame(() => text.reveal(turn));
  }
  return page;
}

function heading(call, update) {
  const button = (id, iconName, text, onclick) => h("button.btn.small", { id, onclick }, icon(iconName), text);
  return h(
    "header.row.spread.heading",
    h(
      "div.row.nowrap",
      h("a.btn.quiet.back", { href: lastList.address, title: lastList.name, "aria-label": tr(`Back to: ${lastList.name}`, `Torna a: ${lastList.name}`) }, icon("back")),
      h(
        "div",
        h("h1", call.title),
        h("p.muted", h("a", { href: address("/", { trainee: call.trainee }) }, call.trainee), [call.class, moment(call.started)].map((part) => part && ` · ${part}`)),
      ),
    ),
    h(
      "div.row.actions",
      button("regrade", "again", tr("Regrade", "Rivaluta"), () => update(askRegrade(call))),
      button("export", "download", tr("Export", "Esporta"), () => download("export", { call: call.id })),
      button("delete", "trash", tr("Delete", "Elimina"), () => remove(call)),
    ),
  );
}

function ending({ automatic_verdict, completed }) {
  const unfinished = tr("The call is still going on, or was cut off here.", "La conversazione è ancora in corso, o si è interrotta qui.");
  const early = tr("The call ended before its last step.", "La conversazione è finita prima dell'ultimo passaggio.");
  return !completed && h("p.ending.small.muted", icon("info"), " ", automatic_verdict === "unfinished" ? unfinished : early);
}

function aside(call, update) {
  const automatic = CALL_VERDICTS[call.automatic_verdict];
  const whence = call.ruled || call.verdict !== call.automatic_verdict
    ? tr(`After review. The automatic verdict was “${automatic}”.`, `Dopo la revisione. L'esito automatico era «${automatic}».`)
    : call.verdict === "unfinished"
      ? tr("A call that did not end has no automatic verdict.", "Una conversazione non conclusa non ha un esito automatico.")
      : tr("The automatic verdict. The last word is yours.", "Esito automatico. L'ultima parola è tua.");
  const facts = [
    ["Scenario", call.scenario],
    [tr("Role", "Ruolo"), call.role],
    [tr("Level", "Livello"), LEVELS[call.level]],
    [tr("Recording", "Registrazione"), call.file],
    [tr("Recogniser", "Riconoscitore"), engineName(call.engine)],
    [tr("Seed", "Seme"), call.seed],
    [tr("Id", "Codice"), call.id.slice(0, 8)],
  ].filter(([, value]) => value || value === 0);
  return h(
    "aside.stack",
    h(
      "section.card.stack.tight.call-verdict",
      h("div.row.spread", h("h2", tr("Verdict", "Esito")), callBadge(call.verdict)),
      h("p.small.muted", whence),
      marksView(call.marks, CALL_VERDICTS),
      h(
        "div.row",
        h("button.btn.small", { id: "rule", onclick: () => update(askVerdict(call)) }, icon("edit"), tr("Give your verdict", "Dai il tuo esito")),
        h("button.btn.small", { id: "comment", onclick: () => update(askComment(call)) }, icon("comment"), tr("Comment", "Commenta")),
      ),
    ),
    call.form.length > 0 && h("section.card.stack.tight.order-form", h("h2", tr("Order form", "Modulo d'ordine")), formView({ boxes: call.form })),
    h(
      "section.card.stack.tight",
      h("h2", tr("About this call", "Dettagli")),
      call.situation && h("p.small", call.situation),
      call.reconstruction && notice("warning", h("p.small", h("strong", tr("Reconstruction. ", "Ricostruzione. ")), call.reconstruction)),
      h("dl.details", facts.map(([name, value]) => [h("dt", name), h("dd", String(value))])),
    ),
  );
}

async function remove(call) {
  const about = tr(
    "The call, with its voice, findings and comments, is erased from this computer. This cannot be undone. Files that were exported are not touched.",
    "La conversazione, con voce, rilievi e commenti, viene cancellata da questo computer. L'operazione è definitiva. I file già esportati non vengono toccati.",
  );
  const done = await ask({
    title: tr("Delete this call?", "Eliminare questa conversazione?"),
    content: h("p", about),
    confirm: tr("Delete for good", "Elimina per sempre"),
    danger: true,
    act: () => send("DELETE", callApi(call.id)),
  });
  if (done) location.replace(lastList.address);
}
