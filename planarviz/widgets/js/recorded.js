// In place of a kernel: every state that can be asked for is here already. See kernel.js.

export class RecordedLink {
  live = false;
  note = "";
  tour = null;
  onState = () => {};
  onRefusal = () => {};

  constructor({ tree, pages, first }) {
    [this.tree, this.pages] = [tree, pages];
    this.turnTo(first);
  }

  turnTo(page) {
    this.state = { tree: this.tree, page: this.pages[page], remark: "", serial: page };
    this.onState(this.state);
  }

  offers({ action }) {
    return action === "show" || action === "next";
  }

  send(message) {
    if (!this.offers(message)) this.onRefusal("That needs a running notebook.");
    else this.turnTo(message.leaf ?? (this.state.serial + 1) % this.pages.length);
  }
}
