// Trainees by lesson: who has passed what, and whether by voice and without the script.

import { field, h } from "../shared/dom.js";
import { tr } from "../shared/text.js";
import { options } from "./dialogs.js";
import { changeFilter, listView } from "./frame.js";
import { EVIDENCE, evidenceMark } from "./how.js";
import { termList } from "./terms.js";
import { address, byName, recordAddress } from "./words.js";

/** @typedef {import("../shared/messages.js").GridPage} GridPage */
/** @typedef {import("../shared/messages.js").GridColumn} GridColumn */
/** @typedef {import("../shared/messages.js").GridCell} GridCell */
/** @typedef {import("../shared/messages.js").GridRow} GridRow */
/** @typedef {import("./how.js").Evidence} Evidence */
/** @typedef {Record<string, string>} Filter */

const TAB = "/grid";
const FIGURES = tr(
  "A cell shows the best result in the lesson, and how many of its calls have that result. Click a lesson for its calls, or a name for the record to print.",
);

export const gridView = listView(TAB, "grid", gridCard);

/**
 * @param {GridPage} grid
 * @param {{filter: Filter}} context
 */
function gridCard(grid, { filter }) {
  const rows = grid.rows.toSorted((a, b) => byName(a.class, b.class) || byName(a.name, b.name));
  const pathTitle = grid.paths.find(({ id }) => id === grid.path)?.title ?? "";
  const table = h(
    "table.grid",
    h(
      "thead",
      h(
        "tr",
        h("th", { scope: "col" }, tr("Trainee")),
        grid.columns.map((column) => columnHead(grid, column, filter)),
      ),
    ),
    h(
      "tbody",
      rows.map((row) => traineeRow(grid, row, filter)),
    ),
  );
  return h(
    "section.card.stack.competence",
    choices(grid, filter),
    legend(grid),
    h("div.grid-scroller", { role: "region", "aria-label": tr("Lessons"), tabindex: 0 }, table),
    !grid.lesson && h("p.small.muted", FIGURES),
    termList([pathTitle, ...grid.columns.map(({ title }) => title)]),
  );
}

/**
 * @param {GridPage} grid
 * @param {Filter} filter
 */
function choices(grid, filter) {
  /**
   * @param {string} name
   * @param {{id: string, title: string}[]} offered
   * @param {string} chosen
   */
  const select = (name, offered, chosen) => {
    const pairs = offered.map(({ id, title }) => [id, title]);
    const onchange = () =>
      changeFilter(TAB, { ...filter, path: grid.path, lesson: "", [name]: control.value });
    /** @type {HTMLSelectElement} */
    const control = h("select", { name, onchange }, options(pairs, chosen));
    return control;
  };
  const lessons = [{ id: "", title: tr("All lessons") }, ...grid.lessons];
  return h(
    "div.filters",
    field(tr("Rulebook and job"), select("path", grid.paths, grid.path)),
    field(tr("Lesson"), select("lesson", lessons, grid.lesson)),
  );
}

/** @param {GridPage} grid */
function legend(grid) {
  const hasRecordings = grid.rows.some((row) => row.cells.some((c) => c.evidence === "recorded"));
  const kinds = /** @type {Evidence[]} */ (Object.keys(EVIDENCE)).filter(
    (kind) => kind !== "recorded" || hasRecordings,
  );
  return h(
    "ul.evidence-legend.small",
    kinds.map((kind) => h("li", evidenceMark(kind), EVIDENCE[kind].label)),
  );
}

/**
 * @param {GridPage} grid
 * @param {GridColumn} column
 * @param {Filter} filter
 */
function columnHead(grid, column, filter) {
  const href = grid.lesson
    ? address("/calls", { ...filter, path: "", lesson: "", scenario: column.id })
    : address(TAB, { ...filter, path: grid.path, lesson: column.id });
  return h("th", { scope: "col" }, h("a", { href }, column.title));
}

/**
 * @param {GridPage} grid
 * @param {GridRow} row
 * @param {Filter} filter
 */
function traineeRow(grid, row, filter) {
  /** @param {GridColumn} column */
  const behind = (column) => {
    const own = { ...filter, trainee: row.name };
    return grid.lesson
      ? address("/calls", { ...own, path: "", lesson: "", scenario: column.id })
      : address(TAB, { ...own, path: grid.path, lesson: column.id });
  };
  return h(
    "tr",
    h(
      "th",
      { scope: "row" },
      h("a", { href: recordAddress(row.name, grid.path) }, row.name),
      row.class && !filter.class ? h("span.small.muted", row.class) : null,
    ),
    grid.columns.map((column, n) => h("td", cell(row.cells[n], column, behind(column)))),
  );
}

/**
 * @param {GridCell} result
 * @param {GridColumn} column
 * @param {string} href
 */
function cell({ evidence, calls }, column, href) {
  const { label } = EVIDENCE[evidence];
  if (evidence === "untried") return [evidenceMark(evidence), h("span.unseen", label)];
  const figure = column.calls > 1 ? `${calls}/${column.calls}` : "";
  const title = figure ? `${label}: ${figure}` : label;
  return h(
    calls < column.calls ? "a.partly" : "a",
    { href, title },
    evidenceMark(evidence, figure),
    h("span.unseen", title),
  );
}
