// Which of a picture's targets lies at a point.
//
// A target has a `text`, a `kind` and a `line`, which for a vertex is one point. It may have an
// `area`, which is a list of rings. If only a part of its line answers to the pointer, as when two
// arcs share an edge, that part is its `grip`.

import { encloses, nearness } from "./geometry.js";
import { DISC } from "./picture.js";

// `counts` says which targets to consider, and `reach` how far off a line may be. Returns an index,
// or -1. A vertex wins over a label, that over a line, and that over an area.
export function targetAt(picture, point, counts, reach) {
  const candidates = [...picture.targets.entries()].filter(([i, target]) => counts(target, i));
  const dots = candidates.filter(([, { line }]) => line.length === 2);
  const lines = candidates.filter(([, { line, kind }]) => line.length > 2 && kind !== "face");
  const areas = candidates.filter(([, { area }]) => area);
  const hasDiscs = picture.shownLabels.some(({ role }) => role === "name");
  const disc = hasDiscs ? 0.5 * DISC * picture.discGrowth : 0;
  const label = picture.shownLabels.find((each) => each.about && each.covers(point, picture.pixel));
  const withinArea = ([, { area }]) => area.filter((ring) => encloses(ring, point)).length % 2;
  return nearest(dots, point, areas.length ? 0 : Math.max(disc, 0.8 * reach)) ??
    (label && namedBy(label, dots, lines)) ??
    nearest(lines, point, reach) ??
    areas.find(withinArea)?.[0] ??
    nearest(dots, point, Math.max(disc, 2 * reach)) ?? -1;
}

function nearest(candidates, point, reach) {
  let found, least = reach;
  for (const [index, { line, grip }] of candidates) {
    const { gap } = nearness(grip ?? line, point);
    if (gap < least) [found, least] = [index, gap];
  }
  return found;
}

// A name stands beside its vertex. A weight stands on the right of its arc, which tells the two
// arcs of an edge apart.
function namedBy({ about, home }, dots, lines) {
  const along = lines.filter(([, { line }]) => nearness(line, about).gap < 3);
  const withLabelOnRight = along.find(([, { line }]) => nearness(line, home).onRight);
  return nearest(dots, about, 0.5) ?? (withLabelOnRight ?? along[0])?.[0];
}
