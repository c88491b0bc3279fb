"""From stored history to a sample, and on to a trained, documented and deployed card."""

from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from previsor.domain.codes import PURPOSES
from previsor.engine.workspace import Home, Workspace, read_only
from previsor.errors import PrevisorError
from previsor.language import joined, say
from previsor.reporting import wording
from previsor.reporting.tables import check_format, write_table
from previsor.scoring.development.recipe import Recipe, load_recipe
from previsor.scoring.history_options import HistoryOptions
from previsor.scoring.record import BilingualText, Excluded, Provenance, RollRateRecord
from previsor.store import runs
from previsor.validation import validated
from previsor.workflows.scorecards.deploy import Deployment, deploy_scorecard
from previsor.workflows.scorecards.observation_dates import NoMonthError
from previsor.workflows.scorecards.registry_sample import draw_from_registry
from previsor.workflows.scorecards.run_sample import draw_from_runs
from previsor.workflows.scorecards.sample_rows import Drawn
from previsor.workflows.scorecards.train import Training, train_scorecard


def said(key: str, **values: object) -> BilingualText:
    texts = {each: wording.Wording(each, "sample")(key, **values) for each in ("en", "es")}
    return BilingualText(**texts)


def feature_labels(names: Iterable[str]) -> dict[str, BilingualText]:
    known = wording.catalogue("sample", "en")
    return {name: said(f"feature.{name}") for name in names if f"feature.{name}" in known}


def provenance(purpose: str, drawn: Drawn, options: HistoryOptions) -> Provenance:
    from_registry = drawn.source == "registry"
    definitions = [
        *(["registry.source", "registry.own_rows"] if from_registry else []),
        f"{purpose}.population",
        f"{purpose}.bad",
        "registry.windows" if from_registry else "windows",
        f"leavers.{options.leavers}",
    ]
    limitations = ["accepted_only", *(["leavers"] if drawn.excluded["left_early"] else [])]
    if from_registry:
        limitations += ["registry", "presumed"]
    if options.indeterminate_level_2:
        definitions.append("indeterminate")
        limitations.append("indeterminate")
    return Provenance(
        definitions=tuple(said(f"definition.{key}") for key in definitions),
        exclusions=tuple(
            Excluded(reason=said(f"excluded.{reason}"), rows=rows)
            for reason, rows in drawn.excluded.items()
            if rows
        ),
        roll_rates=_roll_rates(drawn) if drawn.rolls else None,
        limitations=tuple(
            said(f"limitation.{key}", count=drawn.presumed_bads) for key in limitations
        ),
    )


def _roll_rates(drawn: Drawn) -> RollRateRecord:
    starts, ends = (sorted(set(levels)) for levels in zip(*drawn.rolls, strict=True))
    return RollRateRecord(
        caption=said("roll_rates"),
        starts=tuple(map(str, starts)),
        ends=tuple(map(str, ends)),
        counts=tuple(tuple(drawn.rolls[start, end] for end in ends) for start in starts),
    )


@dataclass(frozen=True)
class Sample:
    purpose: str
    table: pd.DataFrame  # debtor_id, observed_on, the features, bad
    provenance: Provenance
    synthetic: bool
    source: str  # runs or registry


@dataclass(frozen=True)
class Development:
    training: Training
    deployment: Deployment | None


def build_sample(
    purpose: str | None = None,
    *,
    recipe: Path | str | Recipe | None = None,
    output: Path | str | None = None,
    home: Home = None,
) -> Sample:
    """The recipe's [history] section says how; its purpose serves where none is given."""
    chosen = _recipe(recipe)
    purpose = _purpose(purpose, chosen)
    if output:
        check_format(Path(output))
    with read_only(home) as ws:
        drawn = _drawn(ws, purpose, chosen.history)
        synthetic = ws.settings.institution.synthetic
    table = pd.concat(drawn.tables).sort_values("observed_on", kind="stable", ignore_index=True)
    if synthetic:
        table["synthetic"] = "yes"
    if output:
        write_table(table, Path(output))
    return Sample(
        purpose, table, provenance(purpose, drawn, chosen.history), synthetic, drawn.source
    )


def develop_scorecard(
    output: Path | str,
    *,
    purpose: str | None = None,
    recipe: Path | str | Recipe | None = None,
    max_bad_rate: float | None = None,
    document: Path | str | None = None,
    lang: str = "es",
    deploy: bool = False,
    home: Home = None,
) -> Development:
    """With `deploy`, a card that passes its gates becomes the champion; any other is refused."""
    chosen = _recipe(recipe)
    sample = build_sample(purpose, recipe=chosen, home=home)
    values = chosen.model_dump(exclude_unset=True) | {"purpose": sample.purpose, "target": "bad"}
    values["name"] = chosen.name or Path(output).stem
    variables = values.setdefault("variables", {})
    for name, label in feature_labels(sample.table.columns).items():
        variables.setdefault(name, {}).setdefault("label", label.model_dump())
    # What the book holds as text is text in every run, however much it looks like numbers.
    texts = {name: "category" for name, kind in sample.table.dtypes.items() if kind == "str"}
    training = train_scorecard(
        sample.table.astype(texts),
        output,
        recipe=validated(Recipe, values, say("The recipe")),
        max_bad_rate=max_bad_rate,
        document=document,
        lang=lang,
        provenance=sample.provenance,
    )
    try:
        deployed = deploy_scorecard(output, purpose=sample.purpose, home=home) if deploy else None
    except PrevisorError as error:
        error.add_note(
            say(
                "The card is in {output}; `previsor scorecard deploy` takes it from there.",
                output=output,
            )
        )
        raise
    return Development(training, deployed)


def _drawn(ws: Workspace, purpose: str, options: HistoryOptions) -> Drawn:
    if options.source == "registry":
        if purpose != "reclassification":
            raise PrevisorError(
                say(
                    "The registry alone gives a reclassification sample only: it does not hold the"
                    " bank's arrears. Remove history.source from the recipe, and import past books."
                )
            )
        return draw_from_registry(ws, options)
    try:
        return draw_from_runs(ws, purpose, options)
    except NoMonthError as too_few_runs:
        if options.source == "runs" or purpose != "reclassification":
            raise
        first = f"{too_few_runs} " if runs.run_up_to(ws.db) else ""
    try:
        return draw_from_registry(ws, options)
    except NoMonthError as too_few_periods:
        raise NoMonthError(f"{first}{too_few_periods}") from None


def _recipe(given: Path | str | Recipe | None) -> Recipe:
    if given is None:
        return Recipe()
    return given if isinstance(given, Recipe) else load_recipe(Path(given))


def _purpose(given: str | None, recipe: Recipe) -> str:
    purpose = given or recipe.purpose
    if purpose not in PURPOSES or recipe.purpose not in (None, purpose):
        raise PrevisorError(
            say(
                "Give one purpose, {names}, with --purpose or in the recipe.",
                names=joined(say(" or "), PURPOSES),
            )
        )
    return purpose
