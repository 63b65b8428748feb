// The trainee's pages.

import { withExams } from "../classroom/exam.js";
import { h, icon } from "../shared/dom.js";
import { start } from "../shared/shell.js";
import { tr, trIn } from "../shared/text.js";
import { briefingView } from "./briefing.js";
import { callView } from "./call.js";
import { checkView } from "./check.js";
import { courseView } from "./course.js";
import { debriefView } from "./debrief.js";
import { lessonView } from "./lesson.js";
import { pathView } from "./path.js";
import { openReference } from "./reference.js";
import { openSettings } from "./settings.js";
import { welcomeView } from "./welcome.js";

const tool = (iconName, text, onclick) => h("button", { onclick }, icon(iconName), text);

start({
  section: "cab",
  routes: withExams([
    [/^\/$/, pathView],
    [/^\/welcome$/, welcomeView],
    [/^\/lesson\/(.+)$/, lessonView],
    [/^\/calls$/, courseView],
    [/^\/briefing\/(.+)$/, briefingView],
    [/^\/check$/, checkView],
    [/^\/call\/(\w+)$/, callView],
    [/^\/debrief\/(\w+)$/, debriefView],
  ]),
  tools: [
    tool("book", tr("Reference card"), openReference),
    tool("sliders", trIn("heading", "Sound"), openSettings),
  ],
});
