// The stage that all widgets share: tools, pictures, a caption, controls, and an aside that sits
// beside them or folds away. It keeps all of that within the window.

import { Camera } from "./camera.js";
import { button, describe, group, iconButton, make, setIcon } from "./dom.js";
import { FullScreen } from "./fullscreen.js";
import { Layout } from "./layout.js";
import { Picture } from "./picture.js";
import { Pointer } from "./pointer.js";
import { Room } from "./room.js";
import { followTheme } from "./theme.js";
import { TourBar } from "./tour.js";

// Most first captions are short, and the picture should not shrink when a longer one comes.
export const USUAL_CAPTION = "Some words of a caption. ".repeat(8);

// Saving, and running the cell.
function isForTheNotebook({ key, ctrlKey, metaKey, shiftKey }) {
  return (key === "s" && (ctrlKey || metaKey)) || (key === "Enter" && (shiftKey || ctrlKey));
}

export class Stage {
  camera = new Camera();
  pictures = [];
  layout = new Layout(this);
  hasAside = false;
  keys = { f: () => this.fullScreen.toggle() };
  // This is told which picture is in front, when there is room for only one.
  onFront = () => {};

  // A stage inside another, such as the workbench's player, shares the full screen of `outer`.
  constructor(parent, kind, label, outer = null) {
    this.life = new AbortController();
    this.signal = this.life.signal;
    const root = (this.root = make("div", `pv pv-${kind}`, parent));
    root.tabIndex = 0;
    root.setAttribute("role", "group");
    root.setAttribute("aria-label", label);
    root.dataset.lmSuppressShortcuts = "true"; // our keys are not JupyterLab's
    followTheme(root, this.signal);

    this.frame = make("div", "pv-frame", root);
    const side = make("div", "pv-side", this.frame);
    this.tools = make("div", "pv-tools", side);
    this.aside = make("div", "pv-aside", side);
    this.pictureArea = make("div", "pv-stages", this.frame);
    this.tabs = group(this.pictureArea, "pv-tabs");
    this.remark = make("p", "pv-remark", this.pictureArea);
    this.remark.setAttribute("role", "alert");
    this.words = make("div", "pv-words pv-captions", this.frame);
    this.caption = make("p", "pv-caption", this.words);
    this.caption.setAttribute("role", "status");
    this.caption.setAttribute("aria-live", "polite");
    this.foot = make("div", "pv-foot", this.frame);
    this.notice = make("p", "pv-notice", this.foot);
    this.controls = make("div", "pv-controls", this.foot);
    this.corner = make("span", "pv-corner"); // it joins the controls last, when all are there
    this.camera.addButtons(this.corner);

    this.room = new Room(root, () => this.fit(), this.signal);
    this.fullScreen = outer?.fullScreen ?? new FullScreen(root, () => this.refocus(), this.signal);
    this.fullButton = iconButton(this.corner, "full", "Full screen (F)", this.keys.f);
    root.addEventListener("keydown", (event) => this.obeyKey(event));
    root.addEventListener("pointerdown", ({ target }) => {
      for (const { holder, pointer } of this.pictures) {
        holder.contains(target) || pointer.forgetTap();
      }
    });
    this.pictureArea.addEventListener("pointerdown", () => this.remark.classList.add("pv-read"));
    root.addEventListener("click", () => {
      // The button that had the focus may have been replaced, or folded away.
      if (!root.matches(":focus-within")) root.focus({ preventScroll: true });
    });
  }

  addPicture() {
    const picture = new Picture(this.pictureArea, this.camera), index = this.pictures.length;
    picture.pointer = new Pointer(picture);
    picture.tab = button(this.tabs, "", "", () => this.bringToFront(index));
    this.pictures.push(picture);
    this.bringToFront(0);
    return picture;
  }

  bringToFront(index) {
    this.front = index;
    this.pictures[index].tab.classList.remove("pv-changed");
    this.pictures.forEach(({ element, tab }, i) => {
      element.classList.toggle("pv-front", i === index);
      tab.setAttribute("aria-pressed", i === index);
    });
    this.onFront(index);
  }

  // Gives the aside a button, which folds it away and brings it back.
  nameAside(text, description) {
    this.hasAside = true;
    this.asideButton = button(null, text, description, () => {
      this.layout.wantsAside = this.layout.place === "folded";
      this.fit(true);
    });
    this.corner.prepend(this.asideButton);
  }

  // For something chosen in the aside, which must then not hide the picture.
  uncover() {
    if (this.layout.place !== "over") return;
    this.layout.wantsAside = null;
    this.fit(true);
  }

  // Keeps room for a text as long as this one, so that nothing moves when it comes.
  reserve(text, words = this.words) {
    if (text.length <= (words.dataset.longest ?? "").length) return;
    words.dataset.longest = text;
  }

  // A remark lies over the picture, until the next one or the next touch.
  say(text, failed = false) {
    this.remark.textContent = text;
    this.remark.className = `pv-remark ${failed ? "pv-fails" : ""}`;
  }

  note(text) {
    if (text === this.notice.textContent) return;
    this.notice.textContent = text;
    this.fit();
  }

  // `step` is told 1 or -1. A presenter's remote sends either the arrows or the page keys.
  stepWith(step) {
    const [forward, back] = [() => step(1), () => step(-1)];
    Object.assign(this.keys, { ArrowRight: forward, PageDown: forward });
    Object.assign(this.keys, { ArrowLeft: back, PageUp: back });
  }

  // Calls `show` with each state that `link` has, and tells the user when the link fails.
  follow(link, show) {
    const tour = link.tour && new TourBar(this, link);
    link.onState = (state) => {
      this.say("");
      show(state);
      tour?.show();
      this.notice.textContent = link.note;
      this.root.dataset.serial = state.serial;
      this.reserve(this.caption.textContent);
      this.fit();
      for (const { pointer } of this.pictures) pointer.refresh();
    };
    link.onRefusal = (text) => this.say(text, link.live); // with no kernel, it is not an error
    link.onState(link.state);
  }

  // Call this when anything on the stage may have changed its size.
  fit(afresh = false) {
    if (!this.corner.parentNode) this.controls.append(this.corner);
    for (const { tab, title } of this.pictures) {
      if (tab.title !== title.textContent) describe(tab, tab.textContent = title.textContent);
    }
    if (!this.frame.offsetWidth || !this.pictures.at(-1)?.box) return; // it is not on show
    const room = this.room.measure(), size = JSON.stringify(room);
    this.layout.fit(room, afresh || size !== this.size);
    this.size = size;
    this.onFront(this.front);
    this.asideButton?.setAttribute("aria-pressed", this.layout.place !== "folded");
    const label = room.fills ? "Leave full screen (Esc)" : "Full screen (F)";
    if (label !== this.fullButton.title) {
      describe(setIcon(this.fullButton, room.fills ? "small" : "full"), label);
    }
  }

  refocus() {
    for (const { pointer } of this.pictures) pointer.forgetTap();
    this.fit();
    (this.root.querySelector(".pv") ?? this.root).focus({ preventScroll: true });
  }

  obeyKey(event) {
    if (isForTheNotebook(event)) {
      delete this.root.dataset.lmSuppressShortcuts;
      return setTimeout(() => (this.root.dataset.lmSuppressShortcuts = "true"));
    }
    event.stopPropagation(); // JupyterLab would take the arrows for moving between cells
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const action = this.actionFor(event);
    if (!action) return;
    event.preventDefault();
    if (event.target.closest(".pv-aside")) this.root.focus({ preventScroll: true }); // it may fold
    action(event);
  }

  actionFor({ key, target }) {
    const { element, isOn } = this.fullScreen;
    if (key === "Escape" && isOn) return () => this.fullScreen.leave();
    if (key === "Escape") {
      return () => this.root.closest(".jp-Cell")?.focus({ preventScroll: true });
    }
    // A remote's start button sends F5, which would reload the page in the middle of a lecture.
    if (key === "F5" && isOn) return () => {};
    const isTyping = target.matches("select, .pv-field");
    if (isTyping && !key.startsWith("Page")) return null;
    if (key === " " && target.matches("button") && !this.root.matches(".pv-player")) return null;
    // Its other button blanks the screen, until any key is pressed.
    if (element.classList.contains("pv-blank") || (isOn && [".", "b"].includes(key))) {
      return () => element.classList.toggle("pv-blank");
    }
    return Object.hasOwn(this.keys, key) ? this.keys[key] : null;
  }

  destroy() {
    for (const picture of this.pictures) picture.finish();
    this.life.abort();
    this.root.remove();
  }
}
