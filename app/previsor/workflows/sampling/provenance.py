"""What a sample's table does not show, in both languages, for the card and its document."""

from collections.abc import Iterable

from previsor.reporting import wording
from previsor.scoring.history_options import HistoryOptions
from previsor.scoring.record import Excluded, Provenance, RollRates, Wording
from previsor.workflows.sampling.drawn import Drawn


def said(key: str, **values: object) -> Wording:
    texts = {each: wording.Wording(each, "sample")(key, **values) for each in ("en", "es")}
    return Wording(**texts)


def feature_labels(names: Iterable[str]) -> dict[str, Wording]:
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


def _roll_rates(drawn: Drawn) -> RollRates:
    starts, ends = (sorted(set(levels)) for levels in zip(*drawn.rolls, strict=True))
    return RollRates(
        caption=said("roll_rates"),
        starts=tuple(map(str, starts)),
        ends=tuple(map(str, ends)),
        counts=tuple(tuple(drawn.rolls[start, end] for end in ends) for start in starts),
    )
