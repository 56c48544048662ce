// The player: two stages, the controls, a caption, the pseudocode and the recursion tree.

const SPEEDS = [0.5, 1, 2, 4, 8];
const MOVE_MS = 700;

// Only the calls that lead to the current one are unfolded, so that a large tree stays readable.
class CallTree {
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
      row.ariaCurrent = i === current ? "step" : null;
    });
    if (current === this.current) return;
    this.current = current;
    this.element.scrollTop = this.rows[current].offsetTop - 0.45 * this.element.clientHeight;
  }
}

class Pseudocode {
  constructor(parent, listings) {
    this.element = make("ol", "pv-code", parent);
    this.element.setAttribute("aria-label", "Pseudocode");
    this.listings = listings;
  }

  show(listing, line) {
    if (listing !== this.listing) {
      this.listing = listing;
      this.element.replaceChildren(...this.listings[listing].map((text) => make("li", "", null, text)));
    }
    [...this.element.children].forEach((item, i) => (item.ariaCurrent = i === line ? "step" : null));
  }
}

// Builds a player in `parent`. `onStep` is told of each step that the user goes to.
function mountPlayer(parent, { stages, frames, calls, listings, notice }, step, onStep) {
  const life = new AbortController();
  const root = themedRoot(parent, "pv-player", life.signal);
  root.tabIndex = 0;
  root.setAttribute("role", "group");
  root.setAttribute("aria-label", "Algorithm player. Arrow keys step, and Space plays.");
  const last = frames.length - 1;
  let timer = null;

  const camera = new Camera();
  const row = make("div", "pv-stages", root);
  const views = stages.map((content) => {
    const stage = new Stage(row, camera);
    stage.load(content);
    return stage;
  });
  const titles = views.map(({ title }) => {
    title.replaceChildren();
    return make("span", "", title);
  });
  const best = make("strong", "pv-best", views[0].title);
  best.hidden = !frames[0].best;
  // A user's own steps are one call with no name, and may have no pseudocode.
  const hasCalls = Boolean(calls[0].label);
  root.classList.toggle("pv-flat", !hasCalls);
  root.classList.toggle("pv-titled", frames.some((frame) => frame.titles));

  const controls = make("div", "pv-controls", root);
  const steps = make("span", "pv-group", controls);
  setIcon(button(steps, "", "First step (Home)", () => go(0)), "first");
  setIcon(button(steps, "", "Step back (←)", () => go(step - 1)), "back");
  const playButton = setIcon(button(steps, "", "Play (Space)", togglePlay), "play");
  setIcon(button(steps, "", "Step forward, into any call (→)", () => go(step + 1)), "next");
  setIcon(button(steps, "", "Last step (End)", () => go(last)), "last");
  const jumps = make("span", "pv-group", controls);
  button(jumps, "Over", "Step over a call (↓)", stepOver);
  button(jumps, "Out", "Step out of this call (↑)", stepOut);
  jumps.hidden = !hasCalls;
  const slider = Object.assign(make("input", "", controls), { type: "range", min: 0, max: last });
  slider.setAttribute("aria-label", "Step");
  slider.addEventListener("input", () => go(Number(slider.value), false));
  const counter = make("span", "pv-counter", controls);
  const speed = make("select", "", controls);
  speed.setAttribute("aria-label", (speed.title = "Speed (+ and −)"));
  speed.append(...SPEEDS.map((factor) => new Option(`${factor}×`, factor, false, factor === 1)));
  if (root.querySelector("[data-view]")) {
    const view = make("select", "", controls);
    view.setAttribute("aria-label", (view.title = "What to show of the search"));
    view.append(new Option("Paths beneath", "beneath"), new Option("Dense graph", "dense"));
    view.addEventListener("change", () => (root.dataset.view = view.value));
    root.dataset.view = view.value;
  }
  camera.addButtons(controls);

  const caption = liveCaption(root);
  const panes = make("div", "pv-panes", root);
  const code = new Pseudocode(panes, listings);
  const tree = new CallTree(panes, calls, (index) => go(index));
  tree.element.hidden = !hasCalls;
  panes.hidden = !listings[0].length;
  if (notice) make("p", "pv-notice", root, notice);

  function show(index, moving) {
    step = Math.max(0, Math.min(last, index));
    const frame = frames[step];
    views.forEach((stage, i) => stage.show(frame.marks[i], moving ? MOVE_MS / speed.value : 0));
    titles.forEach((title, i) => (title.textContent = frame.titles?.[i] ?? stages[i].title));
    caption.textContent = frame.caption;
    best.textContent = frame.best;
    counter.textContent = `${step} / ${last}`;
    slider.value = root.dataset.step = step;
    code.show(calls[frame.call].listing, frame.line);
    tree.show(frame.call, step);
  }

  function go(index, moving = index === step + 1) {
    pause();
    show(index, moving);
    onStep(step);
  }

  // Runs the call that has just begun, or else the one that begins next, to its end.
  function stepOver() {
    const opens = (index) => index > 0 && index <= last && calls[frames[index].call].first === index;
    const start = [step, step + 1].find(opens);
    if (start === undefined) return go(step + 1);
    const inner = frames[start].call, outer = calls[inner].caller;
    const leavesCurrentCall = start > step && outer !== frames[step].call;
    go(leavesCurrentCall ? start : calls[inner].last + 1, true);
  }

  function stepOut() {
    go(calls[frames[step].call].last + 1, true);
  }

  function setPlaying(playing) {
    const description = playing ? "Pause (Space)" : "Play (Space)";
    setIcon(playButton, playing ? "pause" : "play").setAttribute("aria-label", description);
    playButton.title = description;
  }

  function pause() {
    if (timer === null) return;
    clearTimeout(timer);
    timer = null;
    setPlaying(false);
  }

  function advance() {
    if (!root.isConnected) return pause();
    show(step === last ? 0 : step + 1, true);
    onStep(step);
    const reading = 9 * frames[step].caption.length;
    timer = setTimeout(advance, (MOVE_MS + reading) / speed.value);
    if (step === last) pause();
  }

  function togglePlay() {
    if (timer !== null) return pause();
    setPlaying(true);
    advance();
  }

  function changeSpeed(by) {
    speed.selectedIndex = Math.max(0, Math.min(SPEEDS.length - 1, speed.selectedIndex + by));
  }

  const keys = {
    ArrowRight: () => go(step + 1),
    ArrowLeft: () => go(step - 1),
    ArrowDown: stepOver,
    ArrowUp: stepOut,
    Home: () => go(0),
    End: () => go(last),
    PageDown: () => go(step + 10),
    PageUp: () => go(step - 10),
    " ": togglePlay,
    "+": () => changeSpeed(1),
    "=": () => changeSpeed(1),
    "-": () => changeSpeed(-1),
  };
  root.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.target instanceof HTMLSelectElement) return event.stopPropagation();
    if (!Object.hasOwn(keys, event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.target.closest(".pv-tree")) root.focus({ preventScroll: true }); // its row may fold away
    keys[event.key]();
  });
  root.addEventListener("keyup", (event) => event.key === " " && event.preventDefault());
  root.addEventListener("click", () => {
    if (!root.contains(document.activeElement)) root.focus({ preventScroll: true });
  });

  show(step, false);
  return {
    seek(index) {
      if (index === step) return;
      pause();
      show(index, index === step + 1);
    },
    destroy() {
      pause();
      for (const stage of views) stage.finish();
      life.abort();
      root.remove();
    },
  };
}
