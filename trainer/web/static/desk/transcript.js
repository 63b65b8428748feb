// The call's turns in writing, following the sound.

import { post } from "../shared/api.js";
import { h, icon } from "../shared/dom.js";
import { alignmentView, badge, findingView, formView, verdictBadge } from "../shared/findings.js";
import { explained } from "../shared/glossary.js";
import { decimal, minutes, tr, trIn, withElements } from "../shared/text.js";
import { visitor } from "../shared/visitor.js";
import { askComment, askFinding, askVerdict, marksView, verdictButtons } from "./marks.js";
import { signature } from "./signature.js";
import { callApi, reasonBadge, TURN_VERDICTS } from "./words.js";

/** A pause of more seconds than this is worth a line. */
const LONG_PAUSE = 10;
const ACTIONS = { stop: tr("Stopped."), move: tr("Set off.") };

/**
 * Returns the element, `show(time)` to follow the sound, and `reveal(turn, index)` to bring a turn
 * or one of its findings into view. `update` takes a promise of the changed call.
 */
export function transcript(call, player, update) {
  const rows = call.turns.map((turn) => turnView(call, turn, player, update));
  const pause = (turn) => turn.pause > LONG_PAUSE && h("li.pause", tr("Pause of {time}", { time: minutes(turn.pause) }));
  const element = h("ol.transcript", call.turns.map((turn, n) => [pause(turn), rows[n]]));
  let row, word;
  const mark = (before, now, name) => {
    if (before !== now) before?.removeAttribute("aria-current");
    now?.setAttribute("aria-current", name);
    return now;
  };
  function show(time, follow) {
    const n = call.turns.findLastIndex(({ start }) => start - 0.25 <= time);
    const turn = call.turns[n];
    if (follow && rows[n] !== row) rows[n]?.scrollIntoView({ block: "nearest", behavior: "smooth" });
    row = mark(row, rows[n], "step");
    const spoken = turn?.words.findLastIndex(({ start, end }) => start != null && start <= time - turn.start && time - turn.start < end + 0.1);
    word = mark(word, row?.querySelectorAll(".word")[spoken], "time");
  }
  function reveal(turn, index) {
    const finding = rows[turn.number - 1].querySelectorAll(".finding")[index];
    element.querySelector(".finding.current")?.classList.remove("current");
    finding?.classList.add("current");
    rows[turn.number - 1].scrollIntoView({ block: "start" });
    finding?.scrollIntoView({ block: "nearest" });
  }
  return { element, show, reveal };
}

function turnView(call, turn, player, update) {
  const time = h("button.time", { onclick: () => player.play(turn.start), title: tr("Play from here") }, minutes(turn.clock));
  if (turn.side === "note") {
    const model = turn.model && h("span", { lang: "it" }, ` «${turn.model}»`);
    return h("li.turn.note", time, h("div.stack.tight", h("p.muted", explained(turn.text), model), marksView(turn.marks, TURN_VERDICTS)));
  }
  const action = (key, iconName, label, onclick, shown = false) =>
    h("button.btn.quiet.small", { id: `${key}-${turn.number}`, onclick, title: label, "aria-label": label, class: shown && "spelt" }, icon(iconName), shown && label);
  const rule = async (verdict) => {
    const by = await signature();
    if (by) await update(post(callApi(call.id, "/verdict"), { by, turn: turn.number, verdict }));
  };
  return h(
    `li.turn.${turn.side}`,
    time,
    h(
      "div.stack.tight",
      h(
        "header.row",
        h("span.party", explained(turn.party)),
        turn.result && standing(turn),
        visitor.is_instructor && h(
          "span.turn-actions",
          turn.result && action("rule", "edit", tr("Give your verdict"), () => update(askVerdict(call, turn)), turn.verdict !== "pass" || turn.reviewed),
          action("comment", "comment", trIn("button", "Comment"), () => update(askComment(call, turn))),
        ),
      ),
      said(turn, player),
      turn.result && evidence(call, turn, player, update),
      turn.form_slips.length > 0 && h("div.order-form", formView({ boxes: turn.form_slips })),
      marksView(turn.marks, TURN_VERDICTS, call.trainee),
      turn.waiting && visitor.is_instructor && verdictButtons(rule),
    ),
  );
}

function standing(turn) {
  const changed = turn.first_verdict !== turn.verdict;
  const first = TURN_VERDICTS[turn.first_verdict];
  return [
    turn.request && !changed ? badge("hint", "info", tr("Request")) : verdictBadge(turn.verdict),
    turn.waiting === "disputed" && reasonBadge("disputed"),
    changed && h("span.small.muted", tr("first graded “{verdict}”", { verdict: first })),
    turn.text && !turn.sounded && h("span.tag", trIn("tag", "typed")),
  ];
}

function said(turn, player) {
  if (turn.reaction != null) return h("p.muted", tr("Stopped after {seconds} s.", { seconds: decimal(turn.reaction) }));
  if (!turn.text) return h("p.muted", ACTIONS[turn.action] ?? tr("Nothing was said."));
  const word = ({ text, start }) => [h("span.word", { onclick: () => player.play(turn.start + (start ?? 0)) }, text), " "];
  return h("p.said", { lang: "it" }, turn.sounded && turn.words.length ? turn.words.map(word) : turn.text);
}

function evidence(call, turn, player, update) {
  const { findings, alignment, verdict } = turn.result;
  if (verdict === "pass" && !findings.length && turn.verdict === "pass") return null;
  const play = turn.sounded && ((start, end) => player.playWords(turn.start + start, turn.start + (end ?? start)));
  const item = (finding, index) => {
    const label = finding.overruled ? trIn("button", "Uphold") : trIn("button", "Overrule");
    const onclick = () => update(askFinding(call, turn, index));
    const actions = finding.severity !== "hint" && [
      finding.overruled && badge("neutral", "user", tr("Overruled")),
      visitor.is_instructor && h("button.btn.small.overrule", { id: `finding-${turn.number}-${index}`, onclick }, label),
    ];
    const view = findingView(finding, { play, actions });
    view.classList.toggle("overruled", finding.overruled);
    return view;
  };
  return [
    findings.length > 0 && h("ul.findings", findings.map(item)),
    alignmentView(alignment, { play }) ?? (turn.model && h("p.small.muted", withElements(tr("Expected: {words}"), { words: h("span", { lang: "it" }, turn.model) }))),
  ];
}
