// Choosing whole lessons or single calls from one course.

import { field, fill, h } from "../shared/dom.js";
import { tr } from "../shared/text.js";

/** @typedef {import("../shared/messages.js").CallChoice} CallChoice */

/** @param {import("../shared/messages.js").CourseChoice[]} courses */
export function lessonPicker(courses) {
  /** @type {Set<string>} */
  const lessons = new Set();
  /** @type {Set<CallChoice>} */
  const calls = new Set();
  const list = h("ol.lesson-choices");
  const options = courses.map(({ title }) => h("option", title));
  /** @type {HTMLSelectElement} */
  const select = h("select", { onchange: showCourse }, options);

  function showCourse() {
    lessons.clear();
    calls.clear();
    fill(list, courses[select.selectedIndex]?.lessons.map(lessonView));
  }

  /** @param {import("../shared/messages.js").LessonChoice} lesson */
  function lessonView(lesson) {
    return h(
      "li",
      checkbox(h("strong", lesson.title), lessons, lesson.id),
      h(
        "details",
        h("summary.small", tr("Single calls")),
        lesson.calls.map((call) => checkbox(call.title, calls, call)),
      ),
    );
  }

  showCourse();
  return {
    element: h(
      "section.card.stack",
      h("h2", tr("Lessons and calls")),
      field(tr("Course"), select),
      list,
    ),
    chosen: () => ({
      job: courses[select.selectedIndex]?.job,
      lessons: [...lessons],
      calls: [...calls],
    }),
  };
}

/**
 * @template T
 * @param {string | HTMLElement} label
 * @param {Set<T>} chosen
 * @param {T} item is in `chosen` while the box is ticked
 */
function checkbox(label, chosen, item) {
  const input = h("input", {
    type: "checkbox",
    onchange: () => (input.checked ? chosen.add(item) : chosen.delete(item)),
  });
  return h("label.tick", input, label);
}
