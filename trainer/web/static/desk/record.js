// One trainee's record, laid out to be printed on A4 and signed.

import { get } from "../shared/api.js";
import { field, h, icon } from "../shared/dom.js";
import { tr, trIn } from "../shared/text.js";
import { options } from "./dialogs.js";
import { lastList } from "./frame.js";
import { EVIDENCE, evidenceMark, howHeld } from "./how.js";
import { termList } from "./terms.js";
import { CALL_VERDICTS, callAddress, day, number, recordAddress } from "./words.js";

/** @typedef {import("../shared/messages.js").RecordPage} RecordPage */
/** @typedef {import("../shared/messages.js").RecordLesson} RecordLesson */
/** @typedef {import("../shared/messages.js").RecordEntry} RecordEntry */

/** As many as `sessions` shows, and `replay` takes. */
const SHORT_ID_CHARACTERS = 8;
const COLUMNS = 6;

/** @param {{params: string[], query: URLSearchParams}} route */
export async function recordView({ params: [trainee], query }) {
  /** @type {RecordPage} */
  const record = await get("/api/desk/record", { trainee, path: query.get("path") });
  const others = { id: "", title: tr("Other calls"), entries: record.others, untried: [] };
  const lessons = record.others.length ? [...record.lessons, others] : record.lessons;
  const sheet = h("article.card.stack.record", heading(record), resultsTable(record, lessons));
  const calls = lessons.flatMap(({ entries }) => entries.map(({ call }) => call));
  const wording = [
    pathTitle(record),
    ...lessons.map(({ title }) => title),
    ...calls.flatMap(({ title, role }) => [title, role]),
  ];
  sheet.append(signing(record), termList(wording) || "");
  return h("div.stack.desk.record-page", toolbar(record), sheet);
}

/** @param {RecordPage} record */
const pathTitle = (record) => record.paths.find(({ id }) => id === record.path)?.title ?? "";

/** @param {RecordPage} record */
function toolbar(record) {
  const pairs = record.paths.map(({ id, title }) => [id, title]);
  const onchange = () => location.replace(recordAddress(record.name, path.value));
  /** @type {HTMLSelectElement} */
  const path = h("select", { onchange }, options(pairs, record.path));
  return h(
    "div.filters.record-tools",
    h("a.btn.quiet", { href: lastList.address }, icon("back"), lastList.name),
    field(tr("Rulebook and job"), path),
    h("button.btn.primary", { onclick: () => print() }, trIn("button", "Print")),
  );
}

/** @param {RecordPage} record */
function heading(record) {
  const { first_day: first, last_day: last } = record;
  const facts = [
    [tr("Class"), record.class],
    [tr("Rulebook and job"), pathTitle(record)],
    [tr("Period"), first && last && `${day(first)} – ${day(last)}`],
    [tr("Calls"), number(record.calls)],
    [EVIDENCE.spoken.label, spokenShare(record.lessons)],
    [tr("Printed on"), day(record.today)],
  ].filter(([, value]) => value);
  return h(
    "header.stack.tight",
    h("p.eyebrow", tr("Record of radio practice")),
    h("h1", record.name),
    h(
      "dl.record-facts",
      facts.map(([name, value]) => h("div", h("dt", name), h("dd", value))),
    ),
    h(
      "p.small.muted",
      tr(
        "Each line is the trainee's best result in one call of the course, after any review. Guided shows the words to say; Practice does not; Exam is by ear alone.",
      ),
    ),
  );
}

/**
 * How many of these lessons' calls were passed by voice. A call in two lessons counts once.
 * @param {RecordLesson[]} lessons
 */
function spokenShare(lessons) {
  const entries = lessons.flatMap((lesson) => lesson.entries);
  const spoken = entries.filter(({ evidence }) => evidence === "spoken");
  const tried = new Set(entries.map(({ call }) => call.id));
  const untried = new Set(lessons.flatMap((lesson) => lesson.untried));
  return tr("{passed} of {total}", {
    passed: new Set(spoken.map(({ call }) => call.id)).size,
    total: tried.size + untried.size,
  });
}

/**
 * The head is repeated on each printed sheet, so it names the trainee.
 * @param {RecordPage} record
 * @param {RecordLesson[]} lessons
 */
function resultsTable(record, lessons) {
  const heads = [
    tr("Calls of {name}", { name: record.name }),
    tr("Best result"),
    tr("Date"),
    tr("Attempts"),
    tr("Reviewer"),
    tr("Id"),
  ];
  return h(
    "table.record-table",
    h(
      "thead",
      h(
        "tr",
        heads.map((head) => h("th", { scope: "col" }, head)),
      ),
    ),
    lessons.map(lessonRows),
  );
}

/** @param {RecordLesson} lesson */
function lessonRows(lesson) {
  const untried = tr("Not tried: {calls}", { calls: lesson.untried.join("; ") });
  const share =
    lesson.id && tr("By voice, without the script: {share}", { share: spokenShare([lesson]) });
  return h(
    "tbody",
    h(
      "tr.lesson",
      h("th", { scope: "rowgroup", colspan: COLUMNS }, h("div", lesson.title, h("span", share))),
    ),
    lesson.entries.map(entryRow),
    lesson.untried.length > 0 && h("tr", h("td.muted", { colspan: COLUMNS }, untried)),
  );
}

/** @param {RecordEntry} entry */
function entryRow({ evidence, attempts, call }) {
  const isChanged = call.reviewed && call.verdict !== call.automatic_verdict;
  const automatic = CALL_VERDICTS[call.automatic_verdict];
  return h(
    "tr",
    h("td", h("a", { href: callAddress(call.id) }, call.title), ` (${call.role})`),
    h(
      "td.result",
      evidenceMark(evidence),
      h(
        evidence === "spoken" ? "strong" : "span",
        `${CALL_VERDICTS[call.verdict]} · ${howHeld(call)}`,
      ),
    ),
    h("td.nobreak", day(call.started)),
    h("td.attempts", { "data-label": tr("Attempts") }, number(attempts)),
    h(
      "td",
      call.reviewers.join(", "),
      isChanged && h("div.muted", tr("first graded “{verdict}”", { verdict: automatic })),
    ),
    h("td.mono.nobreak", call.id.slice(0, SHORT_ID_CHARACTERS)),
  );
}

/** @param {RecordPage} record */
function signing(record) {
  const lines = [tr("Place and date"), tr("Instructor's name"), tr("Instructor's signature")];
  return h(
    "footer.stack.signing",
    h(
      "p",
      h("strong", tr("This record certifies nobody.")),
      " ",
      tr(
        "It lists the practice calls of {name}, graded by a program that can be wrong. It is not a licence or a proof of qualification, and does not replace an examination by the railway.",
        { name: record.name },
      ),
    ),
    h(
      "div.signature-lines",
      lines.map((line) => h("p", line)),
    ),
  );
}
