"""What became of each variable, and what the analyst should be warned about."""

from collections.abc import Mapping, Sequence

from previsor import progress
from previsor.language import say
from previsor.scoring.card import Gate
from previsor.scoring.development.cleaning import IMPUTED
from previsor.scoring.development.recipe import Recipe
from previsor.scoring.development.redundancy import Rejection
from previsor.scoring.development.sample import SplitSample
from previsor.scoring.development.scorer import Scorer
from previsor.scoring.development.screening import p_values
from previsor.scoring.record import TURNED, Remark, SampleRecord, VariableRecord

SUSPECT_IV = 0.5
RELIABLE_BADS = 200


def variable_records(
    screened: Mapping[str, Rejection], scorer: Scorer, recipe: Recipe
) -> tuple[VariableRecord, ...]:
    """Each model's variables from the highest IV down, then those that were never binned."""
    records = []
    with progress.step(say("Testing"), sum(len(each.ivs) for each in scorer.fitted)) as advance:
        for model, fitted in zip(scorer.models, scorer.fitted, strict=True):
            crossed = {v: each.name for each in fitted.chosen[::-1] for v in each.variables}
            for name, iv in sorted(fitted.ivs.items(), key=lambda each: -each[1]):
                verdict = fitted.verdicts.get(name, Rejection("selected"))
                if name in crossed and name in fitted.verdicts:
                    verdict = Rejection("crossed", other=crossed[name])
                t, u = p_values(name.removesuffix(IMPUTED), fitted.rows, recipe)
                figures = {"iv": iv, "t_test_p": t, "mann_whitney_p": u}
                record = _record(name, model.segment, verdict, figures)
                is_cross = name.removesuffix(TURNED) not in fitted.rows.table
                records.append(record.model_copy(update={"is_cross": is_cross}))
                advance(1)
    return (*records, *(_record(name, "", verdict, {}) for name, verdict in screened.items()))


def _record(
    name: str, segment: str, verdict: Rejection, figures: Mapping[str, float | None]
) -> VariableRecord:
    figures = {**figures, "value": verdict.value}
    rounded = {key: float(f"{each:.6g}") for key, each in figures.items() if each is not None}
    return VariableRecord(
        name=name, segment=segment, reason=verdict.reason, other=verdict.other, **rounded
    )


def remarks(
    sample: SplitSample,
    scorer: Scorer,
    variables: Sequence[VariableRecord],
    training: SampleRecord,
    gates: Sequence[Gate],
) -> tuple[Remark, ...]:
    def named(*reasons: str, least_iv: float = 0) -> list[str]:
        alone = (each for each in variables if not each.is_cross)
        return [v.name for v in alone if v.reason in reasons and (v.iv or 0) >= least_iv]

    undated = sample.prepared.recipe.sample.out_of_time and "out_of_time" not in sample.parts
    subjects = {
        "card_failed_gates": [each.name for each in gates if not each.passed],
        "card_leak": named("leak"),
        "card_high_iv": named("selected", "crossed", least_iv=SUSPECT_IV),
        "card_prohibited": named("prohibited"),
        "card_mostly_bad": sample.outcome.bad_values if training.bad_rate > 0.5 else [],
        "card_few_bads": [str(training.bads)] if training.bads < RELIABLE_BADS else [],
        "card_separation": [c.name for f in scorer.fitted if f.logit.penalised for c in f.chosen],
        "card_no_out_of_time": [sample.roles.date] if undated and sample.roles.date else [],
    }
    about = {code: ", ".join(dict.fromkeys(names)) for code, names in subjects.items() if names}
    return tuple(
        Remark(code=code, message=remark_text(code, text), about=text)
        for code, text in about.items()
    )


def remark_text(code: str, about: str) -> str:
    """A card stores its remarks as plain English, so they are worded again to be shown."""
    return {
        "card_failed_gates": say("The card fails these gates: {about}.", about=about),
        "card_leak": say(
            "Left out as a probable leak, since alone it all but settles the outcome: {about}. If"
            " it is known before the outcome, list it under screen.allow.",
            about=about,
        ),
        "card_high_iv": say(
            "IV is above 0.5 for {about}. Check that each was known before the outcome.",
            about=about,
        ),
        "card_prohibited": say("Left out as prohibited: {about}.", about=about),
        "card_mostly_bad": say(
            "Most rows are bad. Check that {about} is the bad outcome.", about=about
        ),
        "card_few_bads": say(
            "Training had only {about} bads, so the points and figures are uncertain.", about=about
        ),
        "card_separation": say(
            "Goods and bads separate almost perfectly given {about}, so the fit was lightly"
            " penalised.",
            about=about,
        ),
        "card_no_out_of_time": say(
            "No sample is out of time: too few bads precede the latest {about}.", about=about
        ),
    }[code]
