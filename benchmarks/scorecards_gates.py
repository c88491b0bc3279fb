"""How often the gates fail sound cards, and how often they catch faulty ones, by simulation.

    python -m benchmarks.scorecards_gates [TRIALS]

Every sample is synthetic, from a known model with a Gini of about 0.65. The exit status is 1 if
over 5% of the sound cards fail, or under 90% of the faulty ones of any kind.
"""

import sys
from collections import Counter

import numpy as np
import pandas as pd
from scipy.special import expit

from previsor.scoring.development.develop import develop
from previsor.scoring.development.recipe import Recipe


def lender(seed, debtors=3000, level=-2.2, strength=1.0, dates=1):
    """With several dates, each debtor comes back on each with nearly the same data and outcome."""
    random = np.random.default_rng(seed)
    frame = pd.DataFrame(random.normal(size=(debtors, 6)), columns=list("abcdxy"))
    frame["arrears"] = random.poisson(0.5, debtors).astype(float)
    frame["job"] = random.choice(["clerk", "nurse", "police"], debtors)
    risk = frame[list("abcd")] @ [0.9, -0.7, 0.5, 0.4] + 0.7 * (frame.arrears - 0.5)
    risk += 0.6 * (frame.job == "clerk")
    frame["bad"] = (random.random(debtors) < expit(level + strength * risk)).astype(int)
    if dates == 1:
        return frame
    frame["debtor_id"] = [f"d{each}" for each in range(debtors)]
    panel = pd.concat([frame.assign(observed_on=f"2024-0{at + 1}") for at in range(dates)])
    panel[list("abcdxy")] += random.normal(0, 0.2, (len(panel), 6))
    return panel.reset_index(drop=True)


def leaking(seed, wholly):
    frame, random = lender(seed), np.random.default_rng([seed, 1])
    if wholly:
        return frame.assign(later=random.normal(size=len(frame)) - 2.3 * frame.bad)
    return frame.assign(later=frame.bad * (random.random(len(frame)) < 0.3) * frame.x.abs())


def risky_tails(seed):
    """Trimming takes out the rows in deep arrears, and with them about a fifth of the bads."""
    frame = lender(seed, level=-2.8)
    deep = np.arange(len(frame)) < 0.03 * len(frame)
    coin = np.random.default_rng([seed, 1]).random(len(frame)) < 0.85
    return frame.assign(
        arrears=np.where(deep, 5 + frame.x.abs(), frame.arrears),
        bad=np.where(deep, coin, frame.bad),
    )


def flags_only(seed, count):
    """Yes-or-no variables alone, which together rank as well as the others' do."""
    random = np.random.default_rng(seed)
    frame = pd.DataFrame(random.random((3000, count)) < 0.35).add_prefix("flag_")
    risk = (frame - 0.35) @ np.linspace(1.3, 0.7, count) * 3.1 / np.sqrt(count)
    return frame.assign(bad=(random.random(3000) < expit(risk - 2.4)).astype(int))


# The sample for a seed, and the recipe.
SOUND = {
    "1,000 rows": (lambda seed: lender(seed, 1000), {}),
    "3,000 rows": (lender, {}),
    "10,000 rows, 4% bad": (lambda seed: lender(seed, 10_000, -4.2), {}),
    "2,000 debtors on four dates": (lambda seed: lender(seed, 2000, dates=4), {}),
    "3,000 rows, joint fit": (lender, {"fit": {"method": "joint"}}),
    "five flags": (lambda seed: flags_only(seed, 5), {}),
}
# The same, and the gate that must fail.
FAULTY = {
    "a later bureau score": (lambda seed: leaking(seed, True), {}, "leakage"),
    "recoveries on 30% of bads": (lambda seed: leaking(seed, False), {}, "leakage_in_part"),
    "trimmed": (risky_tails, {"clean": {"trim": 0.04}}, "calibration"),
    "weak": (lambda seed: lender(seed, strength=0.3), {}, "gini"),
    "three flags": (lambda seed: flags_only(seed, 3), {}, "single_score_share"),
}


def failures(make, recipe, seeds):
    """The gates that each seed's card failed."""
    chosen = Recipe.model_validate({"target": "bad", **recipe})
    return [develop(make(seed), chosen).failed_gates for seed in seeds]


def main(trials=40):
    sound, caught = [], []
    for name, (make, recipe) in SOUND.items():
        found = failures(make, recipe, range(trials))
        sound += map(bool, found)
        gates = dict(Counter(gate for each in found for gate in each))
        print(f"sound, {name}: {sum(map(bool, found))} of {trials} fail", gates or "")
    for name, (make, recipe, gate) in FAULTY.items():
        caught.append(sum(gate in each for each in failures(make, recipe, range(trials))))
        print(f"faulty, {name}: {caught[-1]} of {trials} fail {gate}")
    sys.exit(bool(np.mean(sound) > 0.05 or min(caught) < 0.9 * trials))


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
