// The level meter: a row of bars that rises at once and falls slowly.

import { h } from "../shared/dom.js";
import { tr } from "../shared/text.js";

const BARS = 20;
const FLOOR_DECIBELS = -62;
const TOP_DECIBELS = -8;
const FALL_PER_BLOCK = 0.6;

export function levelMeter() {
  const bars = Array.from({ length: BARS }, () => h("i"));
  const label = tr("Microphone level");
  const element = h(
    "div.meter",
    { role: "meter", "aria-label": label, "aria-valuemax": BARS, "aria-valuenow": 0 },
    bars,
  );
  let height = 0;
  let lit = 0;

  function show(decibels) {
    const now = (BARS * (decibels - FLOOR_DECIBELS)) / (TOP_DECIBELS - FLOOR_DECIBELS);
    height = decibels <= -100 ? 0 : Math.min(BARS, Math.max(0, now, height - FALL_PER_BLOCK));
    if (lit === Math.round(height)) return;
    lit = Math.round(height);
    bars.forEach((bar, index) => bar.classList.toggle("lit", index < lit));
    element.setAttribute("aria-valuenow", lit);
  }

  return { element, show };
}
