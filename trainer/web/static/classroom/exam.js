// A trainee's exam: its terms, the way from one call to the next, and the results.

import { choices } from "../cab/choices.js";
import { audioContext } from "../cab/speaker.js";
import { get, post } from "../shared/api.js";
import { h, icon } from "../shared/dom.js";
import { notice, redraw } from "../shared/shell.js";
import { tr, trPlural } from "../shared/text.js";
import { visitor } from "../shared/visitor.js";
import { confirmedButton } from "./confirm.js";
import { attemptSummary, KINDS, outcomeBadge, stateBadge, termsView } from "./words.js";

/** @typedef {import("../shared/messages.js").ExamPage} ExamPage */
/** @typedef {{params: string[], query: URLSearchParams, signal: AbortSignal}} Place */
/** @typedef {[pattern: RegExp, view: (place: Place) => unknown]} Route */

const FORBIDDEN = 403;

/**
 * The exam's call that was opened last. Its end leads to the exam, not to its debrief.
 * @type {{call: string, exam: string} | null}
 */
let openedCall = null;

/**
 * @param {string} call
 * @param {string} exam
 */
export function noteExamCall(call, exam) {
  openedCall = { call, exam };
}

/**
 * The trainee's routes, and the exam's. During an attempt the server refuses every other page, and
 * these routes then lead back to the exam.
 * @param {Route[]} routes
 * @returns {Route[]}
 */
export function withExams(routes) {
  if (!visitor.at_school) return routes;
  /** @type {Route[]} */
  const guarded = routes.map(([pattern, view]) => [pattern, (place) => viewOrExam(view, place)]);
  return [...guarded, [/^\/exam\/(\w+)$/, examView]];
}

/**
 * @param {Route[1]} view
 * @param {Place} place
 */
async function viewOrExam(view, place) {
  const opened = openedCall;
  openedCall = null;
  if (opened && location.hash === `#/debrief/${opened.call}`)
    return location.replace(`#/exam/${opened.exam}`);
  try {
    return await view(place);
  } catch (error) {
    const isForbidden = error instanceof Error && "status" in error && error.status === FORBIDDEN;
    const exam = isForbidden && (await get("/api/classroom/mine")).exam_under_way;
    if (!exam) throw error;
    return location.replace(`#/exam/${exam}`);
  }
}

/** @param {Place} place */
async function examView({ params: [id] }) {
  const address = `/api/classroom/mine/exams/${id}`;
  /** @type {ExamPage} */
  const page = await get(address);
  const { assignment, exam } = page;
  const isUnderWay = exam.state === "under_way";
  const attempts = exam.attempts.map(attemptView).reverse();
  return h(
    "div.stack.narrow",
    !isUnderWay && h("a.back", { href: "#/" }, icon("back"), tr("Course")),
    h(
      "header.stack.tight",
      h("p.eyebrow", KINDS.exam),
      h("div.row", h("h1", assignment.title), stateBadge(exam.state)),
      termsView(assignment),
    ),
    exam.state === "waiting" &&
      notice(
        "info",
        tr(
          "Some turns were unclear or disputed. Your result stands once your instructor has heard them.",
        ),
      ),
    isUnderWay ? await nextCallView(address, page) : [attempts, beginningView(address, page)],
  );
}

/**
 * @param {string} address
 * @param {ExamPage} page
 */
function beginningView(address, { assignment, exam, why_not_begin }) {
  if (why_not_begin) return h("p.muted", why_not_begin);
  async function begin() {
    await post(`${address}/begin`);
    await redraw();
  }
  const attemptsLeft = exam.allowed_attempts - exam.attempts.length;
  const rules = [
    tr("The calls are by ear, with values drawn for you. You see the results at the end."),
    tr("A call may be meant for another train. Answer only if you are the one being called."),
    tr("Hanging up loses that call. Leaving the exam uses up the attempt."),
    tr("If the connection is lost, open this page again: the call goes on where it stopped."),
    tr("The course and the reference card are closed until you finish."),
  ];
  return h(
    "section.card.stack",
    h("h2", tr("Before you begin")),
    h(
      "ul.exam-rules",
      rules.map((rule) => h("li", rule)),
    ),
    h(
      "div.row",
      h("button.btn.primary.large", { onclick: begin }, tr("Begin the exam")),
      assignment.voice_only && h("a.btn", { href: "#/check" }, icon("mic"), tr("Microphone check")),
      h(
        "span.small.muted",
        trPlural("{count} attempt left", "{count} attempts left", attemptsLeft),
      ),
    ),
  );
}

/**
 * @param {string} address
 * @param {ExamPage} page
 */
async function nextCallView(address, { assignment }) {
  /** @type {import("../shared/messages.js").ExamBriefing} */
  const { id, number, title, situation } = await post(`${address}/call`);
  function start() {
    audioContext(); // a browser starts sound only within a gesture
    const isReady = assignment.voice_only ? choices.input === "voice" : Boolean(choices.input);
    location.hash = isReady ? `#/call/${id}` : `#/check?call=${id}`;
  }
  const leave = confirmedButton(
    tr("Leave the exam"),
    tr("This attempt is used up, and the calls that you have not finished count as not passed."),
    () => post(`${address}/leave`).then(() => redraw()),
  );
  return h(
    "section.card.stack",
    h("p.eyebrow", tr("Call {number} of {count}", { number, count: assignment.call_count })),
    h("h2", title),
    h("p", situation),
    h(
      "div.row.spread",
      h(
        "button.btn.primary.large",
        { onclick: start, autofocus: true },
        icon("phone"),
        tr("Go to the radio"),
      ),
      leave,
    ),
  );
}

/**
 * @param {import("../shared/messages.js").ExamAttemptJson} attempt
 * @param {number} index
 */
function attemptView(attempt, index) {
  const calls = attempt.calls.map(({ title, call, outcome }) =>
    h(
      "li",
      call ? h("a", { href: `#/debrief/${call}` }, title) : h("span", title),
      outcomeBadge(outcome),
    ),
  );
  return h(
    "section.card.stack.tight",
    h(
      "div.row.spread",
      h("h2", tr("Attempt {number}", { number: index + 1 })),
      stateBadge(attempt.state),
    ),
    h("p.small.muted", attemptSummary(attempt)),
    h("ol.call-list", calls),
  );
}
