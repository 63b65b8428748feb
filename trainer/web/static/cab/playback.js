// Plays what the server sent, in order and in real time, up to the trainee's next turn.

import { url } from "../shared/api.js";
import { announce } from "../shared/shell.js";
import { LinkMonitor } from "./link.js";
import { hush, load, play, tone, voiceChoices } from "./speaker.js";
import { turnAddress } from "./turns.js";

export class Playback {
  #call;
  #on;
  #link;
  #queue = [];
  #skipping = false;
  #stopped = false;
  /** The transmission that is sounding. */
  speaking = null;
  /** When the trainee could first know what the latest events ask of them. */
  evident = 0;

  /**
   * `on.show(event, audible)` comes as each event happens, and `on.change()` as a voice starts or ends.
   * `on.beat()` comes at each beat of link monitoring, and tells whether it may sound.
   */
  constructor(call, on) {
    this.#call = call;
    this.#on = on;
    this.#link = new LinkMonitor(() => on.beat() && !this.speaking);
  }

  /** Resolves to the last event, a turn or the end, or to nothing if `stop` came first. */
  async run(events) {
    this.#queue = events.map((event) => ({ ...event, ...this.#sounds(event) }));
    this.#skipping = false;
    this.evident = performance.now();
    while (this.#queue.length > 1) {
      const [event] = this.#queue;
      if (event.pause) await new Promise((resolve) => setTimeout(resolve, event.pause * 1000));
      if (this.#stopped) return null;
      this.#queue.shift();
      await this.#play(event);
    }
    return this.#stopped ? null : this.#queue.pop();
  }

  /** The turn that follows, if nothing stands before it but what is sounding now. */
  get next() {
    const [event, ...rest] = this.#queue.filter(({ event }) => event !== "note");
    return event?.event === "your_turn" && !rest.length ? event : null;
  }

  /** Cut short the voices that are due now. Pauses still take their time. */
  skip() {
    this.#skipping = !this.#queue.some(({ pause }) => pause);
    hush();
  }

  stop() {
    this.#stopped = true;
    this.#link.stop();
    hush();
  }

  /** A long order takes a while to code, so a transmission's first phrase comes ahead of the whole. */
  #sounds(event) {
    const tuning = voiceChoices();
    if (event.event !== "transmission") return { sound: event.on && this.#load(event, tuning) };
    const sound = this.#load(event, { ...tuning, opening: true });
    return { sound, whole: sound.then((opening) => opening && this.#load(event, tuning)) };
  }

  #load(event, query) {
    return load(url(turnAddress(this.#call, event, "voice"), query)).catch(
      (error) => this.#stopped || void announce("error", error.message),
    );
  }

  async #play(event) {
    const sound = await event.sound;
    if (this.#stopped) return;
    if (event.event === "link") {
      if (event.on) this.#link.start(sound, event.every);
      else this.#link.stop();
      this.evident = Math.max(performance.now(), event.on ? 0 : this.#link.due);
    }
    this.#on.show(event, Boolean(sound));
    if (event.event !== "transmission") return;
    this.speaking = event;
    this.#on.change();
    const due = () => !this.#skipping && !this.#stopped;
    if (event.emergency && due()) await play(tone("emergency"));
    if (sound && due()) await play(sound);
    const whole = await event.whole; // even if skipped: asking for it puts it in the record
    if (whole && whole.duration > sound.duration && due()) await play(whole, sound.duration);
    this.speaking = null;
    this.evident = performance.now();
    this.#on.change();
  }
}
