// How to make a phone, a tablet or a computer trust the server's own certificate.

import { get } from "../shared/api.js";
import { h, icon } from "../shared/dom.js";
import { tr } from "../shared/text.js";
import { qrCode } from "./qr-code.js";

const DEVICES = [
  {
    name: "iPhone, iPad",
    userAgent: /iPhone|iPad/,
    steps: [
      tr("Download the certificate in Safari, and allow the profile."),
      tr(
        "Open Settings, General, VPN & Device Management, and install the profile “GSM-R Trainer”.",
      ),
      tr("Open Settings, General, About, Certificate Trust Settings, and turn it on."),
    ],
  },
  {
    name: "Android",
    userAgent: /Android/,
    steps: [
      tr(
        "Search the settings for “CA certificate”. It is under Security, Encryption & credentials.",
      ),
      tr("Choose to install it anyway, and pick the downloaded file."),
    ],
  },
  {
    name: "Windows",
    userAgent: /Windows/,
    steps: [
      tr("Open the downloaded file, and choose Install Certificate."),
      tr("Place it in the store “Trusted Root Certification Authorities”."),
    ],
  },
  {
    name: "Mac",
    userAgent: /Macintosh/,
    steps: [
      tr("Open the downloaded file, which adds it to Keychain Access."),
      tr("Open “GSM-R Trainer” there, and under Trust choose Always Trust."),
    ],
  },
  {
    name: "Firefox, Linux",
    userAgent: /X11/,
    steps: [
      tr("Search the browser's settings for “certificates”, and import the file as an authority."),
      tr("Trust it to identify websites."),
    ],
  },
];

export async function trustView() {
  /** @type {import("../shared/messages.js").SiteJson} */
  const site = await get("/api/site");
  return h(
    "div.stack.narrow",
    h("h1", tr("Make this device trust the server")),
    site.fingerprint
      ? instructions(site.fingerprint)
      : h(
          "p",
          tr(
            "This server uses the school's certificate. If your browser warns of it, ask the school.",
          ),
        ),
    h("a.btn.primary", { href: "/" }, tr("Open the trainer")),
    h(
      "section.card.stack.tight.site-address",
      h("h2", tr("The address for other devices")),
      qrCode(site.qr_code, site.address),
      h("p.mono", site.address),
    ),
  );
}

/** @param {string} fingerprint */
function instructions(fingerprint) {
  const own = DEVICES.find((device) => device.userAgent.test(navigator.userAgent));
  return [
    h(
      "p",
      tr(
        "A browser gives the microphone only to a server that it trusts. Do this once on each device.",
      ),
    ),
    h(
      "section.card.stack",
      h(
        "a.btn",
        { href: "/trust/gsmr-trainer.crt" },
        icon("download"),
        tr("Download the certificate"),
      ),
      DEVICES.map((device) =>
        h(
          "details",
          { open: device === own },
          h("summary", device.name),
          h(
            "ol",
            device.steps.map((step) => h("li", step)),
          ),
        ),
      ),
      h("p", tr("Then close the browser and open it again.")),
    ),
    h(
      "section.card.stack.tight",
      h("h2", tr("Check that it is the right one")),
      h(
        "p",
        tr(
          "In the certificate's details, your device shows a SHA-256 fingerprint. It must be the one on your slip.",
        ),
      ),
      h("p.mono.small", fingerprint),
      h(
        "p.muted",
        tr(
          "This certificate is valid only for this server and its network. It cannot be used to imitate sites on the internet. Remove it when your course ends.",
        ),
      ),
    ),
  ];
}
