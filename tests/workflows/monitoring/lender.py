"""A hand-made card and a planned year, so that every expected figure can be worked out by hand."""

from datetime import date

from previsor.domain.months import add_months, last_day
from previsor.scoring.bins import Condition, ranges
from previsor.scoring.card import Bin, Card, Characteristic, Model, save_card
from previsor.scoring.record import DevelopmentRecord
from previsor.scoring.scale import Cutoffs, Rating, Scale, ScoreBands
from tests.support.bank import loan, rated, write_csv

DEBTORS = 1000
FIRST = 202501
# At 600 points the odds are 50 to 1, and they halve with every 20 points less.
SCORES = {1: 600, 2: 560, 3: 520}
PDS = {1: 1 / 51, 2: 1 / 13.5, 3: 1 / 4.125}


def card(name="plain", points=(100, 60, 20), developed_on=date(2023, 12, 31), leavers="left_out"):
    """In development, loads 1, 2 and 3 were 50%, 30% and 20% of 10,000, and sectors even."""

    def characteristic(variable, conditions, points, counts):
        listed = zip(conditions, points, counts, strict=True)
        return Characteristic(
            name=variable,
            variables=(variable,),
            bins=tuple(Bin(when=(when,), points=each, count=n) for when, each, n in listed),
            missing=Bin(points=min(points), count=0),
            unseen=Bin(points=min(points), count=0),
        )

    sectors = [Condition(kind="values", values=(each,)) for each in ("public", "private")]
    characteristics = (
        characteristic("load", ranges([1, 2]), points, (5000, 3000, 2000)),
        characteristic("sector", sectors, (0, 0), (5000, 5000)),
    )
    return Card(
        name=name,
        columns={"load": "number", "sector": "text"},
        models=(Model(base_points=500, characteristics=characteristics),),
        scale=Scale.anchored(600, 50, 20),
        cutoffs=Cutoffs(accept_from=560, refer_from=540),
        rating_bands=(
            Rating(label="A", lowest=580),
            Rating(label="B", lowest=540),
            Rating(label="C"),
        ),
        score_bands=ScoreBands(cuts=(540, 580), counts=(2000, 3000, 5000)),
        development=developed_on and _development(developed_on, leavers),
    )


def _development(day, leavers):
    others = dict.fromkeys(["ks_score", "lift", "divergence", "brier", "accuracy_ratio"], 0)
    measures = {"auc": 0.78, "auc_low": 0.77, "auc_high": 0.79, "gini": 0.56, "ks": 0.44}
    sample = {
        "name": "validation",
        "rows": 10_000,
        "bads": 800,
        "first_date": day,
        "last_date": day,
        **dict.fromkeys(["bad_rate", "mean_pd", "accepted", "accepted_bad_rate", "psi"], 0),
        **dict.fromkeys(["scores", "goods_by_score", "bads_by_score"], ()),
        "measures": measures | others | {"hosmer_lemeshow_p": 1, "spiegelhalter_p": 1},
    }
    return DevelopmentRecord(
        **dict.fromkeys(["program_version", "source", "data_hash", "target"], "x"),
        **dict.fromkeys(["bad_values", "good_values", "exclusions", "variables"], ()),
        rows=10_000,
        recipe={"history": {"leavers": leavers}},
        samples=[sample],
        cutoff={"rule": "none"},
    )


def deploy(bank, chosen, *options, purpose="default"):
    path = bank.scratch(".json")
    save_card(chosen, path)
    bank("scorecard", "deploy", path, "--purpose", purpose, *options)


def load_of(number):
    return 1 if number % 10 < 5 else 2 if number % 10 < 8 else 3


def book(load=load_of, days=lambda number: 0, debtors=range(DEBTORS), pesos=1000, **columns):
    return [
        loan(number, pesos, days(number), load=load(number))
        | {"sector": ("public", "private")[number // 10 % 2]}
        | {name: value(number) for name, value in columns.items()}
        for number in debtors
    ]


def shifted(number):
    """Loads 1, 2 and 3 become 20%, 30% and 50%."""
    return 4 - load_of(number) if number % 10 in (0, 1, 2, 3, 4, 8, 9) else 2


def _of_load(load, count, start=200):
    return {*[each for each in range(start, DEBTORS) if load_of(each) == load][:count]}


# The year. Debtor 999 is in default from the start. Debtors 0 to 199 are rated 2 elsewhere.
DEFAULTERS = _of_load(1, 10) | _of_load(2, 22) | _of_load(3, 48)  # in arrears in months 5 and 6
LEAVERS = {*range(190, 200), *range(900, 950)}  # gone from month 8
GONE_AFTER_DEFAULT = min(DEFAULTERS)
CAUGHT = set(range(30))  # rated 4 by two lenders from month 4, when their loans double


def book_of_month(age):
    gone = {*LEAVERS, GONE_AFTER_DEFAULT} if age >= 8 else ()
    return book(
        days=lambda n: 100 if n == 999 or (n in DEFAULTERS and age in (5, 6)) else 0,
        debtors=[each for each in range(DEBTORS) if each not in gone],
        principal=lambda n: (2000 if age == 4 else 3000) if n in CAUGHT and age >= 4 else 1000,
        product=lambda n: ("cards", "<b>cars</b>")[n % 2],
        branch=lambda n: f"Branch {n % 14}",
        originated_on=lambda n: "2024-12-15" if n < 600 else "2024-03-15",
        debtor_name=lambda n: f"Name {n}",
    )


def live_a_year(bank):
    """Thirteen month-ends, with both purposes' champions and a challenger that ranks backwards."""
    rows = [
        {"period": add_months(FIRST, age - 2), **row}
        for age in range(15)
        for number in range(200)
        for row in rated(
            number, *[(4, 50_000)] * 2 if number in CAUGHT and age >= 4 else [(2, 50_000)]
        )
    ]
    bank("import", "registry", write_csv(bank.scratch(".csv"), rows))
    for age in range(13):
        bank.book(last_day(add_months(FIRST, age)), book_of_month(age))
    deploy(bank, card())
    deploy(bank, card("backwards", points=(20, 60, 100), leavers="good"), "--challenger")
    deploy(bank, card("catcher"), purpose="reclassification")
    bank("run", "--all")


def set_limits(bank, text):
    path = bank.home / "previsor.toml"
    before, _, after = path.read_text("utf-8").partition("\n[monitoring]\n")
    path.write_text(f"{before}\n[monitoring]\n{text}\n{after}", "utf-8")


def lights(bank, *options, purpose="default", role="champion"):
    rows = bank("monitor", "--json", *options).json["lights"]
    return {
        (row["check"], row["subject"]): row
        for row in rows
        if (row["purpose"], row["role"]) == (purpose, role)
    }


def alerts(bank, like="monitoring.default%"):
    rows = bank.sql("select subject, state from alert where subject like ? order by id", like)
    return [(subject.rpartition(".")[2], state) for subject, state in rows]
