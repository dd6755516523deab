PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

# Each release of Home Assistant in tests/home_assistant/releases/ has an environment of its own.
HA ?= 2026.10.4
HA_PYTHON_VERSION := $(if $(filter 2025.%,$(HA)),3.13,3.14)
HA_PYTHON ?= $(firstword \
	$(wildcard $(shell pyenv root 2>/dev/null)/versions/$(HA_PYTHON_VERSION).*/bin/python) \
	$(shell command -v python$(HA_PYTHON_VERSION)) \
	build/python-$(HA_PYTHON_VERSION)/bin/python)
HA_VENV := build/home-assistant-$(HA)
PACKED := dist/home-assistant
MANIFEST := custom_components/multipar/manifest.json

.PHONY: demo test test-slow floors compiled lint types component test-home-assistant

demo: $(VENV)/.runs
	$(BIN)/multipar parse mail "plese forwrd the last mesage form Ana to Bo, no, Cy"

test: compiled
	$(BIN)/pytest --numprocesses 2 -m "not slow"

# The longest tests, and those on the evaluation sets, which skip where those are absent.
test-slow: compiled
	$(BIN)/pytest --numprocesses 2 -m slow

# The floors of accuracy are among the slow tests.
floors: test-slow

# The tests start hundreds of processes, which must not each compile the source.
compiled: $(VENV)/.develops
	$(BIN)/python -m compileall -q multipar strategies domains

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

# The custom component with our wheel inside, as a folder and as a zip file.
component: | $(BIN)/pip
	rm -rf $(PACKED) build/lib && mkdir -p $(PACKED)
	tar --create --exclude __pycache__ custom_components | tar --extract --directory $(PACKED)
	$(BIN)/pip wheel --quiet --no-deps --wheel-dir $(PACKED)/custom_components/multipar .
	cd $(PACKED) && $(abspath $(BIN))/python -m zipfile --create multipar.zip custom_components

test-home-assistant: component $(HA_VENV)/.tests
	$(HA_VENV)/bin/pytest tests/home_assistant

# pip would backtrack for a long time among Home Assistant's pins.
$(HA_VENV)/.tests: tests/home_assistant/releases/$(HA).txt $(MANIFEST) \
		| $(BIN)/pip $(filter build/%,$(HA_PYTHON))
	$(BIN)/pip install --quiet uv
	$(HA_PYTHON) -m venv --clear --without-pip $(HA_VENV)
	$(BIN)/uv pip install --quiet --python $(HA_VENV) -r $<
	$(BIN)/python -c 'import json; print(*json.load(open("$(MANIFEST)"))["requirements"], sep="\n")' \
		| $(BIN)/uv pip install --quiet --python $(HA_VENV) -r - \
		-c $(HA_VENV)/lib/python3*/site-packages/homeassistant/package_constraints.txt
	touch $@

build/python-%/bin/python:
	@command -v micromamba >/dev/null \
		|| { echo "Install Python $* or micromamba, or set HA_PYTHON." >&2; exit 1; }
	micromamba create --quiet --yes --prefix $(abspath build/python-$*) --channel conda-forge python=$*

$(BIN)/pip:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.runs: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable .
	touch $@

$(VENV)/.develops: pyproject.toml | $(BIN)/pip
	$(BIN)/pip install --quiet --editable ".[dev]"
	touch $@ $(VENV)/.runs
