// A board: pictures to click on. Each pick goes to the kernel, which answers with a new scene.

export default {
  render({ model, el }) {
    const life = new AbortController();
    const root = themedRoot(el, "pv-board", life.signal);
    const camera = new Camera();
    const row = make("div", "pv-stages", root);
    const controls = make("div", "pv-controls", root);
    const caption = liveCaption(root);
    const requests = new Requests(model);

    const first = JSON.parse(model.get("_scene"));
    const views = first.stages.map(() => new Stage(row, camera));
    if (first.choices.length) {
      views[0].element.classList.add("pv-pickable");
      views[0].onPick = (pick) => requests.send({ pick });
      if (first.picksOnHover) views[0].onPoint = (pick) => requests.send({ pick }, true);
    }
    make("span", "pv-hint", controls, first.hint);

    const sliding = make("label", "pv-slider", controls);
    const sliderName = make("span", "", sliding);
    const slider = Object.assign(make("input", "", sliding), { type: "range", min: 0 });
    slider.addEventListener("input", () => requests.send({ slide: Number(slider.value) }, true));
    sliding.hidden = !first.slider;
    // JupyterLab would take the arrow keys for moving between cells.
    controls.addEventListener("keydown", (event) => event.stopPropagation());

    // The same picks, for those who use the keyboard.
    const picking = make("span", "pv-group", controls);
    const menu = make("select", "", picking);
    menu.setAttribute("aria-label", first.hint);
    button(picking, "Pick", "Pick the item in the list", () => {
      if (menu.value) requests.send({ pick: Number(menu.value) });
    });
    picking.hidden = !first.choices.length;
    for (const action of first.actions) button(controls, action, action, () => requests.send({ action }));
    camera.addButtons(controls);

    function show(duration) {
      const scene = JSON.parse(model.get("_scene"));
      views.forEach((stage, i) => {
        stage.load(scene.stages[i]);
        stage.show(scene.settled[i]);
        stage.show([...stage.marks.keys()], duration);
      });
      caption.textContent = scene.caption;
      const options = scene.choices.map(([index, text]) => new Option(text, index));
      menu.replaceChildren(new Option("or choose…", ""), ...options);
      if (!scene.slider) return;
      sliderName.textContent = scene.slider.label;
      slider.max = scene.slider.last;
      if (!requests.waiting.length) slider.value = scene.slider.value;
    }
    const update = () => {
      show(700);
      requests.answered();
    };
    model.on("change:_scene", update);
    show(0);
    return () => {
      model.off("change:_scene", update);
      for (const stage of views) stage.finish();
      life.abort();
      root.remove();
    };
  },
};
