"""Example graphs, for the course, for tests and for trying things out.

Each function returns a new networkx graph, with a ``weight`` on every arc and coordinates on every
vertex. All but `boroughs` are directed. The same arguments always give the same graph, and none
needs a network.

- Small graphs that each make a point: `two_towns`, `old_town`, `market_square`, `whirlpool`,
  `waterworks`, `zigzag`, `crosswind`, `boroughs`, `detours`, `lakeland` and `lagoon`.
- Inputs on which the flawed versions of ``"mnnw"`` go wrong: `trapdoor`, `cancelling_fingers`,
  `looping_finger` and `wrong_cycle`.
- Seeded families of any size, for benchmarks: `grid`, `delaunay`, `vortex` and `onion`.
- Graphs on surfaces: `torus` and `pretzel`.
- Real data: `terrain`, `summit`, `helsinki` and `coin`.

Examples
--------
>>> import planarviz as pv
>>> G = pv.gallery.two_towns()
>>> G.nodes["a"], G.edges["a", "b"]
({'pos': (0, 1)}, {'weight': 7})
>>> pv.minimum_cut(G).value
5
"""

from ._boroughs import boroughs, ring_roads as ring_roads
from ._castle import castle as castle
from ._counterexamples import cancelling_fingers, looping_finger, trapdoor, wrong_cycle
from ._currents import eddy as eddy, hill_town as hill_town, maelstrom as maelstrom
from ._detours import detours
from ._dividing import market_square, new_town as new_town, waterworks
from ._families import delaunay, grid, onion, vortex
from ._lagoon import lagoon
from ._real import helsinki, terrain
from ._surfaces import pretzel, torus
from ._teaching import crosswind, lakeland, old_town, two_towns, whirlpool, zigzag
from ._webs import (
    Field as Field,
    beside as beside,
    brightness_of as brightness_of,
    coin,
    mountain as mountain,
    summit,
    web_on_photograph as web_on_photograph,
)

__all__ = [
    "boroughs",
    "cancelling_fingers",
    "coin",
    "crosswind",
    "delaunay",
    "detours",
    "grid",
    "helsinki",
    "lagoon",
    "lakeland",
    "looping_finger",
    "market_square",
    "old_town",
    "onion",
    "pretzel",
    "summit",
    "terrain",
    "torus",
    "trapdoor",
    "two_towns",
    "vortex",
    "waterworks",
    "whirlpool",
    "wrong_cycle",
    "zigzag",
]
