// Logging in and out, joining with a code, setting up the first instructor, changing a password.

import { get, post } from "../shared/api.js";
import { h } from "../shared/dom.js";
import { announce, notice } from "../shared/shell.js";
import { tr } from "../shared/text.js";
import { visitor } from "../shared/visitor.js";
import { actionForm, textField } from "./forms.js";

/** @typedef {import("../shared/messages.js").SiteJson} SiteJson */
/** @typedef {import("../shared/messages.js").VisitorJson} VisitorJson */

const MIN_PASSWORD_CHARACTERS = 8;
const standsInForAnotherPage = location.pathname !== "/login";

export async function loginView() {
  if (visitor.name) return ownAccount(visitor.name);
  /** @type {SiteJson | null} */
  const site = visitor.at_school ? await get("/api/site") : null;
  if (site?.needs_setup) return setup();
  const controls = [nameField({ autofocus: true }), passwordField(tr("Password"))];
  return card(
    tr("Log in"),
    !site && h("p", tr("The instructor's desk on this computer has a password.")),
    actionForm(controls, tr("Log in"), async (values) => goOn(await post("/api/login", values))),
    h("a", { href: "/login#/join" }, tr("I have a joining code")),
    site?.fingerprint && h("a", { href: "/trust" }, tr("Make this device trust the server")),
  );
}

/** @param {{query: URLSearchParams}} place A slip's QR code gives the name and the code. */
export function joinView({ query }) {
  const controls = [
    nameField({ value: query.get("name") }),
    codeField(tr("Joining code"), query.get("code")),
    newPasswordFields("password"),
  ];
  return card(
    tr("Join with your code"),
    h("p", tr("Your name and your code are on your slip. The code works once.")),
    actionForm(controls, tr("Join"), async (values) => {
      goOn(await post("/api/join", confirmed(values, "password")));
    }),
    h("a", { href: "/login#/" }, tr("I already have a password")),
  );
}

function setup() {
  const controls = [
    codeField(tr("One-time code"), null),
    nameField({}),
    newPasswordFields("password"),
  ];
  return card(
    tr("Set up the first instructor"),
    h("p", tr("The code is in the window in which the server was started.")),
    actionForm(controls, tr("Create the account"), async (values) => {
      await post("/api/setup", confirmed(values, "password"));
      location.replace("/accounts");
    }),
  );
}

/** @param {string} name */
function ownAccount(name) {
  const controls = [
    // A password manager files the new password under this name.
    h("input", { hidden: true, autocomplete: "username", value: name }),
    passwordField(tr("Present password")),
    newPasswordFields("new_password"),
  ];
  const form = actionForm(controls, tr("Change the password"), async (values) => {
    await post("/api/password", confirmed(values, "new_password"));
    form.reset();
    announce("info", tr("Your password is changed, and your other devices are logged out."));
  });
  return card(
    name,
    standsInForAnotherPage && notice("warning", tr("Your account cannot open this page.")),
    h("button.btn", { onclick: logOut }, tr("Log out")),
    h("h2", tr("Change the password")),
    form,
  );
}

async function logOut() {
  await post("/api/logout");
  location.replace("/");
}

/** @param {VisitorJson} loggedIn */
function goOn(loggedIn) {
  const wantedPage = standsInForAnotherPage && (location.pathname !== "/" || location.hash);
  if (wantedPage) location.reload();
  else location.replace(loggedIn.is_instructor ? "/desk" : "/");
}

/**
 * The values without the repeated password, once it is seen to be the same.
 * @param {Record<string, string>} values
 * @param {string} name
 */
function confirmed({ repeated, ...values }, name) {
  if (repeated !== values[name]) throw new Error(tr("The two passwords differ. Type them again."));
  return values;
}

/**
 * @param {string} title
 * @param {unknown[]} content
 */
function card(title, ...content) {
  return h("section.card.stack.login", h("h1", title), content);
}

/** @param {Record<string, unknown>} attributes */
function nameField(attributes) {
  return textField(tr("Your name"), "name", { autocomplete: "username", ...attributes });
}

/**
 * @param {string} label
 * @param {string | null} value
 */
function codeField(label, value) {
  return textField(label, "code", { value, autocomplete: "off", autocapitalize: "characters" });
}

/** @param {string} label */
function passwordField(label) {
  return textField(label, "password", { type: "password", autocomplete: "current-password" });
}

/** @param {string} name */
function newPasswordFields(name) {
  const least = MIN_PASSWORD_CHARACTERS;
  const attributes = { type: "password", autocomplete: "new-password", minlength: least };
  return [
    textField(tr("New password, of {least} characters or more", { least }), name, attributes),
    textField(tr("The new password again"), "repeated", attributes),
  ];
}
