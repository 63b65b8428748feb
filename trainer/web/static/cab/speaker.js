// Everything that the page sounds: voices from the server, and the radio's own tones.

import { request, url } from "../shared/api.js";
import { choices } from "./choices.js";

let context;
let quietFrom = 0;
let playing = null;

/** The page's one audio context, at the device's own rate. It runs after the first gesture. */
export function audioContext() {
  context ??= new AudioContext();
  if (context.state !== "running") context.resume();
  return context;
}

/** Seconds since the loudspeaker last sounded; negative while it does. */
export function quietFor() {
  const { currentTime, outputLatency = 0 } = audioContext();
  return quietFrom ? currentTime - quietFrom - outputLatency : Infinity;
}

export async function load(address) {
  const response = await request(address);
  return audioContext().decodeAudioData(await response.arrayBuffer());
}

/** The speed and the noise that the trainee has chosen for the synthetic voice. */
export const voiceChoices = () => ({ speed: choices.speed, noise: choices.noise });

export const speak = async (address) => play(await load(url(address, voiceChoices())));

/** Play blocks of samples at the context's own rate. */
export const playSamples = (blocks) => play(bufferOf(blocks.flatMap((block) => [...block])));

/** Play a short sound without cutting off any other. */
export function playUnder(buffer) {
  const source = new AudioBufferSourceNode(audioContext(), { buffer });
  source.connect(context.destination);
  source.start();
  quietFrom = Math.max(quietFrom, context.currentTime + buffer.duration);
}

/** Play a sound or a part of it, in place of any other. Resolves when it ends or is cut. */
export function play(buffer, from = 0, to = Infinity) {
  hush();
  const source = new AudioBufferSourceNode(audioContext(), { buffer });
  const seconds = Math.max(0, Math.min(to, buffer.duration) - from);
  source.connect(context.destination);
  source.start(0, from, seconds);
  quietFrom = context.currentTime + seconds;
  return new Promise((resolve) => {
    // With no loudspeaker the context's clock may stand still, and the call must go on.
    const timer = setTimeout(() => playing?.source === source && hush(), (seconds + 1.5) * 1000);
    const finish = () => {
      clearTimeout(timer);
      if (playing?.source === source) playing = null;
      resolve();
    };
    source.onended = finish;
    playing = { source, finish };
  });
}

/** Cut off whatever `play` is playing. */
export function hush() {
  if (!playing) return;
  playing.source.stop();
  playing.finish();
  quietFrom = context.currentTime;
}

/** Each tone is a list of [hertz, seconds], where 0 Hz is a rest. They imitate no standard. */
const TONES = {
  ring: [
    [880, 0.12],
    [1109, 0.12],
    [1319, 0.2],
    [0, 0.1],
    [880, 0.12],
    [1109, 0.12],
    [1319, 0.2],
  ],
  emergency: [
    [988, 0.22],
    [740, 0.22],
    [988, 0.22],
    [740, 0.22],
    [988, 0.22],
    [740, 0.22],
  ],
  connect: [
    [660, 0.09],
    [880, 0.12],
  ],
};

export function tone(name) {
  const { sampleRate } = audioContext();
  const notes = TONES[name].flatMap(([hertz, seconds]) => {
    const length = Math.round(seconds * sampleRate);
    const fade = (index) => Math.min(1, Math.min(index, length - index) / (0.008 * sampleRate));
    return Array.from({ length }, (_, i) => 0.14 * fade(i) * Math.sin((2 * Math.PI * hertz * i) / sampleRate));
  });
  return bufferOf(notes);
}

function bufferOf(samples) {
  const buffer = new AudioBuffer({ length: Math.max(1, samples.length), sampleRate: audioContext().sampleRate });
  buffer.copyToChannel(Float32Array.from(samples), 0);
  return buffer;
}
