// One-line meanings of the railway's terms and of the cited articles, shown where they appear.

import { get } from "./api.js";
import { fill, h } from "./dom.js";

const TOOLTIP_GAP_PIXELS = 6;

/**
 * A page works without its explanations, which an exam may refuse.
 * @type {import("./messages.js").GlossaryJson}
 */
const glossary = await get("/api/glossary").catch(() => ({ terms: {}, articles: {} }));
const articles = new Map(Object.entries(glossary.articles));
/** A word in small letters is also found at the start of a sentence. */
const terms = new Map(
  Object.entries(glossary.terms).flatMap(([term, meaning]) => [
    [term[0].toUpperCase() + term.slice(1), meaning],
    [term, meaning],
  ]),
);
const alternatives = [...terms.keys()]
  .sort((a, b) => b.length - a.length)
  .map((term) => term.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&"));
const ANY_TERM = new RegExp(`(?<![\\p{L}\\d])(${alternatives.join("|")})(?![\\p{L}\\d])`, "u");

/** @param {string} term */
export const termMeaning = (term) => terms.get(term) ?? "";

/**
 * What a citation says. It may name several articles, with semicolons between them.
 * @param {string} citation
 */
export const articleMeaning = (citation) =>
  citation
    .split(";")
    .flatMap((article) => articles.get(article.trim()) ?? [])
    .join(" ");

/**
 * A citation with its meaning beside it.
 * @param {string} citation
 */
export const articleView = (citation) =>
  h("p.article.small.muted", h("cite", explained(citation)), " ", articleMeaning(citation));

/**
 * The text, in which each term shows its meaning when it is pointed at, tapped or focused.
 * @param {string} text
 * @returns {(string | HTMLElement)[]}
 */
export function explained(text) {
  if (!terms.size) return [text];
  return text.split(ANY_TERM).map((part, index) => (index % 2 ? termView(part) : part));
}

/**
 * The terms that these texts use, each once, with its meaning.
 * @param {string[]} texts
 * @returns {[string, string][]}
 */
export function termsIn(texts) {
  const parts = terms.size ? texts.join("\n").split(ANY_TERM) : [];
  const byMeaning = new Map(parts.filter((_, index) => index % 2).map((t) => [termMeaning(t), t]));
  return [...byMeaning].map(([meaning, term]) => [term, meaning]);
}

/** @type {HTMLElement} */
const tooltip = h("div.tooltip", { role: "tooltip" });
const hideTooltip = () => tooltip.remove();
addEventListener("hashchange", hideTooltip);
addEventListener("scroll", hideTooltip, { capture: true });
addEventListener("keydown", ({ key }) => key === "Escape" && hideTooltip());

/** @param {string} term */
function termView(term) {
  const show = () => showTooltip(element, termMeaning(term));
  /** @type {HTMLElement} */
  const element = h(
    "span.term",
    {
      tabindex: 0,
      "aria-description": termMeaning(term),
      onmouseenter: show,
      onfocus: show,
      onmouseleave: hideTooltip,
      onblur: hideTooltip,
    },
    term,
  );
  return element;
}

/**
 * Below the term if there is room, and always within the window.
 * @param {HTMLElement} term
 * @param {string} meaning
 */
function showTooltip(term, meaning) {
  (term.closest("dialog") ?? document.body).append(fill(tooltip, meaning));
  const { left, top, bottom } = term.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = tooltip;
  const gap = TOOLTIP_GAP_PIXELS;
  const fitsBelow = bottom + gap + height < innerHeight;
  tooltip.style.left = `${Math.max(gap, Math.min(left, innerWidth - width - gap))}px`;
  tooltip.style.top = `${fitsBelow ? bottom + gap : top - gap - height}px`;
}
