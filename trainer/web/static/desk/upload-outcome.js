// What became of an uploaded recording: its calls, or the sound tracks to choose from.

import { send } from "../shared/api.js";
import { fill, h, icon } from "../shared/dom.js";
import { redraw } from "../shared/shell.js";
import { tr, trPlural } from "../shared/text.js";
import { callAddress, callApi, callBadge } from "./words.js";

/** @typedef {import("../shared/messages.js").GradedRecording} GradedRecording */
/** @typedef {import("../shared/messages.js").RecordedCall} RecordedCall */

const SHOWN_FAULTS = 3;

/**
 * @param {GradedRecording} graded
 * @param {(query: {track: number}, outcome: HTMLElement) => Promise<void>} sendAgain
 */
export function uploadOutcome({ calls, tracks }, sendAgain) {
  if (!tracks.length) return calls.map(callOutcome);
  /** @param {number} track */
  const offer = (track) => {
    const outcome = h("div.stack.tight");
    const onclick = () => sendAgain({ track }, outcome);
    fill(
      outcome,
      h("div", h("button.btn.small", { onclick }, tr("Grade track {track}", { track }))),
    );
    return h("div.track-choice", h("strong.small", tr("Track {track}", { track })), outcome);
  };
  const question = tr(
    "Several sound tracks of this file have speech. Choose the one with the call.",
  );
  return [h("p", question), tracks.map(offer)];
}

/** @param {RecordedCall} call */
function callOutcome(call) {
  const more = call.faults.length - SHOWN_FAULTS;
  const remove = async () => {
    await send("DELETE", callApi(call.id));
    fill(outcome, h("span.muted", tr("The call was deleted.")));
    await redraw({ keepPlace: true });
  };
  // A call that was saved before may have been reviewed, so only its own page deletes it.
  const isLikelyMistake = !call.followed && !call.already_saved;
  const outcome = h(
    "div.stack.tight",
    h(
      "span.row",
      callBadge(call.verdict),
      h("a", { href: callAddress(call.id) }, tr("Replay the call")),
      isLikelyMistake &&
        h("button.btn.quiet.small", { onclick: remove }, icon("trash"), tr("Do not keep it")),
    ),
    call.already_saved &&
      h("span.small", tr("This recording was graded before, and is not saved again.")),
    call.faults.slice(0, SHOWN_FAULTS).map((fault) => h("p.small.upload-fault", fault)),
    more > 0 && h("span.small", trPlural("{count} more", "{count} more", more)),
    call.note && h("span.small.muted", call.note),
  );
  return outcome;
}
