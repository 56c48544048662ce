// How much of the screen a widget may take, and how large its text should be.

import { make } from "./dom.js";

export const USUAL_TEXT = 14; // pixels
const NOTEBOOK = ".jp-WindowedPanel-outer, .jp-LinkedOutputView, .jp-Notebook";
const PAGE_MARGIN = 64; // for a header that stays at the top of a page

export class Room {
  // `onChange` is called when the window, the notebook or its presentation mode may have changed.
  constructor(root, onChange, signal) {
    this.root = root;
    // It is as high as the window, and as wide as the notebook's text is high.
    this.probe = make("div", "pv-probe", root);
    this.ruler = make("div", "pv-ruler", root); // and this is as wide as the widget
    let request;
    this.observer = new ResizeObserver(() => {
      cancelAnimationFrame(request); // to resize things inside an observer would be an error
      request = requestAnimationFrame(onChange);
    });
    this.observer.observe(this.probe);
    this.observer.observe(this.ruler);
    signal.addEventListener("abort", () => {
      cancelAnimationFrame(request);
      this.observer.disconnect();
    });
  }

  measure() {
    const width = this.root.offsetWidth;
    if (this.root.closest(".pv-full")) {
      const height = this.root.closest(".pv-full").clientHeight;
      const text = Math.max(USUAL_TEXT, Math.min(width / 66, height / 40));
      return { width, height, text: Math.round(text), fills: true };
    }
    const height = this.heightInPage();
    const presenting = Math.max(1, this.probe.offsetWidth / USUAL_TEXT);
    const text = Math.max(USUAL_TEXT, Math.min(width / 90, height / 50)) * presenting;
    return { width, height, text: Math.round(text), fills: false };
  }

  heightInPage() {
    const ofWindow = this.probe.offsetHeight;
    if (this.root.closest("[data-alone]")) return ofWindow - 16;
    const notebook = this.root.closest(NOTEBOOK);
    if (notebook?.closest(".jp-MainAreaWidget")) {
      if (notebook !== this.notebook) this.observer.observe(this.notebook = notebook);
      return Math.min(ofWindow, notebook.clientHeight) - 20;
    }
    // Colab and VS Code put outputs in a frame that grows with them, so its height says nothing.
    if (globalThis.top !== globalThis.self) return Math.max(480, 0.6 * screen.availHeight);
    return ofWindow - PAGE_MARGIN;
  }
}
