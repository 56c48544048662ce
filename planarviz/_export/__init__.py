"""Taking a run out of Jupyter: as a page, a film, slides or a figure."""
