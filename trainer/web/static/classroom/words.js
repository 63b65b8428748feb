// Wording that the trainee's and the instructor's views of homework and exams share.

import { h } from "../shared/dom.js";
import { badge } from "../shared/findings.js";
import { locale, tr, trIn, trPlural } from "../shared/text.js";

/** @typedef {import("../shared/messages.js").AssignmentJson} Assignment */
/** @typedef {import("../shared/messages.js").TraineeWork} TraineeWork */
/** @typedef {[tone: string, icon: string, text: string]} Badge */

const NO_BREAK_SPACE = "\u00a0";

export const KINDS = { homework: tr("Homework"), exam: tr("Exam") };

/** @type {Record<string, Badge>} */
const STATES = {
  done: ["pass", "check", trIn("homework or exam", "Done")],
  done_late: ["warning", "check", trIn("homework or exam", "Done late")],
  passed: ["pass", "check", trIn("homework or exam", "Passed")],
  failed: ["fail", "cross", trIn("homework or exam", "Not passed")],
  waiting: ["unclear", "question", trIn("homework or exam", "Waiting for the instructor")],
  started: ["info", "play", trIn("homework or exam", "Started")],
  under_way: ["info", "play", trIn("homework or exam", "Under way")],
  not_started: ["neutral", "pause", trIn("homework or exam", "Not started")],
};

/** @type {Record<import("../shared/messages.js").ExamCallJson["outcome"], Badge>} */
const OUTCOMES = {
  passed: STATES.passed,
  failed: STATES.failed,
  left: ["fail", "phone", trIn("call of an exam", "Not finished")],
  not_held: ["neutral", "pause", trIn("call of an exam", "Not held")],
  turns_wait: ["unclear", "question", trIn("call of an exam", "Turns to review")],
  call_waits: ["unclear", "question", trIn("call of an exam", "Call to review")],
};

/** @param {string} state */
export const stateBadge = (state) => badge(...STATES[state]);

/** @param {keyof typeof OUTCOMES} outcome */
export const outcomeBadge = (outcome) => badge(...OUTCOMES[outcome]);

/** @param {TraineeWork} work */
export const stateOf = ({ homework, exam }) => (homework ?? exam)?.state ?? "not_started";

/**
 * How many trainees are in each state.
 * @param {Record<string, number>} counts
 */
export const countBadges = (counts) =>
  Object.entries(STATES)
    .filter(([state]) => counts[state])
    .map(([state, [tone, iconName, text]]) =>
      badge(tone, iconName, [text, h("strong", String(counts[state]))]),
    );

/** @param {string} time in ISO 8601 */
export const dateAndTime = (time) =>
  new Date(time).toLocaleString(locale, {
    weekday: "short",
    day: "numeric",
    month: "short",
    hour: "2-digit",
    minute: "2-digit",
  });

/** @param {string} name */
export const className = (name) => name || tr("No class");

/**
 * An assignment's terms on one line.
 * @param {Assignment} assignment
 */
export function termsView({ opens, due, call_count, voice_only, rules }) {
  const terms = [
    new Date(opens) > new Date() && tr("From {time}", { time: dateAndTime(opens) }),
    tr("Due {time}", { time: dateAndTime(due) }),
    trPlural("{count} call", "{count} calls", call_count),
    voice_only && tr("By voice only"),
    rules && trPlural("{count} attempt", "{count} attempts", rules.attempts),
    rules && tr("Pass mark {percent}%", { percent: rules.pass_mark_percent }),
  ];
  const unbroken = terms.flatMap((term) => (term ? term.replaceAll(" ", NO_BREAK_SPACE) : []));
  return h("p.small.muted", unbroken.join(`${NO_BREAK_SPACE}· `));
}

/**
 * How many of an attempt's calls were passed, and how it ended.
 * @param {import("../shared/messages.js").ExamAttemptJson} attempt
 */
export function attemptSummary({ calls, started, was_left }) {
  const passed = calls.filter(({ outcome }) => outcome === "passed").length;
  const parts = [
    dateAndTime(started),
    tr("Calls passed: {passed} of {count}", { passed, count: calls.length }),
    was_left && tr("Ended early"),
  ];
  return parts.filter(Boolean).join(" · ");
}
