// The player as a widget of its own, whose step the kernel can read and set.

export default {
  render({ model, el }) {
    // The kernel hears of a step only once the user rests on it, so it never holds the player up.
    let report;
    const player = mountPlayer(el, JSON.parse(model.get("_show")), model.get("step"), (step) => {
      clearTimeout(report);
      report = setTimeout(() => {
        model.set("step", step);
        model.save_changes();
      }, 120);
    });
    const follow = () => player.seek(model.get("step"));
    model.on("change:step", follow);
    return () => {
      clearTimeout(report);
      model.off("change:step", follow);
      player.destroy();
    };
  },
};
