// Adding people: a class from its roster, checked before any account is made, or one instructor.

import { post, send, url } from "../shared/api.js";
import { field, fill, h, openDialog } from "../shared/dom.js";
import { tr, trPlural } from "../shared/text.js";
import { actionForm, textField } from "./forms.js";
import { showSlips } from "./slips.js";

/** @typedef {import("../shared/messages.js").RosterRow} RosterRow */
/** @typedef {import("../shared/messages.js").SiteJson} SiteJson */

/** @param {SiteJson} site */
export function openRoster(site) {
  const pasted = h("textarea", { name: "pasted", rows: 7, spellcheck: "false" });
  const picker = h("input", { type: "file", accept: ".xlsx,.csv,.tsv,.txt" });
  const controls = [
    h(
      "p.muted",
      tr("One name on each line, or a table with the headings Surname, First name and Class."),
    ),
    field(tr("Paste the names"), pasted),
    field(tr("Or choose an Excel, CSV or text file"), picker),
    textField(tr("Class, for those who have none in the list"), "class_name", { required: false }),
  ];
  const form = actionForm(controls, tr("Check the list"), async ({ class_name }) => {
    const file = picker.files[0];
    const path = url("/api/accounts/roster", { name: file?.name ?? tr("Pasted list"), class_name });
    const rows = await send("POST", path, file ?? new Blob([pasted.value]));
    fill(body, checkedRoster(rows, site, dialog));
  });
  const body = h("div", form);
  const dialog = openDialog(tr("Add trainees"), tr("Close"), body);
}

/**
 * Offer accounts to the trainees who practised before there were any.
 * @param {RosterRow[]} rows
 * @param {SiteJson} site
 */
export function openEarlierTrainees(rows, site) {
  const body = h("div");
  const dialog = openDialog(tr("Add trainees"), tr("Close"), body);
  fill(body, checkedRoster(rows, site, dialog));
}

/** @param {SiteJson} site */
export function openNewInstructor(site) {
  const controls = [textField(tr("Name"), "name", { autocomplete: "off" })];
  const form = actionForm(controls, tr("Create the account"), async ({ name }) => {
    const slips = await post("/api/accounts", { people: [{ name }], role: "instructor" });
    dialog.close();
    showSlips(slips, site);
  });
  const dialog = openDialog(tr("Add an instructor"), tr("Close"), form);
}

/**
 * @param {RosterRow[]} rows
 * @param {SiteJson} site
 * @param {HTMLDialogElement} dialog
 */
function checkedRoster(rows, site, dialog) {
  const list = h("ul.people", rows.map(rosterLine));
  return actionForm([list], tr("Create the accounts"), async (ticked) => {
    const people = rows
      .filter((_, index) => index in ticked)
      .map(({ name, class_name }) => ({ name, class_name }));
    if (!people.length) throw new Error(tr("Nobody is ticked."));
    const slips = await post("/api/accounts", { people });
    dialog.close();
    showSlips(slips, site);
  });
}

/**
 * @param {RosterRow} row
 * @param {number} index
 */
function rosterLine(row, index) {
  const box = h("input", {
    type: "checkbox",
    name: index,
    checked: !row.has_account,
    disabled: row.has_account,
  });
  let remark = null;
  if (row.has_account) remark = tr("Already has an account");
  else if (row.calls)
    remark = trPlural("Gets {count} saved call", "Gets {count} saved calls", row.calls);
  return h(
    "li",
    h(
      "label.row",
      box,
      h("strong", row.name),
      h("span", row.class_name),
      remark && h("span.badge", remark),
    ),
  );
}
