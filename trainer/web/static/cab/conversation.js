// The call so far, which grows at the bottom.

import { h, icon } from "../shared/dom.js";
import { tr, trIn } from "../shared/text.js";
import { glossView } from "./gloss.js";
import { gradedView, noteView, transmissionView } from "./turns.js";
import { speech } from "./words.js";

const SLIP_MARGIN_PIXELS = 6;
/** How a call goes, which is shown until it begins. */
const STEPS = [
  ["speaker", trIn("heading", "Listen"), tr("One party speaks at a time.")],
  [
    "mic",
    tr("Hold and speak"),
    tr("Keep the yellow key or Space down. Or type."),
  ],
  ["check", tr("Let go"), tr("The other party answers.")],
];

export function conversation(call, signal) {
  const list = h("ol.turns");
  const steps = h(
    "ol.steps",
    STEPS.map(([iconName, title, text]) => h("li", icon(iconName), h("strong", title), h("span.small", text))),
  );
  const element = h(
    "div.log",
    { role: "log", tabindex: 0, "aria-label": tr("Conversation") },
    list,
    steps,
  );
  /** The trainee's latest turn, if it was not right. It stays in view until their next one. */
  let slip = null;
  const toEnd = () => (element.scrollTop = slip ? slip.offsetTop - SLIP_MARGIN_PIXELS : element.scrollHeight);
  const gloss = call.level === "exam" ? null : (line) => glossView(call.rulebook, line);
  const observer = new ResizeObserver(toEnd);
  observer.observe(element);
  // A gloss comes a moment after its line.
  new MutationObserver(toEnd).observe(list, { childList: true, subtree: true });
  signal.addEventListener("abort", () => observer.disconnect());

  /** A text stays covered where the point is to hear it. One that cannot be heard is shown. */
  function cover(event) {
    const byEar = h("p.muted", icon("speaker"), " ", tr("By ear only"));
    if (event.hidden) return byEar;
    if (!event.dictation || call.level === "guided") return null;
    return h("details", h("summary", tr("Dictation: show the text")), speech(event.text), gloss?.(event.text));
  }

  const views = {
    transmission: (event, audible) => transmissionView(event, { content: audible ? cover(event) : null, gloss }),
    note: noteView,
    graded: (event) =>
      (event.said || event.action !== "silence" || event.result?.verdict === "fail") && gradedView(call.id, event),
  };

  return {
    element,
    add(event, audible = true) {
      const view = views[event.event]?.(event, audible);
      if (view) list.append(view);
      if (view && event.event === "graded") slip = view.matches(".fail, .unclear") ? view : null;
      element.classList.toggle("has-slip", slip !== null);
      toEnd();
      // On a phone the page scrolls too.
      if (slip && view === slip) slip.querySelector(".pair.marked, .finding")?.scrollIntoView({ block: "nearest" });
    },
  };
}
