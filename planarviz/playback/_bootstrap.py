"""The bootstrap: the paper's algorithm once more on each part, and beneath that CFN's."""

from __future__ import annotations

from .. import trace as ev
from .._words import count
from ._fingers import FingerTeller
from ._fit import require
from ._mnnw import DIVIDE, PREPARE
from ._teller import KEEP, Listing, Opened, Setting, Shown, opens, shows

_SECOND: Listing = (
    ("level", "Bootstrap(H), first round: the same algorithm on H"),
    *PREPARE,
    ("keep", f"  {KEEP}"),
)
_THIRD: Listing = (
    ("level", "Bootstrap(H), second round: CFN's algorithm on H"),
    ("", "  Divide(H)"),
    ("keep", f"  {KEEP}"),
)


class BootstrapTeller(FingerTeller):
    @opens(ev.Bootstrapped)
    def bootstrap_call(self, event: ev.Bootstrapped, caller: ev.Event | None) -> Opened:
        if event.what != "piece":
            return Opened(f"Bootstrap {count(len(event.edges), 'edge')}", DIVIDE)
        listing = _SECOND if isinstance(caller, ev.BootstrapEntered) else self.main_listing()
        return Opened(f"Bootstrap {count(event.parts, 'piece')}", listing)

    @shows(ev.Bootstrapped)
    def bootstrapped(self, event: ev.Bootstrapped, setting: Setting) -> Shown:
        self.has_base_cases = True
        each = f"each of the {event.parts:,} pieces" if event.parts > 1 else "the 1 piece"
        subject = (
            "A cycle may lie within one piece, where the dense distance graph cannot see it. So "
            f"{each} goes"
            if event.what == "piece"
            else "This part has too few boundary vertices to divide. So its "
            f"{count(len(event.edges), 'edge')} go"
        )
        where = (
            "the first round of the bootstrap: the same algorithm, with smaller pieces"
            if setting.level == 1
            else "the second and last round of the bootstrap, which uses maximum flows"
        )
        boundary = [m for m in setting.marks if m.role == "boundary" and event.what != "piece"]
        setting.present = self.mask(event.edges)
        setting.marks = [*self.behind, self.lines_of("active", event.edges)]
        return Shown(f"{subject} to {where}.", [*setting.marks, *boundary])

    @opens(ev.BootstrapEntered)
    def level_call(self, event: ev.BootstrapEntered, caller: ev.Event | None) -> Opened:
        label = f"Round {event.level - 1}: {count(len(event.edges), 'edge')}"
        return Opened(label, _SECOND if event.level == 2 else _THIRD)

    @shows(ev.BootstrapEntered)
    def bootstrap_entered(self, event: ev.BootstrapEntered, setting: Setting) -> Shown:
        require(event.edges and min(event.edges) >= 0, "has no edges")
        setting.level, setting.vertices = event.level, event.vertices
        how = (
            "the whole algorithm starts afresh, with pieces of its own"
            if event.level == 2
            else "the slower algorithm of Chalermsook, Fakcharoenphol and Nanongkai (CFN) will do"
        )
        return Shown(
            f"Round {event.level - 1} takes the {count(len(event.edges), 'edge')} in bold as a "
            f"graph by itself, and on it {how}.",
            self.narrow(setting, event.edges),
        )
