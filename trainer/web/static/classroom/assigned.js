// A trainee's homework and exams, at the top of their first page.

import { briefingAddress, LEVELS } from "../cab/words.js";
import { get, url } from "../shared/api.js";
import { h, icon } from "../shared/dom.js";
import { tr } from "../shared/text.js";
import { visitor } from "../shared/visitor.js";
import { KINDS, stateBadge, stateOf, termsView } from "./words.js";

/** @typedef {import("../shared/messages.js").OwnAssignment} OwnAssignment */

/** Null where there is no school, or nothing has been assigned. */
export async function assignedWork() {
  if (!visitor.at_school) return null;
  /** @type {import("../shared/messages.js").OwnWork} */
  const { assignments } = await get("/api/classroom/mine");
  if (!assignments.length) return null;
  const earlier = assignments.filter(isOver).reverse();
  return h(
    "section.stack.tight.assigned",
    h("h2", tr("Homework and exams")),
    h("div.assigned-cards", assignments.filter((each) => !isOver(each)).map(card)),
    earlier.length > 0 &&
      h(
        "details",
        h("summary", tr("Earlier homework and exams")),
        h("div.assigned-cards", earlier.map(card)),
      ),
  );
}

/**
 * Homework that is overdue stays in view until it is done.
 * @param {OwnAssignment} own
 */
function isOver({ assignment, work }) {
  const stillToDo = work.homework ? ["not_started", "started"] : ["under_way", "waiting"];
  return !assignment.is_open && !stillToDo.includes(stateOf(work));
}

/** @param {OwnAssignment} own */
function card({ assignment, work }) {
  return h(
    "article.card.stack.tight",
    h("div.row.spread", h("p.eyebrow", KINDS[assignment.kind]), stateBadge(stateOf(work))),
    h("h3", assignment.title),
    termsView(assignment),
    work.homework && h("ol.call-list", work.homework.calls.map(homeworkCall)),
    work.exam &&
      h("div", h("a.btn", { href: `#/exam/${assignment.id}` }, tr("Open the exam"), icon("next"))),
  );
}

/** @param {import("../shared/messages.js").HomeworkCallJson} call */
function homeworkCall({ scenario, role, level, title, done }) {
  return h(
    "li",
    h("a", { href: url(briefingAddress(scenario), { role, level }) }, title),
    done ? stateBadge("done") : h("span.small.muted", LEVELS[level].name),
  );
}
