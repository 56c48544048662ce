"""Write the pictures that the README and the how-tos show."""

import re
from pathlib import Path

import planarviz as pv

DOCS = Path(__file__).parent.parent / "docs"

# The README: the first separator of a run, and Reif's algorithm along it.
recorder = pv.Recorder()
pv.shortest_cycle(pv.gallery.old_town(), method="reif", hooks=[recorder])
last = max(event.step for event in recorder.trace if event.kind == "improved")
pv.export(recorder.trace, DOCS / "run.gif", steps=[*range(last + 1), -1], seconds=2)

# Extending: what its own program makes.
program = re.findall(r"```python\n(.*?)```", (DOCS / "extending.md").read_text("utf-8"), re.S)[0]
exec(program, names := {})
pv.export(names["steps"], DOCS / "bfs.gif")

# Exploring: the scene after its first edit.
holed = pv.proof.preset("blank").punched(["h8", "i8", "i9", "h9"]).pulled([(7.5, -1), (7.5, 4.5)])
holed.figure().savefig(DOCS / "holed.png")
