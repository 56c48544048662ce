// Buttons, fields and words. All text goes in as text, never as markup.

export function make(tag, className, parent, text) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  if (text !== undefined) element.textContent = text;
  parent?.append(element);
  return element;
}

export function makeSvg(tag, className, parent) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  if (className) element.setAttribute("class", className);
  parent?.append(element);
  return element;
}

// Gives a control the name that a screen reader says and a resting pointer shows.
export function describe(element, description) {
  element.title = description;
  element.setAttribute("aria-label", description);
  return element;
}

export function group(parent, className = "") {
  return make("span", `pv-group ${className}`, parent);
}

export function button(parent, text, description, action) {
  const element = make("button", "", parent, text);
  element.type = "button";
  element.addEventListener("click", action);
  return describe(element, description);
}

const LENS = "M6.5 1a5.5 5.5 0 1 0 3.2 10l4 4 1.3-1.3-4-4A5.5 5.5 0 0 0 6.5 1z" +
  "m0 1.4a4.1 4.1 0 1 1 0 8.2 4.1 4.1 0 0 1 0-8.2z";
const ICONS = {
  first: "M3 3h2v10H3zM13 3v10L6 8z",
  back: "M10.5 2.5 5 8l5.5 5.5 1.4-1.4L7.8 8l4.1-4.1z",
  play: "M4 2.5v11L13.5 8z",
  pause: "M4 3h3v10H4zM9 3h3v10H9z",
  next: "M5.5 2.5 11 8l-5.5 5.5-1.4-1.4L8.2 8 4.1 3.9z",
  last: "M11 3h2v10h-2zM3 3v10l7-5z",
  out: `${LENS}M4 5.8h5v1.4H4z`,
  in: `${LENS}M4 5.8h1.8V4h1.4v1.8H9v1.4H7.2V9H5.8V7.2H4z`,
  full: "M1 1h5v2H3v3H1zM15 1v5h-2V3h-3V1zM1 15v-5h2v3h3v2zM15 15h-5v-2h3v-3h2z",
  small: "M6 6H1V4h3V1h2zM10 6V1h2v3h3v2zM6 10v5H4v-3H1v-2zM10 10h5v2h-3v3h-2z",
};

export function setIcon(element, name) {
  const svg = makeSvg("svg");
  svg.setAttribute("viewBox", "0 0 16 16");
  svg.setAttribute("aria-hidden", "true");
  makeSvg("path", "", svg).setAttribute("d", ICONS[name]);
  element.replaceChildren(svg);
  return element;
}

export function iconButton(parent, icon, description, action) {
  return setIcon(button(parent, "", description, action), icon);
}

export function field(parent, label, value, size) {
  return describe(Object.assign(make("input", "pv-field", parent), { value, size }), label);
}

export function slider(parent, label, onInput) {
  const input = Object.assign(make("input", "", parent), { type: "range", min: 0 });
  input.setAttribute("aria-label", label);
  input.addEventListener("input", () => onInput(Number(input.value)));
  return input;
}

// Each option is a value and its words.
export function dropdown(parent, label, options = []) {
  const menu = describe(make("select", "", parent), label);
  setOptions(menu, options);
  return menu;
}

export function setOptions(menu, options, isOffered = () => true) {
  menu.replaceChildren(...options.map(([value, text]) => {
    const option = new Option(text, value);
    option.disabled = value !== "" && !isOffered(value);
    return option;
  }));
}

// Buttons of which one is pressed. On a narrow screen, a menu takes their place.
export class Choice {
  constructor(parent, label, options, choose) {
    this.element = make("span", "pv-choice", parent);
    const buttons = describe(group(this.element), label);
    buttons.setAttribute("role", "group");
    this.values = options.map(([value]) => value);
    this.buttons = options.map(([value, text]) => button(buttons, text, text, () => choose(value)));
    this.menu = dropdown(this.element, `${label}, as a menu`, options);
    this.menu.addEventListener("change", () => choose(this.menu.value));
  }

  show(chosen, isOffered = () => true) {
    this.values.forEach((value, i) => {
      this.buttons[i].setAttribute("aria-pressed", value === chosen);
      this.buttons[i].disabled = this.menu.options[i].disabled = value !== chosen &&
        !isOffered(value);
    });
    this.menu.value = chosen ?? "";
  }
}

export function setCurrent(element, isCurrent) {
  if (isCurrent) element.setAttribute("aria-current", "step");
  else element.removeAttribute("aria-current");
}

// In our own texts, an underscore lowers the letter after it.
export function withSubscripts(element, text) {
  const parts = text.split(/_(.)/u).map((part, i) => (i % 2 ? make("sub", "", null, part) : part));
  element.append(...parts);
  return element;
}

export function verdictLine(parent, holds, text = "") {
  const line = make("span", "pv-line", parent);
  make("b", holds ? "pv-holds" : "pv-fails", line, holds ? "✓ " : "✗ ");
  line.append(text);
  return line;
}
