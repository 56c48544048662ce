// What the widgets are built from, other than pictures: buttons, captions, and the line to the kernel.

function make(tag, className, parent, text) {
  const element = document.createElement(tag);
  if (className) element.className = className;
  if (text !== undefined) element.textContent = text;
  parent?.append(element);
  return element;
}

function button(parent, text, description, action) {
  const element = make("button", "", parent, text);
  element.type = "button";
  element.title = description;
  element.setAttribute("aria-label", description);
  element.addEventListener("click", action);
  return element;
}

const LENS =
  "M6.5 1a5.5 5.5 0 1 0 3.2 10l4 4 1.3-1.3-4-4A5.5 5.5 0 0 0 6.5 1z" +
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
};

function setIcon(element, name) {
  element.innerHTML = `<svg viewBox="0 0 16 16" aria-hidden="true"><path fill-rule="evenodd" d="${ICONS[name]}"/></svg>`;
  return element;
}

// The outermost element of a widget. It follows the theme of the page until `signal` aborts.
function themedRoot(parent, className, signal) {
  const root = make("div", `pv ${className}`, parent);
  root.dataset.lmSuppressShortcuts = "true"; // our keys are not JupyterLab's
  const system = matchMedia("(prefers-color-scheme: dark)");
  const update = () => {
    const { jpThemeLight, vscodeThemeKind } = document.body.dataset;
    let dark = system.matches;
    if (jpThemeLight) dark = jpThemeLight === "false";
    else if (vscodeThemeKind) dark = !vscodeThemeKind.includes("light");
    root.classList.toggle("pv-dark", dark);
  };
  const observer = new MutationObserver(update);
  observer.observe(document.body, { attributes: true });
  system.addEventListener("change", update, { signal });
  signal.addEventListener("abort", () => observer.disconnect());
  update();
  return root;
}

// One request is with the kernel at a time. Of the fleeting ones that pile up meanwhile, such as a
// slider's, only the latest is worth sending. Call `answered` when the kernel has replied.
class Requests {
  waiting = [];
  sentAt = null;

  constructor(model) {
    this.model = model;
  }

  send(message, fleeting = false) {
    if (this.waiting.at(-1)?.fleeting) this.waiting.pop();
    this.waiting.push({ message, fleeting });
    if (this.sentAt === null || performance.now() - this.sentAt > 5000) this.answered();
  }

  answered() {
    this.sentAt = this.waiting.length ? performance.now() : null;
    if (!this.waiting.length) return;
    const { buffers, ...message } = this.waiting.shift().message;
    this.model.send(message, undefined, buffers);
  }
}

function liveCaption(parent) {
  const caption = make("p", "pv-caption", parent);
  caption.setAttribute("role", "status");
  caption.setAttribute("aria-live", "polite");
  return caption;
}

// Buttons of which one is pressed. Returns a function that shows which.
function choice(parent, label, options, choose) {
  const group = make("span", "pv-group", parent);
  group.setAttribute("role", "group");
  group.setAttribute("aria-label", label);
  const buttons = options.map(([value, text]) => button(group, text, text, () => choose(value)));
  return (value) => buttons.forEach((b, i) => (b.ariaPressed = options[i][0] === value));
}

function field(parent, label, value, size) {
  const input = Object.assign(make("input", "pv-field", parent), { value, size });
  input.setAttribute("aria-label", (input.title = label));
  return input;
}

function verdictLine(parent, holds, text) {
  const line = make("span", "pv-line", parent);
  make("b", holds ? "pv-holds" : "pv-fails", line, holds ? "✓ " : "✗ ");
  line.append(text);
  return line;
}

// The view of an `Editor`. `mount` builds it, and returns its `show` and `destroy`.
function editorView(mount) {
  return ({ model, el }) => {
    const requests = new Requests(model);
    const view = mount(el, requests);
    const update = () => {
      view.show(JSON.parse(model.get("_state")));
      requests.answered();
    };
    model.on("change:_state", update);
    update();
    return () => {
      model.off("change:_state", update);
      view.destroy();
    };
  };
}
