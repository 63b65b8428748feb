// What the lists share: the heading, the tabs, the filters, and paging.

import { get } from "../shared/api.js";
import { field, h, icon } from "../shared/dom.js";
import { articleView, termMeaning } from "../shared/glossary.js";
import { redraw } from "../shared/shell.js";
import { tr, trIn } from "../shared/text.js";
import { options } from "./dialogs.js";
import { exportButton, importButton, recordingButton } from "./files.js";
import { LEVELS, MODES } from "./how.js";
import { address, byName, CALL_VERDICTS, findingName, number, recordAddress } from "./words.js";

const FILTERS = ["class", "trainee", "scenario", "verdict", "since", "until", "fault", "level", "role", "mode", "reviewer"];
const GRID_CHOICES = ["path", "lesson"];
const WIDE = matchMedia("(min-width: 901px)");
const TABS = {
  "/": tr("Overview"),
  "/grid": tr("Lessons"),
  "/queue": tr("To review"),
  "/calls": tr("Calls"),
  "/trainees": tr("Trainees"),
};
const DESK = tr("Instructor's desk");

/** The list that was shown last, to which a call's page leads back. */
export let lastList = { address: "#/calls", name: TABS["/calls"] };

/** A view of the tab at `path`: `draw(data, {filter, choices, page, signal})` gets what `source` gives. */
export const listView = (path, source, draw) => async ({ query, signal }) => {
  const given = (keys) => Object.fromEntries([...query].filter(([key, value]) => keys.includes(key) && value));
  const isGrid = path === "/grid";
  const filter = given(isGrid ? [...FILTERS, ...GRID_CHOICES] : FILTERS);
  const page = Number(query.get("page")) || 1;
  const [choices, data] = await Promise.all([
    get("/api/desk/choices", filter),
    get(`/api/desk/${source}`, { ...filter, page }),
  ]);
  lastList = { address: location.hash || "#/", name: TABS[path] };
  if (!choices.scenarios.length) return welcome(choices);
  const { totals } = choices;
  const nothing = () =>
    empty(
      "sliders",
      tr("No call matches these filters"),
      h("a.btn", { href: address(path) }, tr("Clear the filters")),
    );
  return h(
    "div.stack.desk",
    h(
      "header.row.spread",
      h("h1", filter.trainee ?? (filter.class ? tr("Class {name}", { name: filter.class }) : DESK)),
      h("div.row.actions", filter.trainee && recordLink(filter), recordingButton(choices, filter), importButton(), exportButton(filter, totals.calls)),
    ),
    tabs(path, given(FILTERS), totals),
    filters(path, filter, choices),
    filter.fault?.startsWith("rule:") && articleView(faultName(filter.fault)),
    totals.calls || (isGrid && data.rows.length) ? draw(data, { filter, choices, page, signal }) : nothing(),
  );
};

const recordLink = ({ trainee, path }) => h("a.btn.small", { href: recordAddress(trainee, path) }, icon("user"), tr("Record to print"));

/** Show the tab at `path` with another filter, keeping the focus on the control that changed. */
export async function changeFilter(path, filter) {
  history.pushState(null, "", address(path, filter));
  const { name } = document.activeElement;
  await redraw();
  document.querySelector(`.filters [name="${name}"]`)?.focus();
}

/** On a small screen the filters are folded away, until they are opened. */
let filtersOpened = false;
WIDE.addEventListener("change", () => document.querySelector(".filter-box")?.toggleAttribute("open", WIDE.matches || filtersOpened));

function tabs(current, filter, totals) {
  const counts = { "/queue": totals.waiting, "/calls": totals.calls };
  const tab = ([path, name]) =>
    h(
      "a",
      { href: address(path, filter), "aria-current": path === current ? "page" : null },
      name,
      counts[path] > 0 && h(path === "/queue" ? "span.count.due" : "span.count", number(counts[path])),
    );
  return h("nav.tabs", { "aria-label": DESK }, Object.entries(TABS).map(tab));
}

function filters(path, filter, { trainees, scenarios, roles, reviewers }) {
  const change = (changes) => changeFilter(path, { ...filter, ...changes });
  const select = (name, label, all, pairs, also = {}) => {
    const unknown = filter[name] && !pairs.some(([value]) => value === filter[name]);
    const offered = [["", all], ...pairs, ...(unknown ? [[filter[name], filter[name]]] : [])];
    const onchange = ({ target }) => change({ [name]: target.value, ...also });
    return field(label, h("select", { name, onchange, class: filter[name] && "set" }, options(offered, filter[name] ?? "")));
  };
  const date = (name, label) => {
    // A date that is being typed changes at every key; it counts on Enter, or when it is left.
    let typing = false;
    const apply = ({ target }) => target.value !== (filter[name] ?? "") && target.checkValidity() && change({ [name]: target.value });
    const events = {
      onkeydown: (event) => (event.key === "Enter" ? apply(event) : (typing = true)),
      onpointerdown: () => (typing = false),
      onchange: (event) => typing || apply(event),
      onblur: (event) => typing && setTimeout(() => event.target.isConnected && apply(event)),
    };
    return field(label, h("input", { type: "date", name, value: filter[name] ?? "", max: "9999-12-31", class: filter[name] && "set", ...events }));
  };
  const same = (names) => [...new Set(names)].filter(Boolean).sort(byName).map((name) => [name, name]);
  const classes = same(trainees.map((trainee) => trainee.class));
  const inClass = trainees.filter((trainee) => !filter.class || trainee.class === filter.class);
  const titles = scenarios.map(({ id, title, rulebook }) => [id, `${rulebook.toUpperCase()} · ${title}`]);
  const set = FILTERS.filter((name) => filter[name]).length;
  const controls = h(
    "div.filters",
    { role: "search" },
    Boolean(classes.length || filter.class) &&
      select("class", tr("Class"), trIn("filter by class", "All"), classes, { trainee: "" }),
    select("trainee", tr("Trainee"), trIn("filter by trainee", "All"), same(inClass.map((trainee) => trainee.name))),
    select("scenario", tr("Scenario"), trIn("filter by scenario", "All"), titles.sort((a, b) => byName(a[1], b[1]))),
    select("verdict", tr("Verdict"), trIn("filter by verdict", "All"), Object.entries(CALL_VERDICTS)),
    select("level", tr("Level"), trIn("filter by level", "All"), Object.entries(LEVELS)),
    select("mode", tr("Spoken or typed"), trIn("filter by mode", "All"), Object.entries(MODES)),
    select("role", tr("Role"), trIn("filter by role", "All"), roles.map((role) => [role, [role, termMeaning(role)].filter(Boolean).join(": ")])),
    Boolean(reviewers.length || filter.reviewer) && select("reviewer", tr("Reviewer"), trIn("filter by reviewer", "All"), same(reviewers)),
    date("since", trIn("filter by date", "From")),
    date("until", trIn("filter by date", "To")),
    filter.fault && h("button.btn.chip", { onclick: () => change({ fault: "" }), title: tr("Remove this filter") }, faultName(filter.fault), icon("cross")),
    set > 0 && h("a.btn.quiet", { href: address(path, { path: filter.path, lesson: filter.lesson }) }, trIn("button", "Clear")),
  );
  const ontoggle = ({ target }) => WIDE.matches || (filtersOpened = target.open);
  const summary = h("summary", tr("Filters"), " ", set > 0 && h("span.count.due", number(set)));
  return h("details.filter-box", { open: WIDE.matches || filtersOpened, ontoggle }, summary, controls);
}

function faultName(fault) {
  const [, kind, key] = /^(\w*):?(.*)$/s.exec(fault);
  const words = { letter: tr("Letter {letter}", { letter: key }), digit: tr("Digit {digit}", { digit: key }) };
  return kind === "code" ? findingName(key) : (words[kind] ?? key);
}

/** What a list shows when it has nothing. */
export const empty = (iconName, title, ...content) => h("div.card.empty", icon(iconName), h("h2", title), content);

function welcome(choices) {
  return h(
    "div.stack.desk",
    h("h1", DESK),
    empty(
      "speaker",
      tr("No calls yet"),
      h(
        "p.muted",
        tr("Every call practised on this computer appears here, ready to be heard and reviewed. You can also import the files that trainees export from theirs, or grade a call that was recorded elsewhere."),
      ),
      h("div.row", h("a.btn.primary", { href: "/#/" }, tr("Practise a call")), importButton(), recordingButton(choices, {})),
    ),
  );
}

/** Links to the pages before and after; nothing if one page holds all. */
export function pager(path, { filter, page }, total, size) {
  const last = Math.ceil(total / size);
  if (page === 1 && last <= 1) return null;
  const link = (to, ...content) =>
    to >= 1 && to <= last ? h("a.btn.small", { href: address(path, { ...filter, page: to }) }, content) : h("button.btn.small", { disabled: true }, content);
  return h(
    "nav.row.end",
    { "aria-label": tr("Pages") },
    h("span.small.muted", tr("Page {page} of {last}", { page, last })),
    link(Math.min(page - 1, last), icon("back"), trIn("button", "Previous")),
    link(page + 1, trIn("button", "Next"), icon("next")),
  );
}

/** A table in a card. A click anywhere in a row follows its link `a.main`. */
export function table(heads, rows) {
  const onclick = ({ target }) => target.closest("a, button, input, .term") || target.closest("tr").querySelector("a.main")?.click();
  return h("div.card.flush", h("table.table.rows", h("thead", h("tr", heads)), h("tbody", { onclick }, rows)));
}
