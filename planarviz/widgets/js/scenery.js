// The things in the explorer's picture that a pointer can be on.

import { partOf } from "./geometry.js";

const reversed = (line) => line.map((_, i) => line[line.length - 2 - i + 2 * (i % 2)]);

// The vertices, the darts and the faces, from the targets of the vertices and of the edges. If an
// edge has one arc, that takes all of it but the tail, where the missing arc can be added.
// Otherwise each arc takes the half that it points to.
export function targetsOf(given, { tails, weights, faces, outside }) {
  const vertices = given.slice(0, -tails.length / 2), edges = given.slice(vertices.length);
  const name = (dart) => vertices[tails[dart]].text;
  const isArc = (dart) => weights[dart] !== "∞";
  const darts = tails.map((_, dart) => {
    const course = edges[dart >> 1].line, line = dart & 1 ? reversed(course) : course;
    const start = isArc(dart) === isArc(dart ^ 1) ? 0.5 : isArc(dart) ? 0.15 : 0.85;
    const weight = isArc(dart) ? `weight ${weights[dart]}` : "no arc";
    const text = `${name(dart)} → ${name(dart ^ 1)}: ${weight}`;
    return { text, line, grip: partOf(line, start), kind: "arc" };
  });
  const areas = faces.map((round, face) => {
    const line = round.flatMap((dart) => darts[dart].line);
    const text = `the face at ${round.slice(0, 6).map(name).join(" ")}`;
    return face === outside
      ? { text, line, kind: "outside" }
      : { text, line, area: [line], kind: "face" };
  });
  return [...vertices, ...darts, ...areas];
}

// The lines of each walk on show, by their roles.
export function walksIn(picture) {
  const walks = {};
  for (const { dataset: { role, shape, parts } } of picture.marks?.values() ?? []) {
    if (shape === "lines" && ["path", "candidate", "cycle"].includes(role)) {
      [walks[role]] = picture.linesOf(parts);
    }
  }
  return walks;
}
