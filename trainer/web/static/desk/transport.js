// The replay's controls over its timeline, and their keys.

import { fill, h, icon } from "../shared/dom.js";
import { decimal, minutes, tr, trIn } from "../shared/text.js";
import { clockAt, timeline } from "./timeline.js";

const SPEEDS = [0.5, 0.75, 1, 1.5];
const PLAY = trIn("button", "Play");
const PAUSE = trIn("button", "Pause");

/** `text` is the transcript, which is told where the sound is. The keys work until `signal` aborts. */
export function transport(call, markers, player, text, signal) {
  /** The marker that was played last, while the playhead is still at it. */
  let current = null;
  const playMarker = (marker) => {
    current = null;
    player.playWords(marker.start, marker.end);
    current = marker;
    text.reveal(marker.turn, marker.index);
  };
  const jump = (step) => {
    const ahead = markers.findIndex(({ start }) => start >= player.time);
    const from = current ? markers.indexOf(current) + step : (ahead < 0 ? markers.length : ahead) + Math.min(step, 0);
    if (markers.length) playMarker(markers.at(from % markers.length));
  };
  const slower = () => (player.speed = SPEEDS.findLast((speed) => speed < player.speed) ?? 1);

  const line = timeline(call, markers, player, playMarker);
  const toggle = h("button.btn.primary.toggle", { id: "play", onclick: () => player.toggle(), "aria-keyshortcuts": "Space" });
  const clock = h("strong");
  const speeds = SPEEDS.map((speed) => h("button", { onclick: () => (player.speed = speed) }, `${decimal(speed, String(speed).slice(2).length)}×`));
  const skip = (step, key, iconName, label, shown) =>
    h("button.btn.small", { onclick: () => jump(step), disabled: !markers.length, "aria-label": label, title: `${label} (${key})`, "aria-keyshortcuts": key }, icon(iconName), shown && label);

  let wasPlaying;
  player.onTime = () => {
    const { time, playing } = player;
    if (current && (time < current.start - 1 || time > current.end + 1.5)) current = null;
    if (playing !== wasPlaying) fill(toggle, icon(playing ? "pause" : "play"), playing ? PAUSE : PLAY);
    wasPlaying = playing;
    clock.textContent = minutes(clockAt(call, Math.min(time, call.seconds)));
    speeds.forEach((button, n) => (button.ariaPressed = SPEEDS[n] === player.speed));
    line.show(time, current);
    text.show(time, playing && !current);
  };
  player.onTime();

  const keys = { " ": () => player.toggle(), n: () => jump(1), p: () => jump(-1), s: slower };
  const onKey = (event) => {
    const taken = event.target.closest(event.key === " " ? "dialog, input, textarea, select, button, summary" : "dialog, input, textarea, select");
    const act = keys[event.key?.toLowerCase()];
    if (!act || taken || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    act();
  };
  document.addEventListener("keydown", onKey, { signal });

  const hint = (key, meaning) => h("span", h("kbd", key), " ", meaning);
  return h(
    "section.card.transport",
    { "aria-label": trIn("heading", "Replay") },
    h(
      "div.row",
      toggle,
      skip(-1, "P", "skipBack", tr("Previous finding"), false),
      skip(1, "N", "skip", tr("Next finding"), true),
      h("span.clock", clock, h("span.muted", ` / ${minutes(clockAt(call, call.seconds))}`)),
      h("span.hints.small.muted", hint(tr("Space"), trIn("keyboard shortcut", "play")), hint("N", trIn("keyboard shortcut", "next")), hint("S", trIn("keyboard shortcut", "slower"))),
      h("div.speeds", { role: "group", "aria-label": tr("Speed") }, speeds),
    ),
    line.element,
  );
}
