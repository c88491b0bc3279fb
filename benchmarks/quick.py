"""The commands that must answer at once, beside the time that Python takes to import pandas."""

from pathlib import Path

from benchmarks.measure import Row, elsewhere, middle, previsor, python

_REPEATS = 7


def beside_pandas(job: str, home: Path, *command: object) -> Row:
    # In turns, so that a slow spell of the machine falls on both.
    turns = [(previsor(home, *command), python("-c", "import pandas")) for _ in range(_REPEATS)]
    ours, pandas = map(middle, zip(*turns, strict=True))
    return Row(job, ours, "Importing pandas", pandas)


def caught_debtor(home: Path) -> tuple[str, str]:
    """The id and the name of one that the discrepancy rule reached in the last run."""
    return elsewhere(_caught_debtor, home)


def _caught_debtor(home: Path) -> tuple[str, str]:
    import previsor as api

    debtors = api.debtors(home=home)
    letters = debtors["debtor_name"].str.len()
    # A shorter name would be the start of another.
    last = debtors[(debtors["reason"] == "discrepancy") & (letters == letters.max())].iloc[-1]
    return last["debtor_id"], last["debtor_name"]
