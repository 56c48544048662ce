// Where the scripts begin: boot.js calls `start` once for each page.

import { make } from "./dom.js";
import { mountLive } from "./live.js";
import { mountAlone } from "./standalone.js";
import { announceLiveView, open, standIn } from "./standin.js";

export function start({ edition, css, unpackedText }) {
  // The styles go with each widget, since a host may put it in a shadow tree. They apply only
  // inside this holder, so that two editions can share a page.
  function holderIn(parent, signal) {
    const holder = make("div", `planarviz-${edition}`, parent);
    make("style", "", holder, `.planarviz-${edition} { width: 100%; ${css} }`);
    signal.addEventListener("abort", () => holder.remove());
    return holder;
  }

  // An element of this kind is in each slot that `planarviz.widgets.embedded` makes. The browser
  // tells it when it enters and leaves the page, as a notebook's outputs do when they are scrolled.
  class Alone extends HTMLElement {
    connectedCallback() {
      if (this.life) return;
      const { signal } = (this.life = new AbortController()), slot = this.parentElement;
      const mount = async (signal) => {
        const data = JSON.parse(await unpackedText(slot.dataset.packed));
        if (!signal.aborted) mountAlone(holderIn(this, signal), slot, data, signal);
      };
      this.style.display = "block";
      if (slot.dataset.standsFor) standIn(slot, mount, signal);
      else if (slot.dataset.opens) open(slot, mount, signal);
      else mount(signal);
    }

    disconnectedCallback() {
      queueMicrotask(() => { // by then, one that was only moved is back
        if (!this.isConnected) this.life = this.life?.abort();
      });
    }
  }
  customElements.define(`planarviz-${edition}`, Alone);

  return {
    // Shows a widget that has a kernel. Returns the function that takes it away.
    render(kind, { model, el }) {
      const life = new AbortController();
      mountLive(kind, holderIn(el, life.signal), model, life.signal);
      announceLiveView(model.get("_token"), life.signal);
      return () => life.abort();
    },
  };
}
