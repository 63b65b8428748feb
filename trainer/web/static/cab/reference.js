// The reference card: the spelling alphabet, how numbers are said, and the locutions.

import { get } from "../shared/api.js";
import { h, icon, openDialog } from "../shared/dom.js";
import { tr } from "../shared/text.js";
import { speak } from "./speaker.js";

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
  const { alphabet, examples, tables, books } = await get("/api/reference");
  const letter = ([sign, word]) =>
    h("button", { onclick: () => speak(`/api/reference/letters/${sign}`) }, h("strong", sign), " ", word);
  const locutions = ([meaning, text]) =>
    h(
      "tr",
      h("th", { scope: "row" }, text),
      books.map((book) => h("td", { lang: "it" }, book.locutions[meaning])),
    );
  const table = ({ title, rows }) => [
    h("h3.eyebrow", title),
    h("table.table", h("tbody", rows.map(([name, text]) => h("tr", h("th", { scope: "row", lang: "it" }, name), h("td", text))))),
  ];
  const dialog = openDialog(
    tr("Reference card"),
    tr("Close"),
    h(
      "div.reference",
      h(
        "section.stack.tight",
        h("h3.eyebrow", tr("The spelling alphabet")),
        h("p.small.muted.screen-only", tr("Choose a word to hear it.")),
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
        tables.slice(0, 1).map(table),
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
        books.map(({ title, reconstruction }) => reconstruction && h("p.small.muted", `${title}: ${reconstruction}`)),
        tables.slice(1).map(table),
      ),
    ),
  );
  dialog.querySelector("header h2").after(h("button.btn.small.print", { onclick: () => print() }, icon("download"), tr("Print")));
  dialog.style.setProperty("--width", "66rem");
}
