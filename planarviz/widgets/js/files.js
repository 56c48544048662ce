// Files that go between the kernel and the user's own computer.

import { button, make } from "./dom.js";

const MOST_UPLOAD = 8e6; // Jupyter's own limit on a message is not far above
const TOO_LARGE = "Not done: an upload may have 8 MB. " +
  "Put a larger file beside the notebook, and use pv.read.";

export function download(name, content) {
  const href = URL.createObjectURL(new Blob([content]));
  Object.assign(make("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

// `send` is given the names of the chosen files, and their contents.
export function uploadButton(stage, parent, description, multiple, send) {
  const chooser = make("input", "", parent);
  Object.assign(chooser, { type: "file", multiple, hidden: true });
  chooser.addEventListener("change", async () => {
    const chosen = [...chooser.files];
    if (chosen.reduce((sum, file) => sum + file.size, 0) > MOST_UPLOAD) stage.say(TOO_LARGE, true);
    else if (chosen.length) {
      const contents = await Promise.all(chosen.map((file) => file.arrayBuffer()));
      send(chosen.map((file) => file.name), contents);
    }
    chooser.value = "";
  });
  return button(parent, "Upload…", description, () => chooser.click());
}
