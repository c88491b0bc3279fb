PYTHON ?= python3
BIN := .venv/bin
FLOORS ?= .venv-floors
INSTALL := $(BIN)/python -m pip install --quiet --no-compile --disable-pip-version-check --constraint requirements.lock
# Quicker than pip's own compiling. A library's file that does not compile is none of ours.
COMPILE := $(BIN)/python -m compileall -qq -j0 -x /tests/ .venv/lib app || true

.PHONY: setup demo test test-floors lint bench

setup: .venv/installed
	@sh scripts/ensure-pango.sh $(BIN)/python

demo: setup
	$(BIN)/previsor demo demo

test: setup
	OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 $(BIN)/pytest -q --numprocesses auto --dist loadfile \
		--no-loadscope-reorder $(ARGS)

# At the lowest version that pyproject.toml declares for each dependency.
test-floors: $(FLOORS)/installed
	OMP_NUM_THREADS=1 OPENBLAS_NUM_THREADS=1 $(FLOORS)/bin/pytest -q --numprocesses auto \
		--dist loadfile --no-loadscope-reorder $(ARGS)

lint: setup
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: setup
	$(INSTALL) --editable '.[bench]'
	@$(COMPILE)
	$(BIN)/python -m benchmarks $(ARGS)

.venv/installed: pyproject.toml requirements.lock
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11))' || \
		{ echo "Previsor needs Python 3.11 or later. Name one: make PYTHON=python3.12 $(MAKECMDGOALS)" >&2; exit 1; }
	$(PYTHON) -m venv .venv
	$(INSTALL) --editable '.[dev]'
	@$(COMPILE)
	@touch $@

$(FLOORS)/installed: pyproject.toml scripts/floors.py
	$(PYTHON) -m venv $(FLOORS)
	$(FLOORS)/bin/python scripts/floors.py > $(FLOORS)/floors.txt
	$(FLOORS)/bin/python -m pip install --quiet --no-compile --disable-pip-version-check \
		--constraint $(FLOORS)/floors.txt --editable '.[dev]'
	@sh scripts/ensure-pango.sh $(FLOORS)/bin/python
	@touch $@
