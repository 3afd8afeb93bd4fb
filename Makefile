PYTHON ?= python3

# Each worker keeps to neighbouring tests, which share their set-up, and takes over others' only when it has run out.
# Bytecode is written even where the environment forbids it, or each process that a test starts compiles the engine.
PYTEST = PYTHONDONTWRITEBYTECODE= .venv/bin/python -m pytest --numprocesses auto --maxprocesses 8 --dist worksteal

.PHONY: demo test test-slow lint bench

demo: .venv-run/installed
	.venv-run/bin/torquefit select examples/pump.yaml
	mkdir -p out
	.venv-run/bin/torquefit select examples/pump.yaml --out out/report.html

test: .venv/installed
	$(PYTEST) -m 'not slow'

test-slow: .venv/installed
	$(PYTEST) -m slow

lint: .venv/installed
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	.venv/bin/mypy
	.venv/bin/lint-imports

# Pint imports NumPy where it finds it, and a peer brings it along; so only the peers run beside it.
bench: .venv-bench/installed .venv-run/installed
	.venv-bench/bin/python -m benchmarks peers ranges
	.venv-run/bin/python -m benchmarks answers budgets engines loading solvers explaining cold growth lists streaming service

.venv/installed: EXTRA = [dev]
.venv-bench/installed: EXTRA = [bench]
.venv/installed .venv-run/installed .venv-bench/installed: pyproject.toml
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "Python 3.11 or newer is needed: make PYTHON=python3.12")'
	$(PYTHON) -m venv $(@D)
	$(@D)/bin/python -m pip install --quiet --editable '.$(EXTRA)'
	touch $@
