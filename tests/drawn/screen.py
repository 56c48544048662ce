"""Works a widget as the browser does: it sends messages, and reads the state that comes back."""

import json

from drawn.plan import Plan
from drawn.reader import Reader
from drawn.sources import ink_of_stage, polyline
from drawn.words import says


class Screen:
    def __init__(self, widget):
        self.widget, self._readers = widget, []
        self._refresh()

    def _refresh(self):
        synced = self.widget.get_state()
        self.state = json.loads(synced.get("_scene") or synced["_state"])
        self.stages = self.state.get("stages") or [self.state.get("page", self.state)["stage"]]

    def send(self, buffers=(), **content):
        self.assert_all_was_read()
        serial = self.state["serial"]
        data = {"method": "custom", "content": content}
        self.widget.comm.handle_msg({"content": {"data": data}, "buffers": list(buffers)})
        self._refresh()
        assert self.state["serial"] > serial, f"{content} got no answer"

    def targets(self, panel=0):
        """The points of what can be pointed at, by the words before the colon of its tooltip."""
        stage = self.stages[panel]
        return [(text.partition(":")[0], polyline(stage, line)) for text, line in stage["targets"]]

    def target(self, *names):
        """The number of the first that has one of these names."""
        return next(i for i, (name, _) in enumerate(self.targets()) if name in names)

    def click(self, *names):
        self.send(pick=self.target(*names))

    def plan(self, G, panel=0):
        """The graph, on the targets of its vertices."""
        places = {name.removeprefix("vertex "): line[0] for name, line in self.targets(panel)}
        return Plan.of({vertex: places[str(vertex)] for vertex in G}, G.edges(data="geometry"))

    def panel(self, number=0, plan=None, shown=None):
        """Before the next message, the test must have asked about every role in it."""
        self._readers.append(reader := Reader(ink_of_stage(self.stages[number], shown), plan))
        return reader

    def assert_all_was_read(self):
        while self._readers:
            assert not self._readers.pop().unread()

    def says(self, *facts):
        caption = self.state["caption"]
        assert says(caption, *facts), f"{caption!r} should say {facts}"

    def __enter__(self):
        return self

    def __exit__(self, error, *_):
        if error is None:
            self.assert_all_was_read()
