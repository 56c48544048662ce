"""The hunt's tables, and its verdict."""

from collections import Counter

LEAST_WRONG, LEAST_CHECKED = 100, 20_000
DEPTHS = ("0", "1", "2 or more")
CATEGORIES = {
    "Problem": ("cycle", "cut"),
    "Method": ("mnnw", "loops", "planarizing"),
    "C leaves P": ("on the left", "on the right"),
    "Level": ("top", "bootstrap"),
    "Outer depth": DEPTHS,
    "Inner depth": DEPTHS,
}
PLACES = [(category, value) for category, values in CATEGORIES.items() for value in values]


class Report:
    def __init__(self, findings):
        self.findings = findings
        self.counts = sum((found.counts for found in findings), Counter())
        self.checked = set().union(*(found.checked for found in findings))
        self.faults = [found.fault for found in findings if found.fault]
        self.wrong = list({found.wrong: found for found in findings if found.wrong}.values())
        self.places = Counter(place for found in self.wrong for place in found.places)

    def shortfalls(self, least_wrong=LEAST_WRONG, least_checked=LEAST_CHECKED):
        """Why the hunt has failed. There is nothing here if it has not."""
        reasons = list(self.faults)
        if len(self.wrong) < least_wrong:
            reasons.append(f'"paper" was wrong on {len(self.wrong)} inputs, not {least_wrong}')
        if len(self.checked) < least_checked:
            reasons.append(f"{len(self.checked):,} graphs were checked, not {least_checked:,}")
        empty = [place for place in PLACES if not self.places[place]]
        return reasons + [f'"paper" was never wrong with {name}: {value}' for name, value in empty]

    def progress(self):
        return (
            f"{len(self.findings):,} seeds, {len(self.checked):,} graphs, "
            f'"paper" wrong on {len(self.wrong):,}, {len(self.faults)} faults'
        )

    def tables(self):
        return "\n\n".join([self._of_default(), self._of_paper(), self._of_places()])

    def _of_default(self):
        counts, sizes = self.counts, [found.vertices for found in self.findings]
        rows = {
            "Seeds, each with one planted graph to start from": len(self.findings),
            "… with the whole configuration in place, by the forecast": counts["in place"],
            "Configurations planted": _distinct(self.findings, "configuration"),
            f"Different graphs checked, of {min(sizes)} to {max(sizes)} vertices": len(
                self.checked
            ),
            "… up to weights, directions and isomorphism": _distinct(self.findings, "shape"),
            "Wrong answers, lost cycles and other faults": len(self.faults),
            "Runs that rebuilt a subpiece": counts["rebuilt"],
            "Runs in which C had to survive a split along some Cᵢ": counts["split"],
            "… in an incision with a foreign hole": counts["split beside a foreign hole"],
            "… along a Cᵢ with a finger": counts["split with a finger"],
            "… along a Cᵢ of which C has 90% of the length or more": counts["close split"],
            "Climbs that raised the default's score": counts["climbs that gained"],
            "Runs repeated with `validate=True`": counts["validated"],
        }
        return _table(["The default", "Count"], rows.items())

    def _of_paper(self):
        rows = {
            "Different inputs with a wrong answer, at most one for each seed": len(self.wrong),
            "… up to weights, directions and isomorphism": _distinct(self.wrong, "shape"),
            "… wrong before any climbing": self.counts["wrong as planted"],
            "… wrong only after climbing": self.counts["wrong after climbing"],
            "Configurations that led to one": _distinct(self.wrong, "configuration"),
        }
        return _table(['`cover="paper"`', "Count"], rows.items())

    def _of_places(self):
        places = PLACES + sorted(self.places.keys() - PLACES)
        rows = [(*place, self.places[place]) for place in places]
        return _table(["Where C was lost", "Value", "Inputs"], rows)


def _distinct(findings, attribute):
    return len({getattr(found, attribute) for found in findings})


def _table(header, rows):
    lines = [header, ["---"] * len(header), *((*names, f"{count:,}") for *names, count in rows)]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)
