// The instructor's desk: its views by address.

import { start } from "../shared/shell.js";
import { callView } from "./call.js";
import { callsView } from "./calls.js";
import { overviewView } from "./overview.js";
import { queueView } from "./queue.js";
import { signatureButton } from "./signature.js";
import { traineesView } from "./trainees.js";

start({
  section: "desk",
  tools: [signatureButton],
  routes: [
    [/^\/$/, overviewView],
    [/^\/queue$/, queueView],
    [/^\/calls$/, callsView],
    [/^\/trainees$/, traineesView],
    [/^\/call\/([^/]+)$/, callView],
  ],
});
