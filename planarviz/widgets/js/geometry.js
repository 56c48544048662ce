// Polylines, each a flat list of x and y by turns. A point is a polyline with one corner.

export const outlineOf = (lines) => lines.map((line) => `M${line.join(" ")}`).join("");
export const clamp = (value, least, most) => Math.max(least, Math.min(most, value));
export const distance = ([x0, y0], [x1, y1]) => Math.hypot(x1 - x0, y1 - y0);
export const between = (from, to, share) => from.map((x, axis) => x + share * (to[axis] - x));

export function cornersOf(line) {
  return Array.from({ length: line.length / 2 }, (_, i) => line.slice(2 * i, 2 * i + 2));
}

export function centreOf(line) {
  const corners = cornersOf(line);
  return [0, 1].map((axis) => corners.reduce((sum, c) => sum + c[axis], 0) / corners.length);
}

export function enlarged(line, factor) {
  const centre = centreOf(line);
  return line.map((x, i) => centre[i % 2] + factor * (x - centre[i % 2]));
}

// How far (x, y) is from a line, and whether it is on the right of the nearest stretch.
export function nearness(line, [x, y]) {
  let gap = Math.hypot(line[0] - x, line[1] - y), onRight = false;
  for (let i = 2; i < line.length; i += 2) {
    const dx = line[i] - line[i - 2], dy = line[i + 1] - line[i - 1];
    const px = x - line[i - 2], py = y - line[i - 1];
    const share = clamp((px * dx + py * dy) / (dx * dx + dy * dy || 1), 0, 1);
    const here = Math.hypot(px - share * dx, py - share * dy);
    if (here <= gap) [gap, onRight] = [here, dx * py > dy * px]; // y points down
  }
  return { gap, onRight };
}

// A ring may leave out its last side.
export function encloses(ring, [x, y]) {
  let odd = false;
  for (let i = 0; i < ring.length; i += 2) {
    const [x0, y0, x1, y1] = [ring.at(i - 2), ring.at(i - 1), ring[i], ring[i + 1]];
    if ((y0 > y) !== (y1 > y) && x < x0 + ((x1 - x0) * (y - y0)) / (y1 - y0)) odd = !odd;
  }
  return odd;
}

// How far along a line each of its corners is.
function mileposts(corners) {
  let gone = 0;
  return corners.map((corner, i) => (gone += i ? distance(corners[i - 1], corner) : 0));
}

function pointAt(corners, posts, share) {
  const goal = share * posts.at(-1), next = Math.max(1, posts.findIndex((post) => post >= goal));
  const [from, to] = [posts[next - 1], posts[next] ?? goal];
  const point = between(
    corners[next - 1],
    corners[next] ?? corners[0],
    (goal - from) / (to - from) || 0,
  );
  return { point, next };
}

// A line from a share of its length onwards.
export function partOf(line, share) {
  const corners = cornersOf(line), { point, next } = pointAt(corners, mileposts(corners), share);
  return [...point, ...line.slice(2 * next)];
}

// The same line, by this many evenly spaced points.
export function spread(line, count) {
  const corners = cornersOf(line), posts = mileposts(corners);
  const place = (_, n) => pointAt(corners, posts, n / (count - 1)).point;
  return Array.from({ length: count }, place).flat();
}

// The two ways in which a mark arrives. Each gives the outline at a time from 0 to 1.
export function growth(lines) {
  const span = (line, i) => Math.hypot(line[i] - line[i - 2], line[i + 1] - line[i - 1]);
  let total = 0;
  for (const line of lines) for (let i = 2; i < line.length; i += 2) total += span(line, i);
  return (time) => {
    let left = time * total;
    const drawn = [];
    for (const line of lines) {
      for (let i = 2; i < line.length; i += 2) {
        const length = span(line, i);
        if (length > left) {
          const tip = between(line.slice(i - 2, i), line.slice(i, i + 2), left / length);
          return outlineOf([...drawn, [...line.slice(0, i), ...tip]]);
        }
        left -= length;
      }
      drawn.push(line);
    }
    return outlineOf(drawn);
  };
}

export function glide(lines, before) {
  return (time) => {
    const moved = (line, i) => line.map((x, k) => time * x + (1 - time) * (before[i][k] ?? x));
    return outlineOf(lines.map(moved));
  };
}
