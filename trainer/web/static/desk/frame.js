// What the four lists share: the heading, the tabs, the filters, and paging.

import { get } from "../shared/api.js";
import { field, h, icon } from "../shared/dom.js";
import { redraw } from "../shared/shell.js";
import { tr } from "../shared/text.js";
import { options } from "./dialogs.js";
import { exportButton, importButton, recordingButton } from "./files.js";
import { address, byName, CALL_VERDICTS, findingName, number } from "./words.js";

const FILTERS = ["class", "trainee", "scenario", "verdict", "since", "until", "fault"];
const TABS = {
  "/": tr("Overview", "Panoramica"),
  "/queue": tr("To review", "Da rivedere"),
  "/calls": tr("Calls", "Conversazioni"),
  "/trainees": tr("Trainees", "Allievi"),
};
const DESK = tr("Instructor's desk", "Banco dell'istruttore");

/** The list that was shown last, to which a call's page leads back. */
export let lastList = { address: "#/calls", name: TABS["/calls"] };

/** A view of the tab at `path`: `draw(data, {filter, choices, page, signal})` gets what `source` gives. */
export const listView = (path, source, draw) => async ({ query, signal }) => {
  const filter = Object.fromEntries([...query].filter(([key, value]) => FILTERS.includes(key) && value));
  const page = Number(query.get("page")) || 1;
  const [choices, data] = await Promise.all([
    get("/api/desk/choices", filter),
    get(`/api/desk/${source}`, { ...filter, page }),
  ]);
  lastList = { address: location.hash || "#/", name: TABS[path] };
  if (!choices.trainees.length) return welcome(choices);
  const { totals } = choices;
  const nothing = () =>
    empty(
      "sliders",
      tr("No call matches these filters", "Nessuna conversazione corrisponde ai filtri"),
      h("a.btn", { href: address(path) }, tr("Clear the filters", "Azzera i filtri")),
    );
  return h(
    "div.stack.desk",
    h(
      "header.row.spread",
      h("h1", filter.trainee ?? (filter.class ? `${tr("Class", "Classe")} ${filter.class}` : DESK)),
      h("div.row.actions", recordingButton(choices, filter), importButton(), exportButton(filter, totals.calls)),
    ),
    tabs(path, filter, totals),
    filters(path, filter, choices),
    totals.calls ? draw(data, { filter, choices, page, signal }) : nothing(),
  );
};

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

function filters(path, filter, { trainees, scenarios }) {
  const change = async (changes) => {
    history.pushState(null, "", address(path, { ...filter, ...changes }));
    const { name } = document.activeElement;
    await redraw();
    document.querySelector(`.filters [name="${name}"]`)?.focus();
  };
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
  return h(
    "div.filters",
    { role: "search" },
    Boolean(classes.length || filter.class) &&
      select("class", tr("Class", "Classe"), tr("All", "Tutte"), classes, { trainee: "" }),
    select("trainee", tr("Trainee", "Allievo"), tr("All", "Tutti"), same(inClass.map((trainee) => trainee.name))),
    select("scenario", "Scenario", tr("All", "Tutti"), titles.sort((a, b) => byName(a[1], b[1]))),
    select("verdict", tr("Verdict", "Esito"), tr("All", "Tutti"), Object.entries(CALL_VERDICTS)),
    date("since", tr("From", "Dal")),
    date("until", tr("To", "Al")),
    filter.fault && h("button.btn.chip", { onclick: () => change({ fault: "" }), title: tr("Remove this filter", "Togli questo filtro") }, faultName(filter.fault), icon("cross")),
    Object.keys(filter).length > 0 && h("a.btn.quiet", { href: address(path) }, tr("Clear", "Azzera")),
  );
}

function faultName(fault) {
  const [, kind, key] = /^(\w*):?(.*)$/s.exec(fault);
  const words = { letter: tr("Letter", "Lettera"), digit: tr("Digit", "Cifra") };
  return kind === "code" ? findingName(key) : [words[kind], key].filter(Boolean).join(" ");
}

/** What a list shows when it has nothing. */
export const empty = (iconName, title, ...content) => h("div.card.empty", icon(iconName), h("h2", title), content);

function welcome(choices) {
  return h(
    "div.stack.desk",
    h("h1", DESK),
    empty(
      "speaker",
      tr("No calls yet", "Ancora nessuna conversazione"),
      h(
        "p.muted",
        tr(
          "Every call practised on this computer appears here, ready to be heard and reviewed. You can also import the files that trainees export from theirs, or grade a call that was recorded elsewhere.",
          "Ogni conversazione svolta su questo computer compare qui, pronta da ascoltare e rivedere. Puoi anche importare i file che gli allievi esportano dal loro, o valutare una conversazione registrata altrove.",
        ),
      ),
      h("div.row", h("a.btn.primary", { href: "/#/" }, tr("Practise a call", "Svolgi una conversazione")), importButton(), recordingButton(choices, {})),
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
    { "aria-label": tr("Pages", "Pagine") },
    h("span.small.muted", tr(`Page ${page} of ${last}`, `Pagina ${page} di ${last}`)),
    link(Math.min(page - 1, last), icon("back"), tr("Previous", "Precedente")),
    link(page + 1, tr("Next", "Successiva"), icon("next")),
  );
}

/** A table in a card. A click anywhere in a row follows its link `a.main`. */
export function table(heads, rows) {
  const onclick = ({ target }) => target.closest("a, button, input") || target.closest("tr").querySelector("a.main")?.click();
  return h("div.card.flush", h("table.table.rows", h("thead", h("tr", heads)), h("tbody", { onclick }, rows)));
}
