"""Where the ink of a matplotlib figure lies, read from its artists, and what collides."""

from itertools import combinations

import numpy as np
import shapely
from matplotlib.backends.backend_agg import RendererAgg
from matplotlib.textpath import TextPath

# The faint grid, a highlight and the like are grounds, on which anything may be written.
GROUNDS = {"elsewhere", "marked"}


def parts_of(path):
    return np.split(path.vertices, np.flatnonzero(path.codes == path.MOVETO)[1:])


class Ink:
    """Each list has pairs of a name and a shape, in pixels. Lines have their widths."""

    def __init__(self, figure):
        self.page, self.point = shapely.box(*figure.bbox.extents), figure.dpi / 72
        self.labels, self.heads, self.dots, self.lines = [], [], [], []
        renderer = RendererAgg(1, 1, figure.dpi)
        for axes in figure.axes:
            self.labels += [(t.get_text(), self._letters(t, renderer)) for t in axes.texts]
            for patch in axes.patches:
                self._add(patch, axes)

    def _letters(self, text, renderer):
        """Their hull."""
        outline = TextPath((0, 0), text.get_text(), prop=text.get_fontproperties())
        points = outline.vertices[outline.codes != outline.CLOSEPOLY] * self.point
        middle = (points.min(axis=0) + points.max(axis=0)) / 2
        centre = text.get_window_extent(renderer).get_points().mean(axis=0)
        return shapely.MultiPoint(points - middle + centre).convex_hull

    def _add(self, patch, axes):
        role, shape = patch.get_label()[1:].split(":")
        parts = list(map(axes.transData.transform, parts_of(patch.get_path())))
        radius = patch.get_linewidth() * self.point / 2
        if shape == "heads":
            self.heads += [(role, shapely.Polygon(part)) for part in parts]
        elif shape in ("dots", "discs"):
            self.dots += [(role, shapely.Point(part[0]).buffer(radius)) for part in parts]
        elif shape == "lines":
            self.lines += [(role, shapely.LineString(part), radius) for part in parts]

    def collisions(self):
        """In words. An arrowhead may touch the line that it rides on, and nothing else."""
        found = [
            f"{name} is off the page" for name, ink in self.labels if not ink.within(self.page)
        ]
        things = [("label", *each) for each in self.labels]
        things += [("arrowhead", *each) for each in self.heads]
        for (kind, name, ink), (other_kind, other, its_ink) in combinations(things, 2):
            if ink.intersects(its_ink):
                found.append(f"the {kind} {name} meets the {other_kind} {other}")
                found.append(f"the {other_kind} {other} meets the {kind} {name}")
        lines = [line for line in self.lines if line[0] not in GROUNDS]
        for kind, name, ink in things:
            met = [f"dot {role}" for role, dot in self.dots if ink.intersects(dot)]
            gaps = shapely.distance(ink, [line for _, line, _ in lines])
            for (role, line, radius), gap in zip(lines, gaps, strict=True):
                if gap < radius and not (kind == "arrowhead" and self._rides(ink, line)):
                    met.append(f"line {role}")
            found += [f"the {kind} {name} meets the {each}" for each in met]
        return found

    def _rides(self, head, line):
        """Whether the line passes just once, in at the head's notch and out at its tip."""
        tip, _, notch, _ = shapely.points(head.exterior.coords[:4])
        near = shapely.line_merge(line.intersection(head.convex_hull.buffer(self.point / 2)))
        once = shapely.get_num_geometries(near) == 1
        return once and max(line.distance(tip), line.distance(notch)) < self.point
