// The desk's forms, and requests that take a while.

import { request, SERVER_STOPPED } from "../shared/api.js";
import { fill, h, openDialog } from "../shared/dom.js";
import { notice } from "../shared/shell.js";
import { lang, tr } from "../shared/text.js";

export const CLOSE = tr("Close");

/**
 * A form in a dialog. `act(values, progress)` does the work: an error stays in the dialog with
 * all that was typed. It resolves to what `act` returned, or to undefined if it is dismissed.
 */
export function ask({ title, content, confirm, danger = false, act }) {
  return new Promise((resolve) => {
    const status = h("div", { role: "status" });
    const button = h(`button.btn.${danger ? "danger" : "primary"}`, confirm);
    const onsubmit = async (event) => {
      event.preventDefault();
      button.disabled = true;
      fill(status);
      try {
        const outcome = await act(Object.fromEntries(new FormData(form)), progressIn(status));
        dialog.close();
        resolve(outcome ?? true);
      } catch (error) {
        fill(status, notice("error", error.message));
        if (!dialog.open) throw error;
      } finally {
        button.disabled = false;
      }
    };
    const form = h("form.stack", { onsubmit }, content, status, h("div.row.end", button));
    const dialog = openDialog(title, CLOSE, form);
    dialog.addEventListener("close", () => button.disabled || resolve());
    if (!danger) form.querySelector(":is(input, select):invalid, input:checked, textarea, input")?.focus({ preventScroll: true });
  });
}

/** A function that shows a share from 0 to 1 in `element`; null for work of unknown length. */
export const progressIn = (element) => (share) =>
  fill(element, h("progress", { value: share, "aria-label": tr("Working") }));

/** POST to a route that answers in lines of progress, and return its result. */
export async function work(path, body, progress) {
  progress(null);
  const response = await request(path, { method: "POST", body });
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (;;) {
    const { value, done } = await reader.read().catch(() => ({ done: true }));
    if (done) throw new Error(SERVER_STOPPED);
    const lines = (rest + value).split("\n");
    rest = lines.pop();
    for (const line of lines.map((text) => JSON.parse(text))) {
      if (line.error) throw new Error(line.error[lang]);
      if (line.result) return line.result;
      progress(line.progress);
    }
  }
}

/** One of a group of radio buttons, with a line that explains it. */
export const choice = (name, value, checked, label, about) =>
  h("label.choice", h("input", { type: "radio", name, value, checked, required: true }), h("span", h("strong", label), about && h("span.small.muted", about)));

/** `<option>`s from `[value, label]` pairs. */
export const options = (pairs, chosen) => pairs.map(([value, label]) => h("option", { value, selected: value === chosen }, label));

/** The suggestions of every text field whose `list` is `id`. */
export const suggestions = (id, values) => h("datalist", { id }, values.map((value) => h("option", { value })));
