"""Finds what a caption names and its picture does not label."""

import re
import unicodedata

from planarviz._words import in_unicode

_INDEX = "(?:[₀-₉]+|[ᵢⱼₖₙ])"
_SYMBOL = re.compile(
    rf"(?<![\w'’])(?:[CPpQhA]{_INDEX}[⁰¹]?|P′|[st]\*|f\d+|[PCQouvst])(?![\w*′]|[.-]\w|\()"
)
# These texts are numbers or keys, and stand beside nothing that they name.
_NO_LABELS = {"weight", "entry", "legend", "credit", "queue", "flow-value"}
# The article "a" comes before none of these, and the name of a vertex often does.
_AFTER_A_NAME = (
    "and|or|to|is|has|at|in|on|by|with|from|again|too|as|for|but|so|can|cannot|was|itself|alone|"
    "lies|gets|reaches|leaves|joins|comes|goes|stays|keeps|does|costs|sends|becomes"
)
_ENGLISH = {"a": _AFTER_A_NAME, "A": "and|or|to|is|has", "I": "is|has"}


def unlabelled(frame, names=()):
    """Each vertex, face and path that the caption of a `Frame` names and no panel labels.

    `names` are those of the graph's vertices. A frame with two views must pass in both.
    """
    views = {mark.view for marks in frame.marks for mark in marks} - {""} or {""}
    labels = [_labels(frame, view) for view in views]
    named = named_in(frame.caption, names)
    return [name for name in named if not all(_is_among(name, each) for each in labels)]


def unlabelled_in(board):
    """The same for a whole `Storyboard`: the captions at fault, each with what it lacks.

    The names are those that hovering over a vertex shows.
    """
    hints = (target.text.partition("\n")[0] for targets in board.targets for target in targets)
    names = {hint.removeprefix("vertex ") for hint in hints if hint.startswith("vertex ")}
    frames = (each for frame in board.frames for each in (*frame.details, frame))
    return {f.caption: lacking for f in frames if (lacking := unlabelled(f, names))}


def named_in(caption, names=()):
    """In the order of the caption, each once."""
    caption = _visible(caption)
    found = {match.start(): match[0] for match in _SYMBOL.finditer(caption)}
    for name in sorted({_visible(str(name)) for name in names}, key=len):
        if name and name in caption:
            places = re.finditer(rf"(?<![\w'’]){re.escape(name)}(?![\w*′]|[.-]\w|\()", caption)
            found |= {at.start(): name for at in places if _is_a_name(caption, at)}
    return list(dict.fromkeys(found[place] for place in sorted(found)))


def _is_a_name(caption, at):
    """And not a number, a word of English or a quantity that is spelt the same."""
    name, before, after = at[0], caption[: at.start()], caption[at.end() :]
    if re.search(r"(→|–|[vV]ertex) $", before) or re.match(" [→–]", after):
        return True
    if re.fullmatch(r"[\d.,]+", name):
        return bool(re.search(r"\b[ouvst] = $", before))
    if name in _ENGLISH:
        is_side = re.search("[sS]ide $", before)
        return not is_side and bool(re.match(rf"$|[,.;:)?!]| \(| ({_ENGLISH[name]})\b", after))
    is_quantity = re.match(r" = \d", after) or re.search(r"(log|than|most|√) ?$", before)
    return not (name in ("n", "m", "r", "g", "k") and is_quantity)


def _labels(frame, view):
    """A label may hold several names, as "o=u" does, or a number too, as "f3: 5" does."""
    labels = set()
    for mark in (mark for marks in frame.marks for mark in marks):
        is_number = mark.role in _NO_LABELS or mark.role.endswith("-length")
        if mark.text and len(mark.parts) and mark.view in ("", view) and not is_number:
            text = _visible(_plain(mark.text) if mark.shape == "maths" else mark.text)
            names = text.rpartition(": ")[0] or text
            labels |= {text, names, *re.split(r"\s*[=,]\s*|\s+", names)}
    return labels


def _plain(maths):
    maths = re.sub(r"_(\d)", r"_{\1}", maths.replace("'", "′").replace(r"^\prime", "′"))
    return re.sub(r"_\{?([ijkn])\}?", _subscript, in_unicode(maths))


def _subscript(match):
    return "ᵢⱼₖₙ"["ijkn".index(match[1])]


def _is_among(name, labels):
    """Either copy of p₃ labels p₃, any Cₖ labels Cᵢ, and a long name may be cut short."""
    if name in labels or {f"{name}⁰", f"{name}¹"} & labels:
        return True
    if general := re.fullmatch("(.)[ᵢⱼₖₙ]([⁰¹]?)", name):
        pattern = f"{general[1]}{_INDEX}{general[2] or '[⁰¹]?'}"
        return any(re.fullmatch(pattern, label) for label in labels)
    return any(
        len(label) > 1 and label[-1] == "…" and name.startswith(label[:-1]) for label in labels
    )


def _visible(text):
    return "".join(letter for letter in text if unicodedata.category(letter) != "Cf")
