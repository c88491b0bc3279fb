"""What became of each variable, and what the analyst should be warned about."""

from collections.abc import Mapping, Sequence

import numpy as np

from previsor import progress
from previsor.language import say
from previsor.scoring.card import Gate
from previsor.scoring.development.binning import Candidate
from previsor.scoring.development.cleaning import IMPUTED
from previsor.scoring.development.outcome import others_text
from previsor.scoring.development.recipe import Recipe
from previsor.scoring.development.redundancy import Rejection
from previsor.scoring.development.sample import SplitSample
from previsor.scoring.development.scorer import Scorer
from previsor.scoring.development.screening import p_values
from previsor.scoring.record import TURNED, Remark, SampleRecord, VariableRecord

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
    def named(reason: str) -> list[str]:
        return [each.name for each in variables if each.reason == reason and not each.is_cross]

    failed = [each for each in gates if not each.passed]
    table, is_trimmed = sample.prepared.table, sample.prepared.recipe.clean.trim is not None
    separated = [each for each in scorer.fitted if each.logit and each.logit.penalised]
    numbers = {name: v for name, v in table.items() if isinstance(v, np.ndarray)}

    undated = sample.prepared.recipe.sample.out_of_time and "out_of_time" not in sample.parts
    is_unchecked = "out_of_time" in sample.parts and not sample.roles.id
    subjects = {
        "card_failed_gates": [each.name for each in failed],
        "card_leaking": [each.about for each in failed if each.about],
        "card_trimmed": [g.name for g in failed if g.name == "calibration" and is_trimmed],
        "card_leak": named("leak"),
        "card_prohibited": named("prohibited"),
        "card_ids": named("id"),
        "card_dates": named("date") if not sample.prepared.recipe.date_columns else [],
        "card_infinite": [name for name, values in numbers.items() if np.isinf(values).any()],
        "card_other_outcomes": [others_text(sample.outcome)] if sample.outcome.others else [],
        "card_no_outcome": [str(sample.outcome.blank)] if sample.outcome.blank else [],
        "card_mostly_bad": sample.outcome.bad_values if training.bad_rate > 0.5 else [],
        "card_few_bads": [str(training.bads)] if training.bads < RELIABLE_BADS else [],
        "card_separation": _separating([c for f in separated for c in f.chosen]),
        "card_no_debtor": [sample.roles.date] if is_unchecked and sample.roles.date else [],
        "card_no_out_of_time": [sample.roles.date] if undated and sample.roles.date else [],
    }
    about = {code: ", ".join(dict.fromkeys(names)) for code, names in subjects.items() if names}
    return tuple(
        Remark(code=code, message=remark_text(code, text), about=text)
        for code, text in about.items()
    )


def _separating(chosen: Sequence[Candidate]) -> list[str]:
    """Those with a bin of one outcome where five of the other were due; if none has, all."""

    def separates(each: Candidate) -> bool:
        share = each.counts.rows / each.counts.rows.sum()
        sides = (each.counts.goods, each.counts.bads)
        return any(((side == 0) & (share * side.sum() >= 5)).any() for side in sides)

    return [each.name for each in [*filter(separates, chosen)] or chosen]


def remark_text(code: str, about: str) -> str:
    """A card stores its remarks as plain English, so they are worded again to be shown."""
    return {
        "card_failed_gates": say("The card fails these gates: {about}.", about=about),
        "card_leak": say(
            "Left out as a probable leak, since alone it all but settles the outcome: {about}. If"
            " it is known before the outcome, list it under screen.allow.",
            about=about,
        ),
        "card_leaking": say(
            "The gate on leakage fails for {about}: it tells more than data known before the"
            " outcome usually does. Leave it out with --ignore or, if it is known in time, list it"
            " under screen.allow.",
            about=about,
        ),
        "card_trimmed": say(
            "The PDs miss the bad rate, probably because clean.trim dropped rows that were not of"
            " average risk. Remove it from the recipe, or recalibrate the card."
        ),
        "card_ids": say(
            "Left out as ids: {about}. If one is not, list it under screen.allow.", about=about
        ),
        "card_dates": say("Left out as dates: {about}. --age makes an age of one.", about=about),
        "card_infinite": say(
            "Infinite values, as from a division by zero, were taken as a value of their own in:"
            " {about}.",
            about=about,
        ),
        "card_other_outcomes": say(
            "Left out as neither good nor bad, with their rows: {about}.", about=about
        ),
        "card_no_outcome": say("Rows left out for having no outcome: {about}.", about=about),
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
        "card_no_debtor": say(
            "No column identifies the debtor. If debtors return on several dates of {about}, the"
            " held-out samples share their outcomes with training, and flatter the card. Head"
            " their column debtor_id, or name it as sample.id in the recipe.",
            about=about,
        ),
        "card_no_out_of_time": say(
            "No sample is out of time: too few bads precede the latest {about}.", about=about
        ),
    }[code]
