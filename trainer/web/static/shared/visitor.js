// Who is using the page. It decides only what is shown: the server checks every request itself.

import { get } from "./api.js";

/** @type {import("./messages.js").VisitorJson} */
export const visitor = await get("/api/me");
