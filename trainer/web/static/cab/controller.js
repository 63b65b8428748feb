// Whose turn it is, and what each key does at that moment. The server judges; this keeps the time.

import { announce } from "../shared/shell.js";
import { tr } from "../shared/text.js";
import { choices, choose } from "./choices.js";
import { Microphone } from "./microphone.js";
import { Playback } from "./playback.js";
import { audioContext, hush, play, playUnder, tone } from "./speaker.js";
import { Transmitter } from "./transmitter.js";

const RING_MILLISECONDS = 2600;
const RINGS = 8;
const BEFORE_DEBRIEF_MILLISECONDS = 900;
/** A press this long before the turn counts. After an earlier one, the first words would be missing. */
const EAGER_MILLISECONDS = 400;
/** How often a line that is being typed is looked at, once the time for the turn is up. */
const TYPING_MILLISECONDS = 500;
const HINTS = {
  talkedOver: tr("You pressed too soon. Let go, and press again."),
  tap: tr("Keep the key down for as long as you speak. That did not count."),
  cut: tr("The transmission was interrupted, and does not count. Say it again."),
  early: tr("Wait: it is not your turn yet."),
  noDanger: tr("The emergency key is for danger alone, and none is called for now."),
  noStop: tr("Stopping is never a fault, but nothing calls for it yet: the movement goes on."),
  standing: tr("You are already standing."),
  off: tr("The microphone is off, since you chose to type."),
};

export class Controller {
  #call;
  #send;
  #parts;
  #microphone;
  #transmitter;
  #playback;
  /** ringing, idle or held; then connected; then ended or offline. */
  #phase;
  /** The events that are played once the trainee connects. */
  #waiting;
  /** The turn that the server is waiting for, from the moment that the trainee has heard it all. */
  #turn = null;
  /** When that turn began. A turn that is `continued` keeps the time of the one before. */
  #turnBegan = null;
  /** Whether an answer to that turn is on its way. */
  #answered = false;
  /** When it set out. The wait for the server is not the trainee's time. */
  #answeredAt = 0;
  /** An input made a moment before its turn. */
  #early = null;
  /** When the talk key went down, while it is held. */
  #keyDown = null;
  #timer;

  constructor(call, send, parts, signal) {
    const { radio, log, prompt } = parts;
    this.#call = call;
    this.#send = send;
    this.#parts = parts;
    const onState = (problem) => {
      this.#interrupt();
      prompt.trouble(problem, tr("Try again"), () => this.#microphone.open());
    };
    this.#microphone = new Microphone({ onLevel: radio.showLevel, onState }, signal);
    this.#transmitter = new Transmitter(this.#microphone, send);
    this.#playback = new Playback(call.id, {
      show: (event, audible) => this.#show(event, audible),
      change: () => this.#draw(),
      beat: () => {
        radio.pulse();
        return !this.#transmitter.busy;
      },
    });
    Object.assign(parts.form?.on ?? {}, {
      done: () => this.#takeFocus(),
      pause: () => this.#playback.togglePause(),
      pace: () => this.#playback.changePace(),
    });
    signal.addEventListener("abort", () => this.#close("ended"));

    const past = call.events.slice(0, call.events.findLastIndex(({ event }) => event === "graded") + 1);
    const link = past.findLast(({ event }) => event === "link");
    past.forEach((event) => log.add(event));
    this.#waiting = [...(link?.on ? [{ ...link, pause: 0 }] : []), ...call.events.slice(past.length)];
    this.#phase = past.length ? "held" : call.briefing.incoming ? "ringing" : "idle";
    (this.#isDanger ? radio.keys.emergency : radio.keys.call).autofocus = true;
    radio.showMoving(call.moving);
    prompt.opening(this.#isDanger ? "emergency" : this.#phase);
    this.#draw();
    if (this.#phase === "ringing") this.#ring(RINGS);
    if (choices.input !== "typing") this.#microphone.open();
  }

  connect() {
    if (this.#isDanger) this.emergency();
    else if (this.#waiting) this.#connect("connect");
  }

  emergency() {
    if (!this.#isDanger && !(this.#isOpen && this.#turn.emergency)) return this.#parts.prompt.hint(HINTS.noDanger);
    this.#parts.radio.showEmergency();
    return this.#waiting ? this.#connect("emergency") : this.#takeFocus();
  }

  hangUp() {
    this.#close("ended");
    this.#send({ do: "hang_up" });
  }

  press(seconds) {
    this.#keyDown = performance.now() - seconds * 1000;
    if (this.#waiting) this.connect();
    else if (this.#isOpen) this.#transmit(seconds);
    else if (this.#playback.speaking) this.#parts.prompt.hint(HINTS.early);
  }

  async release(cut) {
    this.#keyDown = null;
    if (cut) this.#interrupt();
    if (!this.#transmitter.busy || this.#answered) return;
    this.#parts.form?.flush();
    this.#answered = true;
    this.#answeredAt = performance.now();
    this.#draw();
    const outcome = await this.#transmitter.end();
    if (outcome === "tap") this.#reopen(HINTS.tap);
  }

  type(text) {
    if (!this.#waiting) return this.#act({ do: "type", text });
    this.connect();
    return false;
  }

  skip() {
    this.#playback.skip();
  }

  retry() {
    if (this.#isOpen && this.#turn.retry) this.#act({ do: "retry" });
  }

  move() {
    if (!this.#call.moving) this.#act({ do: "move" });
  }

  stop() {
    const turn = this.#turn ?? this.#playback.next;
    if (turn?.expects !== "stop") return this.#parts.prompt.hint(this.#call.moving ? HINTS.noStop : HINTS.standing);
    const reaction = this.#turn ? Math.max(0, performance.now() - this.#turnBegan) / 1000 : 0;
    // Stopping does not wait for the recogniser to finish with a word or a noise.
    if (this.#turn && this.#answered) return void (this.#early ??= { do: "stop", reaction });
    return this.#act({ do: "stop", reaction });
  }

  /** The server's answer to an input. Without events, the input was no attempt. */
  async receive({ events, moving, hint, error }) {
    if (error) announce("error", error);
    if (!events) return;
    if (this.#phase === "ended") return events.at(-1)?.event === "end" && this.#finish(events.at(-1), 0);
    this.#transmitter.cancel();
    if (this.#answered && this.#turn?.expects !== "stop") this.#turnBegan += performance.now() - this.#answeredAt;
    if (!events.length) {
      this.#reopen(hint);
      return this.#actEarly();
    }
    this.#call.moving = moving;
    this.#parts.radio.showMoving(moving);
    await this.#play(events);
  }

  lose() {
    this.#close("offline");
    this.#parts.prompt.element.inert = true;
    if (this.#parts.form) this.#parts.form.element.inert = true;
  }

  get #isOpen() {
    return this.#phase === "connected" && this.#turn !== null && !this.#answered;
  }

  /** The trainee has yet to call, and it is an emergency call that is due. */
  get #isDanger() {
    return this.#phase === "idle" && this.#waiting.at(-1).emergency;
  }

  #ring(times) {
    const emergency = this.#waiting.find(({ event }) => event === "transmission")?.emergency;
    if (emergency) this.#parts.radio.showEmergency();
    play(tone(emergency ? "emergency" : "ring"));
    if (times > 1) this.#timer = setTimeout(() => this.#ring(times - 1), RING_MILLISECONDS);
  }

  #connect(toneName) {
    const events = this.#waiting;
    clearTimeout(this.#timer);
    audioContext(); // a browser starts sound only within a gesture
    hush();
    if (this.#phase === "idle") playUnder(tone(toneName));
    this.#waiting = null;
    this.#keyDown = null;
    this.#phase = "connected";
    this.#takeFocus();
    this.#play(events);
  }

  async #play(events) {
    this.#turn = null;
    this.#answered = false;
    this.#parts.prompt.hint(null);
    this.#draw();
    const last = await this.#playback.run(events);
    if (!last) return;
    if (last.event === "end") return this.#finish(last, BEFORE_DEBRIEF_MILLISECONDS);
    this.#turn = last;
    if (!last.continued || this.#turnBegan === null) this.#turnBegan = this.#playback.evident;
    const addressed = events.some(({ event }) => event === "transmission");
    this.#offer(last, addressed);
    this.#reopen(null);
    if (!this.#parts.form?.element.contains(document.activeElement)) this.#takeFocus();
    if (this.#early) this.#actEarly();
    else if (this.#keyDown === null) return;
    else if (performance.now() - this.#keyDown < EAGER_MILLISECONDS) this.#transmit(0);
    else this.#parts.prompt.hint(HINTS.talkedOver);
  }

  #actEarly() {
    const early = this.#early;
    this.#early = null;
    if (early) this.#act(early);
  }

  /** Show what the turn asks for. For a lost link, that waits for the beat that fails to come. */
  #offer(turn, addressed) {
    const show = () => turn === this.#turn && this.#parts.prompt.turn(turn, addressed);
    const wait = this.#playback.evident - performance.now();
    if (wait > 0) setTimeout(show, wait);
    else show();
  }

  /** Wait for the trainee, as long as the turn allows. */
  #reopen(hint) {
    if (!this.#turn) return;
    this.#answered = false;
    this.#parts.prompt.hint(hint);
    this.#draw();
    clearTimeout(this.#timer);
    if (this.#turn.seconds === null) return;
    const left = this.#turnBegan + this.#turn.seconds * 1000 - performance.now();
    this.#timer = setTimeout(() => this.#timeOut(), left);
  }

  /** The server says what a time-out means. An answer that is being typed has begun in time. */
  #timeOut() {
    const typing = this.#turn?.expects === "speech" && this.#parts.prompt.line.value;
    if (typing) this.#timer = setTimeout(() => this.#timeOut(), TYPING_MILLISECONDS);
    else this.#act({ do: "silence" });
  }

  /** Send an input now, or as soon as the voice that is sounding has been cut short. */
  #act(command) {
    if (this.#isOpen) {
      clearTimeout(this.#timer);
      this.#transmitter.cancel();
      this.#parts.form?.flush();
      this.#answered = true;
      this.#answeredAt = performance.now();
      this.#send(command);
      this.#draw();
      return true;
    }
    const next = this.#phase === "connected" && !this.#early && this.#playback.next;
    if (!next) {
      this.#parts.prompt.hint(HINTS.early);
      return false;
    }
    this.#early = command;
    this.#playback.skip();
    return true;
  }

  #transmit(seconds) {
    if (!this.#microphone.ready) return choices.input === "typing" && this.#offerMicrophone();
    clearTimeout(this.#timer);
    this.#parts.prompt.hint(null);
    this.#transmitter.begin(seconds);
    return this.#draw();
  }

  /** Words that were lost through no fault of the trainee's must not be graded as left out. */
  #interrupt() {
    if (!this.#transmitter.busy) return;
    this.#transmitter.cancel();
    this.#reopen(HINTS.cut);
  }

  #offerMicrophone() {
    this.#parts.prompt.trouble(HINTS.off, tr("Turn it on"), () => {
      choose({ input: "voice" });
      this.#microphone.open();
    });
  }

  #show(event, audible) {
    const { log, radio, form } = this.#parts;
    log.add(event, audible);
    if (event.emergency) radio.showEmergency();
    if (event.dictation && !this.#parts.prompt.line.value) form?.focus();
    if (event.dictation) form?.reveal();
  }

  #draw() {
    const { radio, prompt } = this.#parts;
    const speaking = this.#playback.speaking;
    this.#parts.form?.showDictation(Boolean(speaking?.dictation), this.#playback.paused);
    if (this.#phase !== "connected") return radio.showState(this.#phase);
    if (!this.#turn) prompt.listening(speaking);
    if (this.#transmitter.busy) return radio.showState(this.#answered ? "sent" : "transmitting");
    return radio.showState(speaking ? "receiving" : "connected");
  }

  #takeFocus() {
    const { radio, prompt } = this.#parts;
    const typing = choices.input === "typing" || document.activeElement === prompt.line;
    (typing ? prompt.line : radio.talk).focus({ preventScroll: true });
  }

  /** The debrief is made from the record, so a call that could not be saved ends here. */
  #finish(end, delay) {
    this.#close("ended");
    this.#parts.prompt.ended(end);
    if (end.saved) this.#timer = setTimeout(() => location.replace(`#/debrief/${this.#call.id}`), delay);
  }

  #close(phase) {
    clearTimeout(this.#timer);
    this.#parts.form?.flush();
    this.#phase = phase;
    this.#waiting = this.#turn = null;
    this.#transmitter.cancel();
    this.#playback.stop();
    this.#microphone.close();
    this.#draw();
  }
}
