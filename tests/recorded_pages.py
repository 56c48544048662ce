"""Reading the recording in a page's slot, and clicking on its pictures."""

import base64
import gzip
import json
from itertools import accumulate


def recording_in(slot):
    """None for a player, which has none."""
    packed = base64.b64decode(slot.get_attribute("data-packed"))
    return json.loads(gzip.decompress(packed)).get("recording")


def state_of(recording, number):
    pieces = (recording["pieces"][piece] for piece in accumulate(recording["states"][number]))
    return json.loads("".join(pieces))


def click_target(board, state, target):
    """Click the middle of a target in the first picture."""
    stage = state["stages"][0]
    line = stage["polylines"][stage["targets"][target][1]]
    middle = [(line[0] + line[-2]) / 2, (line[1] + line[-1]) / 2]
    picture = board.locator("svg[role=img]").first
    picture.scroll_into_view_if_needed()
    place = picture.evaluate(
        "(svg, [x, y]) => new DOMPoint(x, y).matrixTransform(svg.getScreenCTM()).toJSON()", middle
    )
    board.page.mouse.click(place["x"], place["y"])
