PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin
KERNEL = $(wildcard algebra/_kernel/*.hpp algebra/_kernel/*.pyx)
HAS_KERNEL = $(BIN)/heatk --version | grep 'compiled kernel'
# A checkout keeps its own cache, so that a fresh clone starts cold.
export HEATK_CACHE ?= $(CURDIR)/build/cache

.PHONY: tables tables-deep a7 kernel test test-all test-twin test-sanitized verify lint bench \
  handbook site dist clean

tables: $(VENV)/.heatk
	$(BIN)/heatk generate conventions.yaml --out generated

tables-deep: $(VENV)/.heatk
	$(BIN)/heatk generate conventions.yaml --out generated --deep

# The pointwise [a_7] is too large to commit. If stopped, it resumes from the cache.
a7: $(VENV)/.heatk
	@mkdir -p build
	@printf 'format: 1\ntables: [{k: 7}]\n' > build/a7.yaml
	$(BIN)/heatk generate build/a7.yaml --out build/a7
	$(BIN)/heatk verify build/a7
	@$(BIN)/python -c 'import hashlib, sys; \
	  print(hashlib.file_digest(open(sys.argv[1], "rb"), "sha256").hexdigest(), "", sys.argv[1])' \
	  build/a7/json/a7.json

# Every target builds the kernel when its sources change. This one insists, and shows why it fails.
kernel: $(VENV)/.heatk
	@$(HAS_KERNEL) || $(BIN)/pip install --verbose --disable-pip-version-check --editable .
	@$(HAS_KERNEL)

test: $(VENV)/.heatk-test
	$(BIN)/pytest -n auto -m "not slow and not external"

# Adds the long tests, and those that need TeX, FORM, Cadabra, Mathics3, Dask or Chromium.
test-all: $(VENV)/.heatk-dev
	$(BIN)/pytest -n auto $(TESTS)

# The reduction without the kernel.
test-twin: $(VENV)/.heatk-test
	HEATK_KERNEL=python $(BIN)/pytest -n auto tests/algebra/test_reduction.py \
	  tests/algebra/test_declared.py -m "not slow and not external"

# The kernel under AddressSanitizer and UBSan, in a copy of the tree. Python was built without
# them, so their runtime is preloaded, and what Python leaks is not reported.
SANITIZERS = -O1 -g1 -fno-wrapv -D_GLIBCXX_ASSERTIONS -fsanitize=address,undefined \
  -fno-sanitize-recover=all
test-sanitized: $(VENV)/.heatk-dev
	rm -rf build/sanitized && mkdir -p build/sanitized
	cp -R heatk algebra generator templates toolkit tests conventions.yaml pyproject.toml setup.py \
	  README.md LICENSE build/sanitized
	ln -s ../../generated build/sanitized/generated
	rm -f build/sanitized/algebra/_kernel/*.so
	cd build/sanitized && HEATK_CXXFLAGS="$(SANITIZERS)" \
	  $(abspath $(BIN))/python setup.py --quiet build_ext --inplace
	cd build/sanitized && HEATK_SANITIZED=1 HEATK_REQUIRE_TOOLS=1 PYTHONMALLOC=malloc \
	  ASAN_OPTIONS=detect_leaks=0 \
	  LD_PRELOAD="$$($(CXX) -print-file-name=libasan.so) $$($(CXX) -print-file-name=libstdc++.so)" \
	  $(abspath $(BIN))/python -m pytest --capture=sys tests/algebra/kernel

verify: $(VENV)/.heatk
	$(BIN)/heatk verify generated

bench: $(VENV)/.heatk
	$(BIN)/python -m benchmarks $(BENCH)

handbook: $(VENV)/.heatk
	$(BIN)/heatk handbook --out build $(HANDBOOK)

site: $(VENV)/.heatk-site
	$(BIN)/heatk site --out build/site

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
	rm -rf build dist $(VENV) algebra/_kernel/*.so

$(VENV)/.heatk: pyproject.toml setup.py $(KERNEL)
	$(PYTHON) -m venv $(VENV)
	@mkdir -p generated/python
	$(BIN)/pip install --quiet --disable-pip-version-check --editable .
	@$(BIN)/python -m compileall -q heatk
	@touch $@

$(VENV)/.heatk-%: $(VENV)/.heatk
	$(BIN)/pip install --quiet --disable-pip-version-check --editable ".[$*]"
	@touch $@
