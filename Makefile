# PYTHON may name the interpreter. Without it, one that is recent enough is looked for on PATH.
LAB := .venv
TEST := .venv-test
# The tests start hundreds of Python processes, which would each compile all that they import.
unexport PYTHONDONTWRITEBYTECODE
export DENO_NO_UPDATE_CHECK := 1

.PHONY: lab test pytest lint sweep hunt faults enumerate bench notebooks figures site always

# Opens your own copy of the course, in planarviz-course/. Options for JupyterLab go in ARGS.
lab: $(LAB)/.ready
	$(LAB)/bin/planarviz lab $(ARGS)

test: lint pytest

pytest: $(TEST)/.ready
	OPENBLAS_NUM_THREADS=1 $(TEST)/bin/pytest --numprocesses 3 --dist loadfile --no-loadscope-reorder $(ARGS)

lint: $(TEST)/.ready
	$(TEST)/bin/ruff check .
	$(TEST)/bin/ruff format --check .
	$(TEST)/bin/mypy
	$(TEST)/bin/lint-imports
	$(TEST)/bin/deno lint
	$(TEST)/bin/deno fmt --check
	$(TEST)/bin/python scripts/undefined_names.py

# The random sweep at full length, and the slowest checks. `make test` runs the start of them.
sweep: $(TEST)/.ready
	$(TEST)/bin/pytest --numprocesses auto --sweep 5000 -rP tests/algorithms/test_*sweep.py tests/algorithms/test_auto.py tests/graph/test_planarity.py tests/proof/test_checks.py tests/algorithms/test_surfaces.py
	$(TEST)/bin/pytest --sweep 5000 tests/widgets/test_jupyterlab.py tests/widgets/test_explorer.py tests/widgets/test_proof_notebooks.py tests/widgets/test_workbench.py

# Gives every small configuration of Lemma 3 to the linear program. Options go in ARGS.
enumerate: $(TEST)/.ready
	$(TEST)/bin/python scripts/enumeration.py $(ARGS)

# Plants the inputs that fool the paper's cover in larger graphs. See docs/hunt.md for ARGS.
hunt: $(TEST)/.ready
	PYTHONPATH=tests $(TEST)/bin/python -m hunt $(ARGS)

# Plants faults in the drawing code, to see that each fails a test. ARGS are words of their names.
faults: $(TEST)/.ready
	$(TEST)/bin/python scripts/faults.py $(ARGS)

# LEMON is measured if g++ and liblemon-dev are installed.
bench: $(TEST)/.ready
	$(TEST)/bin/python benchmarks/solvers.py
	$(TEST)/bin/python benchmarks/scale.py
	$(TEST)/bin/python benchmarks/notebooks.py
	$(TEST)/bin/python benchmarks/player.py
	$(TEST)/bin/python benchmarks/explorer.py
	$(TEST)/bin/python benchmarks/figures.py
	$(TEST)/bin/python benchmarks/reading.py
	$(TEST)/bin/python benchmarks/methods.py
	$(TEST)/bin/python benchmarks/counts.py
	$(TEST)/bin/python benchmarks/conquer.py

# Renews the still pictures in notebooks/.
notebooks: $(TEST)/.ready
	$(TEST)/bin/python scripts/notebooks.py

# Renews the paper's figures, and the manual's pictures.
figures: $(LAB)/.ready
	$(LAB)/bin/planarviz figures
	$(LAB)/bin/python scripts/manual_pictures.py

# The course, the manual and the reference as static pages, in site/. ARGS may name notebooks
# of your own, to run in place of the course's.
site: $(LAB)/.docs-ready
	$(LAB)/bin/python scripts/website site $(ARGS)

$(LAB)/.ready: always
	@sh scripts/environment.sh $(LAB) --editable .

$(LAB)/.docs-ready: $(LAB)/.ready
	$(LAB)/bin/python -m pip install --quiet --editable ".[docs]"
	touch $@

$(TEST)/.ready: always
	@sh scripts/environment.sh $(TEST) --no-compile --editable ".[test]"
