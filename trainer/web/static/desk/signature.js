// The name under which this browser's instructor reviews.

import { field, fill, h, icon } from "../shared/dom.js";
import { tr } from "../shared/text.js";
import { visitor } from "../shared/visitor.js";
import { ask } from "./dialogs.js";

const KEY = "gsmr-trainer.instructor.v1";
let name = "";
try {
  name = localStorage.getItem(KEY) ?? "";
} catch {
  // Where storage is forbidden, the name lasts until the page is left.
}

export const signatureButton = h("button.signature", { onclick: askName, title: tr("Change your name") });
show();

function show() {
  fill(signatureButton, icon("user"), h("span", name));
  signatureButton.hidden = !name;
}

/** A field `by`, for a form that calls `sign` with it. */
export const signatureField = () =>
  visitor.name ? h("input", { type: "hidden", name: "by", value: visitor.name }) : field(
    tr("Your name, kept with the change"),
    h("input", { name: "by", value: name, required: true, maxlength: 80, pattern: ".*\\S.*", autocomplete: "name" }),
  );

export function sign(by) {
  name = by.trim();
  show();
  try {
    localStorage.setItem(KEY, name);
  } catch {
    // As above.
  }
  return name;
}

function askName() {
  return ask({
    title: tr("Who is reviewing?"),
    content: signatureField(),
    confirm: tr("Save"),
    act: ({ by }) => sign(by),
  });
}

/** The instructor's name, asked for the first time; undefined if they will not give it. */
export const signature = async () => visitor.name || name || askName();
