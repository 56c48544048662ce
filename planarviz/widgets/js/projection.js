// From space to the page, as in draw/motion/_viewport.py. On the page, y runs upwards.

import { clamp } from "./geometry.js";

const DEGREE = Math.PI / 180;

// Its rows point to the right, upwards, and at the reader.
function rotation(scene, time, turn) {
  if (!scene.isInSpace) return [[1, 0, 0], [0, 1, 0], [0, 0, 1]];
  const spin = DEGREE * (scene.spin.at(time)[0] + turn[0]);
  const tilt = DEGREE * clamp(scene.tilt.at(time)[0] + turn[1], -90, 90);
  const [sin, cos, rise, run] = [Math.sin(spin), Math.cos(spin), Math.sin(tilt), Math.cos(tilt)];
  return [[cos, -sin, 0], [sin * rise, cos * rise, run], [-sin * run, -cos * run, rise]];
}

// Returns the scene's clouds on the page, and a function that puts any other points there.
export function projected(scene, time, turn) {
  const [x, y, z, framed] = scene.framing.at(time), rows = rotation(scene, time, turn);
  function turned(points) {
    const result = new Float64Array(points.length);
    rows.forEach(([a, b, c], axis) => {
      for (let i = 0; i < points.length; i += 3) {
        result[i + axis] = a * (points[i] - x) + b * (points[i + 1] - y) + c * (points[i + 2] - z);
      }
    });
    return result;
  }
  const clouds = scene.clouds.map((keys) => turned(keys.at(time)));

  // A thing that has been turned may need more room than it was given.
  const [width, height] = scene.size;
  const [across, up] = scene.size.map((length) => (length - scene.padding) / 2);
  let unit = framed;
  for (const { cloud, used, pin, opacity } of scene.tracks) {
    if (pin || opacity.at(time)[0] <= 0) continue;
    const points = clouds[cloud];
    for (const i of used) {
      unit = Math.max(unit, Math.abs(points[3 * i]) / across, Math.abs(points[3 * i + 1]) / up);
    }
  }
  function scaled(points) {
    for (let i = 0; i < points.length; i += 3) {
      points[i] = points[i] / unit + width / 2;
      points[i + 1] = points[i + 1] / unit + height / 2;
      points[i + 2] /= unit;
    }
    return points;
  }
  return { clouds: clouds.map(scaled), project: (points) => scaled(turned(points)) };
}
