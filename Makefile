PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: demo test lint types

demo: $(VENV)/.runs
	$(BIN)/multipar parse mail "plese forwrd the last mesage form Ana to Bo, no, Cy"

test: $(VENV)/.develops
	$(BIN)/pytest --numprocesses 2

lint: $(VENV)/.develops
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .

# mypy finds strategies/ and domains/ under multipar only in the installed layout.
types: $(VENV)/.develops
	rm -rf build/typed && mkdir -p build/typed
	cp -R multipar build/typed/
	cp -R strategies domains build/typed/multipar/
	cd build/typed && $(abspath $(BIN))/mypy --config-file ../../pyproject.toml \
		--cache-dir ../../.mypy_cache -p multipar

$(BIN)/pip:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.runs: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable .
	touch $@

$(VENV)/.develops: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable ".[dev]"
	touch $@ $(VENV)/.runs
