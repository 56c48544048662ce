// The recursion tree and the pseudocode of the player.

import { make, setCurrent } from "./dom.js";

function scrollTo(list, row) {
  const isInView = row.offsetTop >= list.scrollTop &&
    row.offsetTop + row.offsetHeight <= list.scrollTop + list.clientHeight;
  if (!isInView) list.scrollTop = row.offsetTop - 0.45 * list.clientHeight;
}

// Only the calls that lead to the current one are unfolded, so that a large tree stays readable.
export class CallTree {
  constructor(parent, calls, seek) {
    this.element = make("nav", "pv-tree", parent);
    this.element.setAttribute("aria-label", "Recursion tree");
    this.calls = calls;
    this.rows = [];
    const depths = [];
    for (const call of calls) {
      depths.push(call.caller === null ? 0 : depths[call.caller] + 1);
      const row = make("button", "", this.element, call.label);
      row.type = "button";
      row.style.marginLeft = `${0.9 * depths.at(-1)}em`;
      row.addEventListener("click", () => seek(call.first));
      this.rows[call.caller]?.classList.add("pv-branch");
      this.rows.push(row);
    }
  }

  show(current, step) {
    const path = new Set([null]);
    for (let i = current; i !== null; i = this.calls[i].caller) path.add(i);
    this.rows.forEach((row, i) => {
      row.hidden = !path.has(this.calls[i].caller);
      row.classList.toggle("pv-open", path.has(i));
      row.classList.toggle("pv-done", this.calls[i].last < step);
      setCurrent(row, i === current);
    });
    if (current === this.current) return;
    this.current = current;
    scrollTo(this.element, this.rows[current]);
  }
}

export class Pseudocode {
  constructor(parent, listings) {
    this.element = make("ol", "pv-code", parent);
    this.element.setAttribute("aria-label", "Pseudocode");
    this.listings = listings;
  }

  show(listing, line) {
    if (listing !== this.listing) {
      this.listing = listing;
      this.element.replaceChildren(...this.listings[listing].map((text) => {
        const item = make("li", "", null, text.trimStart());
        item.style.setProperty("--pv-indent", text.length - text.trimStart().length);
        return item;
      }));
    }
    const items = [...this.element.children];
    items.forEach((item, i) => setCurrent(item, i === line));
    if (items[line]) scrollTo(this.element, items[line]);
  }
}
