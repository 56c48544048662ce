// A widget's line to its kernel.
//
// Views talk to a link, and need not know which kind it is. Each kind has these members:
//   state               the present state
//   onState(state)      set by the view, and called with each new state
//   onRefusal(text)     set by the view, and called when a message cannot be obeyed
//   send(message, fleeting)
//   offers(message)     whether sending it can succeed
//   live                whether a kernel is at the other end
//   note                a sentence to keep on show, or ""
//   tour                null, or a recorded tour: { length, index, says, go(index) }

import { download } from "./files.js";

const PATIENCE_MS = 3000;
const REST_MS = 800;
const GONE = "This picture's kernel is gone, so it cannot answer. " +
  "Run this cell again, after the cells above it.";
const BUSY = "The kernel is busy. This will be answered when it is free.";
const SILENT = "The kernel does not answer. If it is running a cell, wait. If it was stopped or " +
  "restarted, run this cell again, after the cells above it.";
const SLOW_ACTIONS = ["solve", "save", "read", "planarize"];

// Returns a function to call after each change. When the changes stop, the kernel renews the copy
// that is saved with the notebook.
export function keeper(model, signal) {
  let timer;
  signal.addEventListener("abort", () => clearTimeout(timer));
  return () => {
    clearTimeout(timer);
    timer = setTimeout(() => ifKernelLives(() => model.send({ keep: true })), REST_MS);
  };
}

// Returns whether `tell` could reach the kernel.
export function ifKernelLives(tell) {
  try {
    tell();
    return true;
  } catch {
    return false;
  }
}

// anywidget gives a widget two seconds to load. On a page that is busy with other widgets that may
// pass, and it then drops all that the kernel sends, for good. So we hand those messages straight to
// ipywidgets, and ask for whatever was missed.
export async function restoreHearing(model) {
  const whole = await model.widget_manager?.get_model?.(model.get("_token")).catch(() => null);
  if (!whole?.comm || !whole._handle_comm_msg) return;
  try {
    await whole._handle_comm_msg({ content: { data: {} } }); // a message that says nothing
  } catch {
    const ipywidget = Object.getPrototypeOf(Object.getPrototypeOf(whole));
    whole.comm.on_msg((message) => ipywidget._handle_comm_msg.call(whole, message));
    ifKernelLives(() => whole.comm.send({ method: "request_state" }, {}));
  }
}

export function listen(model, event, handle, signal) {
  model.on(event, handle);
  signal.addEventListener("abort", () => model.off(event, handle));
}

// One message is with the kernel at a time. Of the fleeting ones that pile up meanwhile, such as a
// slider's, only the latest is worth sending.
export class KernelLink {
  live = true;
  note = "";
  tour = null;
  onState = () => {};
  onRefusal = () => {};
  waiting = [];
  asked = null;

  constructor(model, signal) {
    this.model = model;
    this.trait = model.get("_scene") ? "_scene" : "_state";
    this.read();
    const keep = keeper(model, signal);
    const receive = () => {
      [this.live, this.note] = [true, ""];
      this.onState(this.read());
      this.sendNext();
      keep();
    };
    listen(model, `change:${this.trait}`, receive, signal);
    // Only the view that asked for a file should download it.
    const save = (message, [file]) => this.asked && download(message.download, file);
    listen(model, "msg:custom", save, signal);
    this.watchKernel(signal);
    signal.addEventListener("abort", () => clearTimeout(this.timer));
  }

  read() {
    const state = JSON.parse(this.model.get(this.trait)), run = this.model.get("_run");
    return (this.state = run ? { ...state, run } : state);
  }

  // JupyterLab and Notebook 7 show a widget its kernel. In other hosts, only silence tells.
  get kernel() {
    return this.model.widget_manager?.kernel;
  }

  watchKernel(signal) {
    const { kernel } = this;
    if (!kernel?.statusChanged) return;
    // A notebook that saves its widgets' state brings them back, but with no kernel behind them.
    this.model.widget_manager.get_model(this.model.get("_token")).then(
      (whole) => whole.comm_live === false && !signal.aborted && this.giveUp(),
      () => {}, // then silence will tell
    );
    const check = () => {
      const hasEnded = ["dead", "restarting", "autorestarting"].includes(kernel.status);
      if (hasEnded || kernel.isDisposed) this.giveUp();
    };
    for (const news of [kernel.statusChanged, kernel.disposed]) {
      news.connect(check);
      signal.addEventListener("abort", () => news.disconnect(check));
    }
  }

  giveUp() {
    if (!this.live) return;
    clearTimeout(this.timer);
    [this.live, this.note, this.waiting, this.asked] = [false, GONE, [], null];
    this.onState(this.state);
  }

  get isBehind() {
    return this.waiting.length > 0;
  }

  offers() {
    return true;
  }

  send(message, fleeting = false) {
    if (!this.live) return this.onRefusal(GONE);
    if (this.waiting.at(-1)?.fleeting) this.waiting.pop();
    this.waiting.push({ message, fleeting });
    // If the kernel lost a message or failed on it, the next should still get through.
    if (!this.asked || this.isOverdue) this.sendNext();
  }

  sendNext() {
    clearTimeout(this.timer);
    [this.asked, this.isOverdue] = [this.waiting.shift()?.message, false];
    if (!this.asked) return;
    const { buffers, ...message } = this.asked;
    if (ifKernelLives(() => this.model.send(message, undefined, buffers))) {
      this.timer = setTimeout(() => this.losePatience(), PATIENCE_MS);
    } else {
      this.giveUp();
      this.onRefusal(GONE);
    }
  }

  losePatience() {
    const isBusy = this.kernel?.status === "busy" && this.kernel.connectionStatus === "connected";
    const isSlowWork = SLOW_ACTIONS.includes(this.asked.action) && (isBusy || !this.kernel);
    this.isOverdue = !isBusy;
    if (!isSlowWork) this.onRefusal(isBusy ? BUSY : SILENT);
    this.timer = setTimeout(() => this.losePatience(), PATIENCE_MS);
  }
}

// For a saved notebook, which has a widget's last state and nothing else.
export class SavedLink {
  live = false;
  note = "This is a saved copy. Run the cells to use it.";
  tour = null;

  constructor(state) {
    this.state = state;
  }

  offers() {
    return true;
  }

  send() {
    this.onState(this.state); // undoes a slider's move
    this.onRefusal(GONE);
  }
}
