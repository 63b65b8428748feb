// Logging in, trusting the server's certificate, and the accounts.
// The server also sends this page in place of any other that the visitor has no right to.

import { start } from "../shared/shell.js";
import { visitor } from "../shared/visitor.js";
import { accountsView } from "./accounts.js";
import { joinView, loginView } from "./login.js";
import { trustView } from "./trust.js";

if (location.pathname === "/trust") {
  start({ section: "trust", routes: [[/.*/, trustView]] });
} else if (location.pathname === "/accounts" && visitor.is_instructor) {
  start({ section: "accounts", routes: [[/.*/, accountsView]] });
} else {
  start({
    section: "login",
    routes: [
      [/^\/?$/, loginView],
      [/^\/join$/, joinView],
    ],
  });
}
