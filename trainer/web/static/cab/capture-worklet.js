// Runs on the audio thread, and hands the microphone's sound to the page in short blocks.

const BLOCK_SECONDS = 0.02;
/** How much of a channel's energy is left after each stretch of 128 samples. */
const FADING = 0.98;
/** Another channel takes over when it has this many times the energy, so that equals do not alternate. */
const LOUDER = 2;

class Capture extends AudioWorkletProcessor {
  #block = new Float32Array(Math.round(sampleRate * BLOCK_SECONDS));
  #filled = 0;
  #energies = [];
  #channel = 0;

  /** Adding the channels would give silence where they are in opposite phase. */
  #loudest(channels) {
    const energy = (samples) => samples.reduce((sum, sample) => sum + sample * sample, 0);
    this.#energies = channels.map((samples, n) => FADING * (this.#energies[n] ?? 0) + energy(samples));
    const most = Math.max(...this.#energies);
    if (most > LOUDER * (this.#energies[this.#channel] ?? -1)) this.#channel = this.#energies.indexOf(most);
    return channels[this.#channel] ?? [];
  }

  process([channels]) {
    for (const sample of this.#loudest(channels)) {
      this.#block[this.#filled++] = sample;
      if (this.#filled === this.#block.length) {
        this.port.postMessage(this.#block);
        this.#filled = 0;
      }
    }
    return true;
  }
}

registerProcessor("capture", Capture);
