// The call's WebSocket: commands and the microphone's sound go up, events come down.

import { request } from "../shared/api.js";
import { lang, tr } from "../shared/text.js";

const RETRY_MILLISECONDS = 1500;
/** The server has closed the socket on purpose, and has said why. */
const REFUSED = 1008;
const NO_SOCKET = tr("The radio could not connect. Try again. If it keeps failing, the trainer's window may say why, or a browser extension may be blocking WebSockets.");

/**
 * Resolves, once the server has sent the call as it stands, to `{call, send}`.
 * Later messages go to `onMessage`. `onLost` is called if the server goes away.
 */
export function openChannel(id, { onMessage, onLost }, signal) {
  const socket = new WebSocket(`${location.origin.replace("http", "ws")}/api/calls/${id}/radio?lang=${lang}`);
  const send = (message) =>
    socket.readyState === WebSocket.OPEN &&
    socket.send(ArrayBuffer.isView(message) ? message : JSON.stringify(message));
  // A moment later, so that the page's other parts can still send their last words.
  signal.addEventListener("abort", () => setTimeout(() => socket.close()));
  return new Promise((resolve, reject) => {
    // The browser does not say why a socket failed; a plain request does.
    socket.onclose = () => request(`/api/calls/${id}`).then(() => reject(new Error(NO_SOCKET)), reject);
    socket.onmessage = ({ data }) => {
      const first = JSON.parse(data);
      if (first.error) return reject(new Error(first.error));
      socket.onmessage = ({ data }) => signal.aborted || onMessage(JSON.parse(data));
      socket.onclose = ({ code, reason }) => signal.aborted || onLost(code === REFUSED ? "refused" : reason);
      resolve({ call: first, send });
    };
  });
}

/** Call `back` when the server answers again. */
export function whenServerIsBack(back, signal) {
  const retry = () =>
    setTimeout(
      () => signal.aborted || request("/api/sound").then(() => signal.aborted || back(), retry),
      RETRY_MILLISECONDS,
    );
  retry();
}
