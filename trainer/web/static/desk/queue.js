// The turns that wait for the instructor, each to be heard and settled on the spot.

import { post } from "../shared/api.js";
import { fill, h, icon } from "../shared/dom.js";
import { resultView, verdictBadge } from "../shared/findings.js";
import { redraw } from "../shared/shell.js";
import { tr, trIn, withElements } from "../shared/text.js";
import { empty, listView, pager } from "./frame.js";
import { verdictButtons } from "./marks.js";
import { Player } from "./player.js";
import { signature } from "./signature.js";
import { callAddress, callApi, moment, number, reasonBadge } from "./words.js";

export const queueView = listView("/queue", "queue", ({ turns, a_page }, context) => {
  const total = context.choices.totals.waiting;
  if (!total) {
    const about = tr("A turn comes here when the recogniser could not settle it, or when a trainee says “I did say that”.");
    return empty("check", tr("Nothing to review"), h("p.muted", about));
  }
  const player = new Player(context.signal);
  const footer = h("div", pager("/queue", context, total, a_page));
  let settled = 0;
  // Settled turns leave the queue, so the next ones are on this same page.
  const onSettled = (change) => {
    const left = total - (settled += change);
    fill(document.querySelector(".tabs .due") ?? h("span"), number(left));
    const next = h("button.btn", { onclick: () => redraw() }, tr("Go on with the rest"), icon("next"));
    fill(footer, total > turns.length && h("div.row.end", next));
  };
  return [turns.map((turn) => item(turn, player, onSettled)), footer];
});

function item({ call, turn, reason, objection, model, verdict, result, sounded }, player, onSettled) {
  const play = (start, end) => player.playWords(start, end, callApi(call.id, `/turns/${turn}.wav`));
  const decision = h("div.row", { role: "status" });
  const rule = async (chosen) => {
    const by = await signature();
    if (!by) return;
    await post(callApi(call.id, "/verdict"), { by, turn, verdict: chosen });
    const first = !card.classList.contains("done");
    card.classList.add("done");
    const change = h("button.btn.quiet.small", { onclick: offer }, trIn("button", "Change"));
    fill(decision, h("span.small.muted", tr("Your verdict")), verdictBadge(chosen), change);
    if (first) onSettled(1);
    (card.nextElementSibling?.querySelector("button") ?? change).focus();
  };
  const offer = () => fill(decision, verdictButtons(rule));
  offer();
  const hear = () => (player.playing && player.source.endsWith(`${call.id}/turns/${turn}.wav`) ? player.pause() : play(0, Infinity));
  const card = h(
    "article.card.stack.waiting",
    h(
      "header.row.spread",
      h("div.row", h("h2", call.trainee), reasonBadge(reason)),
      h("span.small.muted", h("a", { href: callAddress(call.id, turn) }, call.title), ` · ${moment(call.started)}`),
    ),
    reason === "disputed" &&
      h("p.objection", icon("flag"), h("span", objection || tr("“I did say that.”")), h("span.small.muted", tr("Graded")), verdictBadge(verdict)),
    !result.alignment.length && model && h("p.small.muted", withElements(tr("Expected: {words}"), { words: h("span", { lang: "it" }, model) })),
    resultView(result, { play: sounded && play }),
    h(
      "footer.row.spread",
      sounded
        ? h("button.btn.primary.small", { onclick: hear }, icon("play"), tr("Hear the turn"))
        : h("span.small.muted", icon("keyboard"), " ", tr("No sound was recorded")),
      decision,
    ),
  );
  return card;
}
