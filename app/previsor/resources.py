"""Finds the data folders, inside an installed wheel or at the top of a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_ROOT = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parents[1]

MIGRATIONS = _ROOT / "migrations"
REPORTS = _ROOT / "reports"
RULES = _ROOT / "rules"
SCORECARDS = _ROOT / "scorecards"
