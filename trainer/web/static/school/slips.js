// Joining slips, to print and cut apart.

import { fill, h, icon } from "../shared/dom.js";
import { notice, redraw } from "../shared/shell.js";
import { locale, tr } from "../shared/text.js";
import { qrCode } from "./qr-code.js";

/** @typedef {import("../shared/messages.js").JoiningSlip} JoiningSlip */
/** @typedef {import("../shared/messages.js").SiteJson} SiteJson */

/**
 * Show slips in place of the present view.
 * @param {JoiningSlip[]} slips
 * @param {SiteJson} site
 */
export function showSlips(slips, site) {
  const title = h("h1", { tabindex: -1 }, tr("Joining slips"));
  const controls = h(
    "div.stack.unprinted",
    title,
    notice(
      "warning",
      tr("Print them now: the codes are not shown again. For a lost slip, reset the account."),
    ),
    h(
      "div.row",
      h("button.btn.primary", { onclick: () => print() }, tr("Print")),
      h("button.btn", { onclick: () => redraw() }, icon("back"), tr("Back to the accounts")),
    ),
  );
  const sheet = h(
    "div.slips",
    slips.map((slip) => joiningSlip(slip, site)),
  );
  fill(document.querySelector("main"), h("div.stack", controls, sheet));
  title.focus();
}

/**
 * @param {JoiningSlip} slip
 * @param {SiteJson} site
 */
function joiningSlip(slip, site) {
  const day = new Date(`${slip.expires}T12:00`).toLocaleDateString(locale, { dateStyle: "long" });
  const steps = [
    site.fingerprint &&
      tr("Open {address}, go past the browser's warning, and follow the steps.", {
        address: `${site.address}trust`,
      }),
    tr("Scan the QR code, or open {address} and choose “I have a joining code”.", {
      address: site.address,
    }),
    tr("Choose your password. The code works once, until {day}.", { day }),
  ];
  return h(
    "article.slip",
    h(
      "div.stack.tight",
      h("p.eyebrow", ["GSM-R Trainer", slip.class_name].filter(Boolean).join(" · ")),
      h("h2", slip.name),
      h("p.mono.joining-code", slip.code),
    ),
    qrCode(slip.qr_code, tr("QR code with which {name} joins", { name: slip.name })),
    h(
      "ol.small",
      steps.filter(Boolean).map((step) => h("li", step)),
    ),
    site.fingerprint && h("p.mono.fingerprint", `SHA-256 ${site.fingerprint}`),
  );
}
