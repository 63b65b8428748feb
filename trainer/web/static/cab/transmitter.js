// One press of the key: the microphone's sound goes to the server while the trainee speaks.

import { LEAD_SECONDS, pcm } from "./microphone.js";
import { hush, quietFor } from "./speaker.js";

/** A shorter press is a slip of the thumb. */
const TAP_MILLISECONDS = 250;
const BLOCKS_PER_MESSAGE = 5;

export class Transmitter {
  #microphone;
  #send;
  #take = null;

  constructor(microphone, send) {
    this.#microphone = microphone;
    this.#send = send;
  }

  /** Whether the key is down, or its tail is still being sent. */
  get busy() {
    return this.#take !== null;
  }

  /** The key went down `seconds` ago. */
  begin(seconds) {
    hush();
    const take = (this.#take = { blocks: [], since: performance.now() - seconds * 1000 });
    this.#send({ do: "press", rate: this.#microphone.rate });
    // The lead stops short of the loudspeaker's last sound, which is not the trainee's.
    this.#microphone.begin(Math.min(seconds + LEAD_SECONDS, quietFor()), (block) => {
      if (take.blocks.push(block) >= BLOCKS_PER_MESSAGE) this.#send(pcm(take.blocks.splice(0)));
    });
  }

  /** Resolves to "sent", to "tap", or to "cancelled" if `cancel` came first. */
  async end() {
    const take = this.#take;
    if (performance.now() - take.since < TAP_MILLISECONDS) {
      this.cancel();
      return "tap";
    }
    await this.#microphone.end();
    if (take !== this.#take) return "cancelled";
    this.#take = null;
    this.#send(pcm(take.blocks));
    this.#send({ do: "release" });
    return "sent";
  }

  cancel() {
    if (!this.#take) return;
    this.#take = null;
    this.#microphone.cancel();
    this.#send({ do: "cancel" });
  }
}
