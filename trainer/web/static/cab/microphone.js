// The microphone: its level, and one transmission with some sound from before and after the key.

import { tr } from "../shared/text.js";
import { choices } from "./choices.js";
import { audioContext } from "./speaker.js";

/** People start to speak a moment before their thumb is down. */
export const LEAD_SECONDS = 0.4;
const KEPT_SECONDS = 1;
/** After the release, sound is sent until the voice has stopped, within these bounds. */
const TAIL_SECONDS = { least: 0.06, most: 0.5 };
/** The voice has stopped when this long, which outlasts a double consonant, is this much lower. */
const QUIET = { seconds: 0.18, decibels: 20 };
/** In a noisy room it has stopped too when the level is this close to the take's lowest. */
const NOISE_DECIBELS = 8;

const REMEDIES = {
  NotAllowedError: tr("The microphone is not allowed. Click the icon left of the address, allow the microphone, and try again. If it is allowed there, check the system's privacy settings."),
  NotFoundError: tr("No microphone was found. Plug in a headset or a microphone, and try again."),
  NotReadableError: tr("The microphone does not start. Close other programs that use it, such as a video call, and try again."),
};
const UNSUPPORTED = tr("This browser cannot use the microphone here. Open the page in a recent Chrome, Edge or Firefox.");

let worklet;
let workletFailures = 0;

export class Microphone {
  #handlers;
  #node = null;
  #source = null;
  #recent = [];
  #take = null;
  #openings = 0;
  #opening = false;
  /** The device that is open, as `wantedInput` names it. */
  #input = null;

  /** `onLevel(decibels)` comes 50 times a second; `onState(problem)` gets null if all is well. */
  constructor(handlers, signal) {
    this.#handlers = handlers;
    // A headset plugged in or pulled out during a call takes over, or gives way.
    navigator.mediaDevices?.addEventListener("devicechange", () => this.#followDevices(), { signal });
    signal.addEventListener("abort", () => this.close());
  }

  get ready() {
    return this.#source !== null;
  }

  get rate() {
    return audioContext().sampleRate;
  }

  /** Start, or start again with the device now chosen. The outcome goes to `onState`. */
  async open() {
    const opening = ++this.#openings;
    this.#opening = true;
    this.#disconnect();
    try {
      await (worklet ??= loadWorklet());
      // The browser's filters are made for conferences, and blur short words such as digits.
      const raw = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };
      const deviceId = await chosenDevice();
      const stream = await navigator.mediaDevices.getUserMedia({ audio: { ...raw, deviceId } });
      const input = deviceId?.exact ?? (await defaultInput());
      if (opening !== this.#openings) return stream.getTracks().forEach((track) => track.stop());
      this.#input = input;
      this.#opening = false;
      this.#connect(stream);
      this.#followDevices();
    } catch (error) {
      if (opening !== this.#openings) return;
      this.#opening = false;
      this.#handlers.onState(remedyFor(error));
    }
  }

  /** Browsers report a change of any device. Only another input counts, and not while the key is down. */
  async #followDevices() {
    if (this.#opening) return;
    const wanted = await wantedInput();
    if (!this.#openings || this.#opening || this.#take) return;
    if (!this.ready || wanted !== this.#input) this.open();
  }

  close() {
    this.#openings = 0;
    this.#disconnect();
    this.#take = null;
  }

  /** Give `onBlock` the last `lead` seconds, and then all new sound until `end` or `cancel`. */
  begin(lead, onBlock) {
    const before = this.#last(lead);
    before.forEach(({ samples }) => onBlock(samples));
    const levels = before.map(({ level }) => level);
    this.#take = { onBlock, loudest: Math.max(-100, ...levels), lowest: Math.min(0, ...levels) };
  }

  /** Resolves when the tail has been given too. */
  async end() {
    const take = this.#take;
    if (!take) return;
    await new Promise((resolve) => {
      Object.assign(take, { tail: 0, resolve });
      setTimeout(resolve, TAIL_SECONDS.most * 1000);
    });
    if (this.#take === take) this.cancel();
  }

  cancel() {
    this.#take = null;
    this.#followDevices();
  }

  #connect(stream) {
    const context = audioContext();
    this.#node ??= new AudioWorkletNode(context, "capture", { numberOfOutputs: 0 });
    this.#node.port.onmessage = ({ data }) => this.#hear(data);
    this.#source = context.createMediaStreamSource(stream);
    this.#source.connect(this.#node);
    stream.getTracks()[0].onended = () => this.open();
    this.#handlers.onState(null);
  }

  #disconnect() {
    this.#source?.disconnect();
    this.#source?.mediaStream.getTracks().forEach((track) => track.stop());
    this.#source = null;
    this.#recent = [];
    this.#handlers.onLevel(-100);
  }

  #hear(samples) {
    if (!this.ready) return;
    const power = samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length;
    const level = 10 * Math.log10(power + 1e-10);
    this.#recent = [...this.#last(KEPT_SECONDS), { samples, level }];
    this.#handlers.onLevel(level);
    const take = this.#take;
    if (!take) return;
    take.onBlock(samples);
    take.loudest = Math.max(take.loudest, level);
    take.lowest = Math.min(take.lowest, level);
    if (!take.resolve) return;
    take.tail += samples.length / this.rate;
    const ceiling = Math.max(take.loudest - QUIET.decibels, take.lowest + NOISE_DECIBELS);
    const quiet = this.#last(QUIET.seconds).every((block) => block.level < ceiling);
    if (quiet && take.tail >= TAIL_SECONDS.least) take.resolve();
  }

  #last(seconds) {
    const count = Math.floor((seconds * this.rate) / (this.#recent[0]?.samples.length ?? Infinity));
    return count > 0 ? this.#recent.slice(-count) : [];
  }
}

/** Blocks of samples as the server takes them: 16-bit integers. */
export function pcm(blocks) {
  const whole = new Int16Array(blocks.reduce((length, block) => length + block.length, 0));
  let at = 0;
  for (const block of blocks)
    for (const sample of block) whole[at++] = Math.round(32767 * Math.max(-1, Math.min(1, sample)));
  return whole;
}

/** The microphones that the browser names. It names none before permission is given. */
export async function microphones() {
  const devices = (await navigator.mediaDevices?.enumerateDevices()) ?? [];
  return devices.filter(({ kind, label }) => kind === "audioinput" && label);
}

async function chosenDevice() {
  const present = (await microphones()).some(({ deviceId }) => deviceId === choices.device);
  return present ? { exact: choices.device } : undefined;
}

async function defaultInput() {
  const [first] = await microphones();
  return [first?.deviceId, first?.groupId, first?.label].join();
}

const wantedInput = async () => (await chosenDevice())?.exact ?? defaultInput();

function loadWorklet() {
  // A browser remembers a module that failed to load, so another attempt needs another address.
  const address = `/static/cab/capture-worklet.js?attempt=${workletFailures}`;
  return audioContext().audioWorklet.addModule(address).catch((error) => {
    worklet = undefined;
    workletFailures++;
    throw error;
  });
}

function remedyFor({ name }) {
  if (!navigator.mediaDevices || !window.AudioWorkletNode) return UNSUPPORTED;
  return REMEDIES[name] ?? tr("The microphone could not be started ({error}). Check that the trainer is still running, and try again.", { error: name });
}
