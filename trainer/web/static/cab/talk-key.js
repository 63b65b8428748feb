// Push-to-talk by space bar, mouse or touch.

import { h, icon } from "../shared/dom.js";
import { tr } from "../shared/text.js";

/** On a text field or a button the space bar keeps its usual job, unless it is held this long. */
const HOLD_MILLISECONDS = 350;
const CONTROLS = "input, select, textarea, button, summary";

export const talkButton = () =>
  h(
    "button.talk",
    icon("mic"),
    h("span", tr("Hold to talk")),
    h("kbd", tr("Space")),
  );

/**
 * Call `press(seconds)` and `release(cut)`. `seconds` is how long ago the key really went down.
 * The release is `cut` when the system takes the focus or the finger away, so the key never sticks.
 */
export function bindTalkKey(button, { press, release }, signal) {
  let holder = null;
  let deciding = null;

  function down(source, seconds = 0) {
    if (holder) return;
    holder = source;
    press(seconds);
  }

  function up(source, cut = false) {
    clearTimeout(deciding);
    if (!holder || source !== holder) return false;
    holder = null;
    release(cut);
    return true;
  }

  function keyDown(event) {
    const { target } = event;
    const isKey = event.code === "Space" || (event.key === "Enter" && target === button);
    if (!isKey) return clearTimeout(deciding);
    if (event.ctrlKey || event.altKey || event.metaKey || document.querySelector("dialog[open]")) return;
    if (event.repeat) return event.preventDefault();
    if (target === button || !target.matches(CONTROLS)) {
      event.preventDefault();
      return down(event.code);
    }
    const { value, selectionStart, selectionEnd } = target;
    deciding = setTimeout(() => {
      if (selectionStart != null) takeBackSpace(target, value, selectionStart, selectionEnd);
      down(event.code, HOLD_MILLISECONDS / 1000);
    }, HOLD_MILLISECONDS);
  }

  addEventListener("keydown", keyDown, { signal });
  addEventListener("keyup", (event) => up(event.code) && event.preventDefault(), { signal });
  addEventListener("blur", () => up(holder, true), { signal });
  button.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    button.setPointerCapture(event.pointerId);
    down("pointer");
  });
  button.addEventListener("pointercancel", () => up("pointer", true));
  button.addEventListener("lostpointercapture", () => up("pointer"));
  button.addEventListener("contextmenu", (event) => event.preventDefault());
}

function takeBackSpace(input, value, start, end) {
  input.value = value;
  input.setSelectionRange(start, end);
  input.dispatchEvent(new Event("input", { bubbles: true }));
}
