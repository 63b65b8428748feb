// The part of a transmission that went wrong, without the words that were right.

/** @typedef {import("../shared/messages.js").PairJson} Pair */

/** @type {Pair} */
const LEFT_OUT = { expected: "…", heard: "…", status: "same", start: null, end: null };

/** @param {Pair | undefined} pair */
const isMarked = (pair) => pair !== undefined && !["same", "ignored"].includes(pair.status);

/**
 * The marked words, each with one neighbour on either side. Empty if none is marked.
 * @param {Pair[]} alignment
 * @returns {Pair[]}
 */
export function slipOf(alignment) {
  if (!alignment.some(isMarked)) return [];
  const isNear = (/** @type {number} */ index) =>
    [index - 1, index, index + 1].some((near) => isMarked(alignment[near]));
  return alignment
    .map((pair, index) => (isNear(index) ? pair : LEFT_OUT))
    .filter((pair, index, all) => pair !== LEFT_OUT || all[index - 1] !== LEFT_OUT);
}
