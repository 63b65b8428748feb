// Requests to the server. A failure is an Error whose message can be shown as it is.

import { lang, tr } from "./text.js";

export const SERVER_STOPPED =
  location.protocol === "https:"
    ? tr("The school's server cannot be reached. Check your network, or tell your instructor.")
    : tr("The trainer has stopped. Start it again as you did before, and keep its window open.");

/** A path with a query; empty values are left out. */
export function url(path, query = {}) {
  const given = Object.entries(query).filter(([, value]) => value != null && value !== "");
  return given.length ? `${path}?${new URLSearchParams(given)}` : path;
}

/** The response, if it is a good one. The error of a bad one has its `status`. */
export async function request(path, options) {
  const response = await fetch(path, options).catch(() => {
    throw new Error(SERVER_STOPPED);
  });
  if (response.ok) return response;
  const body = await response.json().catch(() => null);
  const message = body?.error?.[lang] ?? body?.error?.en ?? `${response.status} ${response.statusText}`;
  throw Object.assign(new Error(message), { status: response.status });
}

export const get = async (path, query) => (await request(url(path, query))).json();

/** Send a value as JSON, or a File or Blob as it is. */
export async function send(method, path, value = {}) {
  const options =
    value instanceof Blob
      ? { body: value }
      : { body: JSON.stringify(value), headers: { "Content-Type": "application/json" } };
  const response = await request(path, { method, ...options });
  return response.status === 204 ? null : response.json();
}

export const post = (path, value) => send("POST", path, value);
