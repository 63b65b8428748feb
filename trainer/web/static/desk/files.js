// Calls coming in and going out: import, export, and recordings made elsewhere.

import { get, request, url } from "../shared/api.js";
import { field, fill, h, icon, openDialog } from "../shared/dom.js";
import { notice, redraw } from "../shared/shell.js";
import { tr, trIn, trPlural } from "../shared/text.js";
import { ask, choice, CLOSE, options, progressIn, suggestions, work } from "./dialogs.js";
import { uploadOutcome } from "./upload-outcome.js";
import { byName } from "./words.js";

const IMPORT = trIn("button", "Import");
const EXPORT = trIn("button", "Export");
const RECORDING = tr("Grade a recording");

/** Save what one of the desk's routes gives, under the name that it gives. */
export async function download(route, query) {
  const response = await request(url(`/api/desk/${route}`, query));
  const [, name] = /filename="(.*)"/.exec(response.headers.get("Content-Disposition"));
  const href = URL.createObjectURL(await response.blob());
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

export function exportButton(filter, total) {
  const kinds = [
    ["export", tr("The calls"), tr("One file with sound and review, to import on another computer.")],
    ["table", tr("The list of results"), tr("One row for each call, for a spreadsheet.")],
  ];
  const labelled = () => choice("route", "labelled", false, tr("The reviewed turns"), tr("Your verdicts with their sound, to measure the recogniser with gsmr-trainer bench."));
  const onclick = () =>
    ask({
      title: trPlural("Export {count} call", "Export {count} calls", total),
      content: [
        h("fieldset.stack.tight", h("legend.unseen", trIn("heading", "What")), kinds.map(([route, name, about], n) => choice("route", route, !n, name, about)), h("details", h("summary.small", tr("For measuring the recogniser")), labelled())),
        h("p.small.muted", tr("The filters choose the calls. Names and voices are personal data: pass the file on with care.")),
      ],
      confirm: trIn("button", "Download"),
      act: ({ route }, progress) => {
        progress(null);
        return download(route, filter);
      },
    });
  return h("button.btn.small", { onclick, disabled: !total }, icon("download"), EXPORT);
}

export function importButton() {
  const counts = ({ added = 0, updated = 0, unchanged = 0 }) =>
    h("span", tr("Added {added}, updated {updated}, already here {unchanged}.", { added, updated, unchanged }));
  const onchange = () => sendFiles(IMPORT, [...picker.files], "import", {}, counts);
  const picker = h("input", { type: "file", multiple: true, hidden: true, onchange, onclick: () => (picker.value = "") });
  return [h("button.btn.small", { onclick: () => picker.click() }, icon("upload"), IMPORT), picker];
}

export const recordingButton = (choices, filter) =>
  h("button.btn.small", { onclick: () => askRecording(choices, filter) }, icon("mic"), RECORDING);

async function askRecording({ trainees }, filter) {
  const scenarios = await get("/api/desk/scenarios");
  const role = h("select", { name: "role", required: true });
  const showRoles = () => {
    const chosen = scenarios.find(({ id }) => id === scenario.value);
    fill(role, chosen && options(Object.entries(chosen.roles), chosen.role));
  };
  const group = (topic) => h("optgroup", { label: topic }, options(scenarios.filter((s) => s.topic === topic).map((s) => [s.id, s.title]), filter.scenario));
  const topics = [...new Set(scenarios.map(({ topic }) => topic))];
  const scenario = h("select", { name: "scenario", required: true, onchange: showRoles }, h("option", { value: "" }, tr("Choose…")), topics.map(group));
  const picker = h("input", { type: "file", multiple: true, required: true });
  showRoles();
  const about = tr("A whole call, with both voices: mono, or one party on each channel. Make sure that both speakers know that it is kept.");
  const query = await ask({
    title: RECORDING,
    content: [
      h("p.small.muted", about),
      field(tr("Audio files"), picker),
      field(tr("Which call it is"), scenario),
      h(
        "div.halves",
        field(tr("Trainee"), h("input", { name: "trainee", value: filter.trainee ?? "", list: "trainees", required: true, maxlength: 80, pattern: ".*\\S.*" })),
        field(tr("The trainee's role"), role),
      ),
      suggestions("trainees", trainees.map(({ name }) => name).sort(byName)),
    ],
    confirm: trIn("button", "Grade"),
    act: (values) => values,
  });
  if (query) await sendFiles(RECORDING, [...picker.files], "recordings", query, uploadOutcome);
}

/** Send files one after another, and list how each went. One that is refused stops no other. */
async function sendFiles(title, files, route, query, outcomeView) {
  const outcomes = files.map(() => h("div.stack.tight", h("span.muted", tr("Waiting…"))));
  const onclick = ({ target }) => target.closest("a")?.closest("dialog").close();
  const list = h("ul.changes", { "aria-live": "polite", onclick }, files.map((file, n) => h("li.stack.tight", h("strong", file.name), outcomes[n])));
  openDialog(title, CLOSE, list);
  const here = location.hash;
  const finish = async () => {
    if (location.hash !== here) return;
    // Closing the dialog stops nothing, so no outcome may go unseen.
    if (!list.closest("dialog")?.open) openDialog(title, CLOSE, list);
    await redraw({ keepPlace: true });
  };
  const sendFile = async (file, choices, outcome) => {
    try {
      const path = url(`/api/desk/${route}`, { ...query, ...choices, name: file.name });
      const sendAgain = (...again) => sendFile(file, ...again).then(finish);
      fill(outcome, outcomeView(await work(path, file, progressIn(outcome)), sendAgain));
    } catch (error) {
      fill(outcome, notice("error", error.message.replace(`${file.name}: `, "").replace(/^./, (first) => first.toUpperCase())));
    }
  };
  for (const [n, file] of files.entries()) await sendFile(file, {}, outcomes[n]);
  await finish();
}
