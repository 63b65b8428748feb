// Wording, dates and addresses that the desk's views share.

import { url } from "../shared/api.js";
import { badge, verdictBadge } from "../shared/findings.js";
import { CALL_VERDICTS, TURN_VERDICTS } from "../shared/labels.js";
import { locale as LOCALE, tr } from "../shared/text.js";

export { CALL_VERDICTS, TURN_VERDICTS };

/** The faults that an instructor can name in a readback. */
export const READBACK_FAULTS = {
  wrong_value: tr("Wrong value"),
  wrong_meaning: tr("Meaning changed"),
  missing_content: tr("Something left out"),
  extra_content: tr("Something added"),
  number_not_digit_by_digit: tr("Number not digit by digit"),
  letter_not_spelled: tr("Letter not in the spelling alphabet"),
  missing_opening: tr("No opening word"),
  missing_close: tr("No closing word"),
  wrong_close: tr("Wrong closing word"),
};
const FINDINGS = {
  ...READBACK_FAULTS,
  no_answer: tr("No answer"),
  missing_identification: tr("Identification incomplete"),
  answered_other_call: tr("Answered another's call"),
  wrong_readback_confirmed: tr("Wrong readback confirmed"),
  needless_reply: tr("Channel not left free"),
  reply_to_stop: tr("Spoke instead of stopping"),
  late_stop: tr("Stopped too late"),
  moved_without_signal: tr("Set off too early"),
  corrected: tr("Slip put right"),
  unclear: tr("In doubt"),
};
export const findingName = (code) => FINDINGS[code] ?? code.replaceAll("_", " ");

export const callBadge = (verdict) =>
  verdict === "unfinished"
    ? badge("neutral", "pause", CALL_VERDICTS.unfinished)
    : verdictBadge(verdict, CALL_VERDICTS[verdict]);

/** Why a turn waits for the instructor. */
export const reasonBadge = (reason) =>
  reason === "disputed" ? badge("form", "flag", tr("Disputed")) : verdictBadge("unclear");

export const engineName = (engine) => ({ builtin: tr("Built-in"), vosk: "Vosk", whisper: "Whisper" })[engine] ?? engine;

export const number = (count) => count.toLocaleString(LOCALE);

/** The share passed of the calls that have a verdict; null if none has. */
export const passRate = ({ pass, fail }) => (pass + fail ? pass / (pass + fail) : null);
export const percent = (share) => (share == null ? "–" : share.toLocaleString(LOCALE, { style: "percent" }));

/** A calendar day such as 2026-03-31, whatever the browser's time zone. */
export const day = (iso, options = { day: "numeric", month: "short", year: "numeric" }) =>
  new Date(iso.slice(0, 10)).toLocaleDateString(LOCALE, { timeZone: "UTC", ...options });

/** A time as the clock showed it where it happened. */
export const moment = (iso) => `${day(iso)}, ${iso.slice(11, 16)}`;

export const byName = (a, b) => a.localeCompare(b, LOCALE, { numeric: true });

export const address = (path, query) => `#${url(path, query)}`;
export const callAddress = (id, turn) => address(`/call/${id}`, { turn });
export const callApi = (id, rest = "") => `/api/desk/calls/${encodeURIComponent(id)}${rest}`;
