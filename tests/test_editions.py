"""`planarviz lab` names the copies that are out of date, and puts the new edition beside them."""

import nbformat
import pytest
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from planarviz import _lab
from planarviz.cli import main


class Shop:
    """A course of two notebooks, which the test can correct, and a user's folder."""

    def __init__(self, tmp_path, capsys):
        self.course, self.folder, self.capsys = tmp_path / "course", tmp_path / "mine", capsys
        self.course.mkdir()
        self.publish("1.ipynb", "On to [two](2.ipynb).")
        self.publish("2.ipynb", "Back to [one](1.ipynb#top).")

    def publish(self, name, words, outputs=()):
        cells = [new_markdown_cell(words), new_code_cell("1 + 1", outputs=list(outputs))]
        nbformat.write(new_notebook(cells=cells), self.course / name)

    def files(self):
        return {path.name: path.read_bytes() for path in self.folder.glob("*") if path.is_file()}

    def lab(self):
        """The new files, and the copies that were called out of date. No old file may change."""
        before = self.files()
        assert main(["lab", str(self.folder), "--copy-only"]) == 0
        said, after = self.capsys.readouterr().out, self.files()
        assert before.items() <= after.items()
        pairs = [line.split()[::2] for line in said.splitlines() if "->" in line]
        assert ("out of date" in said) == bool(pairs)
        return sorted(after.keys() - before.keys()), dict(pairs)

    def words(self, name):
        notebook = nbformat.read(self.folder / name, 4)
        nbformat.validate(notebook)
        return notebook.cells[0].source

    def edit(self, name):
        notebook = nbformat.read(self.folder / name, 4)
        notebook.cells.append(new_markdown_cell("My notes"))
        nbformat.write(notebook, self.folder / name)


@pytest.fixture
def shop(tmp_path, monkeypatch, capsys):
    shop = Shop(tmp_path, capsys)
    monkeypatch.setattr(_lab, "course_notebooks", lambda: sorted(shop.course.iterdir()))
    return shop


def test_neither_a_students_work_nor_a_new_still_makes_a_copy_out_of_date(shop):
    assert shop.lab() == (["1.ipynb", "2.ipynb"], {})
    shop.edit("1.ipynb")
    shop.publish("2.ipynb", shop.words("2.ipynb"), [nbformat.v4.new_output("stream", text="2")])
    assert shop.lab() == ([], {})


def test_each_correction_arrives_once(shop):
    shop.lab()
    shop.publish("1.ipynb", "Corrected.")
    assert shop.lab() == (["1.new.ipynb"], {"1.ipynb": "1.new.ipynb"})
    assert shop.words("1.new.ipynb") == "Corrected."
    shop.edit("1.new.ipynb")
    assert shop.lab() == ([], {"1.ipynb": "1.new.ipynb"})

    shop.publish("1.ipynb", "Corrected again.")
    assert shop.lab() == (["1.new-2.ipynb"], {"1.ipynb": "1.new-2.ipynb"})
    (shop.folder / "1.new.ipynb").unlink()
    assert shop.lab() == ([], {"1.ipynb": "1.new-2.ipynb"})
    (shop.folder / "1.ipynb").unlink()
    assert shop.lab() == ([], {})
    (shop.folder / "1.new-2.ipynb").replace(shop.folder / "1.ipynb")
    assert shop.lab() == ([], {})


def test_a_new_edition_links_to_the_new_editions(shop):
    shop.lab()
    shop.publish("1.ipynb", "Now on to [two](2.ipynb).")
    shop.publish("2.ipynb", "Now back to [one](1.ipynb#top).")
    shop.lab()
    assert shop.words("1.new.ipynb") == "Now on to [two](2.new.ipynb)."
    assert shop.words("2.new.ipynb") == "Now back to [one](1.new.ipynb#top)."
    assert shop.lab()[0] == []


def test_a_copy_with_no_stamp_is_known_by_its_cells(shop):
    shop.folder.mkdir()
    for path in shop.course.iterdir():
        (shop.folder / path.name).write_bytes(path.read_bytes())
    shop.publish("2.ipynb", "Corrected.")
    assert shop.lab() == (["2.new.ipynb"], {"2.ipynb": "2.new.ipynb"})


@pytest.mark.parametrize(
    "content", [b"", b"\xff\xfe\x00", b"[]", b'{"metadata": {"planarviz": 3}}', b"[" * 10**5, None]
)
def test_whatever_has_taken_a_name_is_left_alone(shop, content):
    shop.folder.mkdir()
    taken = shop.folder / "1.ipynb"
    taken.mkdir() if content is None else taken.write_bytes(content)
    assert shop.lab() == (["1.new.ipynb", "2.ipynb"], {"1.ipynb": "1.new.ipynb"})
