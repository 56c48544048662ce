// What a mouse, a pen or a finger does on a picture: point, pick, drag, pan and zoom.

import { make, makeSvg } from "./dom.js";
import { between, clamp, distance, outlineOf } from "./geometry.js";
import { targetAt } from "./targets.js";

const SLIP = 5; // a press that moves fewer pixels than this is a click

export class Pointer {
  // Which targets answer to the pointer, and which of those can be picked.
  counts = () => true;
  canPick = () => false;
  // These are told the index of a target that is clicked, and of one that is newly pointed at.
  onPick = () => {};
  onPoint = () => {};
  // If set, this is told of a click on no target.
  onMiss = null;
  // If set, this is told the target, the point and the reach of each press. To begin a drag, it
  // returns `{ move(point, index), end(point, index, moved), cancel() }`.
  // One that has only `end` leaves moving to the camera.
  onPress = null;
  // If set, this finds what is under a point in place of the picture's targets. It is told the
  // point and the reach, and returns a target or null.
  find = null;

  pressed = new Map(); // for each pointer that is down, where it is on the screen
  pointed = -1;

  constructor(picture) {
    this.picture = picture;
    this.tip = make("div", "pv-tip", picture.holder);
    this.tip.hidden = true;
    this.halo = makeSvg("path", "pv-halo");
    const listen = (type, handle) => picture.holder.addEventListener(type, handle.bind(this));
    listen("pointerdown", this.press);
    listen("pointermove", this.move);
    listen("pointerup", this.release);
    listen("pointercancel", this.cancel);
    // A finger cannot hover, so what it tapped stays pointed at.
    listen("pointerleave", (event) => event.pointerType === "touch" || this.hover(null));
    picture.holder.addEventListener("wheel", (event) => this.wheel(event), { passive: false });
  }

  // While this is set, a finger on the picture drags, and does not scroll the page.
  setDragging(onPress) {
    this.onPress = onPress;
    this.picture.holder.classList.toggle("pv-dragging", Boolean(onPress));
  }

  pointAt([x, y]) {
    const point = new DOMPoint(x, y).matrixTransform(this.picture.svg.getScreenCTM().inverse());
    return [point.x, point.y];
  }

  reachOf({ pointerType }) {
    return (pointerType === "touch" ? 16 : 11) * this.picture.magnification * this.picture.pixel;
  }

  // What can be picked wins over what can only be read about.
  targetOf(event) {
    const { picture } = this, point = this.pointAt(placeOf(event));
    const reach = this.reachOf(event);
    const pickable = (target, index) => this.counts(target, index) && this.canPick(index);
    const found = targetAt(picture, point, this.counts, reach);
    if (found < 0 || this.canPick(found)) return found;
    const near = targetAt(picture, point, pickable, 0.7 * reach);
    return near < 0 ? found : near;
  }

  hover(event) {
    const { holder, svg, targets } = this.picture;
    const index = event && !this.find ? this.targetOf(event) : -1;
    const target = event && this.find
      ? this.find(this.pointAt(placeOf(event)), this.reachOf(event))
      : targets[index];
    const isNew = index !== this.pointed;
    [this.pointed, this.lastHover] = [index, event];
    this.tip.hidden = !target;
    holder.classList.toggle("pv-pointing", Boolean(target) && this.canPick(index));
    if (!target) return this.halo.remove();

    const { text, line, area } = target;
    this.halo.setAttribute("d", outlineOf(area ?? [[...line, ...line.slice(-2)]]));
    this.halo.dataset.of = area ? "area" : line.length === 2 ? "point" : "line";
    if (this.halo.parentNode !== svg) svg.append(this.halo);
    this.tip.textContent = text;
    const box = holder.getBoundingClientRect(), { offsetWidth, offsetHeight } = this.tip;
    const [x, y] = [event.clientX - box.left, event.clientY - box.top];
    const isAbove = y + 18 + offsetHeight > box.height ||
      (event.pointerType === "touch" && y > 24 + offsetHeight); // or the finger would hide it
    this.tip.style.left = `${clamp(x + 12, 0, box.width - offsetWidth)}px`;
    this.tip.style.top = `${isAbove ? y - 24 - offsetHeight : y + 18}px`;
    if (isNew) this.onPoint(index);
  }

  forgetTap() {
    if (this.lastHover?.pointerType === "touch") this.hover(null);
  }

  // A new picture may have other words for what is under the pointer.
  refresh() {
    this.hover(this.gesture?.moved ? null : this.lastHover);
  }

  press(event) {
    if (event.button) return;
    this.picture.holder.setPointerCapture(event.pointerId);
    this.pressed.set(event.pointerId, placeOf(event));
    if (this.pressed.size > 1) { // a pinch
      this.gesture?.drag?.cancel?.();
      this.gesture = { moved: true };
      return;
    }
    this.gesture = { start: placeOf(event), moved: false };
    const point = this.pointAt(placeOf(event));
    this.gesture.drag = this.onPress?.(this.targetOf(event), point, this.reachOf(event));
  }

  move(event) {
    const before = this.pressed.get(event.pointerId), now = placeOf(event), { gesture } = this;
    if (!before) return this.hover(event);
    if (!gesture.moved && distance(gesture.start, now) < SLIP) return;
    gesture.moved = true;
    this.pressed.set(event.pointerId, now);
    this.hover(null);
    const other = [...this.pressed].find(([id]) => id !== event.pointerId)?.[1];
    if (other) {
      this.zoomAt(between(now, other, 0.5), distance(now, other) / (distance(before, other) || 1));
      this.pan(between(before, other, 0.5), between(now, other, 0.5));
    } else if (gesture.drag?.move) gesture.drag.move(this.pointAt(now), this.targetOf(event));
    else this.pan(before, now);
  }

  release(event) {
    if (!this.pressed.delete(event.pointerId) || this.pressed.size) return;
    const { drag, moved } = this.gesture;
    const index = this.targetOf(event), point = this.pointAt(placeOf(event));
    this.gesture = null;
    if (!moved) this.hover(event);
    if (drag) drag.end(point, index, moved);
    else if (moved) return;
    else if (index < 0) this.onMiss?.(point);
    else if (this.canPick(index)) this.onPick(index);
  }

  cancel() {
    this.gesture?.drag?.cancel?.();
    this.pressed.clear();
    this.gesture = null;
  }

  wheel(event) {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    this.zoomAt(placeOf(event), Math.exp(-clamp(event.deltaY, -22, 22) / 100));
  }

  pan(before, now) {
    const { camera, box, pixel } = this.picture;
    const shift = (axis) => ((before[axis] - now[axis]) * pixel) / box[2 + axis];
    camera.moveTo(camera.x + shift(0), camera.y + shift(1));
  }

  zoomAt(place, factor) {
    const { camera, box: [left, top, width, height] } = this.picture, [x, y] = this.pointAt(place);
    camera.zoomBy(factor, (x - left) / width, (y - top) / height);
  }
}

function placeOf(event) {
  return [event.clientX, event.clientY];
}
