// The list of calls, newest first.

import { h, icon } from "../shared/dom.js";
import { badge } from "../shared/findings.js";
import { explained } from "../shared/glossary.js";
import { tr, trIn, trPlural } from "../shared/text.js";
import { listView, pager, table } from "./frame.js";
import { howHeld } from "./how.js";
import { termList } from "./terms.js";
import { callAddress, callBadge, moment } from "./words.js";

export const callsView = listView("/calls", "calls", ({ calls, a_page }, context) => [
  table(
    [
      h("th", trIn("column of calls", "When")),
      h("th", tr("Trainee")),
      h("th", trIn("column of calls", "Call")),
      h("th", tr("How")),
      h("th", tr("Verdict")),
      h("th.figure", tr("Faults")),
      h("th", trIn("column of calls", "Review")),
    ],
    calls.map(row),
  ),
  termList(calls.map(({ title }) => title)),
  pager("/calls", context, context.choices.totals.calls, a_page),
]);

function row(call) {
  const reviewed = call.verdict === call.automatic_verdict || (call.automatic_verdict === "unfinished" && call.verdict === "fail") ? trIn("column of calls", "Reviewed") : trIn("column of calls", "Changed");
  return h(
    "tr",
    h("td.when.muted", moment(call.started)),
    h("td", h("strong", call.trainee)),
    h(
      "td",
      h("a.main", { href: callAddress(call.id) }, call.title),
      call.role && h("span.tag", explained(call.role)),
    ),
    h("td.how.small", howHeld(call)),
    h("td", callBadge(call.verdict)),
    h("td.figure.faults", call.faults || h("span.muted", "–")),
    h(
      "td",
      call.waiting > 0
        ? badge("form", "flag", trPlural("{count} to review", "{count} to review", call.waiting))
        : call.reviewed && h("span.small.muted", icon("user"), " ", `${reviewed}: ${call.reviewers.join(", ")}`),
    ),
  );
}
