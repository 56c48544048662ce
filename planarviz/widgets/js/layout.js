// Shares out a stage's room. It tries each place for the aside, and keeps the one that leaves the
// pictures largest.

import { USUAL_TEXT } from "./room.js";

const GAP = 8; // pixels between two pictures
const LEAST_HEIGHT = 130; // of the pictures, in a window that is too low for any layout
// These are scales of a picture, at the usual size of text.
const COMFORTABLE = 0.9;
const CRAMPED = 0.66;
const SMALLEST = 0.55;
const LARGEST = 1.75;
const BESIDE_BONUS = 1.08; // an aside has more room there
// These are in units of the size of text.
const NARROW = 40;
const WIDE = 44;
const LOW = 31;

// Puts pictures in a row or a column, or one at a time. `extra` is the height of what goes with
// each: its title and its key.
function arrange(sizes, [width, height], extra, magnification) {
  const count = sizes.length, gaps = (count - 1) * GAP;
  const [widths, heights] = [0, 1].map((axis) => sizes.map((size) => size[axis]));
  const sum = (numbers) => numbers.reduce((a, b) => a + b);
  const [widest, highest] = [Math.max(...widths), Math.max(...heights)];
  function option(order, across, down, [spareWidth, spareHeight]) {
    const fitting = Math.min((width - spareWidth) / across, (height - spareHeight) / down);
    const scale = Math.max(0.1, fitting);
    return { order, scale, height: (scale) => scale * down + spareHeight };
  }
  const row = option("row", sum(widths), highest, [gaps, extra]);
  const column = option("column", widest, sum(heights), [0, count * extra + gaps]);
  const single = option("single", widest, highest, [0, extra + 37 * magnification]);
  const together = column.scale > 1.15 * row.scale ? column : row;
  const isCramped = together.scale < CRAMPED * magnification;
  return isCramped && single.scale > 1.2 * together.scale ? single : together;
}

// In a row, all figures get one height, with each picture in the middle of its own.
function alignTitles(pictures, areInRow) {
  const heightOf = ({ box, scale }) => box[3] * scale;
  const highest = Math.max(...pictures.map(heightOf));
  const deepestKey = Math.max(...pictures.map(({ key }) => key.offsetHeight));
  for (const picture of pictures) {
    const above = areInRow ? (highest - heightOf(picture)) / 2 : 0;
    const below = areInRow ? above + deepestKey - picture.key.offsetHeight : 0;
    picture.holder.style.marginBlock = `${above}px ${below}px`;
  }
}

export class Layout {
  // Whether the user has asked for the aside, or has sent it away. Until then, it is null.
  wantsAside = null;
  // How high the aside should be when it is beside the pictures, in units of the size of text.
  sideHeight = 26;
  // Whether the aside is worth a smaller picture, even before the user has asked for it.
  needsAside = false;
  place = null;
  leastHeight = 0;

  constructor(stage) {
    this.stage = stage;
  }

  // Unless the room has changed, the aside keeps its place and the stage does not get lower.
  fit(room, afresh) {
    const { root, pictures, pictureArea } = this.stage;
    const holder = root.parentElement; // keeps its height, or measuring would scroll the page
    const before = holder.style.minHeight;
    holder.style.minHeight = `${holder.offsetHeight}px`;
    root.style.fontSize = `${room.text}px`;
    root.classList.toggle("pv-narrow", room.width < NARROW * room.text);
    root.classList.toggle("pv-low", room.height < LOW * room.text);
    if (afresh) [this.place, this.leastHeight] = [null, 0];
    this.place ??= this.bestPlace(room);

    const magnification = room.text / USUAL_TEXT;
    let scale;
    // Titles and keys wrap to the width of their pictures, so the first try may be a little off.
    for (let tries = 0; tries < 2; tries++) {
      const plan = this.tryPlace(this.place, room);
      scale = room.fills ? plan.scale : Math.min(plan.scale, LARGEST * magnification);
      const forSide = this.place === "beside" ? this.sideHeight * room.text - plan.rest : 0;
      const wanted = Math.max(plan.height(scale), this.leastHeight, forSide);
      const height = room.fills ? plan.available : Math.min(wanted, plan.available);
      root.dataset.order = plan.order;
      pictureArea.style.height = `${Math.floor(height)}px`;
      if (tries) this.leastHeight = height;
    }
    for (const picture of pictures) picture.resize(scale, magnification);
    alignTitles(pictures, root.dataset.order === "row");
    holder.style.minHeight = before;
  }

  bestPlace(room) {
    const { hasAside, tools } = this.stage;
    if (hasAside ? this.wantsAside === false : !tools.offsetHeight) return "folded";
    const magnification = room.text / USUAL_TEXT;
    const folded = this.tryPlace("folded", room);
    const sizeOf = ({ scale }) => Math.min(scale / magnification, LARGEST);
    const merit = (place) => {
      const plan = this.tryPlace(place, room);
      const hidesPicture = plan.order === "single" && folded.order !== "single";
      return plan.fits && !hidesPicture ? sizeOf(plan) : 0;
    };
    const beside = room.width >= WIDE * room.text ? BESIDE_BONUS * merit("beside") : 0;
    // In a low room, even tools with no aside are better at the side.
    const gain = hasAside ? BESIDE_BONUS : 1.4;
    const isLow = !folded.fits || sizeOf(folded) < CRAMPED;
    if (isLow && beside > (folded.fits ? gain * sizeOf(folded) : 0)) return "beside";
    if (!hasAside) return "folded";
    const below = merit("below");
    const [place, best] = beside >= below ? ["beside", beside] : ["below", below];
    if (this.wantsAside) return best < SMALLEST ? "over" : place;
    // In full screen, the back row needs the pictures more.
    const enough = room.fills ? 0.92 * sizeOf(folded) : Math.min(COMFORTABLE, 0.8 * sizeOf(folded));
    return best >= CRAMPED && (best >= enough || (this.needsAside && !room.fills))
      ? place
      : "folded";
  }

  // Lays the stage out with no pictures, to see what is left for them.
  tryPlace(place, room) {
    const { root, frame, pictures, pictureArea } = this.stage;
    root.dataset.aside = place;
    pictureArea.style.height = "0";
    if (root.dataset.order === "single") root.dataset.order = "column"; // which shows the titles
    const rest = frame.offsetHeight + 2 * root.clientTop;
    const available = Math.max(room.height - rest, LEAST_HEIGHT);
    const extra = Math.max(...pictures.map(({ heading, key }) => {
      return heading.offsetHeight + key.offsetHeight + 1;
    }));
    const sizes = pictures.map(({ box }) => box.slice(2));
    const area = [pictureArea.clientWidth, available];
    const fits = rest + available <= room.height;
    return { ...arrange(sizes, area, extra, room.text / USUAL_TEXT), rest, available, fits };
  }
}
