"""Finding installed fonts for the letters that DejaVu Sans lacks, such as Chinese or Thai ones.

matplotlib falls back only on the families that a text lists, so `fit_fonts` lengthens the list.
"""

from __future__ import annotations

import copy
import unicodedata
from contextlib import suppress
from dataclasses import replace
from functools import cache
from typing import Any

import matplotlib as mpl
from matplotlib import font_manager
from matplotlib.font_manager import FontEntry, FontProperties, fontManager
from matplotlib.ft2font import FT2Font
from matplotlib.patheffects import Normal
from matplotlib.text import Text

from .._words import has_isolates, isolated_by_line, without_isolates
from ..io import notice

_SUFFIX = " for planarviz"
_OUTLINES = Normal()  # with any path effect, even this one, text is drawn as shapes
_REORDERS = mpl.__version_info__ >= (3, 11)  # older versions set all letters from left to right
_PACKAGES = {
    **dict.fromkeys(("CJK", "HIRAGANA", "KATAKANA", "HANGUL"), "fonts-noto-cjk"),
    "symbols": "fonts-symbola",
}
_warned_scripts: set[str] = set()


def fit_fonts(text: Text, *, in_svg: bool = False) -> None:
    """Gives a text the fonts that its letters need, and warns if a letter is in no font.

    It also keeps each right-to-left name isolated when the text has been wrapped.

    A `Picture` does this whenever it is drawn. Call it for a text that goes into someone else's
    figure, or that is measured before it is drawn.
    """
    if (words := text.get_text()) != without_isolates(words):
        text.set_text(isolated_by_line(words) if _REORDERS else without_isolates(words))
    families = text.get_fontfamily()
    own_families = [family for family in families if not family.endswith(_SUFFIX)]
    fonts = _fallbacks_for(text)
    if fonts or families != own_families:
        weight = _in_figures(text.get_fontweight())
        text.set_fontfamily([*own_families, *(_registered(font, weight) for font in fonts)])
    if text.get_path_effects() in ([], [_OUTLINES]):
        # In a PDF, matplotlib also misplaces the letters that follow an invisible character.
        suits_pdf = all(map(_is_truetype, fonts)) and not has_isolates(text.get_text())
        text.set_path_effects([] if in_svg or suits_pdf else [_OUTLINES])


def _fallbacks_for(text: Text) -> list[FontEntry]:
    words, weight = text.get_text(), _in_figures(text.get_fontweight())
    if words.isascii():
        return []
    preferred = tuple(mpl.rcParams["font.sans-serif"])
    fonts: list[FontEntry] = []
    for letter in dict.fromkeys(words):
        if _is_in_dejavu(letter, weight, text.get_fontstyle()):
            continue
        font = _font_with(letter, weight, preferred, len(fontManager.ttflist))
        if font is None:
            _warn(letter, words)
        elif font not in fonts:
            fonts.append(font)
    return fonts


@cache
def _is_in_dejavu(letter: str, weight: int, style: Any) -> bool:
    """Also true of what needs no glyph, such as a line break or a mark of direction."""
    if unicodedata.category(letter) in ("Cc", "Cf") or "SELECTOR" in unicodedata.name(letter, ""):
        return True
    path = font_manager.findfont(FontProperties(family=["DejaVu Sans"], weight=weight, style=style))
    return bool(font_manager.get_font(path).get_char_index(ord(letter)))


@cache
def _font_with(
    letter: str, weight: int, preferred: tuple[str, ...], known: int
) -> FontEntry | None:
    """The best font that has a letter. `known` counts the fonts, so a new one renews the search."""
    return next((font for font in _ranked(weight, preferred, known) if _draws(font, letter)), None)


@cache
def _ranked(weight: int, preferred: tuple[str, ...], known: int) -> list[FontEntry]:
    fonts = [font for font in fontManager.ttflist if not font.name.endswith(_SUFFIX)]
    return sorted([*fonts, *_installed_since()], key=lambda font: _rank(font, weight, preferred))


@cache
def _installed_since() -> list[FontEntry]:
    """matplotlib lists the system's fonts once, and never notices those that come later."""
    later = copy.copy(fontManager)
    later.ttflist = []
    known = {font.fname for font in fontManager.ttflist}
    for path in sorted(set(font_manager.findSystemFonts()) - known):
        with suppress(OSError, RuntimeError, ValueError):  # damaged, or made of bitmaps
            later.addfont(path)
    return later.ttflist


def _rank(font: FontEntry, weight: int, preferred: tuple[str, ...]) -> tuple[object, ...]:
    """The user's choice comes first, and then whatever looks most like DejaVu Sans."""
    return (
        preferred.index(font.name) if font.name in preferred else len(preferred),
        font.style != "normal",
        abs(_in_figures(font.weight) - weight),
        font.stretch != "normal",
        "Sans" not in font.name or "Mono" in font.name,
        not font.name.endswith(" SC"),  # of a font's regional forms, take simplified Chinese
        font.name,
        font.fname,
    )


def _in_figures(weight: int | str) -> int:
    return font_manager.weight_dict[weight] if isinstance(weight, str) else weight


def _face(font: FontEntry) -> FT2Font:
    """Before matplotlib 3.11, only the first font of a collection could be used."""
    index = getattr(font, "index", 0)
    return FT2Font(font.fname, face_index=index) if index else FT2Font(font.fname)


@cache
def _letters_of(font: FontEntry) -> frozenset[int]:
    if "lastresort" not in font.name.lower().replace(" ", ""):  # it has a box for every letter
        with suppress(OSError, RuntimeError):  # removed since matplotlib listed it
            return frozenset(_face(font).get_charmap())
    return frozenset()


def _draws(font: FontEntry, letter: str) -> bool:
    """A font of coloured emoji lists letters for which it has no outline."""
    if ord(letter) in _letters_of(font):
        with suppress(RuntimeError):
            face = _face(font)
            face.load_char(ord(letter))
            return letter.isspace() or len(face.get_path()[0]) > 0
    return False


@cache
def _is_truetype(font: FontEntry) -> bool:
    """matplotlib embeds any font in a PDF as TrueType, and viewers object if it is not."""
    maxp = _face(font).get_sfnt_table("maxp")
    return maxp is not None and maxp["version"] == (1, 0)


def _registered(font: FontEntry, weight: int) -> str:
    """A family that stands for just this font. Its real name might stand for several files.

    It claims the weight that is wanted, or matplotlib would complain of a font with no bold.
    """
    entry = replace(font, name=f"{font.name} {font.weight}{_SUFFIX}", weight=weight)
    if entry not in fontManager.ttflist:
        fontManager.ttflist.append(entry)
    return entry.name


def _warn(letter: str, words: str) -> None:
    """Once for each script, since a graph may have hundreds of names in it."""
    name = unicodedata.name(letter, "unnamed")
    script = name.split()[0] if unicodedata.category(letter)[0] in "LM" else "symbols"
    if script in _warned_scripts:
        return
    _warned_scripts.add(script)
    package = _PACKAGES.get(script, "fonts-noto-core")
    word = next((word for word in words.split() if letter in word), letter)
    notice(
        f"no installed font has the character U+{ord(letter):04X} ({name}) of "
        f"'{without_isolates(word)}', so pictures show a box in its place. Install a font that "
        f"has it (on Debian or Ubuntu, try the package {package}), and restart Python"
    )
