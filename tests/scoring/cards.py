"""A small card written by hand, and synthetic samples whose truth is known."""

import numpy as np
import pandas as pd
from scipy.special import expit

from previsor.scoring.bins import ANY, Condition, ranges
from previsor.scoring.card import Bin, Card, Characteristic, Derived, Model
from previsor.scoring.development.develop import develop
from previsor.scoring.development.recipe import Recipe
from previsor.scoring.development.rows import Rows
from previsor.scoring.scale import Cutoffs, Rating, Scale, ScoreBands


def one_of(*values):
    return Condition(kind="values", values=values)


def characteristic(variables, bins, missing=(0, 0), unseen=(0, 0)):
    """Each bin is its conditions, its points and its count."""
    return Characteristic(
        name=" × ".join(variables),
        variables=variables,
        bins=[Bin(when=when, points=points, count=count) for *when, points, count in bins],
        missing=Bin(points=missing[0], count=missing[1]),
        unseen=Bin(points=unseen[0], count=unseen[1]),
    )


def small_card(**changes):
    young, middle, old = ranges([25, 40.5])
    light, heavy = ranges([0.3])
    age = [(young, -20, 20), (middle, 0, 40), (old, 15, 20), (one_of(999.0), -7, 10)]
    job = [
        (one_of("clerk", 'o\'hara; "x" | y'), light, 30, 50),
        (one_of("clerk", 'o\'hara; "x" | y'), heavy, -10, 30),
        (one_of("007", "missing", "=1+1"), ANY, -25, 20),
    ]
    characteristics = [
        characteristic(("age",), age, missing=(-12, 10)),
        characteristic(("job", "burden"), job, missing=(-3, 0), unseen=(-5, 0)),
    ]
    values = {
        "name": "small",
        "columns": {"age": "number", "debt": "number", "income": "number", "job": "text"},
        "derived": [Derived(name="burden", formula="debt / income")],
        "models": [Model(base_points=570, characteristics=characteristics)],
        "scale": Scale.anchored(600, 50, 20),
        "cutoffs": Cutoffs(accept_from=580, refer_from=560),
        "rating_bands": [
            Rating(label="A", lowest=600),
            Rating(label="B", lowest=550),
            Rating(label="C"),
        ],
        "score_bands": ScoreBands(cuts=(550, 580), counts=(20, 40, 40)),
    }
    return Card(**values | changes)


def applicants(size=300, seed=0):
    """For the small card, with every awkward value in it."""
    pick = np.random.default_rng(seed).choice
    jobs = ["clerk", " clerk ", 'o\'hara; "x" | y', "007", "missing", "=1+1", "pilot", "", None]
    return pd.DataFrame(
        {
            "age": pick([-1e300, 18, 25, 25.000001, 40.5, 41, 999, 1e300, np.nan], size),
            "debt": pick([0, 3, 30, 31, np.nan], size),
            "income": pick([0, 10, 100], size).astype(float),
            "job": pd.Series(pick(np.array(jobs, dtype=object), size), dtype="str"),
        }
    )


def sample(size=3000, seed=0, level=-2.0):
    """Risk rises with arrears and burden, falls with tenure, and depends on the job."""
    generator = np.random.default_rng(seed)
    frame = pd.DataFrame(
        {
            "arrears": generator.poisson(1, size).astype(float),
            "burden": generator.beta(2, 4, size).round(3),
            "tenure": generator.gamma(3, 3, size).round(1),
            "job": generator.choice(["clerk", "nurse", "police", "teacher"], size),
            "noise": generator.normal(size=size).round(3),
        }
    )
    risk = level + 0.7 * (frame.arrears - 1) + 5 * (frame.burden - 0.33) - 0.15 * (frame.tenure - 9)
    risk += frame.job.map({"clerk": 0.7, "nurse": 0.7, "police": -0.7, "teacher": -0.7})
    frame["bad"] = (generator.random(size) < expit(risk)).astype(int)
    frame.loc[generator.random(size) < 0.06 + 0.1 * frame.bad, "tenure"] = np.nan
    return frame


def trained(frame, **recipe):
    return develop(frame, Recipe.model_validate({"target": "bad", **recipe}))


def rows_of(bad, weight=None, **variables):
    bad = np.asarray(bad, dtype=float)
    index = np.arange(len(bad))
    return Rows(variables, index, bad, np.ones(len(bad)) if weight is None else weight, index % 5)


def chosen(card):
    return {each.name: each for model in card.models for each in model.characteristics}


def fates(card):
    return {each.name: each.reason for each in card.development.variables if not each.is_cross}


def remarks(card):
    return {each.code: each.about for each in card.development.remarks}
