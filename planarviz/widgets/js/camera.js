// The part of a picture that is in view. Pictures that share a camera zoom and pan together.

import { group, iconButton } from "./dom.js";
import { clamp } from "./geometry.js";

export class Camera {
  pictures = [];
  zoom = 1;
  // The middle of the view, as shares of the whole picture.
  x = 0.5;
  y = 0.5;

  // Keeps the point (x, y) where it is on the screen.
  zoomBy(factor, x = this.x, y = this.y) {
    const zoom = clamp(this.zoom * factor, 1, 16);
    const kept = this.zoom / zoom;
    this.zoom = zoom;
    this.moveTo(x + (this.x - x) * kept, y + (this.y - y) * kept);
    for (const picture of this.pictures) picture.rescale();
  }

  moveTo(x, y) {
    const half = 0.5 / this.zoom;
    [this.x, this.y] = [x, y].map((share) => clamp(share, half, 1 - half));
    for (const picture of this.pictures) picture.aim();
  }

  reset() {
    if (this.zoom > 1) this.zoomBy(0);
  }

  addButtons(parent) {
    const buttons = group(parent);
    iconButton(buttons, "out", "Zoom out", () => this.zoomBy(1 / 1.4));
    const hint = "Zoom in (or pinch, or Ctrl and the wheel); then drag to move";
    iconButton(buttons, "in", hint, () => this.zoomBy(1.4));
  }
}
