// A board: pictures to click on. Each pick goes to the kernel, which answers with a new scene.

export default {
  render({ model, el }) {
    const life = new AbortController();
    const root = themedRoot(el, "pv-board", life.signal);
    const camera = new Camera();
    const row = make("div", "pv-stages", root);
    const controls = make("div", "pv-controls", root);
    const caption = make("p", "pv-caption", root);
    caption.setAttribute("role", "status");
    caption.setAttribute("aria-live", "polite");

    const first = JSON.parse(model.get("_scene"));
    const pick = (index) => model.send({ pick: index });
    const views = first.stages.map((_, i) => new Stage(row, camera, i === 0 ? pick : null));
    views[0].element.classList.add("pv-pickable");
    make("span", "pv-hint", controls, first.hint);

    // The same picks, for those who use the keyboard.
    const menu = make("select", "", controls);
    menu.setAttribute("aria-label", first.hint);
    menu.append(...first.choices.map(([index, text]) => new Option(text, index)));
    button(controls, "Pick", "Pick the item in the list", () => pick(Number(menu.value)));
    for (const action of first.actions) button(controls, action, action, () => model.send({ action }));
    camera.addButtons(controls);

    function show(duration) {
      const scene = JSON.parse(model.get("_scene"));
      views.forEach((stage, i) => {
        stage.load(scene.stages[i]);
        stage.show(scene.settled[i]);
        stage.show([...stage.marks.keys()], duration);
      });
      caption.textContent = scene.caption;
    }
    const update = () => show(700);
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
