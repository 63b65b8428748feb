// The reference card: the spelling alphabet, how numbers are said, and the locutions.

import { get } from "../shared/api.js";
import { h, openDialog } from "../shared/dom.js";
import { tr } from "../shared/text.js";
import { speak } from "./speaker.js";
import { reconstructionNotice } from "./words.js";

const MEANINGS = {
  ack: tr("Opens your turn"),
  over: tr("Closes your turn: an answer is awaited"),
  out: tr("Ends the call"),
  correct: tr("The readback was right"),
  wrong: tr("The readback was wrong"),
  again: tr("You say it again"),
  say_again: tr("You want to hear it again"),
  spell: tr("You spell a word"),
  wait: tr("A short pause"),
  call_later: tr("You will call back"),
  error: tr("You put a slip right"),
  emergency: tr("Opens an emergency call"),
};

export async function openReference() {
  const { alphabet, examples, books } = await get("/api/reference");
  const letter = ([sign, word]) =>
    h("button", { onclick: () => speak(`/api/reference/letters/${sign}`) }, h("strong", sign), " ", word);
  const locutions = ([meaning, text]) =>
    h(
      "tr",
      h("th", { scope: "row" }, text),
      books.map((book) => h("td", { lang: "it" }, book.locutions[meaning])),
    );
  const dialog = openDialog(
    tr("Reference card"),
    tr("Close"),
    h(
      "div.reference",
      h(
        "section.stack.tight",
        h("h3.eyebrow", tr("Alphabet · choose a word to hear it")),
        h("div.alphabet", Object.entries(alphabet).map(letter)),
        h("h3.eyebrow", tr("Numbers, digit by digit")),
        h(
          "table.table",
          { lang: "it" },
          h(
            "tbody",
            examples.map(([written, said]) => h("tr", h("th", { scope: "row" }, written), h("td", said))),
          ),
        ),
      ),
      h(
        "section.stack.tight",
        h(
          "table.table.locutions",
          h(
            "thead",
            h(
              "tr",
              h("th.eyebrow", tr("Locutions")),
              books.map(({ title }) => h("th", title)),
            ),
          ),
          h("tbody", Object.entries(MEANINGS).map(locutions)),
        ),
        books.map(({ title, reconstruction }) => reconstructionNotice(reconstruction && `${title}: ${reconstruction}`)),
      ),
    ),
  );
  dialog.style.setProperty("--width", "66rem");
}
