// A panel of a motion at one time, seen from one side, as in draw/motion/_shot.py.

import { clamp } from "./geometry.js";
import { mixed } from "./keys.js";
import { projected } from "./projection.js";
import { lengthOf, Sight } from "./sight.js";

const LIGHT = [-0.36, 0.48, 0.8];
const SOLID = 0.5;
const ARROWHEAD = [[0.5, 0], [-0.5, 0.38], [-0.3, 0], [-0.5, -0.38]];

// Returns the faces from the farthest to the nearest, the marks from the lowest to the highest,
// the labels, and a function that tells where any other point is, if it can be seen.
export function shotOf(scene, time, turn) {
  const { clouds, project } = projected(scene, time, turn);
  const sight = new Sight(scene.size, scene.slack), [faces, marks, labels] = [[], [], []];
  const shown = scene.tracks.map((track) => [track, track.opacity.at(time)[0]])
    .filter(([, opacity]) => opacity > 0);
  const isSurface = (track) => track.shape === "faces" && scene.isInSpace;
  for (const [track, opacity] of shown.filter(([track]) => isSurface(track))) {
    for (const part of track.parts) {
      faces.push(lit(track, clouds[track.cloud], part, opacity));
      for (let i = 2; i < part.length && opacity > SOLID; i++) {
        sight.addTriangle(clouds[track.cloud], part[0], part[i - 1], part[i]);
      }
    }
  }
  for (const [track, opacity] of shown.filter(([track]) => !isSurface(track))) {
    const cloud = clouds[track.cloud], { role, level } = track;
    const parts = track.parts.map((part) => pointsOf(cloud, part));
    const progress = clamp(track.progress?.at(time)[0] ?? 1, 0, 1);
    if (track.words) {
      labels.push(labelOf(scene, track, time, along(parts[0], progress), opacity, sight));
      continue;
    }
    for (const [shape, look, drawn, share] of marksOf(track, parts, progress, sight)) {
      if (!share || !drawn.length) continue;
      marks.push({ role, level, shape, look, parts: drawn, opacity: share * opacity });
    }
  }
  faces.sort((a, b) => a.nearness - b.nearness);
  marks.sort((a, b) => a.level - b.level || a.look.layer - b.look.layer);
  function placeOf(point) {
    const place = project(point);
    return sight.sees(place) ? place : null;
  }
  return { faces, marks, labels, placeOf };
}

function pointsOf(cloud, numbers) {
  const points = [];
  for (const i of numbers) points.push([cloud[3 * i], cloud[3 * i + 1], cloud[3 * i + 2]]);
  return points;
}

function lit(track, cloud, corners, opacity) {
  const a = 3 * corners[0],
    b = 3 * corners[1],
    c = 3 * corners[2],
    d = 3 * corners[corners.length - 1];
  const ux = cloud[c] - cloud[a], uy = cloud[c + 1] - cloud[a + 1];
  const vx = cloud[d] - cloud[b], vy = cloud[d + 1] - cloud[b + 1];
  const uz = cloud[c + 2] - cloud[a + 2], vz = cloud[d + 2] - cloud[b + 2];
  const x = uy * vz - uz * vy, y = uz * vx - ux * vz, z = ux * vy - uy * vx, isFront = z >= 0;
  const towards = (x * LIGHT[0] + y * LIGHT[1] + z * LIGHT[2]) / (lengthOf(x, y, z) + 1e-12);
  let nearness = 0;
  for (const corner of corners) nearness += cloud[3 * corner + 2] / corners.length;
  const light = Math.max(0, isFront ? towards : -towards);
  return { cloud, corners, look: isFront ? track.look : track.back, light, opacity, nearness };
}

// Each mark is a shape, a look, its parts, and the share of the track's opacity that it has.
function marksOf(track, parts, progress, sight) {
  const { shape, look, behind } = track;
  if (shape === "lines") return progress ? lineMarks(track, parts, progress, sight) : [];
  if (shape === "dots") {
    const dots = parts.map((part) => along(part, progress));
    return [
      [shape, look, dots.filter((dot) => !sight.sees(dot)), behind],
      [shape, look, dots.filter((dot) => sight.sees(dot)), 1],
    ];
  }
  if (shape === "areas") return [[shape, look, parts, 1]];
  const rings = parts.map((ring) => signedArea(ring) >= 0 ? ring : ring.toReversed());
  if (shape === "faces") return [["areas", look, rings, 1]];
  const [ground, floor, shadow, rim] = track.looks;
  return [
    ["areas", ground, rings, 1],
    ["areas", floor, rings, 1],
    ["shadows", shadow, rings, 1],
    ["lines", rim, rings.map((ring) => [...ring, ring[0]]), 1],
  ];
}

function lineMarks({ look, behind, heads }, lines, progress, sight) {
  const [seen, hidden] = sight.split(lines.map((line) => beginning(line, progress)));
  const marks = [["lines", look, hidden, behind], ["lines", look, seen, 1]];
  if (!heads) return marks;
  const shares = heads.shares.filter((share) => share <= progress || share === 1);
  const [seenHeads, hiddenHeads] = [[], []];
  for (const line of lines) {
    for (const share of shares.map((each) => Math.min(each, progress))) {
      (sight.sees(along(line, share)) ? seenHeads : hiddenHeads).push(
        head(line, share, heads.size),
      );
    }
  }
  return [...marks, ["heads", heads.look, hiddenHeads, behind], [
    "heads",
    heads.look,
    seenHeads,
    1,
  ]];
}

function labelOf(scene, track, time, point, opacity, sight) {
  const text = (track.words.findLast(([start]) => start <= time) ?? track.words[0])[1];
  const pinned = track.pin && scene.clouds[track.cloud].at(time);
  return {
    track,
    text,
    place: pinned ? scene.size.map((length, axis) => length * pinned[axis]) : point,
    offset: track.offset.at(time),
    opacity: opacity * (pinned || sight.sees(point) ? 1 : track.behind),
  };
}

function along(line, share) {
  const place = share * (line.length - 1), before = Math.floor(place);
  return mixed(line[before], line[before + 1] ?? line[before], place - before);
}

function beginning(line, share) {
  if (share === 1) return line;
  return [...line.slice(0, Math.ceil(share * (line.length - 1))), along(line, share)];
}

function head(line, share, size) {
  const after = Math.max(1, Math.ceil(share * (line.length - 1))), [x, y] = along(line, share);
  const step = line[after].map((coordinate, axis) => coordinate - line[after - 1][axis]);
  const length = Math.max(Math.hypot(step[0], step[1]), 0.5 * Math.hypot(...step), 1e-9);
  const [dx, dy] = step.map((coordinate) => (size * coordinate) / length);
  return ARROWHEAD.map(([ahead, left]) => [x + ahead * dx - left * dy, y + ahead * dy + left * dx]);
}

export function signedArea(ring) {
  return ring.reduce((sum, [x, y], i) => sum + ring.at(i - 1)[0] * y - ring.at(i - 1)[1] * x, 0) /
    2;
}
