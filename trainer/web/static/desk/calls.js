// The list of calls, newest first.

import { h, icon } from "../shared/dom.js";
import { badge } from "../shared/findings.js";
import { tr } from "../shared/text.js";
import { listView, pager, table } from "./frame.js";
import { callAddress, callBadge, moment } from "./words.js";

export const callsView = listView("/calls", "calls", ({ calls, a_page }, context) => [
  table(
    [
      h("th", tr("When", "Quando")),
      h("th", tr("Trainee", "Allievo")),
      h("th", tr("Call", "Conversazione")),
      h("th", tr("Verdict", "Esito")),
      h("th.figure", tr("Faults", "Errori")),
      h("th", tr("Review", "Revisione")),
    ],
    calls.map(row),
  ),
  pager("/calls", context, context.choices.totals.calls, a_page),
]);

function row(call) {
  const reviewed = call.verdict === call.automatic_verdict ? tr("Reviewed", "Rivista") : tr("Changed", "Modificata");
  return h(
    "tr",
    h("td.when.muted", moment(call.started)),
    h("td", h("strong", call.trainee)),
    h(
      "td",
      h("a.main", { href: callAddress(call.id) }, call.title),
      call.source === "recording" && h("span.tag", tr("recording", "registrazione")),
      call.level === "exam" && h("span.tag", tr("exam", "esame")),
    ),
    h("td", callBadge(call.verdict)),
    h("td.figure", call.faults || h("span.muted", "–")),
    h(
      "td",
      call.waiting > 0
        ? badge("form", "flag", tr(`${call.waiting} to review`, `${call.waiting} da rivedere`))
        : call.reviewed && h("span.small.muted.nobreak", icon("user"), " ", reviewed),
    ),
  );
}
