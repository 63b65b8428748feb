// Listening in on one trainee: both sides' sound as it comes, and the words.

import { fill, h, openDialog } from "../shared/dom.js";
import { verdictBadge } from "../shared/findings.js";
import { CALL_VERDICTS } from "../shared/labels.js";
import { notice } from "../shared/shell.js";
import { lang, tr } from "../shared/text.js";

/** @typedef {import("../shared/messages.js").ListenedSound} ListenedSound */

/** A stretch of sound starts this late, so that the next one arrives before it ends. */
const BUFFER_SECONDS = 0.25;
const PCM_FULL_SCALE = 32768;

/**
 * Listen until the dialog is closed or the view is left. Call it within a gesture.
 * @param {import("../shared/messages.js").LiveTrainee} trainee
 * @param {AbortSignal} signal
 */
export function listenIn({ account, name }, signal) {
  const title = h("h3", tr("Not in a call"));
  const lines = h("ol.listened", { role: "log", tabindex: 0 });
  const status = h("div", h("p.small.muted", tr("{name} sees that you are listening.", { name })));
  const dialog = openDialog(name, tr("Stop listening"), h("div.stack.tight", status, title, lines));
  const player = new StreamPlayer();
  const origin = location.origin.replace("http", "ws");
  const socket = new WebSocket(`${origin}/api/classroom/trainees/${account}/listen?lang=${lang}`);
  /** @type {ListenedSound | undefined} */
  let announced;

  socket.binaryType = "arraybuffer";
  socket.onmessage = ({ data }) => {
    if (data instanceof ArrayBuffer) return announced && player.play(data, announced);
    /** @type {import("../shared/messages.js").ListenerMessage} */
    const message = JSON.parse(data);
    announced = message.sound;
    if (message.new_call) {
      fill(title, message.new_call);
      fill(lines);
    }
    lines.append(...(message.lines ?? []).map(lineView));
    lines.scrollTop = lines.scrollHeight;
  };
  socket.onclose = () =>
    fill(status, notice("error", tr("The connection is lost. Close this and listen in again.")));
  signal.addEventListener("abort", () => dialog.close());
  dialog.addEventListener("close", () => {
    socket.close();
    player.close();
  });
}

/** @param {import("../shared/messages.js").ListenedLine} line */
function lineView({ side, text, verdict }) {
  if (side === "end")
    return h(
      "li.row",
      tr("The call is over"),
      verdict && verdictBadge(verdict, CALL_VERDICTS[verdict]),
    );
  return h(
    `li.${side}`,
    h("span", { lang: "it" }, text || "–"),
    " ",
    verdict && verdictBadge(verdict),
  );
}

/** Plays stretches of sound one after another. The trainee cuts the counterpart off. */
class StreamPlayer {
  #context = new AudioContext();
  /** @type {Set<AudioBufferSourceNode>} */
  #scheduled = new Set();
  #endSeconds = 0;
  #wasTrainee = false;

  /**
   * @param {ArrayBuffer} pcm
   * @param {ListenedSound} sound
   */
  play(pcm, { rate, is_trainee }) {
    const whole = new Int16Array(pcm, 0, Math.floor(pcm.byteLength / Int16Array.BYTES_PER_ELEMENT));
    if (!whole.length) return;
    // The trainee has skipped the rest of the line.
    if (is_trainee && !this.#wasTrainee) this.#stop();
    this.#wasTrainee = is_trainee;
    const buffer = new AudioBuffer({ length: whole.length, sampleRate: rate });
    buffer.getChannelData(0).set(Float32Array.from(whole, (sample) => sample / PCM_FULL_SCALE));
    const source = new AudioBufferSourceNode(this.#context, { buffer });
    const { currentTime } = this.#context;
    const startSeconds =
      this.#endSeconds > currentTime ? this.#endSeconds : currentTime + BUFFER_SECONDS;
    source.connect(this.#context.destination);
    source.onended = () => this.#scheduled.delete(source);
    source.start(startSeconds);
    this.#scheduled.add(source);
    this.#endSeconds = startSeconds + buffer.duration;
  }

  close() {
    this.#context.close();
  }

  #stop() {
    for (const source of this.#scheduled) source.stop();
    this.#endSeconds = 0;
  }
}
