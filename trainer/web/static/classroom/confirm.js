// Asking before something that cannot be undone.

import { h, openDialog } from "../shared/dom.js";
import { tr } from "../shared/text.js";

/**
 * A button that explains the consequence first, and acts only when that is confirmed.
 * @param {string} label
 * @param {string} consequence
 * @param {() => Promise<unknown>} act
 */
export function confirmedButton(label, consequence, act) {
  function ask() {
    function onclick() {
      dialog.close();
      return act();
    }
    const content = h(
      "div.stack",
      h("p", consequence),
      h("div.row", h("button.btn.danger", { onclick }, label)),
    );
    const dialog = openDialog(label, tr("Cancel"), content);
  }
  return h("button.btn", { onclick: ask }, label);
}
