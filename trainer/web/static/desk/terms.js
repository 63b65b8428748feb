// The acronyms and railway words of a view, explained where a tooltip cannot be: in links, in
// lists to choose from, and on paper.

import { h } from "../shared/dom.js";
import { termsIn } from "../shared/glossary.js";

/**
 * The meanings of the terms in these texts; nothing if they have none.
 * @param {string[]} texts
 */
export function termList(texts) {
  const entries = termsIn(texts).map(([term, meaning]) => h("li", h("b", term), ": ", meaning));
  return entries.length > 0 && h("ul.term-list.small.muted", entries);
}
