"""Taking a run out of Jupyter: as a page, a film, slides or a figure."""

from ._formats import Export as Export
from ._page import telling_page as telling_page
