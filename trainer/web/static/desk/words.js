// Wording, dates and addresses that the desk's views share.

import { url } from "../shared/api.js";
import { badge, verdictBadge } from "../shared/findings.js";
import { tr } from "../shared/text.js";

const LOCALE = tr("en-GB", "it-IT");

export const CALL_VERDICTS = {
  pass: tr("Passed", "Superata"),
  fail: tr("Not passed", "Non superata"),
  unclear: tr("No verdict", "Senza esito"),
  unfinished: tr("Unfinished", "Interrotta"),
};
export const TURN_VERDICTS = {
  pass: tr("Correct", "Corretto"),
  fail: tr("Wrong", "Errato"),
  unclear: tr("Not clear", "Non chiaro"),
};

/** The faults that an instructor can name in a readback. */
export const READBACK_FAULTS = {
  wrong_value: tr("Wrong value", "Dato errato"),
  wrong_meaning: tr("Meaning changed", "Senso alterato"),
  missing_content: tr("Something left out", "Parte omessa"),
  extra_content: tr("Something added", "Parte aggiunta"),
  number_not_digit_by_digit: tr("Number not digit by digit", "Numero non detto cifra per cifra"),
  letter_not_spelled: tr("Letter not in the spelling alphabet", "Lettera non compitata"),
  missing_opening: tr("No opening word", "Manca l'apertura"),
  missing_close: tr("No closing word", "Manca la chiusura"),
  wrong_close: tr("Wrong closing word", "Chiusura errata"),
};
const FINDINGS = {
  ...READBACK_FAULTS,
  no_answer: tr("No answer", "Nessuna risposta"),
  missing_identification: tr("Identification incomplete", "Identificazione incompleta"),
  answered_other_call: tr("Answered another's call", "Risposta a una chiamata altrui"),
  wrong_readback_confirmed: tr("Wrong readback confirmed", "Ripetizione errata confermata"),
  needless_reply: tr("Channel not left free", "Canale non lasciato libero"),
  reply_to_stop: tr("Spoke instead of stopping", "Risposta invece dell'arresto"),
  late_stop: tr("Stopped too late", "Arresto tardivo"),
  moved_without_signal: tr("Set off too early", "Partenza prematura"),
  corrected: tr("Slip put right", "Errore corretto subito"),
  unclear: tr("In doubt", "In dubbio"),
};
export const findingName = (code) => FINDINGS[code] ?? code.replaceAll("_", " ");

export const callBadge = (verdict) =>
  verdict === "unfinished"
    ? badge("neutral", "pause", CALL_VERDICTS.unfinished)
    : verdictBadge(verdict, CALL_VERDICTS[verdict]);

/** Why a turn waits for the instructor. */
export const reasonBadge = (reason) =>
  reason === "disputed" ? badge("form", "flag", tr("Disputed", "Contestato")) : verdictBadge("unclear");

export const engineName = (engine) => ({ builtin: tr("Built-in", "Integrato"), vosk: "Vosk" })[engine] ?? engine;

export const number = (count) => count.toLocaleString(LOCALE);
export const count = (n, one, many) => `${number(n)} ${n === 1 ? one : many}`;
export const calls = (n) => count(n, tr("call", "conversazione"), tr("calls", "conversazioni"));

/** The share passed of the calls that have a verdict; null if none has. */
export const passRate = ({ pass, fail }) => (pass + fail ? pass / (pass + fail) : null);
export const percent = (share) => (share == null ? "–" : `${Math.round(100 * share)}%`);

/** A calendar day such as 2026-03-31, whatever the browser's time zone. */
export const day = (iso, options = { day: "numeric", month: "short", year: "numeric" }) =>
  new Date(iso.slice(0, 10)).toLocaleDateString(LOCALE, { timeZone: "UTC", ...options });

/** A time as the clock showed it where it happened. */
export const moment = (iso) => `${day(iso)}, ${iso.slice(11, 16)}`;

export const byName = (a, b) => a.localeCompare(b, LOCALE, { numeric: true });

export const address = (path, query) => `#${url(path, query)}`;
export const callAddress = (id, turn) => address(`/call/${id}`, { turn });
export const callApi = (id, rest = "") => `/api/desk/calls/${encodeURIComponent(id)}${rest}`;
