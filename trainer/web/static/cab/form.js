// The order form that the trainee fills in while listening, and reads back from.

import { h } from "../shared/dom.js";
import { boxLabel } from "../shared/findings.js";
import { tr } from "../shared/text.js";

const SAVE_AFTER_MILLISECONDS = 400;

/** `save(entries)` is called soon after each change; `flush` calls it now if one is waiting. */
export function orderForm({ title, boxes, entries, max_length }, save) {
  let waiting = null;
  const inputs = boxes.map(({ id }) =>
    h("input", {
      name: id,
      value: entries[id] ?? "",
      maxlength: max_length,
      autocomplete: "off",
      spellcheck: "false",
      lang: "it",
      oninput,
      onkeydown,
    }),
  );

  function oninput() {
    clearTimeout(waiting);
    waiting = setTimeout(flush, SAVE_AFTER_MILLISECONDS);
  }

  function onkeydown({ key, target }) {
    if (key === "Enter") inputs[(inputs.indexOf(target) + 1) % inputs.length].focus();
  }

  function flush() {
    if (waiting === null) return;
    clearTimeout(waiting);
    waiting = null;
    save(Object.fromEntries(inputs.map(({ name, value }) => [name, value])));
  }

  const box = (own, index) => h("label", h("span", boxLabel(own)), inputs[index]);
  const element = h(
    "section.paper",
    { "aria-label": tr("Order form") },
    h(
      "header",
      h("p.eyebrow", tr("Form · write while you listen")),
      h("h2", title),
    ),
    h("div.boxes", boxes.map(box)),
  );
  return {
    element,
    flush,
    focus: () => (inputs.find(({ value }) => !value) ?? inputs[0]).focus({ preventScroll: true }),
  };
}
