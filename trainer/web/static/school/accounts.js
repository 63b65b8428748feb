// The instructor's list of accounts: move, reset and remove.

import { get, post, send, url } from "../shared/api.js";
import { h, openDialog } from "../shared/dom.js";
import { notice, redraw } from "../shared/shell.js";
import { tr, trPlural } from "../shared/text.js";
import { visitor } from "../shared/visitor.js";
import { actionForm, textField } from "./forms.js";
import { openEarlierTrainees, openNewInstructor, openRoster } from "./roster.js";
import { showSlips } from "./slips.js";

/** @typedef {import("../shared/messages.js").AccountRow} AccountRow */
/** @typedef {import("../shared/messages.js").AccountsPage} AccountsPage */
/** @typedef {import("../shared/messages.js").SiteJson} SiteJson */

export async function accountsView() {
  /** @type {[AccountsPage, SiteJson]} */
  const [page, site] = await Promise.all([get("/api/accounts"), get("/api/site")]);
  const titles = new Set(page.accounts.map(groupTitle));
  return h(
    "div.stack.accounts",
    h(
      "div.row.spread",
      h("h1", tr("Accounts")),
      h(
        "div.row",
        h("button.btn.primary", { onclick: () => openRoster(site) }, tr("Add trainees")),
        h("button.btn", { onclick: () => openNewInstructor(site) }, tr("Add an instructor")),
        h("a.btn", { href: "/trust" }, tr("Address and certificate")),
      ),
    ),
    earlierTrainees(page, site),
    [...titles].map((title) => {
      const members = page.accounts.filter((account) => groupTitle(account) === title);
      const lines = members.map((account) => accountLine(account, site));
      return h("section.card.stack.tight", h("h2", title), h("ul.people", lines));
    }),
  );
}

/** @param {AccountRow} account */
function groupTitle(account) {
  if (account.role === "instructor") return tr("Instructors");
  return account.class_name
    ? tr("Class {name}", { name: account.class_name })
    : tr("Trainees in no class");
}

/**
 * @param {AccountsPage} page
 * @param {SiteJson} site
 */
function earlierTrainees({ without_account: rows }, site) {
  if (!rows.length) return null;
  const text = trPlural(
    "{count} trainee has saved calls and no account.",
    "{count} trainees have saved calls and no account.",
    rows.length,
  );
  const button = h(
    "button.btn",
    { onclick: () => openEarlierTrainees(rows, site) },
    tr("Give them accounts"),
  );
  return notice("info", h("div.row.spread", h("span", text), button));
}

/**
 * @param {AccountRow} account
 * @param {SiteJson} site
 */
function accountLine(account, site) {
  const actions = h(
    "div.row",
    { role: "group", "aria-label": account.name },
    account.role === "trainee" &&
      h("button.btn.small", { onclick: () => askClass(account) }, tr("Change class")),
    h("button.btn.small", { onclick: () => askReset(account, site) }, tr("Reset")),
    h("button.btn.small.danger", { onclick: () => askRemove(account) }, tr("Remove")),
  );
  return h(
    "li.row.spread",
    h(
      "div.row",
      h("strong", account.name),
      !account.has_password && h("span.badge.warning", tr("Not joined yet")),
      account.calls > 0 &&
        h("span.muted.small", trPlural("{count} call", "{count} calls", account.calls)),
    ),
    account.name !== visitor.name && actions,
  );
}

/** @param {AccountRow} account */
function askClass(account) {
  const controls = [
    textField(tr("Class"), "class_name", { value: account.class_name, required: false }),
  ];
  const form = actionForm(controls, tr("Change class"), async (values) => {
    await post(`/api/accounts/${account.id}/class`, values);
    dialog.close();
    await redraw({ keepPlace: true });
  });
  const dialog = openDialog(account.name, tr("Close"), form);
}

/**
 * @param {AccountRow} account
 * @param {SiteJson} site
 */
function askReset(account, site) {
  const warning = h(
    "p",
    tr(
      "The password stops working, every device is logged out, and you get a new joining slip. The calls stay.",
    ),
  );
  const form = actionForm([warning], tr("Reset the account"), async () => {
    const slip = await post(`/api/accounts/${account.id}/reset`);
    dialog.close();
    showSlips([slip], site);
  });
  const dialog = openDialog(account.name, tr("Close"), form);
}

/** @param {AccountRow} account */
function askRemove(account) {
  const controls = [
    h(
      "p",
      tr(
        "This person can no longer log in, and their homework and exam results are removed. Calls that you keep go to any later account of the same name.",
      ),
    ),
    account.calls > 0 &&
      h(
        "label.row.nowrap",
        h("input", { type: "checkbox", name: "calls" }),
        tr("Delete their calls and voice too, for good"),
      ),
  ];
  const form = actionForm(controls, tr("Remove the account"), async (values) => {
    await send("DELETE", url(`/api/accounts/${account.id}`, { calls: "calls" in values }));
    dialog.close();
    await redraw({ keepPlace: true });
  });
  const dialog = openDialog(account.name, tr("Close"), form);
}
