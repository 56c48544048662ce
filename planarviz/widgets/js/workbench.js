// The workbench: draw or upload a graph, solve it, and play the run.

import { button, Choice, dropdown, field, group, make } from "./dom.js";
import { carryVertex, Trail } from "./dragging.js";
import { uploadButton } from "./files.js";
import { Player } from "./player.js";
import { Stage } from "./stage.js";

// Each has its button, the kinds of target that it takes, and a hint.
const TOOLS = {
  vertex: ["Vertex", ["vertex"], "Click an empty place to add a vertex. Drag a vertex to move it."],
  arc: ["Arc", ["vertex"], "Drag from one vertex to another. The arc gets this weight."],
  weight: ["Weight", ["arc"], "Click an arc or its number to give it this weight."],
  delete: ["Delete", ["vertex", "arc"], "Click a vertex or an arc."],
};
const PROBLEMS = [
  ["cut", "Minimum cut"],
  ["cycle", "Shortest cycle"],
  ["long", "Cycle, no U-turns"],
];
const FILE = "File: .html, .gif, .mp4, .pdf, .png, .svg, .json, .csv or .geojson";

export function mountWorkbench(parent, link) {
  const stage = new Stage(parent, "workbench", "Workbench");
  const picture = stage.addPicture(), { pointer } = picture;
  const send = (action, more) => link.send({ action, ...more });
  let tool = "vertex", drawn;

  const editing = make("div", "pv-controls", stage.tools);
  const toolNames = Object.entries(TOOLS).map(([value, [text]]) => [value, text]);
  const tools = new Choice(editing, "Tool", toolNames, setTool);
  const weight = field(editing, "Weight to give", "1", 3);
  const history = group(editing);
  const undo = button(history, "Undo", "Undo", () => send("undo"));
  button(history, "Clear", "Clear", () => send("clear"));
  const hints = make("div", "pv-words pv-hint", stage.tools), hint = make("span", "", hints);
  for (const [, , text] of Object.values(TOOLS)) stage.reserve(text, hints);
  stage.reserve("The answer will be here, and may take two lines or so. ".repeat(2));

  const problem = dropdown(stage.controls, "Problem", PROBLEMS);
  const method = dropdown(stage.controls, "Method", link.state.methods.map((name) => [name, name]));
  method.value = "reif";
  const solve = button(stage.controls, "Solve", "Solve", () => {
    stage.say("Solving…");
    const uTurns = problem.value === "cycle";
    send("solve", { problem: problem.value, method: method.value, uTurns });
  });
  const watch = button(
    stage.controls,
    "Watch the run",
    "Watch the run",
    () => watchRun(stage, link),
  );
  if (link.tour) { for (const each of [stage.tools, problem, method, solve]) each.hidden = true; }
  else addFiles(stage, send);

  pointer.counts = ({ kind }) => !drawn || TOOLS[tool][1].includes(kind);
  pointer.canPick = () => drawn;
  pointer.onPick = (index) => send(tool, { picked: [index], weight: weight.value });
  pointer.onMiss = (point) => drawn && tool === "vertex" && send(tool, { picked: [], point });

  function moveVertex(index) {
    if (index < 0) return null;
    return {
      move: carryVertex(picture, picture.targets[index].line),
      end(point, _index, moved) {
        if (moved) send("vertex", { picked: [index], point });
        if (!link.live) picture.rescale();
      },
      cancel: () => picture.rescale(),
    };
  }

  function drawArc(tail) {
    if (tail < 0) return null;
    const trail = new Trail(picture), start = picture.targets[tail].line;
    return {
      move: (point) => trail.draw([start], point),
      end(_point, head) {
        trail.remove();
        send("arc", { picked: [tail, head < 0 ? tail : head], weight: weight.value });
      },
      cancel: () => trail.remove(),
    };
  }

  function setTool(value) {
    tool = value;
    hint.textContent = drawn ? TOOLS[tool][2] : "Press Clear to draw a graph of your own.";
    weight.disabled = !drawn || !["arc", "weight"].includes(tool);
    tools.show(drawn ? tool : null, () => drawn);
    pointer.setDragging(drawn ? { vertex: moveVertex, arc: drawArc }[tool] : null);
  }

  stage.follow(link, (state) => {
    if (drawn !== state.drawn) stage.camera.reset();
    drawn = state.drawn;
    picture.load(state.stage);
    picture.showAll();
    setTool(tool);
    undo.disabled = !state.canUndo;
    watch.disabled = !state.run;
    stage.caption.textContent = state.answer;
    stage.say(state.remark, state.refused);
  });
  return stage;
}

// The player takes the place of the canvas, since the window has no room for both.
function watchRun(stage, link) {
  const holder = make("div", "pv-inner", stage.root);
  stage.frame.hidden = true;
  const player = new Player(holder, JSON.parse(link.state.run), 0, stage);
  stage.signal.addEventListener("abort", () => player.destroy());
  const back = button(null, "Back", "Back to the graph", () => {
    player.destroy();
    holder.remove();
    stage.frame.hidden = false;
    stage.refocus();
  });
  player.stage.corner.prepend(back);
  player.stage.refocus();
}

function addFiles(stage, sendAtOnce) {
  const send = (...message) => {
    sendAtOnce(...message);
    stage.uncover();
  };
  stage.nameAside("Files", "Show or fold the controls for files");
  make("p", "pv-notice", stage.aside, "Read a graph from a file:");
  const reading = make("form", "pv-controls", stage.aside);
  const read = (names, buffers) => send("read", { names, options: options.value, buffers });
  uploadButton(stage, reading, "Upload a graph, and perhaps its coordinates", true, read);
  const options = field(reading, "Options for reading", "", 22);
  options.placeholder = "e.g. --weight km";
  button(reading, "Read again", "Read again", () => reading.requestSubmit());
  reading.addEventListener("submit", (event) => {
    event.preventDefault();
    read([]);
  });
  const repairs = group(reading);
  button(repairs, "Largest component", "Largest component", () => send("component"));
  button(repairs, "Planarize", "Planarize", () => send("planarize"));

  make("p", "pv-notice", stage.aside, "Keep the run or the answer in a file:");
  const saving = make("div", "pv-controls", stage.aside);
  const name = field(saving, FILE, "run.html", 12);
  const save = (download) => () => {
    stage.say("Saving…");
    send("save", { name: name.value, download });
  };
  const ways = group(saving);
  button(ways, "Save", "Save", save(false));
  button(ways, "Download", "Download", save(true));
}
