// The texts of the page's language. The server writes them into the page, from the same
// gettext catalogues that the terminal and the reports use.

/** @typedef {Record<string, string | number>} Values What fills a text's named placeholders. */

/** @type {import("./messages.js").PageTexts} */
const texts = JSON.parse(document.getElementById("texts")?.textContent ?? "");
const translations = new Map(Object.entries(texts.translations));

/** gettext puts this between a text's context and its sentence. */
const CONTEXT_SEPARATOR = "\u0004";
const PLACEHOLDER = /\{(\w+)\}/g;
/** Above this count, the last two digits decide a plural's form. */
const PLURAL_PERIOD = 100;

/** The page's language, such as `de`. */
export const lang = texts.lang;

/** The name of each language, in that language, by its code. */
export const languages = texts.languages;

/** How numbers and dates are written: the reader's own region, such as `de-CH`, where it fits. */
export const locale = regionalLocale(document.documentElement.lang);

/**
 * A whole sentence in the page's language. It must be a literal, or it cannot be extracted.
 * @param {string} sentence
 * @param {Values} [values]
 */
export function tr(sentence, values) {
  return filled(translations.get(sentence)?.[0] ?? sentence, values);
}

/**
 * A short text that is translated differently by its use, as "Call" is on a key and in a list.
 * @param {string} context
 * @param {string} sentence
 * @param {Values} [values]
 */
export function trIn(context, sentence, values) {
  const forms = translations.get(context + CONTEXT_SEPARATOR + sentence);
  return filled(forms?.[0] ?? sentence, values);
}

/**
 * A sentence whose wording depends on a number, which fills its `{count}`.
 * @param {string} singular
 * @param {string} plural
 * @param {number} count
 * @param {Values} [values]
 */
export function trPlural(singular, plural, count, values) {
  const sameForm = count < PLURAL_PERIOD ? count : PLURAL_PERIOD + (count % PLURAL_PERIOD);
  const translated = translations.get(singular)?.[texts.plural_forms[sameForm]];
  return filled(translated ?? (count === 1 ? singular : plural), { count, ...values });
}

/**
 * A translated sentence with elements in its placeholders, as children for `h`.
 * Give every value here and none to `tr`, so that braces in a user's text stay as they are.
 * @param {string} sentence
 * @param {Record<string, Node | string>} parts
 */
export function withElements(sentence, parts) {
  // Splitting at a group leaves the placeholders' names at the odd positions.
  return sentence.split(PLACEHOLDER).map((piece, index) => (index % 2 ? parts[piece] : piece));
}

/**
 * @param {string} sentence
 * @param {Values} [values]
 */
function filled(sentence, values = {}) {
  return sentence.replace(PLACEHOLDER, (placeholder, name) => {
    const value = values[name] ?? placeholder;
    return typeof value === "number" ? value.toLocaleString(locale) : value;
  });
}

/** @param {string} tag */
function regionalLocale(tag) {
  // The English is British, with the day before the month, whatever the browser's region.
  if (tag === "en") return "en-GB";
  return navigator.languages.find((wanted) => wanted.startsWith(`${tag}-`)) ?? tag;
}
