// The list of homework and exams, with how far each class has come.

import { get } from "../shared/api.js";
import { h } from "../shared/dom.js";
import { tr } from "../shared/text.js";
import { tabs } from "./frame.js";
import { className, countBadges, KINDS, termsView } from "./words.js";

export async function assignmentsView() {
  /** @type {import("../shared/messages.js").AssignmentRow[]} */
  const rows = await get("/api/classroom/assignments");
  return h(
    "div.stack",
    tabs("#/"),
    h(
      "header.row.spread",
      h("h1", tr("Homework and exams")),
      h(
        "div.row",
        h("a.btn.primary", { href: "#/new/homework" }, tr("Set homework")),
        h("a.btn.primary", { href: "#/new/exam" }, tr("Set an exam")),
      ),
    ),
    rows.length
      ? h("div.assigned-cards", rows.map(card))
      : h(
          "p.card.muted",
          tr("Nothing has been set yet. What you set appears on the first page of each trainee."),
        ),
  );
}

/** @param {import("../shared/messages.js").AssignmentRow} row */
function card({ assignment, counts }) {
  return h(
    "article.card.stack.tight",
    h("p.eyebrow", `${KINDS[assignment.kind]} · ${className(assignment.class_name)}`),
    h("h2", h("a", { href: `#/assignment/${assignment.id}` }, assignment.title)),
    termsView(assignment),
    h("div.row", countBadges(counts)),
  );
}
