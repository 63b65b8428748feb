// What this browser remembers. Where storage is forbidden, choices last until the page is left.

const KEY = "gsmr-trainer.v1";

function stored() {
  try {
    return JSON.parse(localStorage.getItem(KEY));
  } catch {
    return null;
  }
}

export const choices = {
  trainee: null,
  level: "guided",
  rulebook: null,
  speed: null,
  noise: null,
  device: "",
  /** Null until the microphone check; then "voice", or "typing" to leave the microphone off. */
  input: null,
  ...stored(),
};

export function choose(changes) {
  Object.assign(choices, changes);
  try {
    localStorage.setItem(KEY, JSON.stringify(choices));
  } catch {
    // The choice still holds on this page.
  }
}
