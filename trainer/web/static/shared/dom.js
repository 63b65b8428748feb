// Building elements. Strings always become text nodes, so no user's text is ever markup.

const SVG = "http://www.w3.org/2000/svg";
const PROPERTIES = new Set(["value", "checked", "selected"]);

/**
 * `h("button.btn.primary", {onclick, disabled: true}, "Text", child, [more])`.
 * The attributes are optional. `style` takes an object. Null and false are left out.
 */
export const h = (name, ...rest) => build((tag) => document.createElement(tag), name, rest);

/** The same for SVG. */
export const svg = (name, ...rest) =>
  build((tag) => document.createElementNS(SVG, tag), name, rest);

/** Replace an element's children, which may be nested in arrays or null, as in `h`. */
export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter(isPresent));
  return element;
}

const isPresent = (value) => value != null && value !== false;

function build(create, name, rest) {
  const [tag, ...classes] = name.split(".");
  const element = create(tag || "div");
  const attributes = rest[0]?.constructor === Object ? rest.shift() : {};
  fill(element, rest);
  for (const [key, value] of Object.entries(attributes)) setAttribute(element, key, value);
  if (classes.length) element.classList.add(...classes);
  return element;
}

function setAttribute(element, key, value) {
  if (key.startsWith("aria-") && value != null) element.setAttribute(key, value);
  else if (!isPresent(value)) return;
  else if (key.startsWith("on")) element.addEventListener(key.slice(2), value);
  else if (key === "style") for (const pair of Object.entries(value)) element.style.setProperty(...pair);
  else if (PROPERTIES.has(key)) element[key] = value;
  else element.setAttribute(key, value === true ? "" : value);
}

const ICONS = {
  check: "M5 12.5l4.5 4.5L19 7.5",
  cross: "M6 6l12 12M18 6L6 18",
  question: "M8.5 8.5a3.5 3.5 0 1 1 5.4 2.9c-1.2.8-1.9 1.4-1.9 3.1M12 19v.01",
  warning: "M12 4L2.5 20h19zM12 10v4M12 17v.01",
  info: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 11v5M12 8v.01",
  play: "M7 5v14l12-7z",
  pause: "M8 5v14M16 5v14",
  stop: "M8.5 3h7L21 8.5v7L15.5 21h-7L3 15.5v-7zM8 12h8",
  speaker: "M4 9.5v5h3.5L12 19V5L7.5 9.5zM15.5 9a4 4 0 0 1 0 6M18 6a8 8 0 0 1 0 12",
  mic: "M12 3a3 3 0 0 0-3 3v5a3 3 0 0 0 6 0V6a3 3 0 0 0-3-3zM5.5 11a6.5 6.5 0 0 0 13 0M12 17.5V21",
  phone: "M5 4h4l1.5 4.5L8 10.5a12 12 0 0 0 5.5 5.5l2-2.5L20 15v4a1.5 1.5 0 0 1-1.5 1.5A16 16 0 0 1 3.5 5.5 1.5 1.5 0 0 1 5 4z",
  flag: "M5 21V4M5 5h13l-2.5 4L18 13H5",
  book: "M12 6.5C10 5 7 4.5 3.5 5v13.5c3.5-.5 6.5 0 8.5 1.5 2-1.5 5-2 8.5-1.5V5C17 4.5 14 5 12 6.5V20",
  sliders: "M4 7h9M17 7h3M4 17h3M11 17h9M15 4.5v5M9 14.5v5",
  again: "M4 5v5h5M4.5 10A8 8 0 1 1 5 15.5",
  next: "M5 12h14M13 6l6 6-6 6",
  back: "M19 12H5M11 6l-6 6 6 6",
  user: "M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM4.5 20a7.5 6 0 0 1 15 0",
  download: "M12 4v11M7 11l5 5 5-5M5 20h14",
  upload: "M12 16V5M7 9l5-5 5 5M5 20h14",
  keyboard: "M3 6h18v12H3zM7 10v.01M11 10v.01M15 10v.01M17.5 10v.01M8 14.5h8",
  comment: "M4 5h16v11H10l-4.5 4v-4H4z",
  edit: "M4 20l1-4.5L16.5 4 20 7.5 8.5 19zM14 6.5l3.5 3.5",
  skip: "M6 6l8 6-8 6zM18 6v12",
  skipBack: "M18 6l-8 6 8 6zM6 6v12",
  trash: "M4 7h16M9 7V4h6v3M6.5 7l1 13h9l1-13",
};

/** A decorative icon; the text beside it carries the meaning. */
export const icon = (name) =>
  svg("svg.icon", { viewBox: "0 0 24 24", "aria-hidden": true }, svg("path", { d: ICONS[name] }));

/** A labelled control: `field("Name", h("input"))`. */
export const field = (label, control) => h("label.field", h("span", label), control);

/** A modal dialog with a title and a close button. It leaves the page when it is closed. */
export function openDialog(title, closeLabel, ...content) {
  const close = h("button.btn.quiet", { onclick: () => dialog.close() }, icon("cross"), closeLabel);
  const dialog = h(
    "dialog",
    { "aria-label": title, onclose: () => dialog.remove() },
    h("header.row.spread", h("h2", title), close),
    content,
  );
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
