// The charts. Every bar is a link to its calls, and says its figure in words.

import { h, icon, svg } from "../shared/dom.js";
import { tr, trIn, trPlural } from "../shared/text.js";
import { address, CALL_VERDICTS, day, number, passRate, percent } from "./words.js";

const DAY = 86_400_000;
const MOST_DATES = 7;
const MOST_FIGURES = 16;
/** For what a link's own sentence already says to a screen reader. */
const UNSPOKEN = { "aria-hidden": true };
const iso = (time) => new Date(time).toISOString().slice(0, 10);
const share = (part) => `${100 * part}%`;
const faults = (n) => trPlural("{count} fault", "{count} faults", n);
const none = () => h("p.settled.muted", icon("check"), tr("None in these calls."));

/** Periods by the most days that each is used for; `start(date, n)` begins the nth from a date's. */
const PERIODS = [
  { days: 28, name: tr("by day"), start: (d, n) => +d + n * DAY },
  { days: 196, name: tr("by week"), start: (d, n) => +d + (7 * n - ((d.getUTCDay() + 6) % 7)) * DAY },
  { days: 1100, name: tr("by month"), format: { month: "short", year: "2-digit" }, start: (d, n) => Date.UTC(d.getUTCFullYear(), d.getUTCMonth() + n) },
  { days: Infinity, name: tr("by year"), format: { year: "numeric" }, start: (d, n) => Date.UTC(d.getUTCFullYear() + n) },
];

function gather(days) {
  const [first, last] = [days[0], days.at(-1)].map((entry) => new Date(entry.day));
  const period = PERIODS.find((candidate) => last - first < candidate.days * DAY);
  const columns = [];
  for (let n = 0; period.start(first, n) <= last; n++) {
    const [since, until] = [iso(period.start(first, n)), iso(period.start(first, n + 1) - DAY)];
    const within = days.filter((entry) => since <= entry.day && entry.day <= until);
    const sum = (verdict) => within.reduce((total, entry) => total + entry[verdict], 0);
    const total = Object.keys(CALL_VERDICTS).reduce((all, verdict) => all + sum(verdict), 0);
    const label = day(since, period.format ?? { day: "numeric", month: "short" });
    columns.push({ since, until, label, total, rate: passRate({ pass: sum("pass"), fail: sum("fail") }) });
  }
  return { period, columns };
}

/** The share of calls passed as a line, over their number as bars. */
export function progressChart(days, filter) {
  const { period, columns } = gather(days);
  const most = Math.max(...columns.map(({ total }) => total));
  const figures = columns.length <= MOST_FIGURES;
  const every = Math.ceil(columns.length / MOST_DATES);
  const points = columns.flatMap(({ rate }, n) => (rate == null ? [] : [`${n + 0.5},${1 - rate}`]));
  const column = ({ since, until, label, total, rate }, n) => {
    const title = trPlural("{period}: {count} call, {share} passed", "{period}: {count} calls, {share} passed", total, { period: label, share: percent(rate) });
    const within = { since: filter.since > since ? filter.since : since, until: filter.until < until ? filter.until : until };
    return h(
      total ? "a.period" : "div.period",
      total ? { href: address("/calls", { ...filter, ...within }), title } : {},
      total > 0 && h("span.unseen", title),
      h("span.rate", UNSPOKEN, rate != null && h("span.dot", { style: { bottom: share(rate) } }, figures && h("span", percent(rate)))),
      h("span.volume", UNSPOKEN, total > 0 && h("span.bar", { style: { height: share(total / most) } }, figures && h("span", number(total)))),
      h("span.date", UNSPOKEN, n % every === 0 && label),
    );
  };
  const line = svg("svg.line", { viewBox: `0 0 ${columns.length} 1`, preserveAspectRatio: "none", "aria-hidden": true }, svg("polyline", { points: points.join(" ") }));
  return [
    h(
      "header.row.spread",
      h("h2", trIn("heading", "Progress"), " ", h("span.aside", period.name)),
      h("p.legend", h("span.dot"), trIn("share of calls", "Passed"), h("span.bar"), tr("Calls")),
    ),
    h("div.progress-chart", h("div.axis", { "aria-hidden": true }, [1, 0.5, 0].map((mark) => h("span", percent(mark)))), h("div.periods", line, columns.map(column))),
  ];
}

/** The commonest of `counts` as bars. `kindOf(key)` is `code`, `letter` or `digit`. */
export function ranking(kindOf, counts, filter, name = (key) => key, shown = 6) {
  const entries = Object.entries(counts).sort((a, b) => b[1] - a[1]);
  if (!entries.length) return none();
  const row = ([key, total]) =>
    h(
      "a.rank",
      { href: address("/calls", { ...filter, fault: `${kindOf(key)}:${key}` }) },
      h("span.unseen", `${name(key)}: ${faults(total)}`),
      h("span.name", UNSPOKEN, name(key)),
      h("span.track", h("span.bar", { style: { width: share(total / entries[0][1]) } })),
      h("span.figure", UNSPOKEN, number(total)),
    );
  const rest = entries.slice(shown);
  return h(
    "div.ranking",
    entries.slice(0, shown).map(row),
    rest.length > 0 && h("details", h("summary.small", trPlural("{count} more", "{count} more", rest.length)), rest.map(row)),
  );
}

/** A trainee's latest verdicts, the newest on the right. */
export function verdictStrip(verdicts) {
  const looks = { pass: ["pass", "check"], fail: ["fail", "cross"], unclear: ["unclear", "question"], unfinished: ["neutral", "pause"] };
  const mark = (verdict) => h(`span.${looks[verdict][0]}`, { title: CALL_VERDICTS[verdict] }, icon(looks[verdict][1]));
  return h("span.strip", { role: "img", "aria-label": verdicts.map((verdict) => CALL_VERDICTS[verdict]).join(", ") }, verdicts.map(mark));
}

/** The share passed, as a bar and a figure. */
export function rateBar(counts) {
  const rate = passRate(counts);
  return h("span.rate-bar", h("span.track", h("span.bar", { style: { width: share(rate ?? 0) } })), h("span.figure", percent(rate)));
}
