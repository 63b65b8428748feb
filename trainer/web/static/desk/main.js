// The instructor's desk: its views by address.

import { start } from "../shared/shell.js";
import { visitor } from "../shared/visitor.js";
import { callView } from "./call.js";
import { callsView } from "./calls.js";
import { gridView } from "./grid.js";
import { overviewView } from "./overview.js";
import { queueView } from "./queue.js";
import { recordView } from "./record.js";
import { signatureButton } from "./signature.js";
import { traineesView } from "./trainees.js";

// A trainee has only the replay of their own calls here.
const toCourse = () => location.replace("/#/");
const traineeRoutes = [[/^\/$/, toCourse], [/^\/call\/([^/]+)$/, callView]];

start({
  section: visitor.is_instructor ? "desk" : "cab",
  tools: visitor.name ? [] : [signatureButton],
  routes: !visitor.is_instructor ? traineeRoutes : [
    [/^\/$/, overviewView],
    [/^\/grid$/, gridView],
    [/^\/record\/([^/]+)$/, recordView],
    [/^\/queue$/, queueView],
    [/^\/calls$/, callsView],
    [/^\/trainees$/, traineesView],
    [/^\/call\/([^/]+)$/, callView],
  ],
});
