// In place of a kernel: the answers that widgets/_recording.py worked out beforehand.

const NOT_RECORDED = "That is not recorded in this page.";

// A recorded message matches any that has its fields with the same values, and perhaps more fields.
function keyOf(message, fields) {
  return JSON.stringify(fields.map((field) => [field, message[field]]));
}

export class RecordedLink {
  live = false;
  onState = () => {};
  onRefusal = () => {};
  #recording;
  #current = 0;
  #serial = 0;
  #numbers = new Map(); // of the recorded messages, by their keys
  #forms = new Map(); // the lists of fields that those messages have

  constructor(recording) {
    this.#recording = recording;
    recording.messages.forEach((message, number) => {
      const fields = Object.keys(message).sort();
      this.#forms.set(String(fields), fields);
      this.#numbers.set(keyOf(message, fields), number);
    });
    this.note = recording.note;
    this.state = this.#unpacked(0);
    const { length } = recording.tour;
    this.tour = length ? { length, index: -1, says: "", go: (index) => this.#stopAt(index) } : null;
    this.#setStop(this.#stopOf(0));
  }

  offers(message) {
    return this.#outcome(message) !== undefined;
  }

  send(message) {
    const next = this.#outcome(message);
    if (next === undefined) this.onRefusal(`${NOT_RECORDED} ${this.note}`.trim());
    else this.#show(next, this.#stopOf(next));
  }

  // The number of the state that it leads to, if that is recorded.
  #outcome(message) {
    const { moves, jumps } = this.#recording;
    for (const fields of this.#forms.values()) {
      const number = this.#numbers.get(keyOf(message, fields));
      const next = moves[this.#current][number] ?? jumps[number];
      if (next !== undefined) return next;
    }
  }

  // Where the tour shows that state, or -1. If it does so twice, we prefer the stop that is ahead.
  #stopOf(state) {
    const states = this.#recording.tour.map(([number]) => number);
    const ahead = states.indexOf(state, Math.max(0, this.tour?.index ?? 0));
    return ahead >= 0 ? ahead : states.indexOf(state);
  }

  #stopAt(index) {
    const stop = this.#recording.tour[index];
    if (stop) this.#show(stop[0], index);
  }

  #setStop(index) {
    if (!this.tour) return;
    this.tour.index = index;
    this.tour.says = this.#recording.tour[index]?.[1] ?? "";
  }

  #show(state, stop) {
    this.#current = state;
    this.#setStop(stop);
    this.state = this.#unpacked(state);
    this.onState(this.state);
  }

  // A state lists the pieces of its text, each by the difference from the number before it.
  #unpacked(state) {
    const { pieces, states } = this.#recording;
    let number = 0;
    const text = states[state].map((difference) => pieces[number += difference]).join("");
    return { ...JSON.parse(text), serial: this.#serial++ };
  }
}
