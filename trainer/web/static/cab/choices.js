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
  /** Null until the first visit has asked for it. */
  job: null,
  gloss: true,
  /** The notices of reconstructed wording that have been shown. */
  noticesSeen: [],
  /** The latest call that a lesson holds in noise. */
  noisyCall: null,
  speed: null,
  noise: null,
  device: "",
  /** Null until the microphone check; then "voice", or "typing" to leave the microphone off. */
  input: null,
  ...stored(),
};

const remembered = { ...choices };

/** Use other choices until `signal` aborts, without remembering them. */
export function chooseUntil(signal, changes) {
  Object.assign(choices, changes);
  signal.addEventListener("abort", () => Object.assign(choices, remembered));
}

export function choose(changes) {
  Object.assign(choices, changes);
  Object.assign(remembered, changes);
  try {
    localStorage.setItem(KEY, JSON.stringify(remembered));
  } catch {
    // The choice still holds on this page.
  }
}
