// What a school's server adds to a call: who is listening in, the queue, and an exam's rules.

import { fill, h } from "../shared/dom.js";
import { notice } from "../shared/shell.js";
import { locale, tr, trPlural } from "../shared/text.js";
import { noteExamCall } from "./exam.js";

/**
 * Puts the notices in the prompt, where the trainee is looking.
 * @param {import("../shared/messages.js").RadioOpening} call
 * @param {{element: HTMLElement, line: HTMLInputElement}} prompt
 */
export function callNotices(call, prompt) {
  const listening = h("div.listeners", { role: "status" });
  const queue = h("div.queue-place", { role: "status" });
  prompt.element.prepend(listening, queue);
  if (call.exam && call.id) noteExamCall(call.id, call.exam.id);
  if (call.exam?.voice_only && prompt.line.form) prompt.line.form.hidden = true;

  return {
    /**
     * Whether the message was a notice, and nothing else.
     * @param {import("../shared/messages.js").RadioAnswer} message
     */
    handles({ listeners, queued }) {
      if (listeners) fill(listening, listeners.length > 0 && listenersNotice(listeners));
      else fill(queue, queued && queueNotice(queued));
      return Boolean(listeners || queued);
    },
  };
}

/** @param {string[]} listeners */
function listenersNotice(listeners) {
  const names = new Intl.ListFormat(locale).format(listeners);
  const text = trPlural("{names} is listening in.", "{names} are listening in.", listeners.length, {
    names,
  });
  return notice("warning", h("p.small", text));
}

/** @param {number} place */
function queueNotice(place) {
  const text = tr(
    "The server is busy: you are number {place} in the queue. The wait does not count against you.",
    {
      place,
    },
  );
  return notice("info", h("p.small", text));
}
