// One piece of homework or one exam: who has done what.

import { LEVELS } from "../cab/words.js";
import { get, post, send } from "../shared/api.js";
import { field, h, openDialog } from "../shared/dom.js";
import { badge } from "../shared/findings.js";
import { notice, redraw } from "../shared/shell.js";
import { tr, trPlural } from "../shared/text.js";
import { confirmedButton } from "./confirm.js";
import { backLink, chosenTime, replayAddress, timeInput } from "./frame.js";
import {
  attemptSummary,
  className,
  KINDS,
  outcomeBadge,
  stateBadge,
  stateOf,
  termsView,
} from "./words.js";

/** @typedef {import("../shared/messages.js").TraineeWork} TraineeWork */
/** @typedef {import("../shared/messages.js").AssignmentJson} Assignment */

/** @param {{params: string[]}} place */
export async function assignmentView({ params: [id] }) {
  const address = `/api/classroom/assignments/${id}`;
  /** @type {import("../shared/messages.js").AssignmentPage} */
  const { assignment, calls, trainees } = await get(address);
  const headings = calls.map(({ title, level }) =>
    h("th", { scope: "col" }, title, !assignment.rules && h("span.call-level", LEVELS[level].name)),
  );
  const rows = trainees.map((work) => traineeRows(work, calls.length, address));
  return h(
    "div.stack",
    backLink(),
    h(
      "header.stack.tight",
      h(
        "p.eyebrow",
        [KINDS[assignment.kind], className(assignment.class_name), assignment.author].join(" · "),
      ),
      h("h1", assignment.title),
      termsView(assignment),
    ),
    trainees.some((work) => stateOf(work) === "waiting") &&
      notice(
        "info",
        tr(
          "Some results wait for you. Open each call that is marked for review, and give your verdict.",
        ),
      ),
    h(
      "div.card.results",
      { tabindex: 0, role: "region", "aria-label": assignment.title },
      h(
        "table.table",
        h("thead", h("tr", h("th", { scope: "col" }, tr("Trainee")), headings)),
        rows,
      ),
    ),
    actions(assignment, trainees, address),
  );
}

/**
 * A row for the trainee, and one for each of their attempts at an exam.
 * @param {TraineeWork} work
 * @param {number} callCount
 * @param {string} address
 */
function traineeRows(work, callCount, address) {
  const name = h("th", { scope: "row" }, h("div.row", work.name, stateBadge(stateOf(work))));
  if (!work.exam) return h("tbody", h("tr", name, work.homework?.calls.map(homeworkCell)));
  const { state, attempts, allowed_attempts: allowed } = work.exam;
  const grant = () =>
    post(`${address}/attempts/${work.account}`).then(() => redraw({ keepPlace: true }));
  const summary = h(
    "div.row",
    h(
      "span.small.muted",
      tr("Attempts used: {used} of {allowed}", { used: attempts.length, allowed }),
    ),
    state !== "passed" &&
      attempts.length >= allowed &&
      h("button.btn.small", { onclick: grant }, tr("Allow another attempt")),
  );
  return h(
    "tbody",
    h("tr", name, h("td", { colspan: callCount }, summary)),
    attempts.map(attemptRow),
  );
}

/** @param {import("../shared/messages.js").HomeworkCallJson} call */
function homeworkCell({ done, tries, call }) {
  if (!call) return h("td.muted", "–");
  const shown = done
    ? stateBadge("done")
    : badge("neutral", "again", trPlural("{count} try", "{count} tries", tries));
  return h("td", h("a", { href: replayAddress(call) }, shown));
}

/** @param {import("../shared/messages.js").ExamAttemptJson} attempt */
function attemptRow(attempt) {
  const { calls, reconnections, state } = attempt;
  const resumed =
    reconnections > 0 && trPlural("Resumed {count} time", "Resumed {count} times", reconnections);
  const cells = calls.map(({ call, outcome }) => {
    const shown =
      state === "under_way" && outcome === "left" ? stateBadge(state) : outcomeBadge(outcome);
    return h("td", call ? h("a", { href: replayAddress(call) }, shown) : shown);
  });
  return h(
    "tr",
    h("td.small.muted", [attemptSummary(attempt), resumed].filter(Boolean).join(" · ")),
    cells,
  );
}

/**
 * @param {Assignment} assignment
 * @param {TraineeWork[]} trainees
 * @param {string} address
 */
function actions(assignment, trainees, address) {
  const canClose =
    assignment.rules &&
    (assignment.is_open || trainees.some((work) => stateOf(work) === "under_way"));
  return h(
    "div.row",
    h("button.btn", { onclick: () => redraw({ keepPlace: true }) }, tr("Refresh")),
    h("button.btn", { onclick: () => print() }, tr("Print")),
    h("button.btn", { onclick: () => askDueDate(assignment, address) }, tr("Change the due date")),
    canClose &&
      confirmedButton(
        tr("Close the exam"),
        tr("Nobody can begin it any more, and the attempts that are under way end as they stand."),
        () => post(`${address}/close`).then(() => redraw()),
      ),
    confirmedButton(
      tr("Delete"),
      tr("Its results are deleted for good. The calls stay in the records."),
      () => send("DELETE", address).then(() => location.replace("#/")),
    ),
  );
}

/**
 * @param {Assignment} assignment
 * @param {string} address
 */
function askDueDate(assignment, address) {
  const due = timeInput("due", new Date(assignment.due));
  /** @param {SubmitEvent} event */
  async function onsubmit(event) {
    event.preventDefault();
    dialog.close();
    await post(`${address}/due`, { due: chosenTime(due) });
    await redraw();
  }
  const form = h(
    "form.stack",
    { onsubmit },
    field(tr("Due date"), due),
    h("div", h("button.btn.primary", tr("Save"))),
  );
  const dialog = openDialog(tr("Change the due date"), tr("Cancel"), form);
}
