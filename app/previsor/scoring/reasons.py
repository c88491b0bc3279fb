"""Why a row lost points, in plain words."""

from collections.abc import Mapping, Sequence

import numpy as np

from previsor.scoring.bins import VALUES_NAMED, Condition, Indexes, value_label
from previsor.scoring.card import Characteristic
from previsor.scoring.record import BilingualText

REASONS_GIVEN = 5

_WORDS = {
    "above": BilingualText(en="above {}", es="más de {}"),
    "from": BilingualText(en="{} or more", es="{} o más"),
    "up_to": BilingualText(en="up to {}", es="hasta {}"),
    "under": BilingualText(en="under {}", es="menos de {}"),
    "and": BilingualText(en=" and ", es=" y "),
    "or": BilingualText(en=" or ", es=" o "),
    "others": BilingualText(en="others", es="otros"),
    "missing": BilingualText(en="no data", es="sin datos"),
    "unseen": BilingualText(
        en="value not seen in development", es="valor no visto en el desarrollo"
    ),
    "any": BilingualText(en="any value", es="cualquier valor"),
}


def costliest(characteristics: Sequence[Characteristic], positions: Sequence[Indexes]) -> Indexes:
    """For each row, up to five bins that fall furthest under their characteristic's mean points.

    Bins are numbered on through all the characteristics; -1 fills the places left over.
    """
    losses = [each.mean_points - b.points for each in characteristics for b in each.all_bins]
    worst_first = np.argsort(-np.array(losses), kind="stable")
    ranks = np.argsort(worst_first).astype(np.int32)
    starts = np.cumsum([0, *(len(each.all_bins) for each in characteristics)])
    ranked = np.full((len(positions[0]), max(len(positions), REASONS_GIVEN)), len(losses), np.int32)
    for index, position in enumerate(positions):
        ranked[:, index] = ranks[starts[index] + position]
    ranked.sort(axis=1)
    # Less than half a point under the mean is rounding, not a reason.
    costly = np.where(np.array(losses)[worst_first] >= 0.5, worst_first, -1)
    bins: Indexes = np.append(costly, -1)[ranked[:, :REASONS_GIVEN]]
    return bins


def reason_texts(
    characteristic: Characteristic, labels: Mapping[str, BilingualText], language: str
) -> list[str]:
    """One text for each of the characteristic's `all_bins`."""
    names = [variable_label(each, labels, language) for each in characteristic.variables]
    texts = [
        "; ".join(
            f"{name}: {in_words(condition, language)}"
            for name, condition in zip(names, each.when, strict=True)
            if condition.kind != "any"
        )
        for each in characteristic.bins
    ]
    if characteristic.reason:
        texts = [characteristic.reason.in_language(language)] * len(texts)
    either = _WORDS["or"].in_language(language).join(names)
    return texts + [f"{either}: {_WORDS[k].in_language(language)}" for k in ("missing", "unseen")]


def variable_label(variable: str, labels: Mapping[str, BilingualText], language: str) -> str:
    if variable in labels:
        return labels[variable].in_language(language)
    return variable.replace("_", " ")


def in_words(condition: Condition, language: str) -> str:
    def word(key: str) -> str:
        return _WORDS[key].in_language(language)

    def shown(value: float | str) -> str:
        is_spanish_number = language == "es" and not isinstance(value, str)
        return value_label(value).replace(".", ",") if is_spanish_number else value_label(value)

    if condition.kind == "values":
        named = [shown(value) for value in condition.values[:VALUES_NAMED]]
        named += [word("others")] if len(condition.values) > VALUES_NAMED else []
        return word("or").join(filter(None, [", ".join(named[:-1]), named[-1]]))
    if condition.kind != "range":
        return word(condition.kind)
    sides = []
    if condition.low is not None:
        sides.append(word("from" if condition.holds_low else "above").format(shown(condition.low)))
    if condition.high is not None:
        key = "up_to" if condition.holds_high else "under"
        sides.append(word(key).format(shown(condition.high)))
    return word("and").join(sides) or word("any")
