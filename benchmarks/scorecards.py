"""Previsor's cards beside optbinning and LightGBM, on held-out splits of the public samples.

    PREVISOR_REFERENCE_DATA=FOLDER python -m benchmarks.scorecards [FIRST_SEED [SPLITS]]

Needs the `bench` extra. Each tool sees the same 70% of the rows and is measured on the rest.
The exit status is 1 if a target is missed.
"""

import os
import sys
import time
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd
from lightgbm import LGBMClassifier
from optbinning import BinningProcess
from sklearn.linear_model import LogisticRegression
from sklearn.metrics import roc_auc_score, roc_curve
from sklearn.model_selection import train_test_split

from previsor.intake.tables.data import read_data
from previsor.resources import SCORECARDS
from previsor.scoring.apply import score
from previsor.scoring.development.develop import develop
from previsor.scoring.development.recipe import Recipe, load_recipe


@dataclass(frozen=True)
class Case:
    file: str
    target: str
    bad: object
    categories: tuple[str, ...]
    cap: float | None = None


RECLASSIFICATION = Case("reclassification_2019.csv", "reclassified", "yes", ("repartition",), 0.045)
HMEQ = Case("hmeq.csv", "BAD", 1, ("REASON", "JOB"))


def previsor(recipe):
    def fit(case, train, test):
        cutoff = recipe.cutoff.model_copy(update={"max_bad_rate": case.cap})
        card = develop(train, recipe.model_copy(update={"cutoff": cutoff}))
        scored = score(card, test).table
        slopes = [c.coefficient for model in card.models for c in model.characteristics]
        shape = {"characteristics": len(slopes), "wrong_signs": sum(not each for each in slopes)}
        return scored["pd"].to_numpy(), (scored["decision"] == "accept").to_numpy(), shape

    return fit


def optbinning(case, train, test):
    names, bad = list(train.columns.drop(case.target)), is_bad(case, train)
    process = BinningProcess(
        names,
        categorical_variables=list(case.categories),
        selection_criteria={"iv": {"min": 0.02}},
        binning_fit_params={name: {"monotonic_trend": "auto_asc_desc"} for name in names},
    )
    inputs = [each[names].astype(dict.fromkeys(case.categories, object)) for each in (train, test)]
    process.fit(inputs[0], bad)
    woe = [process.transform(each, metric="woe", metric_missing="empirical") for each in inputs]
    model = LogisticRegression(max_iter=1000).fit(woe[0], bad)
    fitted, pds = (model.predict_proba(each)[:, 1] for each in woe)
    shape = {"characteristics": model.coef_.size, "wrong_signs": (model.coef_ > 0).sum()}
    return pds, accepted_as_in_training(case, fitted, bad, pds), shape


def lightgbm(case, train, test):
    both = pd.concat([train, test]).drop(columns=case.target)
    both = both.astype(dict.fromkeys(case.categories, "category"))
    inputs, bad = (both.iloc[: len(train)], both.iloc[len(train) :]), is_bad(case, train)
    model = LGBMClassifier(n_estimators=400, num_leaves=8, learning_rate=0.03, verbose=-1, n_jobs=1)
    model.fit(inputs[0], bad)
    fitted, pds = (model.predict_proba(each)[:, 1] for each in inputs)
    return pds, accepted_as_in_training(case, fitted, bad, pds), {}


def is_bad(case, frame):
    return (frame[case.target] == case.bad).to_numpy(int)


def accepted_as_in_training(case, fitted, bad, pds):
    """The usual cut-off: the widest that keeps the training rows under the cap."""
    order = np.argsort(fitted)
    rates = bad[order].cumsum() / np.arange(1, len(order) + 1)
    return pds <= fitted[order][np.flatnonzero(rates <= (case.cap or 1))[-1]]


def held_out(folder, case, tool, seeds):
    frame, rows = read_data(folder / case.file), []
    for seed in seeds:
        outcome = is_bad(case, frame)
        train, test = train_test_split(frame, test_size=0.3, stratify=outcome, random_state=seed)
        started = time.process_time()
        pds, accepted, shape = tool(case, train, test)
        bad = is_bad(case, test)
        goods, bads, _ = roc_curve(bad, pds)
        row = {"auc": roc_auc_score(bad, pds), "ks": (bads - goods).max(), **shape}
        if case.cap:
            row |= {"accepted": accepted.mean(), "accepted_bad_rate": bad[accepted].mean()}
        rows.append(row | {"cpu_seconds": time.process_time() - started})
    splits = pd.DataFrame(rows)
    most = splits["characteristics"].max() if shape else np.nan
    return {**splits.mean(), "most_characteristics": most}


def main(first_seed=0, splits=5):
    folder = os.environ.get("PREVISOR_REFERENCE_DATA")
    if not folder:
        sys.exit("Set PREVISOR_REFERENCE_DATA to the folder with the public samples.")
    results, seeds = {}, range(first_seed, first_seed + splits)
    for case in (RECLASSIFICATION, HMEQ):
        tools = {"Previsor, target alone": previsor(Recipe(target=case.target))}
        joint = Recipe(target=case.target, fit={"method": "joint"})
        tools["Previsor, joint fit"] = previsor(joint)
        if case is RECLASSIFICATION:
            recipe = load_recipe(SCORECARDS / "reclassification_2019.toml")
            tools["Previsor, recipe"] = previsor(recipe)
        for name, tool in (tools | {"optbinning": optbinning, "LightGBM": lightgbm}).items():
            results[case.file, name] = held_out(Path(folder), case, tool, seeds)
    print(pd.DataFrame(results).T.round(4).to_string(na_rep="-"), end="\n\n")

    ours = results[RECLASSIFICATION.file, "Previsor, recipe"]
    plain = results[HMEQ.file, "Previsor, target alone"]
    joint = [results[case.file, "Previsor, joint fit"] for case in (RECLASSIFICATION, HMEQ)]
    targets = {
        "joint, reclassification: AUC at least 0.785": joint[0]["auc"] >= 0.785,
        "joint, hmeq: AUC at least 0.92": joint[1]["auc"] >= 0.92,
        "joint: at most 15 characteristics": max(j["most_characteristics"] for j in joint) <= 15,
        "reclassification: AUC at least 0.783": ours["auc"] >= 0.783,
        "reclassification: at most 15 characteristics": ours["most_characteristics"] <= 15,
        "reclassification: at least 33.8% accepted": ours["accepted"] >= 0.338,
        "reclassification: at most 4.5% of them bad": ours["accepted_bad_rate"] <= 0.045,
        "hmeq: AUC at least 0.907": plain["auc"] >= 0.907,
        "no wrong sign": ours["wrong_signs"] == plain["wrong_signs"] == 0,
    }
    for target, met in targets.items():
        print("met   " if met else "MISSED", target)
    sys.exit(not all(targets.values()))


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
