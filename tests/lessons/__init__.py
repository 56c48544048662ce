"""For each lesson, `use(page)` works its widgets as a student would. See test_jupyterlab.py."""
