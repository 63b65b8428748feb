// The call on one line of time: a waveform for each side, the findings, and the playhead.

import { h, icon, svg } from "../shared/dom.js";
import { isDoubt } from "../shared/findings.js";
import { minutes, tr } from "../shared/text.js";
import { findingName } from "./words.js";

/** A call too long to fit at this scale scrolls. */
const PIXELS_A_SECOND = 5;
const MARKER_PIXELS = 28;
const CROWD = 12;
const STEP_SECONDS = 3;
const LOOKS = { critical: ["critical", "cross"], form: ["form", "warning"], hint: ["hint", "info"] };

/** Every finding with its place on the timeline, in order. One without times takes its whole turn. */
export function markersOf(call) {
  const ofTurn = (turn) => {
    const findings = turn.result?.findings ?? [];
    const markers = findings.map((finding, index) => {
      const timed = turn.sounded && finding.start != null;
      const [start, end] = timed ? [finding.start, finding.end ?? finding.start] : [0, turn.seconds];
      return { turn, finding, index, timed, start: turn.start + start, end: turn.start + end };
    });
    const bare = turn.waiting && !findings.length;
    const whole = { turn, finding: { code: turn.waiting, severity: "hint" }, index: 0, start: turn.start, end: turn.start + turn.seconds };
    return bare ? [whole] : markers;
  };
  return call.turns.flatMap(ofTurn).sort((a, b) => a.start + a.end - b.start - b.end);
}

/** The time in the call itself, in which long pauses have their true length. */
export function clockAt(call, time) {
  const turn = call.turns.findLast(({ start }) => start <= time);
  return time + (turn ? turn.clock - turn.start : 0);
}

/** Returns the element, and `show(time, current marker)` to move the playhead. */
export function timeline(call, markers, player, playMarker) {
  const length = call.seconds + 0.3;
  const at = (seconds) => `${(100 * seconds) / length}%`;
  const placed = (start, seconds) => ({ left: at(start), width: at(seconds) });
  const block = (turn) =>
    h(
      turn.sounded ? "div.block" : "div.block.soundless",
      { style: placed(turn.start, turn.seconds) },
      turn.sounded ? waveform(call.peaks[turn.number]) : turn.text && turn.side === "trainee" && icon("keyboard"),
    );
  const band = (marker) => h(`div.band.${looks(marker)[0]}`, { style: placed(marker.start, marker.end - marker.start) });
  const lane = (side) =>
    h(
      `div.lane.${side}`,
      call.turns.filter((turn) => turn.side === side).map(block),
      h("div.bands", markers.filter((marker) => marker.timed && marker.turn.side === side).map(band)),
    );
  const seekTo = (event) => {
    const { left, width } = lanes.getBoundingClientRect();
    player.seek(Math.min(1, (event.clientX - left) / width) * length);
  };
  const onkeydown = (event) => {
    const to = { ArrowLeft: player.time - STEP_SECONDS, ArrowRight: player.time + STEP_SECONDS, Home: 0, End: call.seconds }[event.key];
    if (to == null) return;
    event.preventDefault();
    player.seek(to);
  };
  const lanes = h(
    "div.lanes",
    {
      role: "slider",
      tabindex: 0,
      "aria-label": tr("Position in the call"),
      "aria-valuemin": 0,
      "aria-valuemax": Math.ceil(call.seconds),
      onclick: seekTo,
      onpointermove: (event) => event.pointerType === "mouse" && event.buttons === 1 && seekTo(event),
      onkeydown,
    },
    lane("counterpart"),
    lane("trainee"),
  );
  const middles = markers.map(({ start, end }) => at((start + end) / 2));
  const buttons = markers.map((marker, n) => markerButton(marker, apart(middles, n), playMarker));
  const head = h("div.playhead");
  const track = h("div.track", { style: { "min-width": `${length * PIXELS_A_SECOND}px` } }, ruler(call, at, length), lanes, h("div.markers", buttons), head);
  const scroller = h("div.scroller", track);
  const party = (side) => call.turns.find((turn) => turn.side === side)?.party;
  const names = h("div.parties", h("span.counterpart", party("counterpart")), h("span.trainee", party("trainee") ?? call.role), h("span.muted", tr("Findings")));
  let shown;
  function show(time, current) {
    head.style.left = at(Math.min(time, length));
    lanes.ariaValueNow = Math.round(time);
    lanes.ariaValueText = minutes(clockAt(call, time));
    buttons.forEach((button, n) => button.classList.toggle("current", markers[n] === current));
    const x = head.offsetLeft - scroller.scrollLeft;
    if (time !== shown && (x < 0 || x > scroller.clientWidth)) scroller.scrollLeft = head.offsetLeft - scroller.clientWidth / 5;
    shown = time;
  }
  return { element: h("div.timeline", names, scroller), show };
}

function looks({ finding }) {
  if (finding.overruled) return ["neutral", "check"];
  if (finding.code === "disputed") return ["form", "flag"];
  return isDoubt(finding) ? ["unclear", "question"] : LOOKS[finding.severity];
}

function markerButton(marker, left, playMarker) {
  const [tone, iconName] = looks(marker);
  const { finding, turn } = marker;
  const name = finding.overruled ? tr("{finding}, overruled", { finding: findingName(finding.code) }) : findingName(finding.code);
  const label = `${minutes(turn.clock + marker.start - turn.start)} ${name}`;
  return h(`button.marker.${tone}`, { style: { left }, title: finding.message ?? name, "aria-label": label, onclick: () => playMarker(marker) }, icon(iconName));
}

/** Where marker `n` goes so that it covers none before it, and leaves room for those after. */
function apart(middles, n) {
  const before = middles.slice(Math.max(0, n - CROWD), n + 1).reverse();
  const pushed = before.map((middle, steps) => `${middle} + ${steps * MARKER_PIXELS}px`);
  const after = Math.min(CROWD, middles.length - n - 1);
  return `clamp(${MARKER_PIXELS / 2}px, max(${pushed.join(", ")}), 100% - ${(after + 0.5) * MARKER_PIXELS}px)`;
}

function waveform(peaks = "") {
  const heights = Array.from(atob(peaks), (peak) => Math.max(4, peak.charCodeAt(0)));
  const edge = (sign) => heights.map((height, x) => `${x + 0.5},${sign * height}`);
  const box = { viewBox: `0 -290 ${heights.length} 580`, preserveAspectRatio: "none" };
  return svg("svg", box, svg("polygon", { points: [...edge(1), ...edge(-1).reverse()].join(" ") }));
}

/** The time at which a turn starts, wherever there is room to write it. */
function ruler(call, at, length) {
  const room = Math.min(length / 14, 60 / PIXELS_A_SECOND);
  let free = 0;
  const tick = ({ start, clock }) => {
    if (start < free || start > length - room) return null;
    free = start + room;
    return h("span", { style: { left: at(start) } }, minutes(clock));
  };
  return h("div.ruler", { "aria-hidden": true }, call.turns.map(tick));
}
