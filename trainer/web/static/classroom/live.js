// The live class: who is in which call, their last verdict, and who seems stuck.

import { LEVELS } from "../cab/words.js";
import { get } from "../shared/api.js";
import { field, fill, h, icon } from "../shared/dom.js";
import { badge, verdictBadge } from "../shared/findings.js";
import { CALL_VERDICTS } from "../shared/labels.js";
import { notice } from "../shared/shell.js";
import { tr, trPlural } from "../shared/text.js";
import { replayAddress, tabs } from "./frame.js";
import { listenIn } from "./listen.js";
import { className, dateAndTime } from "./words.js";

/** @typedef {import("../shared/messages.js").LivePage} LivePage */
/** @typedef {import("../shared/messages.js").LiveTrainee} LiveTrainee */

const ADDRESS = "/api/classroom/live";
const REFRESH_MILLISECONDS = 2000;
const DIFFICULTIES = {
  same_turn: tr("Stuck on a turn"),
  not_heard: tr("Not being heard"),
  idle: tr("Doing nothing"),
};
const ACTIVITIES = {
  in_call: null,
  speaking: tr("Speaking"),
  waiting_for_server: tr("Waiting for the server"),
};

/** @param {{signal: AbortSignal}} place */
export async function liveView({ signal }) {
  /** @type {LivePage} */
  let page = await get(ADDRESS);
  const classes = [...new Set(page.trainees.map((trainee) => trainee.class_name))];
  const options = [tr("All classes"), ...classes.map(className)].map((name) => h("option", name));
  /** @type {HTMLSelectElement} */
  const classChoice = h("select", { onchange: draw }, options);
  const summary = h("p.muted");
  const trouble = h("div");
  const grid = h("ul.live-class");
  /**
   * Tiles keep their place and their button, so that a refresh never takes a click or the focus.
   * @type {Map<number, ReturnType<typeof tile>>}
   */
  const tiles = new Map();

  function draw() {
    const chosen = classes[classChoice.selectedIndex - 1];
    const shown = page.trainees.filter(
      (trainee) => chosen === undefined || trainee.class_name === chosen,
    );
    for (const { element } of tiles.values()) element.hidden = true;
    for (const trainee of shown) {
      const own = tiles.get(trainee.account) ?? tile(trainee, signal);
      if (!tiles.has(trainee.account)) grid.append(own.element);
      tiles.set(trainee.account, own);
      own.show(trainee);
    }
    const calls = shown.flatMap(({ call }) => call ?? []);
    const stuck = calls.filter(({ difficulty }) => difficulty).length;
    fill(
      summary,
      tr("In a call: {calls} of {count}. Stuck: {stuck}.", {
        calls: calls.length,
        count: shown.length,
        stuck,
      }),
    );
    fill(trouble, page.queued > 1 && queueNotice(page.queued));
  }

  async function refresh() {
    if (signal.aborted) return;
    try {
      page = await get(ADDRESS);
      draw();
    } catch (error) {
      fill(trouble, notice("error", error instanceof Error && error.message));
    }
    setTimeout(refresh, REFRESH_MILLISECONDS);
  }

  draw();
  setTimeout(refresh, REFRESH_MILLISECONDS);
  return h(
    "div.stack",
    tabs("#/live"),
    h(
      "header.row.spread",
      h("div", h("h1", tr("Live class")), summary),
      classes.length > 1 && field(tr("Class"), classChoice),
    ),
    grid,
    trouble,
  );
}

/** @param {number} count */
function queueNotice(count) {
  const text = trPlural(
    "The server is busy: {count} transmission is in the queue.",
    "The server is busy: {count} transmissions are in the queue.",
    count,
  );
  return notice("warning", text);
}

/**
 * @param {LiveTrainee} trainee
 * @param {AbortSignal} signal
 */
function tile(trainee, signal) {
  const details = h("div.stack.tight");
  const listen = h(
    "button.btn.quiet.small",
    { onclick: () => listenIn(trainee, signal) },
    icon("speaker"),
    tr("Listen in"),
  );
  const element = h("li.card", h("div.row.spread.nowrap", h("h2", trainee.name), listen), details);
  let drawn = "";
  return {
    element,
    /** @param {LiveTrainee} now */
    show(now) {
      element.hidden = false;
      if (drawn === JSON.stringify(now)) return;
      drawn = JSON.stringify(now);
      element.classList.toggle("in-call", Boolean(now.call));
      element.classList.toggle("stuck", Boolean(now.call?.difficulty));
      fill(details, now.call ? callView(now.call) : earlierView(now.earlier));
    },
  };
}

/** @param {import("../shared/messages.js").LiveCallJson} call */
function callView({ title, level, exam, activity, turns, last_verdict, difficulty }) {
  const setting = exam ? tr("Exam: {title}", { title: exam }) : LEVELS[level].name;
  const state = [setting, trPlural("{count} turn", "{count} turns", turns), ACTIVITIES[activity]];
  return [
    h("p", title),
    h("p.small.muted", state.filter(Boolean).join(" · ")),
    h(
      "div.row",
      last_verdict && verdictBadge(last_verdict),
      difficulty && badge("warning", "warning", DIFFICULTIES[difficulty]),
    ),
  ];
}

/** @param {import("../shared/messages.js").EarlierCall | null} earlier */
function earlierView(earlier) {
  return [
    h("p.muted", tr("Not in a call")),
    earlier && [
      h(
        "p.small.muted",
        h("a", { href: replayAddress(earlier.id) }, earlier.title),
        ` · ${dateAndTime(earlier.started)}`,
      ),
      h("div.row", verdictBadge(earlier.verdict, CALL_VERDICTS[earlier.verdict])),
    ],
  ];
}
