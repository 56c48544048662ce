// Gives one element the whole screen. Where a browser refuses that, as on an iPhone, the element
// covers the window.

export class FullScreen {
  constructor(element, onChange, signal) {
    [this.element, this.onChange] = [element, onChange];
    element.addEventListener("fullscreenchange", () => this.update());
    signal.addEventListener("abort", () => this.isOn && this.leave());
  }

  get isOn() {
    return this.element.matches(":fullscreen") || this.element.hasAttribute("popover");
  }

  async toggle() {
    if (this.isOn) return this.leave();
    const { element } = this;
    // The page behind keeps its length, and so its place.
    element.parentElement.style.minHeight = `${element.offsetHeight}px`;
    try {
      await element.requestFullscreen({ navigationUI: "hide" });
    } catch {
      element.setAttribute("popover", "manual");
      element.showPopover?.();
      this.update();
    }
  }

  leave() {
    if (!this.element.hasAttribute("popover")) return document.exitFullscreen();
    this.element.removeAttribute("popover");
    this.update();
  }

  update() {
    const { element, isOn } = this;
    element.classList.toggle("pv-full", isOn);
    element.classList.remove("pv-blank");
    this.onChange();
    if (!isOn && element.parentElement) element.parentElement.style.minHeight = "";
  }
}
