// The trainees and their classes: how each is doing, and correcting or deleting a name.

import { post, send, url } from "../shared/api.js";
import { field, h, icon } from "../shared/dom.js";
import { redraw } from "../shared/shell.js";
import { tr, trIn } from "../shared/text.js";
import { rateBar, verdictStrip } from "./charts.js";
import { ask, suggestions } from "./dialogs.js";
import { listView, table } from "./frame.js";
import { address, byName, day, number, recordAddress } from "./words.js";

const API = "/api/desk/trainees";
const CALLS = tr("Calls");
const PASSED = trIn("share of calls", "Passed");
const CLASS = tr("Class");

export const traineesView = listView("/trainees", "trainees", (trainees, { filter, choices }) => {
  const classes = (people) => [...new Set(people.map((trainee) => trainee.class))].filter(Boolean).sort(byName);
  const heads = [
    h("th", tr("Trainee")),
    h("th", CLASS),
    h("th.figure", CALLS),
    h("th", PASSED),
    h("th", tr("Latest, newest on the right")),
    h("th.roomy", trIn("heading", "Last call")),
    h("th", h("span.unseen", tr("Actions"))),
  ];
  return [
    classes(trainees).length > 1 &&
      table(
        [h("th", CLASS), h("th.figure", tr("Trainees")), h("th.figure", CALLS), h("th", PASSED)],
        classes(trainees).map((name) => classRow(name, trainees.filter((trainee) => trainee.class === name), filter)),
      ),
    table(heads, trainees.sort((a, b) => byName(a.name, b.name)).map((trainee) => row(trainee, filter))),
    suggestions("classes", classes(choices.trainees)),
  ];
});

function classRow(name, members, filter) {
  const sum = (key) => members.reduce((total, trainee) => total + trainee[key], 0);
  return h(
    "tr",
    h("td", h("a.main", { href: address("/", { ...filter, class: name }) }, h("strong", name))),
    h("td.figure", { "data-label": tr("Trainees") }, number(members.length)),
    h("td.figure", { "data-label": CALLS }, number(sum("calls"))),
    h("td", rateBar({ pass: sum("pass"), fail: sum("fail") })),
  );
}

function row(trainee, filter) {
  const { name } = trainee;
  // No redrawing here, so that a whole class can be typed in with the Tab key.
  const onchange = async ({ target }) => {
    await post(API, { trainee: name, name, class: target.value });
    trainee.class = target.value;
    const known = document.getElementById("classes");
    if (known && ![...known.options].some(({ value }) => value === target.value)) known.append(h("option", { value: target.value }));
  };
  const action = (iconName, label, onclick) =>
    h("button.btn.quiet.small", { onclick, title: label, "aria-label": `${label}: ${name}` }, icon(iconName));
  return h(
    "tr",
    h("td", h("a.main", { href: address("/", { ...filter, trainee: name }) }, h("strong", name))),
    h("td", h("input.inline", { value: trainee.class, list: "classes", maxlength: 80, placeholder: tr("Add…"), "aria-label": `${CLASS}: ${name}`, onchange })),
    h("td.figure", { "data-label": CALLS }, number(trainee.calls)),
    h("td", rateBar(trainee)),
    h("td", verdictStrip(trainee.recent)),
    h("td.when.muted.roomy", day(trainee.last)),
    h("td.figure.nobreak", h("a.btn.quiet.small", { href: recordAddress(name) }, trIn("a trainee's record", "Record")), action("edit", trIn("button", "Rename"), () => rename(trainee)), action("trash", trIn("button", "Delete"), () => remove(name))),
  );
}

async function rename(trainee) {
  const about = tr("If another trainee already has the new name, the two become one. That cannot be undone.");
  const done = await ask({
    title: tr("Rename the trainee"),
    content: [field(tr("Name"), h("input", { name: "name", value: trainee.name, required: true, maxlength: 80 })), h("p.small.muted", about)],
    confirm: trIn("button", "Rename"),
    act: ({ name }) => post(API, { trainee: trainee.name, name, class: trainee.class }),
  });
  if (done) redraw({ keepPlace: true });
}

async function remove(name) {
  const about = tr("All their calls, with voice, findings and comments, are erased from this computer, whatever the filters show. This cannot be undone. Files that were exported are not touched.");
  const done = await ask({
    title: tr("Delete this trainee?"),
    content: [h("p", h("strong", name)), h("p", about)],
    confirm: tr("Delete for good"),
    danger: true,
    act: () => send("DELETE", url(API, { trainee: name })),
  });
  if (done) redraw({ keepPlace: true });
}
