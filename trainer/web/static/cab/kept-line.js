// A half-typed transmission outlasts a reload of its tab.

const KEY = "gsmr-trainer.typed";

/**
 * Where storage is forbidden, the line is simply not kept.
 * @param {HTMLInputElement} line
 * @param {string} call The call's id.
 * @returns {() => void} To call when a script has changed the line.
 */
export function keepThroughReload(line, call) {
  function keep() {
    try {
      sessionStorage.setItem(KEY, JSON.stringify({ call, text: line.value }));
    } catch {
      line.removeEventListener("input", keep);
    }
  }

  const kept = stored();
  if (kept?.call === call) line.value = kept.text;
  line.addEventListener("input", keep);
  return keep;
}

/** @returns {{call: string, text: string} | null} */
function stored() {
  try {
    return JSON.parse(sessionStorage.getItem(KEY) ?? "null");
  } catch {
    return null;
  }
}
