// What the faces of a surface hide, as in draw/motion/_sight.py.

import { mixed } from "./keys.js";

const STRIDE = 5;
const GRAZING = 0.25;
const CELL = 12; // triangles are filed in a grid of squares this wide

export class Sight {
  cells = [];

  constructor([width], slack) {
    [this.columns, this.slack] = [Math.ceil(width / CELL), slack];
  }

  // The corners are three numbers of points in `cloud`.
  addTriangle(cloud, a, b, c) {
    const x = cloud[3 * a], y = cloud[3 * a + 1], z = cloud[3 * a + 2];
    const ux = cloud[3 * b] - x, uy = cloud[3 * b + 1] - y, uz = cloud[3 * b + 2] - z;
    const vx = cloud[3 * c] - x, vy = cloud[3 * c + 1] - y, vz = cloud[3 * c + 2] - z;
    const area = ux * vy - uy * vx;
    if (Math.abs(area) <= 1e-9) return;
    const facing = Math.abs(area) / Math.hypot(uy * vz - uz * vy, uz * vx - ux * vz, area);
    const slack = this.slack / Math.max(facing, GRAZING);
    const triangle = { x, y, z: z - slack, ux, uy, uz, vx, vy, vz, area };
    const left = cellOf(x + Math.min(0, ux, vx)), right = cellOf(x + Math.max(0, ux, vx));
    const top = cellOf(y + Math.max(0, uy, vy));
    for (let row = cellOf(y + Math.min(0, uy, vy)); row <= top; row++) {
      for (let column = left; column <= right; column++) {
        (this.cells[row * this.columns + column] ??= []).push(triangle);
      }
    }
  }

  sees(point) {
    const near = this.cells[cellOf(point[1]) * this.columns + cellOf(point[0])];
    return !near?.some(({ x, y, z, ux, uy, uz, vx, vy, vz, area }) => {
      const dx = point[0] - x, dy = point[1] - y;
      const u = (dx * vy - dy * vx) / area, v = (ux * dy - uy * dx) / area;
      return u >= -1e-9 && v >= -1e-9 && u + v <= 1 + 1e-9 && z + u * uz + v * vz > point[2];
    });
  }

  // Returns the stretches of some lines that are seen, and those that are hidden.
  split(lines) {
    if (!this.cells.length) return [lines, []];
    const [seen, hidden] = [[], []];
    for (const line of lines) {
      let stretch, wasSeen;
      for (let i = 1; i < line.length; i++) {
        const from = line[i - 1], to = line[i];
        const count = Math.floor(Math.hypot(to[0] - from[0], to[1] - from[1]) / STRIDE) + 1;
        for (let stride = 0; stride < count; stride++) {
          const isSeen = this.sees(mixed(from, to, (stride + 0.5) / count));
          if (isSeen === wasSeen) continue;
          const border = mixed(from, to, stride / count);
          stretch?.push(border);
          (isSeen ? seen : hidden).push(stretch = [border]);
          wasSeen = isSeen;
        }
        stretch.push(to);
      }
    }
    return [seen, hidden];
  }
}

function cellOf(coordinate) {
  return Math.floor(coordinate / CELL);
}
