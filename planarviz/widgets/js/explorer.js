// The explorer: tools that act on the picture. The kernel runs the algorithm again after each edit.

const TOOLS = [
  ["hole", "Hole", "face", "Click a face to punch a hole there, or to fill it."],
  ["p_i", "pᵢ", "vertex", "Click or drag along P to move pᵢ, where the blue cycle starts."],
  ["p_k", "pₖ", "vertex", "Click or drag along P to move pₖ, where the green cycle crosses."],
  ["s", "s", "vertex", "Click a vertex to start P there."],
  ["t", "t", "vertex", "Click a vertex to end P there."],
  ["weight", "Weight", "arc", "Click an arc, near its head, to give it this weight. With inf it is gone."],
  ["reverse", "Reverse", "arc", "Click an edge to swap its two directions."],
  ["corridor", "Corridor", "vertex", "Drag through vertices. The arcs that you follow get this weight."],
];
const INCISIONS = [
  ["explicit", "Explicit"],
  ["implicit", "Implicit, no cover"],
  ["cover", "Implicit, with cover"],
  ["repaired", "Repaired"],
];

// Calls `onMove` with the vertices passed so far, and `onEnd` when the pointer is let go.
function listenForStrokes(stage, onMove, onEnd) {
  let stroke = null;
  const add = (event) => {
    const index = stage.targetAt(event);
    if (!stroke || index < 0 || index === stroke.at(-1)) return;
    stroke.push(index);
    onMove(stroke);
  };
  stage.holder.addEventListener("pointerdown", (event) => {
    if (!stage.drags || event.button) return;
    stage.holder.setPointerCapture(event.pointerId);
    stroke = [];
    add(event);
  });
  stage.holder.addEventListener("pointermove", add);
  stage.holder.addEventListener("lostpointercapture", () => {
    if (stroke?.length) onEnd(stroke);
    stroke = null;
  });
}

// The vertices, the darts and the faces. A dart is the half of its edge that it points to.
function targetsOf(vertices, { tails, weights, faces, outside }) {
  const name = (v) => vertices[v][0], point = (v) => vertices[v][1];
  const darts = tails.map((u, dart) => {
    const v = tails[dart ^ 1], middle = point(u).map((x, axis) => (x + point(v)[axis]) / 2);
    const weight = weights[dart] === "∞" ? "no arc" : `weight ${weights[dart]}`;
    return [`${name(u)} → ${name(v)}: ${weight}`, [...middle, ...point(v)], "arc"];
  });
  const areas = faces.map((corners, face) => [
    `the face at ${corners.slice(0, 6).map(name).join(" ")}`,
    [...corners, corners[0]].flatMap(point),
    face === outside ? "outside" : "face",
  ]);
  return [...vertices.map((vertex) => [...vertex, "vertex"]), ...darts, ...areas];
}

function mountExplorer(parent, requests) {
  const life = new AbortController();
  const root = themedRoot(parent, "pv-explorer", life.signal);
  root.addEventListener("keydown", (event) => event.stopPropagation());
  const send = (action, value, picked, fleeting) => requests.send({ action, value, picked }, fleeting);
  let tool, listed;

  const tools = make("div", "pv-controls", root);
  const showTool = choice(tools, "Tool", TOOLS, setTool);
  const weight = field(tools, "Weight to give", "1", 4);
  const showIncision = choice(tools, "Incision", INCISIONS, (value) => send("incision", value));
  tools.lastChild.classList.add("pv-apart");
  const hints = make("div", "pv-controls", root);
  const hint = make("span", "pv-hint", hints);
  const menu = make("select", "", hints); // the same picks, for those who use the keyboard
  menu.setAttribute("aria-label", "Or choose from a list");
  const pick = button(hints, "Pick", "Pick the item in the list", () => {
    if (menu.value) send(tool, weight.value, [Number(menu.value)]);
  });

  const camera = new Camera();
  const stage = new Stage(make("div", "pv-stages", root), camera);
  stage.element.classList.add("pv-pickable");
  stage.onPick = (index) => stage.drags || send(tool, weight.value, [index]);
  const brush = document.createElementNS("http://www.w3.org/2000/svg", "path");
  brush.setAttribute("class", "pv-halo");
  listenForStrokes(
    stage,
    (stroke) => {
      if (tool !== "corridor") return send(tool, null, stroke.slice(-1), true);
      brush.setAttribute("d", outlineOf([stroke.flatMap((index) => stage.targets[index][1])]));
      stage.svg.append(brush);
    },
    (stroke) => tool === "corridor" && send(tool, weight.value, stroke),
  );

  const status = liveCaption(root);
  const remark = make("p", "pv-remark", root);
  remark.setAttribute("role", "alert");
  const history = make("div", "pv-controls", root);
  const steps = make("span", "pv-group", history);
  const [undo, redo] = ["Undo", "Redo", "Reset"].map((text) =>
    button(steps, text, text, () => send(text.toLowerCase())),
  );
  const presets = make("select", "", history);
  presets.setAttribute("aria-label", "Presets");
  presets.addEventListener("change", () => presets.value && send("preset", presets.value));
  const files = make("span", "pv-group pv-apart", history);
  const name = field(files, "File of the scene", "scene.json", 12);
  for (const text of ["Save", "Load"]) button(files, text, text, () => send(text.toLowerCase(), name.value));
  camera.addButtons(history);

  function listTargets() {
    const entries = stage.targets.flatMap(([text, , kind], i) => (kind === stage.kind ? [[text.replace(/: [^:]*$/, ""), i]] : []));
    if (listed === String(entries)) return;
    listed = String(entries);
    menu.replaceChildren(new Option("or choose…", ""), ...entries.map((entry) => new Option(...entry)));
  }

  function setTool(value) {
    [tool, , stage.kind, hint.textContent] = TOOLS.find(([name]) => name === value);
    stage.drags = ["p_i", "p_k", "corridor"].includes(tool);
    stage.holder.classList.toggle("pv-dragging", stage.drags);
    weight.disabled = !["weight", "corridor"].includes(tool);
    menu.disabled = pick.disabled = tool === "corridor";
    showTool(tool);
    listTargets();
  }

  return {
    show(state) {
      stage.load(state.stage);
      stage.targets = targetsOf(stage.targets, state.graph);
      stage.show([...stage.marks.keys()]);
      if (tool) listTargets();
      else setTool("hole");
      showIncision(state.incision);
      status.replaceChildren(make("span", "pv-line", null, state.summary));
      for (const [holds, text] of state.verdicts) verdictLine(status, holds, text);
      remark.textContent = state.remark;
      remark.classList.toggle("pv-fails", state.refused);
      [undo.disabled, redo.disabled] = [!state.canUndo, !state.canRedo];
      presets.replaceChildren(new Option("Presets…", ""), ...state.presets.map((text) => new Option(text)));
      root.dataset.serial = state.serial;
    },
    destroy() {
      life.abort();
      root.remove();
    },
  };
}

export default { render: editorView(mountExplorer) };
