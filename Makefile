PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin
# A checkout keeps its own cache, so that a fresh clone starts cold.
export HEATK_CACHE ?= $(CURDIR)/build/cache

.PHONY: tables tables-deep test test-all verify lint bench handbook dist clean

tables: $(VENV)/.heatk
	$(BIN)/heatk generate conventions.yaml --out generated

tables-deep: $(VENV)/.heatk
	$(BIN)/heatk generate conventions.yaml --out generated --deep

test: $(VENV)/.heatk-test
	$(BIN)/pytest -n auto -m "not slow and not external"

# Adds the long tests, and those that need TeX, FORM, Cadabra, Mathics3 or Dask.
test-all: $(VENV)/.heatk-dev
	$(BIN)/pytest -n auto $(TESTS)

verify: $(VENV)/.heatk
	$(BIN)/heatk verify generated

bench: $(VENV)/.heatk
	$(BIN)/python -m benchmarks $(BENCH)

handbook: $(VENV)/.heatk
	$(BIN)/heatk handbook --out build $(HANDBOOK)

dist: $(VENV)/.heatk-dev
	$(BIN)/python -m build

# mypy and import-linter need the layers nested as they are in a wheel.
lint: $(VENV)/.heatk-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	@tree=$$(mktemp -d) && trap 'rm -rf $$tree' EXIT && cp -R heatk benchmarks examples $$tree && \
	  cp -R algebra generator toolkit $$tree/heatk && cd $$tree && \
	  $(abspath $(BIN))/mypy --config-file $(CURDIR)/pyproject.toml \
	  --cache-dir $(CURDIR)/.mypy_cache heatk benchmarks examples && \
	  PYTHONPATH=. $(abspath $(BIN))/lint-imports $(CURDIR)/pyproject.toml --no-cache

clean:
	rm -rf build dist $(VENV)

$(VENV)/.heatk: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	@mkdir -p generated/python
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	@$(BIN)/python -m compileall -q heatk
	@touch $@

$(VENV)/.heatk-%: $(VENV)/.heatk
	$(BIN)/pip install --quiet --disable-pip-version-check --editable ".[$*]"
	@touch $@
