// The class at a glance, or one trainee: progress, what goes wrong, and what to hear first.

import { h, icon } from "../shared/dom.js";
import { decimal, tr, trIn, trPlural } from "../shared/text.js";
import { progressChart, ranking, verdictStrip } from "./charts.js";
import { listView } from "./frame.js";
import { address, callAddress, callBadge, day, findingName, moment, number, passRate, percent, reasonBadge } from "./words.js";

export const overviewView = listView("/", "overview", ({ days, faults, waiting, trainees, struggling, latest }, { filter, choices }) => [
  tiles(choices.totals, trainees, faults, filter),
  h(
    "div.board",
    h("section.card.stack.wide", progressChart(days, filter)),
    card(tr("Review these first"), worthHearing(waiting, choices.totals.waiting, filter, trainees.length > 1)),
    card(tr("Faults by kind"), ranking(() => "code", faults.code, filter, findingName)),
    trainees.length > 1
      ? card(tr("Who needs help"), needingHelp(struggling, filter))
      : card(tr("Latest calls"), latestCalls(latest, filter)),
    card(tr("Letters and digits that slip"), ranking(characterKind, { ...faults.letter, ...faults.digit }, filter)),
  ),
]);

const characterKind = (character) => (/\d/.test(character) ? "digit" : "letter");
const card = (title, content) => h("section.card.stack", h("h2", title), content);

function tiles(totals, trainees, faults, filter) {
  const tile = (path, more, label, figure, about) =>
    h("a.card.tile", { href: address(path, { ...filter, ...more }) }, h("span.eyebrow", label), h("strong", figure), h("span.small.muted", about));
  const judged = number(totals.pass + totals.fail);
  const open = totals.unclear + totals.unfinished;
  const faulty = Object.values(faults.code).reduce((sum, n) => sum + n, 0);
  const latest = day(trainees.map(({ last }) => last).sort().at(-1));
  return h(
    "div.tiles",
    tile("/calls", {}, tr("Calls"), number(totals.calls), trPlural("{count} unfinished or without a verdict", "{count} unfinished or without a verdict", open)),
    tile("/calls", { verdict: "pass" }, trIn("share of calls", "Passed"), percent(passRate(totals)), tr("{passed} of {judged} with a verdict", { passed: totals.pass, judged })),
    tile("/queue", {}, tr("To review"), number(totals.waiting), tr("unclear or disputed turns")),
    trainees.length > 1
      ? tile("/trainees", {}, tr("Trainees"), number(trainees.length), tr("last call on {day}", { day: latest }))
      : tile("/calls", { verdict: "fail" }, tr("Faults"), number(faulty), tr("{faults} a call", { faults: decimal(faulty / totals.calls) })),
  );
}

const entry = (href, title, about, end) => h("a.entry", { href }, h("span.who", h("strong", title), about && h("span.small.muted", about)), end);
const more = (path, filter, text) => h("a.more", { href: address(path, filter) }, text, icon("next"));

function latestCalls(calls, filter) {
  const row = (call) => entry(callAddress(call.id), call.title, moment(call.started), callBadge(call.verdict));
  return h("div.entries", calls.map(row), more("/calls", filter, tr("All calls")));
}

function worthHearing(waiting, total, filter, named) {
  if (!waiting.length) {
    return h("p.settled.muted", icon("check"), tr("No turn is waiting for you."));
  }
  const row = ({ call, turn, reason }) =>
    entry(callAddress(call.id, turn), ...(named ? [call.trainee, call.title] : [call.title, moment(call.started)]), reasonBadge(reason));
  return h(
    "div.entries",
    waiting.map(row),
    total > waiting.length && more("/queue", filter, trPlural("The {count} turn", "All {count} turns", total)),
  );
}

function needingHelp(worst, filter) {
  if (!worst.length) return h("p.settled.muted", icon("check"), tr("Everyone has passed most of their latest calls."));
  const row = ({ name, recent }) => entry(address("/", { ...filter, trainee: name }), name, null, verdictStrip(recent));
  return h("div.entries", worst.map(row), more("/trainees", filter, tr("All trainees")));
}
