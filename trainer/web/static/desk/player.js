// Plays a sound or a stretch of it, at any speed with its pitch kept, and tells where it is.

import { announce } from "../shared/shell.js";
import { tr } from "../shared/text.js";

/** Word times are not exact, and a word that was left out has no length: play a little more. */
const MARGIN = 0.2;
const SHORTEST = 1.2;
const UNPLAYABLE = tr("The sound cannot be played. Check that the trainer is still running, then reload the page.");

export class Player {
  #audio = new Audio();
  #until = Infinity;
  #frame = 0;
  #timer = 0;
  /** Called at every frame while it plays, and at every jump. */
  onTime = () => {};

  /** It falls silent and lets go of its sound when `signal` aborts. */
  constructor(signal, source) {
    const audio = this.#audio;
    if (source) audio.src = source;
    for (const event of ["play", "pause", "seeking", "ratechange", "timeupdate"]) {
      audio.addEventListener(event, () => this.#tick(), { signal });
    }
    audio.addEventListener("error", () => announce("error", UNPLAYABLE), { signal });
    signal.addEventListener("abort", () => {
      audio.removeAttribute("src");
      audio.load();
    });
  }

  get source() { return this.#audio.getAttribute("src") ?? ""; }
  get time() { return this.#audio.currentTime; }
  get playing() { return !this.#audio.paused; }
  get speed() { return this.#audio.playbackRate; }
  set speed(rate) { this.#audio.playbackRate = rate; }

  seek(time) {
    this.#until = Infinity;
    this.#audio.currentTime = Math.max(0, time);
    this.#tick();
  }

  play(from, until = Infinity) {
    if (from != null) this.seek(from);
    this.#until = until;
    // It is rejected when a pause or a jump overtakes it; a real failure fires `error` too.
    this.#audio.play().catch(() => {});
  }

  /** Play these seconds with a margin, from another `source` if one is given. */
  playWords(start, end, source = this.source) {
    if (source !== this.source) this.#audio.src = source;
    const margin = Math.max(MARGIN, (SHORTEST - (end - start)) / 2);
    this.play(start - margin, end + margin);
  }

  pause() { this.#audio.pause(); }

  toggle() { this.playing ? this.pause() : this.play(); }

  #tick() {
    cancelAnimationFrame(this.#frame);
    clearTimeout(this.#timer);
    if (this.time >= this.#until) this.pause();
    if (this.playing) {
      this.#frame = requestAnimationFrame(() => this.#tick());
      // A hidden tab draws no frames.
      if (this.#until < Infinity) this.#timer = setTimeout(() => this.#tick(), (1000 * (this.#until - this.time)) / this.speed);
    }
    this.onTime();
  }
}
