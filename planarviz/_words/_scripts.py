"""Names in any script, within English sentences.

Unicode sets whatever lies between two right-to-left words from right to left as well. So "a → b"
with two Arabic names shows b first, and its arrow points at a. To *isolate* a name is to put it
between two invisible characters, which make the rest of the sentence treat it as one neutral sign.
They are for text that people read, and never for data.
"""

from __future__ import annotations

import re
import unicodedata

_OPEN, _CLOSE = "\u2068", "\u2069"  # FIRST STRONG ISOLATE and POP DIRECTIONAL ISOLATE
_ISOLATE = re.compile(f"{_OPEN}([^{_OPEN}{_CLOSE}]*){_CLOSE}")
_CONTROLS = re.compile("[\u202a-\u202e\u2066-\u2069]")  # each can reach beyond a name
_PARAGRAPH_ENDS = re.compile("[\n\r\x1c-\x1e\x85\u2029]")  # each would end an isolate
_MARKS = "\u200e\u200f\u061c"  # invisible letters that have a direction
_JOINERS = "\u200c\u200d"  # part of the spelling of Persian and Indic words, and of emoji
_QUOTED = re.compile(rf"""{_ISOLATE.pattern}|(?<!\w)(?:'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")""")
_VIRAMA = 9  # the combining class of the sign that binds two Indic consonants


def isolated(name: object) -> str:
    """A name as it should stand in a sentence. One that runs from left to right is unchanged."""
    text = str(name)
    if text.isascii():
        return text
    text = _CONTROLS.sub("", text)
    # Arabic digits (AN) run from left to right, but they too turn round what lies between them.
    if {"R", "AL", "AN"}.isdisjoint(map(unicodedata.bidirectional, text)):
        return text
    return _OPEN + _PARAGRAPH_ENDS.sub(" ", text) + _CLOSE


def isolated_quotes(sentence: str) -> str:
    """Isolates the names that `repr` has put in quotes, if they are not isolated yet.

    The quotes go inside, so a name that is copied from between them is the user's own.
    """
    if sentence.isascii():
        return sentence
    return _QUOTED.sub(lambda found: isolated(found[1] or found[0]), sentence)


def isolated_by_line(text: str) -> str:
    """Mends the isolates that wrapping has split, since each line is set by itself."""
    if _CLOSE in text.partition(_OPEN)[0]:  # the name began in an earlier text
        text = _OPEN + text
    return _ISOLATE.sub(lambda found: found[0].replace("\n", f"{_CLOSE}\n{_OPEN}"), _closed(text))


def has_isolates(text: str) -> bool:
    return _OPEN in text


def without_isolates(text: str) -> str:
    return _CONTROLS.sub("", text)


def shortened(text: str, limit: int = 14) -> str:
    """One line of at most `limit` characters, not counting those that isolate its names."""
    if not text.isprintable():
        text = _on_one_line(text)
    places = [place for place, character in enumerate(text) if character not in (_OPEN, _CLOSE)]
    if len(places) <= limit:
        return text
    ends = (place for place in reversed(places[1:limit]) if _starts_a_letter(text, place))
    return _closed(text[: next(ends, places[limit - 1])].removesuffix(_OPEN) + "…")


def width_in_letters(text: str) -> float:
    """Roughly how many Latin letters are as wide. An accent adds nothing, and Chinese is wide."""
    if text.isascii():
        return len(text)
    spacing = (c for c in text if unicodedata.category(c) not in ("Mn", "Me", "Cf"))
    return sum(1.6 if unicodedata.east_asian_width(c) in ("W", "F") else 1 for c in spacing)


def _on_one_line(text: str) -> str:
    """Whole isolates stay. Other controls of direction go, and the unprintable becomes a space."""

    def cleaned(part: str) -> str:
        kept = (c for c in _CONTROLS.sub("", part) if c not in _MARKS)
        return "".join(c if c.isprintable() or c in _JOINERS else " " for c in kept)

    parts = map(cleaned, _ISOLATE.split(text))  # outside and inside an isolate, by turns
    return "".join(_OPEN + part + _CLOSE if i % 2 else part for i, part in enumerate(parts))


def _closed(text: str) -> str:
    return text + _CLOSE if text.rfind(_OPEN) > text.rfind(_CLOSE) else text


def _starts_a_letter(text: str, place: int) -> bool:
    """A reader's letter may take several characters, as an accented one or a flag does."""
    before, character = text[place - 1], text[place]
    if unicodedata.category(character).startswith("M") or character in _JOINERS:
        return False
    if before == "\u200d" or unicodedata.combining(before) == _VIRAMA:
        return False
    name = unicodedata.name(character, "")
    if name.startswith("REGIONAL INDICATOR"):  # two of them make a flag
        return len(re.split("[^\U0001f1e6-\U0001f1ff]", text[:place])[-1]) % 2 == 0
    return not name.startswith(("EMOJI MODIFIER", "HANGUL JUNGSEONG", "HANGUL JONGSEONG"))
