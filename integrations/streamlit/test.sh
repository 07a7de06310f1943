#!/usr/bin/env bash
# Lints the package, builds its wheel, and tests that wheel in a new virtual environment.
# Run `npm ci` and `npm run browsers` first.
set -euo pipefail
cd "$(dirname "$0")"
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

python3 -m venv "$scratch/venv"
PATH="$scratch/venv/bin:$PATH"
pip install --quiet --upgrade pip
pip install --quiet --no-compile --group dev .
ruff check --config pyproject.toml . ../../tests
ruff format --check --config pyproject.toml . ../../tests
mypy

python -m build --outdir "$scratch/dist" . >/dev/null
pip install --quiet --force-reinstall --no-deps "$scratch"/dist/*.whl
pytest --quiet
