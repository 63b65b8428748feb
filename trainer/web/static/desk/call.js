// One call: its replay, and the instructor's review of it.

import { get, send } from "../shared/api.js";
import { fill, h, icon } from "../shared/dom.js";
import { formView } from "../shared/findings.js";
import { explained } from "../shared/glossary.js";
import { notice } from "../shared/shell.js";
import { tr, trIn } from "../shared/text.js";
import { visitor } from "../shared/visitor.js";
import { ask } from "./dialogs.js";
import { download } from "./files.js";
import { lastList } from "./frame.js";
import { LEVELS } from "./how.js";
import { askComment, askVerdict, marksView } from "./marks.js";
import { Player } from "./player.js";
import { askRegrade } from "./regrade.js";
import { markersOf } from "./timeline.js";
import { transcript } from "./transcript.js";
import { transport } from "./transport.js";
import { address, CALL_VERDICTS, callApi, callBadge, engineName, moment } from "./words.js";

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
      h("div.columns", h("section.card.flush", { "aria-label": tr("Transcript") }, text.element, ending(call)), aside(call, update)),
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
  if (!visitor.is_instructor) {
    const back = h("a.btn.quiet.back", { href: "/#/", "aria-label": tr("Back to: {list}", { list: tr("Course") }) }, icon("back"));
    return h("header.row.heading", back, h("div", h("h1", explained(call.title)), h("p.muted", moment(call.started))));
  }
  const button = (id, iconName, text, onclick) => h("button.btn.small", { id, onclick }, icon(iconName), text);
  return h(
    "header.row.spread.heading",
    h(
      "div.row.nowrap",
      h("a.btn.quiet.back", { href: lastList.address, title: lastList.name, "aria-label": tr("Back to: {list}", { list: lastList.name }) }, icon("back")),
      h(
        "div",
        h("h1", explained(call.title)),
        h("p.muted", h("a", { href: address("/", { trainee: call.trainee }) }, call.trainee), [call.class, moment(call.started)].map((part) => part && ` · ${part}`)),
      ),
    ),
    h(
      "div.row.actions",
      button("regrade", "again", trIn("button", "Regrade"), () => update(askRegrade(call))),
      button("export", "download", trIn("button", "Export"), () => download("export", { call: call.id })),
      button("delete", "trash", trIn("button", "Delete"), () => remove(call)),
    ),
  );
}

function ending({ automatic_verdict, completed }) {
  const unfinished = tr("The call is still going on, or was cut off here.");
  const early = tr("The call ended before its last step.");
  return !completed && h("p.ending.small.muted", icon("info"), " ", automatic_verdict === "unfinished" ? unfinished : early);
}

function aside(call, update) {
  const automatic = CALL_VERDICTS[call.automatic_verdict];
  const failedBeforeItsEnd = call.automatic_verdict === "unfinished" && call.verdict === "fail" && !call.ruled;
  const whence = failedBeforeItsEnd
    ? tr("The call did not end, but it already had a fault.")
    : call.ruled || call.verdict !== call.automatic_verdict
    ? tr("After review. The automatic verdict was “{verdict}”.", { verdict: automatic })
    : call.verdict === "unfinished"
      ? tr("A call that did not end has no automatic verdict.")
      : visitor.is_instructor ? tr("The automatic verdict. The last word is yours.") : tr("The automatic verdict.");
  const facts = [
    [tr("Scenario"), call.scenario],
    [tr("Rulebook"), explained(call.rulebook.toUpperCase())],
    [tr("Role"), call.role && explained(call.role)],
    [tr("Level"), LEVELS[call.level]],
    [tr("Recording"), call.file],
    [tr("Recogniser"), engineName(call.engine)],
    [tr("Seed"), call.seed],
    [tr("Id"), call.id.slice(0, 8)],
  ].filter(([, value]) => value || value === 0);
  return h(
    "aside.stack",
    h(
      "section.card.stack.tight.call-verdict",
      h("div.row.spread", h("h2", tr("Verdict")), callBadge(call.verdict)),
      h("p.small.muted", whence),
      marksView(call.marks, CALL_VERDICTS),
      visitor.is_instructor && h(
        "div.row",
        h("button.btn.small", { id: "rule", onclick: () => update(askVerdict(call)) }, icon("edit"), tr("Give your verdict")),
        h("button.btn.small", { id: "comment", onclick: () => update(askComment(call)) }, icon("comment"), trIn("button", "Comment")),
      ),
    ),
    call.form.length > 0 && h("section.card.stack.tight.order-form", h("h2", trIn("heading on the desk", "Order form")), formView({ boxes: call.form })),
    h(
      "section.card.stack.tight",
      h("h2", tr("About this call")),
      call.situation && h("p.small", explained(call.situation)),
      call.reconstruction && notice("warning", h("p.small", h("strong", tr("Reconstruction.")), " ", explained(call.reconstruction))),
      h("dl.details", facts.map(([name, value]) => [h("dt", name), h("dd", value)])),
    ),
  );
}

async function remove(call) {
  const about = tr("The call, with its voice, findings and comments, is erased from this computer. This cannot be undone. Files that were exported are not touched.");
  const done = await ask({
    title: tr("Delete this call?"),
    content: h("p", about),
    confirm: tr("Delete for good"),
    danger: true,
    act: () => send("DELETE", callApi(call.id)),
  });
  if (done) location.replace(lastList.address);
}
