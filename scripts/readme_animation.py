"""Write the README's animation: the first separator of a run, and Reif's algorithm along it."""

from pathlib import Path

import planarviz as pv

recorder = pv.Recorder()
pv.shortest_cycle(pv.gallery.old_town(), method="reif", hooks=[recorder])
last = max(event.step for event in recorder.trace if event.kind == "improved")
steps = [*range(last + 1), -1]
pv.export(recorder.trace, Path(__file__).parent.parent / "docs" / "run.gif", steps=steps, seconds=2)
