// Drawing a QR code that the server has worked out.

import { svg } from "../shared/dom.js";

/** A reader needs this many light squares all round. */
const BORDER_SQUARES = 4;

/**
 * @param {string[]} rows With `1` for each dark square.
 * @param {string} label
 */
export function qrCode(rows, label) {
  const size = rows.length + 2 * BORDER_SQUARES;
  const darkRuns = rows.flatMap((row, y) =>
    [...row.matchAll(/1+/g)].map((run) => `M${run.index} ${y}h${run[0].length}v1H${run.index}z`),
  );
  const viewBox = `${-BORDER_SQUARES} ${-BORDER_SQUARES} ${size} ${size}`;
  return svg(
    "svg.qr-code",
    { viewBox, role: "img", "aria-label": label },
    svg("path", { d: darkRuns.join("") }),
  );
}
