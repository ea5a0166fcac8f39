# Each target sets up .venv first. With only Python, the README's commands do the same.
BIN := .venv/bin

.PHONY: verify test lint specs bench

verify: .venv/installed
	$(BIN)/hypermis verify

test: .venv/installed
	$(BIN)/pytest -n auto

lint: .venv/installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

specs: .venv/installed
	rm -f specs/smtlib/*.smt2
	$(BIN)/python -m hypermis_verify.export.smtlib specs/smtlib
	$(BIN)/python -m hypermis_verify.export.second_solver specs/smtlib
	$(BIN)/python -m hypermis_verify.export.trusted docs/verifying.md
	$(BIN)/python -m hypermis_verify.paper.documents specs
	$(BIN)/python -m hypermis_verify.report.picture docs/verdicts.svg

bench: .venv/installed
	$(BIN)/pip install --quiet -e '.[bench]'
	$(BIN)/python -m benchmarks
	$(BIN)/python -m benchmarks.solving

.venv/installed: pyproject.toml
	python3 -m venv .venv
	$(BIN)/pip install --quiet -e '.[dev]'
	touch $@
