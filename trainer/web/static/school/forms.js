// Forms that show the server's refusal beside their button.

import { field, fill, h } from "../shared/dom.js";
import { notice } from "../shared/shell.js";

/**
 * A form whose button runs `action` with the values of its named controls.
 * @param {unknown[]} controls
 * @param {string} buttonLabel
 * @param {(values: Record<string, string>) => Promise<unknown>} action
 */
export function actionForm(controls, buttonLabel, action) {
  const refusal = h("div", { role: "alert" });
  const button = h("button.btn.primary", buttonLabel);
  const form = h("form.stack", { onsubmit: submit }, controls, refusal, button);

  /** @param {SubmitEvent} event */
  async function submit(event) {
    event.preventDefault();
    fill(refusal);
    button.disabled = true;
    const entries = [...new FormData(form)].map(([name, value]) => [name, String(value)]);
    try {
      await action(Object.fromEntries(entries));
    } catch (error) {
      fill(refusal, notice("error", /** @type {Error} */ (error).message));
    } finally {
      button.disabled = false;
    }
  }

  return form;
}

/**
 * A labelled input that must be filled in, unless `attributes` say otherwise.
 * @param {string} label
 * @param {string} name
 * @param {Record<string, unknown>} attributes
 */
export function textField(label, name, attributes = {}) {
  return field(label, h("input", { name, required: true, spellcheck: "false", ...attributes }));
}
