// Wording, dates and addresses that the desk's views share.

import { url } from "../shared/api.js";
import { badge, verdictBadge } from "../shared/findings.js";
import { CALL_VERDICTS, findingName, READBACK_FAULTS, TURN_VERDICTS } from "../shared/labels.js";
import { locale as LOCALE, tr } from "../shared/text.js";

export { CALL_VERDICTS, findingName, READBACK_FAULTS, TURN_VERDICTS };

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
export const recordAddress = (trainee, path) => address(`/record/${encodeURIComponent(trainee)}`, { path });
export const callApi = (id, rest = "") => `/api/desk/calls/${encodeURIComponent(id)}${rest}`;
