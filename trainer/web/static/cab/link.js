// Link monitoring: the tone or the word that a shunting leader sends every few seconds.

import { playUnder } from "./speaker.js";

export class LinkMonitor {
  #timer = null;
  #onBeat;
  /** When the next beat is due. Nobody can know before then that the link is lost. */
  due = 0;

  /** `onBeat()` tells whether the beat may sound: a voice on the channel takes its place. */
  constructor(onBeat) {
    this.#onBeat = onBeat;
  }

  /** Sound a beat now, and again `every` few seconds. */
  start(sound, every) {
    const beat = () => {
      this.due = performance.now() + every * 1000;
      if (this.#onBeat() && sound) playUnder(sound);
    };
    this.stop();
    this.#timer = setInterval(beat, every * 1000);
    beat();
  }

  stop() {
    clearInterval(this.#timer);
  }
}
