// Plays what the server sent, in order and in real time, up to the trainee's next turn.

import { url } from "../shared/api.js";
import { announce } from "../shared/shell.js";
import { dictationSpeed } from "./dictation.js";
import { LinkMonitor } from "./link.js";
import { hush, load, play, tone, voiceChoices } from "./speaker.js";
import { turnAddress } from "./turns.js";

/** A dictation that was interrupted goes on from a little earlier, so that no word is cut in half. */
const OVERLAP_SECONDS = 0.6;

export class Playback {
  #call;
  #on;
  #link;
  #queue = [];
  #skipping = false;
  #stopped = false;
  /** "pause" or "pace", if the voice was cut only to go on from the same place. */
  #interrupted = false;
  /** While a dictation is paused: lets it go on. */
  #resume = null;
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
    this.#cut();
  }

  get paused() {
    return this.#resume !== null;
  }

  /** Pause the dictation that is sounding, or let it go on. */
  togglePause() {
    if (this.#resume) this.#resume();
    else if (this.speaking?.dictation) this.#interrupt("pause");
  }

  /** Go on with the dictation that is sounding, at the pace that has just been chosen. */
  changePace() {
    const event = this.speaking;
    if (!event?.dictation) return;
    event.whole = this.#load(event, this.#tuning(event));
    if (!this.#resume) this.#interrupt("pace");
  }

  stop() {
    this.#stopped = true;
    this.#link.stop();
    this.#cut();
  }

  #interrupt(reason) {
    this.#interrupted = reason;
    hush();
  }

  #cut() {
    this.#interrupted = false;
    this.#resume?.();
    hush();
  }

  #tuning(event) {
    const tuning = voiceChoices();
    return event.dictation ? { ...tuning, speed: dictationSpeed(tuning.speed) } : tuning;
  }

  /** A long order takes a while to code, so a transmission's first phrase comes ahead of the whole. */
  #sounds(event) {
    const tuning = this.#tuning(event);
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
    if (whole && whole.duration > sound.duration && due()) await this.#playRest(event, whole, sound.duration, due);
    this.#interrupted = false;
    this.speaking = null;
    this.evident = performance.now();
    this.#on.change();
  }

  /** Play a line from `from` seconds to its end, through any pauses and changes of pace. */
  async #playRest(event, sound, from, due) {
    const began = performance.now();
    const wasPlaying = !this.#interrupted;
    if (wasPlaying) await play(sound, from);
    if (!this.#interrupted) return;
    const heard = wasPlaying ? from + (performance.now() - began) / 1000 : 0;
    const share = Math.max(0, heard - OVERLAP_SECONDS) / sound.duration;
    const pausing = this.#interrupted === "pause";
    this.#interrupted = false;
    if (pausing) await this.#untilResumed();
    const paced = (await event.whole) || sound;
    if (due()) await this.#playRest(event, paced, share * paced.duration, due);
  }

  async #untilResumed() {
    await new Promise((resolve) => {
      this.#resume = resolve;
      this.#on.change();
    });
    this.#resume = null;
    this.#on.change();
  }
}
