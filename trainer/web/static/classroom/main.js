// The instructor's classroom: its views by address.

import { start } from "../shared/shell.js";
import { assignmentView } from "./assignment.js";
import { assignmentsView } from "./assignments.js";
import { liveView } from "./live.js";
import { newAssignmentView } from "./new-assignment.js";

start({
  section: "classroom",
  routes: [
    [/^\/$/, assignmentsView],
    [/^\/live$/, liveView],
    [/^\/new\/(homework|exam)$/, newAssignmentView],
    [/^\/assignment\/(\w+)$/, assignmentView],
  ],
});
