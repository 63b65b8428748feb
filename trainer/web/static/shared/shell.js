// What every page has: the header, messages, and the choice of a view by the address's hash.

import { fill, h, icon } from "./dom.js";
import { engineNotice } from "./engine-notice.js";
import { lang, languages, switchLanguage, tr, trIn } from "./text.js";
import { visitor } from "./visitor.js";

const isStranger = visitor.at_school && !visitor.name;
const main = h("main", { tabindex: -1 });
const messages = h("div.messages", { role: "alert" });

/** A message in a box. `kind` is info, warning or error. */
export const notice = (kind, ...content) =>
  h(`div.notice.${kind}`, icon(kind === "info" ? "info" : "warning"), h("div", content));

/** Show a message over the page until it is closed, replaced, or the view changes. */
export function announce(kind, text) {
  const close = h("button.btn.quiet.small", { onclick: clearMessages }, tr("Close"));
  fill(messages, notice(kind, h("div.row.spread.nowrap", h("span", text), close)));
}

const clearMessages = () => fill(messages);

/**
 * Draw the page. `section` names the header's current link; `tools` are extra elements for the header.
 * `routes` is a list of `[/^\/call\/(.+)$/, view]`, and the first is also the default.
 * `view({params, query, signal})` returns (a promise of) the content, which has one h1.
 * `signal` aborts when the view is left. An error that nothing catches is shown to the user.
 */
export function start({ section, routes, tools = [] }) {
  const skip = h("button.skip", { onclick: () => main.focus() }, tr("Skip to content"));
  const note = lang !== "en" && h("footer.translation-note.small.muted", trIn("note on this translation", "The texts were written in English."));
  fill(document.body, skip, header(section, tools), !isStranger && engineNotice(), main, note, messages);
  addEventListener("unhandledrejection", ({ reason }) => announce("error", reason.message));
  addEventListener("hashchange", () => show(routes));
  redraw = (options) => show(routes, options);
  return redraw();
}

/** Draw the current view again. With `{keepPlace: true}` the scrolling and the focus stay. */
export let redraw;

// Leaving a field may redraw the page, which must not swallow the click that left it.
let pointerUp;
addEventListener("pointerdown", ({ button }) => {
  if (button !== 0) return;
  pointerUp = new Promise((resolve) => {
    for (const type of ["pointerup", "pointercancel"]) addEventListener(type, () => setTimeout(resolve, 50), { once: true });
  });
});

let leaving = new AbortController();

async function show(routes, { keepPlace = false } = {}) {
  leaving.abort();
  const { signal } = (leaving = new AbortController());
  const [path, query] = location.hash.slice(1).split("?");
  const [pattern, view] = routes.find(([pattern]) => pattern.test(path)) ?? routes[0];
  clearMessages();
  let content;
  try {
    const params = pattern.exec(path)?.slice(1).map((part) => part && decodeURIComponent(part));
    content = await view({ params: params ?? [], query: new URLSearchParams(query), signal });
  } catch (error) {
    content = failure(error);
  }
  if (keepPlace) await pointerUp;
  if (signal.aborted) return;
  const place = controls().indexOf(document.activeElement);
  fill(main, content);
  document.title = [main.querySelector("h1")?.textContent, "GSM-R Trainer"].filter(Boolean).join(" · ");
  if (keepPlace) return controls()[place]?.focus({ preventScroll: true });
  scrollTo(0, 0);
  (main.querySelector("[autofocus]") ?? main).focus({ preventScroll: true });
}

const controls = () => [...main.querySelectorAll("a, button, input, select")];

function failure(error) {
  return h(
    "div.stack.narrow",
    h("h1", tr("This page cannot be shown")),
    notice("error", error.message),
    h(
      "div.row",
      h("button.btn.primary", { onclick: () => redraw() }, tr("Try again")),
      h("a.btn", { href: "#/" }, tr("Back to the start")),
    ),
  );
}

function header(section, tools) {
  const link = (name, href, text) => h("a", { href, "aria-current": name === section ? "page" : null }, text);
  const language = (code, name) =>
    h(
      "button",
      { lang: code.replace("_", "-"), title: name, "aria-label": `${code.toUpperCase()}, ${name}`, "aria-pressed": code === lang, onclick: () => switchLanguage(code) },
      code.toUpperCase(),
    );
  return h(
    "header.top",
    h("span.brand", h("img", { src: "/static/shared/icon.svg", alt: "" }), h("span", "GSM-R Trainer")),
    h(
      "nav",
      { "aria-label": tr("Sections") },
      !isStranger && link("cab", "/#/", tr("Course")),
      (visitor.is_instructor || !visitor.name && !isStranger) && link("desk", "/desk#/", tr("Instructor")),
      visitor.at_school && visitor.is_instructor && [
        link("classroom", "/classroom#/", tr("Classroom")),
        link("accounts", "/accounts", tr("Accounts")),
      ],
    ),
    h("div.tools", tools, visitor.name && link("login", "/login", [icon("user"), h("span", visitor.name)])),
    h(
      "div.languages",
      { role: "group", "aria-label": tr("Language") },
      Object.entries(languages).map(([code, name]) => language(code, name)),
    ),
  );
}
