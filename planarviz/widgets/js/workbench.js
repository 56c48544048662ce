// The workbench: draw or upload a graph, solve it, and play the run beneath it.

const DRAWING_TOOLS = [
  ["vertex", "Vertex", null, "Click an empty place to add a vertex. Drag a vertex to move it."],
  ["arc", "Arc", "vertex", "Drag from one vertex to another. The arc gets this weight."],
  ["weight", "Weight", "arc", "Click an arc, near its head, to give it this weight."],
  ["delete", "Delete", null, "Click a vertex or an arc."],
];
const MOST_UPLOAD = 8e6; // Jupyter's own limit on a message is not far above

function dropdown(parent, label, options) {
  const menu = make("select", "", parent);
  menu.setAttribute("aria-label", (menu.title = label));
  menu.append(...options.map(([value, text]) => new Option(text, value)));
  return menu;
}

function mountWorkbench(parent, requests) {
  const life = new AbortController();
  const root = themedRoot(parent, "pv-workbench", life.signal);
  root.addEventListener("keydown", (event) => event.stopPropagation());
  const send = (action, more) => requests.send({ action, ...more });
  let tool, drawn, player, played;

  const files = make("form", "pv-controls", root);
  const chooser = Object.assign(make("input", "", files), { type: "file", multiple: true, hidden: true });
  button(files, "Upload…", "Upload a graph, and perhaps its coordinates", () => chooser.click());
  const options = field(files, "Options for reading", "", 26);
  options.placeholder = "options, such as --weight km";
  button(files, "Read again", "Read again", () => files.requestSubmit());
  files.addEventListener("submit", (event) => {
    event.preventDefault();
    send("read", { names: [], options: options.value });
  });
  chooser.addEventListener("change", async () => {
    const chosen = [...chooser.files];
    if (chosen.reduce((sum, file) => sum + file.size, 0) > MOST_UPLOAD) {
      say("Not done: an upload may have 8 MB. Put a larger file beside the notebook, and use pv.read.", true);
    } else if (chosen.length) {
      const buffers = await Promise.all(chosen.map((file) => file.arrayBuffer()));
      send("read", { names: chosen.map((file) => file.name), options: options.value, buffers });
    }
    chooser.value = "";
  });
  const repairs = make("span", "pv-group pv-apart", files);
  button(repairs, "Largest component", "Largest component", () => send("component"));
  button(repairs, "Planarize", "Planarize", () => send("planarize"));

  const tools = make("div", "pv-controls", root);
  const showTool = choice(tools, "Tool", DRAWING_TOOLS, setTool);
  const toolButtons = [...tools.lastChild.children];
  const weight = field(tools, "Weight to give", "1", 4);
  const hint = make("span", "pv-hint", tools);
  const undo = button(tools, "Undo", "Undo", () => send("undo"));
  button(tools, "Clear", "Clear", () => send("clear"));

  const camera = new Camera();
  const stage = new Stage(make("div", "pv-stages", root), camera);
  const band = document.createElementNS("http://www.w3.org/2000/svg", "path");
  band.setAttribute("class", "pv-halo");
  const place = (event) => ["x", "y"].map((axis) => stage.pointOf(event)[axis]);
  let grip = null;
  stage.holder.addEventListener("pointerdown", (event) => {
    if (!drawn || event.button) return;
    const index = stage.targetAt(event);
    grip = { index, isVertex: stage.targets[index]?.[2] === "vertex", start: place(event) };
    stage.holder.setPointerCapture(event.pointerId);
  });
  stage.holder.addEventListener("pointermove", (event) => {
    if (!grip?.isVertex || !["vertex", "arc"].includes(tool)) return;
    band.setAttribute("d", outlineOf([[...stage.targets[grip.index][1], ...place(event)]]));
    stage.svg.append(band);
  });
  stage.holder.addEventListener("pointerup", (event) => {
    if (!grip) return;
    const { index, isVertex, start } = grip, point = place(event), end = stage.targetAt(event);
    grip = null;
    band.remove();
    const moved = Math.hypot(point[0] - start[0], point[1] - start[1]) > 3;
    if (tool === "vertex") {
      if (isVertex === moved) send(tool, { picked: isVertex ? [index] : [], point });
    } else if (tool === "arc") {
      if (index >= 0) send(tool, { picked: [index, end < 0 ? index : end], weight: weight.value });
    } else if (index >= 0) send(tool, { picked: [index], weight: weight.value });
  });

  const solving = make("div", "pv-controls", root);
  const problem = dropdown(solving, "Problem", [["cut", "Minimum cut"], ["cycle", "Shortest cycle"], ["long", "Cycle, no U-turns"]]);
  const method = dropdown(solving, "Method", []);
  button(solving, "Solve", "Solve", () => {
    say("Solving…");
    send("solve", { problem: problem.value, method: method.value, uTurns: problem.value === "cycle" });
  });
  const saving = make("span", "pv-group pv-apart", solving);
  const name = field(saving, "File: .html, .gif, .mp4, .pdf, .png, .svg, .json, .csv or .geojson", "run.html", 12);
  button(saving, "Save", "Save", () => {
    say("Saving…");
    send("save", { name: name.value });
  });
  camera.addButtons(solving);
  const answer = liveCaption(root);
  const remark = make("p", "pv-remark", root);
  remark.setAttribute("role", "alert");
  const below = make("div", "", root);

  function say(text, refused = false) {
    remark.textContent = text;
    remark.classList.toggle("pv-fails", refused);
  }

  function setTool(value) {
    [tool, , stage.kind, hint.textContent] = DRAWING_TOOLS.find(([name]) => name === value);
    if (!drawn) [stage.kind, hint.textContent] = [null, "Press Clear to draw a graph of your own."];
    weight.disabled = !drawn || !["arc", "weight"].includes(tool);
    for (const each of toolButtons) each.disabled = !drawn;
    stage.drags = drawn;
    stage.holder.classList.toggle("pv-dragging", drawn);
    showTool(drawn ? tool : null);
  }

  return {
    show(state) {
      if (drawn !== state.drawn) camera.zoom = 1, camera.x = camera.y = 0.5;
      drawn = state.drawn;
      stage.load(state.stage);
      for (const target of stage.targets) target.push(target[1].length === 2 ? "vertex" : "arc");
      stage.show([...stage.marks.keys()]);
      setTool(tool ?? "vertex");
      if (!method.length) method.append(...state.methods.map((text) => new Option(text, text, false, text === "reif")));
      undo.disabled = !state.canUndo;
      answer.textContent = state.answer;
      say(state.remark, state.refused);
      const run = requests.model.get("_run");
      if (run !== played) {
        player?.destroy();
        [played, player] = [run, run ? mountPlayer(below, JSON.parse(run), 0, () => {}) : null];
      }
      root.dataset.serial = state.serial;
    },
    destroy() {
      player?.destroy();
      life.abort();
      root.remove();
    },
  };
}

export default { render: editorView(mountWorkbench) };
