// The explorer: tools that act on the picture. The kernel runs the algorithm again after each edit.

import { button, Choice, dropdown, field, group, make, setOptions, verdictLine } from "./dom.js";
import { uploadButton } from "./files.js";
import { Hand, ROLE_NAMES } from "./hand.js";
import { arrive, looksOf } from "./morph.js";
import { targetsOf, walksIn } from "./scenery.js";
import { Stage } from "./stage.js";

// Each has its button, the kind of target that it takes, and a hint.
const TOOLS = {
  hand: ["Hand", "face", "Pull a cycle, drag a hole or a vertex, or click a face to punch a hole."],
  hole: ["Hole", "face", "Click a face to punch a hole there, or to fill it."],
  piece: ["Piece", "face", "Drag over faces, to add them to the piece in which you start."],
  "new piece": ["New piece", "face", "Drag over faces, to make a new piece of them."],
  vertex: ["Vertex", "vertex", "Drag a vertex, even one that a cycle passes."],
  p_i: ["pᵢ", "vertex", "Click or drag along P to move pᵢ, where the blue cycle starts."],
  p_k: ["pₖ", "vertex", "Click or drag along P to move pₖ, where the green cycle crosses."],
  s: ["s", "vertex", "Click a vertex, or drag s to it, to start P there."],
  t: ["t", "vertex", "Click a vertex, or drag t to it, to end P there."],
  weight: ["Weight", "arc", "Click an arc or its number to give it this weight. inf removes it."],
  reverse: ["Reverse", "arc", "Click an edge to swap its two directions."],
  corridor: ["Corridor", "vertex", "Drag through vertices, to give their arcs this weight."],
};
const ONLY_BY_DRAGGING = ["vertex", "corridor", "piece"];
const INCISIONS = [
  ["explicit", "Explicit"],
  ["implicit", "Implicit, no cover"],
  ["cover", "Implicit, with cover"],
  ["repaired", "Repaired"],
];

export function mountExplorer(parent, link) {
  const stage = new Stage(parent, "explorer", "Explorer of fingers and holes");
  const picture = stage.addPicture(), { pointer } = picture;
  stage.tools.after(stage.words); // beside the picture, which then gets the whole height
  stage.layout.sideHeight = 37;
  let preset, nextPreset; // the name of the scene on show, until it is edited
  let tool = link.tour ? "hole" : "hand", listed, edges;
  function send(action, more, fleeting) {
    nextPreset = { preset: more?.value, incision: preset, dismiss: preset }[action];
    link.send({ action, value: weight.value, ...more }, fleeting);
  }
  const offers = (action, value) => link.offers({ action, value });
  const hand = new Hand(picture, link, send);

  const editing = make("div", "pv-controls", stage.tools);
  const toolNames = Object.entries(TOOLS).map(([value, [text]]) => [value, text]);
  const tools = new Choice(editing, "Tool", toolNames, (value) => {
    setTool(value);
    if (link.state.forbidden) send("dismiss");
  });
  const weight = field(editing, "Weight to give", "1", 3);
  const hints = make("div", "pv-words pv-hint", stage.tools), hint = make("span", "", hints);
  for (const [, , text] of Object.values(TOOLS)) stage.reserve(text, hints);
  editing.hidden = hints.hidden = Boolean(link.tour);
  const cutting = make("div", "pv-controls pv-incisions", stage.tools);
  make("span", "pv-spare", cutting, "Incision:");
  const incisions = new Choice(
    cutting,
    "Incision",
    INCISIONS,
    (value) => send("incision", { value }),
  );
  stage.stepWith((by) => {
    const next = INCISIONS[INCISIONS.findIndex(([value]) => value === link.state.incision) + by];
    if (next) send("incision", { value: next[0] });
  });

  const history = group(stage.controls);
  const travels = ["Undo", "Redo", "Reset"].map((text) => {
    return button(history, text, text, () => send(text.toLowerCase()));
  });
  history.hidden = Boolean(link.tour);
  const presets = dropdown(stage.controls, "Presets");
  presets.addEventListener(
    "change",
    () => presets.value && send("preset", { value: presets.value }),
  );

  if (!link.tour) stage.nameAside("More", "Show or fold the list and the files");
  const keyboard = make("p", "pv-notice", stage.aside);
  const picking = make("div", "pv-controls", stage.aside);
  const menu = dropdown(picking, "Or choose from a list");
  const pick = button(picking, "Pick", "Pick the item in the list", () => {
    if (menu.value) send(tool === "hand" ? "pull" : tool, { picked: [Number(menu.value)] });
    stage.uncover();
  });
  make("p", "pv-notice", stage.aside, "Keep this scene in a file, or open one:");
  addFiles(stage, make("div", "pv-controls", stage.aside), link);

  pointer.counts = ({ kind }) => kind === TOOLS[tool][1];
  pointer.canPick = () => true;
  pointer.onPick = (index) => send(link.state.forbidden ? "dismiss" : tool, { picked: [index] });
  pointer.onMiss = () => link.state.forbidden && send("dismiss");

  const grab = (point, reach) => hand.find(point, reach)?.begin(point);

  // While a refusal is on show, a drag works as ever, but a click only clears it away.
  function tryAgain(point, reach) {
    const drag = grab(point, reach);
    function end(...how) {
      if (how[2] && drag?.move) return drag.end(...how);
      drag?.cancel?.();
      send("dismiss");
    }
    return { ...drag, end };
  }

  function beginDrag(index, point, reach) {
    if (tool === "hand") return link.state.forbidden ? tryAgain(point, reach) : grab(point, reach);
    if (tool === "vertex") return hand.moveVertex(index);
    if (tool in ROLE_NAMES) return hand.moveRole(tool);
    return hand.paint(tool, TOOLS[tool][1], index, point);
  }

  function setTool(value) {
    tool = value;
    const [, kind, words] = TOOLS[tool], { forbidden } = link.state;
    hint.textContent = words;
    const purpose = tool === "hand" ? "pull Cᵢ to" : "use the tool";
    keyboard.textContent = `With the keyboard, choose where to ${purpose}:`;
    pointer.setDragging(kind !== "arc" && tool !== "hole" ? beginDrag : null);
    pointer.find = forbidden ? () => null : tool === "hand" ? hand.find.bind(hand) : null;
    weight.hidden = !["weight", "corridor"].includes(tool);
    menu.disabled = pick.disabled = ONLY_BY_DRAGGING.includes(tool);
    tools.show(tool);
    const entries = picture.targets.flatMap((target, index) => {
      return target.kind === kind ? [[index, target.text.replace(/: [^:]*$/, "")]] : [];
    });
    if (listed !== String(entries)) setOptions(menu, [["", "Choose…"], ...entries]);
    listed = String(entries);
  }

  stage.follow(link, (state) => {
    const [walks, looks] = [walksIn(picture), looksOf(picture)];
    picture.load(state.stage);
    picture.targets = targetsOf(picture.targets, state.graph);
    picture.showAll();
    if (!state.forbidden) hand.walks = walksIn(picture);
    hand.trail?.keep();
    setTool(tool);
    incisions.show(state.incision, (value) => offers("incision", value));
    showCaption(stage, state);
    // Fitting the stage would end the motion at once, so this waits until that is done.
    if (edges === String(state.graph.tails)) queueMicrotask(() => arrive(picture, walks, looks));
    edges = String(state.graph.tails);
    stage.say(state.remark, state.refused);
    [travels[0].disabled, travels[1].disabled] = [!state.canUndo, !state.canRedo];
    [preset, nextPreset] = [nextPreset, undefined];
    const names = state.presets.map((name) => [name, name]);
    setOptions(presets, [["", preset ?? "Presets…"], ...names], (name) => offers("preset", name));
  });
  return stage;
}

function showCaption(stage, { summary, reason, forbidden, verdicts, case: leaf }) {
  const { caption } = stage;
  caption.replaceChildren();
  if (forbidden) {
    verdictLine(caption, false, `The algorithm will not take that walk. ${reason}`);
    make("span", "pv-line", caption, "Nothing has changed. Try again, or click the picture.");
    return;
  }
  make("span", "pv-line", caption, `${summary} ${reason}`);
  for (const [holds, text] of verdicts) verdictLine(caption, holds, text);
  const [, name, conditions] = leaf.match(/([^:]*)(.*)/);
  make("span", "pv-detail", make("span", "pv-line pv-leaf", caption, name), conditions);
  stage.reserve([...caption.children].map((line) => `${line.innerText} etc.`).join("\n"));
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
