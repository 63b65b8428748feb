// The trainee's path, as this browser's choices have it.

import { get } from "../shared/api.js";
import { choices } from "./choices.js";

/**
 * @param {string | null} rulebook
 * @returns {Promise<import("../shared/messages.js").PathPage>}
 */
export const loadPath = (rulebook = choices.rulebook) =>
  get("/api/path", { trainee: choices.trainee, job: choices.job, rulebook });
