// The order form that the trainee fills in while listening, and reads back from.

import { h } from "../shared/dom.js";
import { tr } from "../shared/text.js";
import { paceControls } from "./dictation.js";

const SAVE_AFTER_MILLISECONDS = 400;

/**
 * `save(entries)` is called soon after each change; `flush` calls it now if one is waiting.
 * The controller sets `on.done()`, which follows the last blank, and `on.pause()` and `on.pace()`.
 */
export function orderForm({ title, boxes, parts = [], entries, max_length }, save) {
  const on = {};
  let waiting = null;
  const inputs = boxes.map(({ id, label, width }) =>
    h("input", {
      name: id,
      value: entries[id] ?? "",
      "aria-label": label,
      size: width,
      maxlength: max_length,
      autocomplete: "off",
      autocapitalize: "off",
      enterkeyhint: "next",
      spellcheck: "false",
      oninput,
      onkeydown,
      onfocus: () => caption.replaceChildren(label),
    }),
  );

  function oninput({ target }) {
    fit(target);
    clearTimeout(waiting);
    waiting = setTimeout(flush, SAVE_AFTER_MILLISECONDS);
  }

  /** A blank grows, so that all of an entry can be read back. */
  function fit(input) {
    input.size = Math.max(boxes[inputs.indexOf(input)].width ?? 1, input.value.length);
  }

  function onkeydown({ key, shiftKey, target }) {
    if (key === "Escape") on.done();
    if (key !== "Enter") return;
    const next = inputs[inputs.indexOf(target) + (shiftKey ? -1 : 1)];
    if (next) next.focus();
    else if (!shiftKey) on.done();
  }

  function flush() {
    if (waiting === null) return;
    clearTimeout(waiting);
    waiting = null;
    save(Object.fromEntries(inputs.map(({ name, value }) => [name, value])));
  }

  const blank = (id) => inputs.find(({ name }) => name === id);
  // A comma stays on the line of the blank before it.
  const comma = (index) => (parts[index - 1]?.box && parts[index]?.words.match(/^[,.:]/)?.[0]) || "";
  const printed = ({ box, words }, index) =>
    box ? h("span.blank", blank(box), comma(index + 1)) : words.slice(comma(index).length);
  const apart = boxes.filter(({ id }) => !parts.some(({ box }) => box === id));
  const caption = h("p.caption", { "aria-hidden": true }, tr("Enter goes to the next blank."));
  const controls = paceControls(on);
  inputs.forEach(fit);
  const element = h(
    "section.paper",
    { "aria-label": tr("Order form") },
    h("header", h("p.eyebrow", tr("Form · write, then read it aloud")), h("h2", title)),
    h("p.sentence", { lang: "it" }, parts.map(printed)),
    apart.map(({ id, label }) => h("p.apart", label, " ", blank(id))),
    h("footer", caption, controls.element),
  );
  return {
    element,
    on,
    flush,
    showDictation: controls.show,
    /** Bring the form into view, where the screen has no room for it beside the radio. */
    reveal: () => element.scrollIntoView({ block: "nearest" }),
    focus: () => (inputs.find(({ value }) => !value) ?? inputs[0])?.focus({ preventScroll: true }),
  };
}
