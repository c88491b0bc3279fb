"""A what-if as a person types it in a form, and its outcome as a workbook."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from previsor.domain.numbers import parse_number
from previsor.engine.workspace import Home, read_only
from previsor.errors import PrevisorError
from previsor.files import sha256_of
from previsor.language import say
from previsor.reporting import lists, scenarios
from previsor.reporting.formats import notice_text
from previsor.reporting.wording import Wording
from previsor.settings.scenarios import Scenario
from previsor.store import records, runs
from previsor.workflows.browsing.shown_run import ShownRun, When, shown_run
from previsor.workflows.early_warning.what_if import WhatIf, what_if

_NUMBERS = ("devaluation", "percent_worse", "collateral_cut", "pd_factor")
SHOCKS = (*_NUMBERS, "arrears_days", "lenders_worse")


@dataclass(frozen=True)
class ScenarioTrial:
    run: ShownRun
    standing: str | None
    typed: Mapping[str, str]  # those of SHOCKS that were filled in
    version: str  # the outcome is the same for as long as this is

    def arguments(self) -> dict[str, Any]:
        """For `what_if`."""
        given: dict[str, Any] = {
            name: parse_number(text.removesuffix("%"), small=True)
            for name, text in self.typed.items()
            if name in _NUMBERS
        }
        if days := self.typed.get("arrears_days"):
            if not re.fullmatch("[0-9]{1,5}", days):
                raise PrevisorError(say("Give the days of arrears as a whole number, such as 30."))
            given["arrears_days"] = int(days)
        lenders = re.findall(r"[^\s,;]+", self.typed.get("lenders_worse", ""))
        return given | {"lenders_worse": lenders, "standing": self.standing}


def trial(
    when: When, standing: str | None, typed: Mapping[str, str], *, home: Home = None
) -> ScenarioTrial:
    """On the run that counts for that date, as `what_if` is."""
    with read_only(home) as ws:
        run = runs.require_run(ws.db, when.run(ws.db).as_of)
        base = ws.settings.scenarios.standing.get(standing or "")
        facts = [run.id, standing, dict(typed), base, _rulebook_hash(ws.home, base)]
        return ScenarioTrial(
            shown_run(ws, run), standing, typed, records.digest(records.canonical(facts))
        )


def outcome(asked: ScenarioTrial, *, home: Home = None) -> WhatIf:
    return what_if(asked.run.as_of, **asked.arguments(), home=home)


def export_outcome(done: WhatIf, *, output: Path, lang: str) -> None:
    words = Wording(lang, *lists.CATALOGUES, "scenarios")
    remarks = [scenarios.described(done.scenario, words)]
    remarks += [notice_text(each, lang) for each in done.notices]
    table = done.by_category.dropna(axis="columns", how="all")
    facts = {"as_of": done.as_of, "run": done.run_id}
    lists.write_list(output, [table], facts, remarks, words, synthetic=done.synthetic)


def _rulebook_hash(folder: Path, scenario: Scenario | None) -> str | None:
    path = folder / (scenario.rulebook if scenario else "")
    return sha256_of(path) if path.is_file() else None
