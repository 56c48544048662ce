// The explorer: tools that act on the picture. The kernel runs the algorithm again after each edit.

import { button, Choice, dropdown, field, group, make, setOptions, verdictLine } from "./dom.js";
import { Trail } from "./dragging.js";
import { uploadButton } from "./files.js";
import { between } from "./geometry.js";
import { Stage } from "./stage.js";

// Each has its button, the kind of target that it takes, and a hint.
const TOOLS = {
  hole: ["Hole", "face", "Click a face to punch a hole there, or to fill it."],
  p_i: ["pᵢ", "vertex", "Click or drag along P to move pᵢ, where the blue cycle starts."],
  p_k: ["pₖ", "vertex", "Click or drag along P to move pₖ, where the green cycle crosses."],
  s: ["s", "vertex", "Click a vertex, or drag s to it, to start P there."],
  t: ["t", "vertex", "Click a vertex, or drag t to it, to end P there."],
  weight: ["Weight", "arc", "Click an arc or its number to give it this weight. inf removes it."],
  reverse: ["Reverse", "arc", "Click an edge to swap its two directions."],
  corridor: [
    "Corridor",
    "vertex",
    "Drag through vertices. The arcs that you follow get this weight.",
  ],
};
const INCISIONS = [
  ["explicit", "Explicit"],
  ["implicit", "Implicit, no cover"],
  ["cover", "Implicit, with cover"],
  ["repaired", "Repaired"],
];

// The vertices, the darts and the faces. If an edge has one arc, that takes all of it but the tail,
// where the missing arc can be added. Otherwise each arc takes the half that it points to.
function targetsOf(vertices, { tails, weights, faces, outside }) {
  const name = (v) => vertices[v].text, point = (v) => vertices[v].line;
  const isArc = (dart) => weights[dart] !== "∞";
  const darts = tails.map((u, dart) => {
    const v = tails[dart ^ 1];
    const start = isArc(dart) === isArc(dart ^ 1) ? 0.5 : isArc(dart) ? 0.15 : 0.85;
    return {
      text: `${name(u)} → ${name(v)}: ${isArc(dart) ? `weight ${weights[dart]}` : "no arc"}`,
      line: [...point(u), ...point(v)],
      grip: [...between(point(u), point(v), start), ...point(v)],
      kind: "arc",
    };
  });
  const areas = faces.map((corners, face) => {
    const line = [...corners, corners[0]].flatMap(point);
    const text = `the face at ${corners.slice(0, 6).map(name).join(" ")}`;
    return { text, line, area: [line], kind: face === outside ? "outside" : "face" };
  });
  return [...vertices, ...darts, ...areas];
}

export function mountExplorer(parent, link) {
  const stage = new Stage(parent, "explorer", "Explorer of fingers and holes");
  const picture = stage.addPicture(), { pointer } = picture;
  let preset, nextPreset; // the name of the scene on show, until it is edited
  function send(action, value, picked, fleeting) {
    nextPreset = { preset: value, incision: preset }[action];
    link.send({ action, value, picked }, fleeting);
  }
  const offers = (action, value) => link.offers({ action, value });
  let tool = "hole", listed, trail;

  const editing = make("div", "pv-controls", stage.tools);
  const toolNames = Object.entries(TOOLS).map(([value, [text]]) => [value, text]);
  const tools = new Choice(editing, "Tool", toolNames, setTool);
  const weight = field(editing, "Weight to give", "1", 3);
  const hints = make("div", "pv-words pv-hint", stage.tools), hint = make("span", "", hints);
  for (const [, , text] of Object.values(TOOLS)) stage.reserve(text, hints);
  editing.hidden = hints.hidden = Boolean(link.tour);
  const cutting = make("div", "pv-controls pv-incisions", stage.tools);
  make("span", "pv-spare", cutting, "Incision:");
  const incisions = new Choice(cutting, "Incision", INCISIONS, (value) => send("incision", value));
  stage.stepWith((by) => {
    const next = INCISIONS[INCISIONS.findIndex(([value]) => value === link.state.incision) + by];
    if (next) send("incision", next[0]);
  });

  const history = group(stage.controls);
  const travels = ["Undo", "Redo", "Reset"].map((text) => {
    return button(history, text, text, () => send(text.toLowerCase()));
  });
  history.hidden = Boolean(link.tour);
  const presets = dropdown(stage.controls, "Presets");
  presets.addEventListener("change", () => presets.value && send("preset", presets.value));

  if (!link.tour) stage.nameAside("More", "Show or fold the list and the files");
  make("p", "pv-notice", stage.aside, "With the keyboard, choose where to use the tool:");
  const picking = make("div", "pv-controls", stage.aside);
  const menu = dropdown(picking, "Or choose from a list");
  const pick = button(picking, "Pick", "Pick the item in the list", () => {
    if (menu.value) send(tool, weight.value, [Number(menu.value)]);
    stage.uncover();
  });
  make("p", "pv-notice", stage.aside, "Keep this scene in a file, or open one:");
  addFiles(stage, make("div", "pv-controls", stage.aside), link);

  pointer.counts = ({ kind }) => kind === TOOLS[tool][1];
  pointer.canPick = () => true;
  pointer.onPick = (index) => send(tool, weight.value, [index]);

  // pᵢ and pₖ move as they are dragged. The others wait until they are let go.
  function beginStroke(first) {
    const stroke = [], isCorridor = tool === "corridor", isLive = tool.startsWith("p_");
    trail = new Trail(picture, isCorridor ? "" : TOOLS[tool][0]);
    function reach(index) {
      if (index < 0 || index === stroke.at(-1)) return;
      stroke.push(index);
      if (isLive) send(tool, null, [index], true);
    }
    function cancel() {
      trail.remove();
      trail = null;
    }
    reach(first);
    return {
      move(point, index) {
        reach(index);
        trail.draw(isCorridor ? stroke.map((i) => picture.targets[i].line) : [], point);
      },
      end(_point, index) {
        cancel();
        if (isCorridor && stroke.length) send(tool, weight.value, stroke);
        else if (!isLive && index >= 0) send(tool, null, [index]);
      },
      cancel,
    };
  }

  function setTool(value) {
    tool = value;
    const [, kind, words] = TOOLS[tool];
    hint.textContent = words;
    pointer.setDragging(kind === "vertex" ? beginStroke : null);
    weight.disabled = !["weight", "corridor"].includes(tool);
    menu.disabled = pick.disabled = tool === "corridor";
    tools.show(tool);
    const entries = picture.targets.flatMap((target, index) => {
      return target.kind === kind ? [[index, target.text.replace(/: [^:]*$/, "")]] : [];
    });
    if (listed !== String(entries)) setOptions(menu, [["", "Choose…"], ...entries]);
    listed = String(entries);
  }

  stage.follow(link, (state) => {
    picture.load(state.stage);
    picture.targets = targetsOf(picture.targets, state.graph);
    picture.showAll();
    trail?.keep();
    setTool(tool);
    incisions.show(state.incision, (value) => offers("incision", value));
    stage.caption.replaceChildren(make("span", "pv-line", null, state.summary));
    for (const [holds, text] of state.verdicts) verdictLine(stage.caption, holds, text);
    const lines = [state.summary, ...state.verdicts.map(([, text]) => `✓ ${text}`)];
    stage.reserve(lines.map((line) => `${line} etc.`).join("\n"));
    stage.say(state.remark, state.refused);
    [travels[0].disabled, travels[1].disabled] = [!state.canUndo, !state.canRedo];
    [preset, nextPreset] = [nextPreset, undefined];
    const names = state.presets.map((name) => [name, name]);
    setOptions(presets, [["", preset ?? "Presets…"], ...names], (name) => offers("preset", name));
  });
  return stage;
}

function addFiles(stage, parent, link) {
  const name = field(parent, "File of the scene", "scene.json", 10);
  const send = (action, more) => {
    link.send({ action, value: name.value, ...more });
    stage.uncover();
  };
  const inFolder = group(parent), onComputer = group(parent);
  button(inFolder, "Save", "Save", () => send("save"));
  button(inFolder, "Load", "Load", () => send("load"));
  button(onComputer, "Download", "Download the scene", () => send("save", { download: true }));
  uploadButton(stage, onComputer, "Upload a scene", false, ([value], buffers) => {
    send("load", { value, buffers });
  });
}
