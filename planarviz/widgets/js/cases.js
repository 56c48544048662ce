// The decision tree of Lemma 3, with a button for each leaf.

import { button, make, withSubscripts } from "./dom.js";

export class CaseTree {
  buttons = new Map();
  conditions = new Map(); // for each leaf, those on the way to it
  labels = new Map(); // and their elements

  constructor(parent, tree, onChoose) {
    this.onChoose = onChoose;
    const element = make("nav", "pv-cases", parent);
    element.setAttribute("aria-label", "The cases of Lemma 3");
    this.addBranches(element, tree, [], []);
  }

  addBranches(parent, tree, conditions, labels) {
    for (const [condition, branch] of Object.entries(tree)) {
      const way = [...conditions, condition], isLeaf = typeof branch === "string";
      if (isLeaf && way.length > 2) {
        this.addLeaf(parent, branch, condition, way, labels);
        continue;
      }
      const row = make("div", `pv-fork pv-depth-${way.length}`, parent);
      const above = [...labels, withSubscripts(make("span", "pv-condition", row), condition)];
      const branches = make("div", "pv-branches", row);
      if (isLeaf) this.addLeaf(branches, branch, "", way, above);
      else this.addBranches(branches, branch, way, above);
    }
  }

  addLeaf(parent, name, condition, way, labels) {
    const leaf = button(parent, "", `Case ${name}`, () => this.onChoose(name));
    make("b", "", leaf, name);
    if (condition) leaf.append(` ${condition}`);
    this.buttons.set(name, leaf);
    this.conditions.set(name, way);
    this.labels.set(name, labels);
  }

  // Lights up the way to one leaf, or to none.
  show(current) {
    for (const [name, leaf] of this.buttons) leaf.setAttribute("aria-pressed", name === current);
    const lit = this.labels.get(current) ?? [];
    for (const labels of this.labels.values()) {
      for (const label of labels) label.classList.toggle("pv-lit", lit.includes(label));
    }
  }
}
