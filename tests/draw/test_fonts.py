"""Letters that DejaVu Sans lacks. The tests build their own fonts, whose one glyph is a block."""

import io
import warnings

import matplotlib as mpl
import networkx as nx
import numpy as np
import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.t2CharStringPen import T2CharStringPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTCollection
from matplotlib import font_manager
from matplotlib.figure import Figure
from PIL import Image
from pypdf import PdfReader
from scipy import ndimage

import planarviz as pv
from planarviz.draw import _fonts

LETTER = "北"


def block_font(family, letter=LETTER, truetype=True):
    builder = FontBuilder(1000, isTTF=truetype)
    builder.setupGlyphOrder([".notdef", "block"])
    builder.setupCharacterMap({ord(letter): "block"})
    empty, block = (TTGlyphPen(None) if truetype else T2CharStringPen(1000, None) for _ in "ab")
    block.moveTo((50, -100))
    for corner in (50, 800), (950, 800), (950, -100):
        block.lineTo(corner)
    block.closePath()
    if truetype:
        builder.setupGlyf({".notdef": empty.glyph(), "block": block.glyph()})
    else:
        glyphs = {".notdef": empty.getCharString(), "block": block.getCharString()}
        builder.setupCFF(family, {}, glyphs, {})
    builder.setupHorizontalMetrics({".notdef": (1000, 0), "block": (1000, 50)})
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupNameTable({"familyName": family, "styleName": "Regular", "psName": family})
    builder.setupOS2(sTypoAscender=800, sTypoDescender=-200)
    builder.setupPost()
    return builder.font


@pytest.fixture
def system(tmp_path, monkeypatch):
    """The folder of a system whose fonts were all installed after matplotlib listed its own."""

    def forget():
        for function in vars(_fonts).values():
            getattr(function, "cache_clear", lambda: None)()
        font_manager.fontManager._findfont_cached.cache_clear()  # noqa: SLF001

    bundled = [f for f in font_manager.fontManager.ttflist if mpl.get_data_path() in f.fname]
    monkeypatch.setattr(font_manager.fontManager, "ttflist", bundled)
    (folder := tmp_path / "fonts").mkdir()
    monkeypatch.setattr(font_manager, "findSystemFonts", lambda: list(map(str, folder.iterdir())))
    monkeypatch.setattr(_fonts, "_warned_scripts", set())
    forget()
    yield folder
    forget()


def triangle(*names):
    graph = nx.DiGraph()
    nx.add_cycle(graph, names, weight=1)
    return graph


def panel(name=LETTER):
    return pv.draw.Layout(triangle(name, "b", "c")).panel(title=f"From {name}")


def blocks(png):
    """How many solid dark squares a picture has. A letter or a missing glyph's box has none."""
    dark = np.asarray(Image.open(png).convert("L")) < 140
    return ndimage.label(ndimage.binary_erosion(dark, np.ones((11, 11))))[1]


def saved(figure, kind="png"):
    figure.savefig(buffer := io.BytesIO(), format=kind, dpi=144)
    return buffer


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("file", ["a.ttf", "a.otf", "a.ttc"])
def test_a_name_and_a_title_are_drawn_in_a_font_that_has_their_letters(system, file, caplog):
    (system / "damaged.ttf").write_text("not a font")
    font = block_font("Blocks", truetype=file == "a.ttf")
    if file == "a.ttc":
        font, first = TTCollection(), font
        font.fonts = [first, block_font("Other", "南")]
    font.save(system / file)
    assert blocks(saved(panel().figure())) == 2
    own = Figure()
    panel().figure(ax=own.subplots())
    assert blocks(saved(own)) == 2
    assert not caplog.records


def test_the_caption_of_a_slide_falls_back_too(system, tmp_path):
    block_font("Blocks").save(system / "a.ttf")
    steps, plain = pv.draw.Steps(), panel("a")
    steps.add("Nothing rare.", plain)
    steps.add(f"From {LETTER} to {LETTER} and {LETTER}.", plain)
    for step in 0, 1:
        pv.export(steps, tmp_path / f"{step}.png", step=step)
    assert blocks(tmp_path / "1.png") - blocks(tmp_path / "0.png") == 3


@pytest.mark.parametrize("truetype", [True, False])
def test_a_pdf_embeds_only_truetype_and_an_svg_keeps_its_text(system, truetype):
    block_font("Blocks", truetype=truetype).save(system / "a.otf")
    picture = panel().figure(theme="slides")
    page = PdfReader(saved(picture, "pdf")).pages[0]
    names = [font.get_object()["/BaseFont"] for font in page["/Resources"]["/Font"].values()]
    assert any("Blocks" in name for name in names) == truetype
    assert not any("LastResort" in name for name in names)
    assert page.extract_text().count(LETTER) == (2 if truetype else 0)
    picture.outlines_text = False
    assert f"From {LETTER}</text>" in saved(picture, "svg").getvalue().decode()


def test_the_user_can_choose_among_the_fonts(system):
    for family in "First", "Second":
        block_font(family).save(system / f"{family}.ttf")
    assert b"+First" in saved(panel().figure(theme="paper"), "pdf").getvalue()
    with mpl.rc_context({"font.sans-serif": ["Second"]}):
        assert b"+Second" in saved(panel().figure(theme="paper"), "pdf").getvalue()


def test_one_warning_names_the_character_that_no_font_has(system):
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        for _ in range(2):
            png = saved(pv.draw.Layout(triangle("北京", "上海", "c")).panel().figure())
    (warning,) = caught
    assert all(part in str(warning.message) for part in ("U+5317", "'北京'", "fonts-noto-cjk"))
    assert blocks(png) == 0


@pytest.mark.filterwarnings("error")
def test_no_font_is_sought_for_common_letters_or_for_a_browser(system, monkeypatch):
    monkeypatch.setattr(_fonts, "_font_with", lambda *_: pytest.fail("a font was sought"))
    saved(panel("Zoë → Ωμέγα").figure())
    shown = panel()
    assert LETTER in pv.draw.stage(shown.sheet, shown.marks, [], "")["svg"]
