// The page's language.

import { locale } from "./catalogue.js";

export { lang, languages, locale, tr, trIn, trPlural, withElements } from "./catalogue.js";

/** Remember the choice for the server too, and draw the page again. */
export function switchLanguage(next) {
  document.cookie = `gsmr-trainer-lang=${next}; path=/; max-age=31536000; samesite=strict`;
  location.reload();
}

/** A number as the page's language writes it: 1,5 or 1.5. */
export const decimal = (value, digits = 1) =>
  value.toLocaleString(locale, {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });

/** Seconds as m:ss. */
export function minutes(seconds) {
  const whole = Math.max(0, Math.floor(seconds));
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, "0")}`;
}
