"""A synthetic bank, taken from its files to its reports by the same workflows as a real one."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass
from datetime import date
from pathlib import Path

from previsor import progress, synthetic
from previsor.domain.codes import LANGUAGES, PURPOSES
from previsor.domain.months import add_months, first_day, last_day, month_text
from previsor.engine import workspace
from previsor.errors import Notice
from previsor.files import read_text, written_whole
from previsor.language import say
from previsor.scoring.development.recipe import FitOptions, Recipe, Variable
from previsor.scoring.history_options import HistoryOptions
from previsor.scoring.record import BilingualText
from previsor.store.alerts import Alert, open_alerts
from previsor.workflows.admin.init import init
from previsor.workflows.allowances.deploy import deploy_allowance_model
from previsor.workflows.allowances.estimate import estimate_allowance_model
from previsor.workflows.allowances.files import document_allowance_model
from previsor.workflows.demo import folder as demo_folder
from previsor.workflows.early_warning.watchlist import export_watchlist
from previsor.workflows.imports.book import import_book
from previsor.workflows.imports.registry import import_registry
from previsor.workflows.imports.write_offs import import_write_offs
from previsor.workflows.month_end.close import close
from previsor.workflows.month_end.export import debtors
from previsor.workflows.month_end.override import add_override
from previsor.workflows.month_end.run import run
from previsor.workflows.month_end.run_summary import RunSummary
from previsor.workflows.reports.monitoring import MonthReport, report_committee, report_monitoring
from previsor.workflows.reports.provisioning import ProvisioningReport, report_provisioning
from previsor.workflows.scorecards.deploy import deploy_scorecard
from previsor.workflows.scorecards.document import document_scorecard
from previsor.workflows.scorecards.sample import develop_scorecard

BANK = synthetic.Bank(
    debtors=4_000, months=41, last_month=202611, registry_lines=22_000, drift_from=202611
)
# After 28 months: twelve to look back on, four more to observe and twelve for their outcomes.
# The first scores that the cards give then have their outcomes by the last month.
TRAINED_IN = 202510
REGULATORY_CAPITAL = 3_000_000_000
OVERRIDDEN_IN = 202610
ACCOUNTS = {
    "global_provision": "SINT-1301",
    "individual_provision": "SINT-1302",
    "charge": "SINT-5301",
    "release": "SINT-5701",
    "opening": "SINT-4501",
    "write_off": "SINT-1310",
    "recovery": "SINT-5702",
    "collections": "SINT-1101",
}
INPUTS_FOLDER = "inputs"
CARDS_FOLDER = "cards"
MODEL_FILE = Path("ifrs9", "model.json")
_COMMITTEE = "Comité de riesgos (sintético)"
_ASSUMPTIONS = """\
name = "synthetic-ifrs9"
scenarios = [
    { name = "favorable", weight = 0.2, pd_factor = 0.8 },
    { name = "base", weight = 0.5 },
    { name = "adverso", weight = 0.3, pd_factor = 1.3, lgd_factor = 1.1 },
]
"""
_SCENARIOS = "\n[scenarios]\n"
_NO_SCENARIOS = _SCENARIOS + "standing = {}\n"
# A column of the book has no name for readers until a recipe gives it one.
_LABELS = {
    "debt_service_ratio": BilingualText(en="Debt service ratio", es="Relación cuota-ingreso"),
    "employer": BilingualText(en="Employer", es="Empleador"),
}
_MONTH_REPORTS: dict[str, Callable[..., MonthReport | ProvisioningReport]] = {
    "committee": report_committee,
    "provisioning": report_provisioning,
    "monitoring": report_monitoring,
}


@dataclass(frozen=True)
class DemoSummary:
    home: Path
    months: int
    last_run: RunSummary
    reports: tuple[Path, ...]
    alerts: tuple[Alert, ...]  # those open at the end, red first
    notices: tuple[Notice, ...]


def demo(folder: Path | str) -> DemoSummary:
    """Build the demo in a new or empty folder, or afresh in an earlier demo's. Always on SQLite."""
    home = Path(folder).expanduser().resolve()
    with demo_folder.claimed(home), demo_folder.own_environment() as had_url:
        init(synthetic.CODE, name=synthetic.NAME, synthetic=True, home=home)
        _configure(home)
        # Each close would work out the standing scenarios, which only the last pack shows.
        _edit_settings(home, _SCENARIOS, _NO_SCENARIOS)
        last_run = _live_through_months(home)
        _edit_settings(home, _NO_SCENARIOS, _SCENARIOS)
        reports, alerts = _reports(home), _open_alerts(home)
    notices = (_url_ignored(),) if had_url else ()
    return DemoSummary(home, BANK.months, last_run, reports, alerts, notices)


def _configure(home: Path) -> None:
    """The two edits that a real bank makes after `init`: its capital and its account codes."""
    capital = f"{first_day(BANK.book_months[0])} = {REGULATORY_CAPITAL:_}"
    rulebook = home / workspace.RULEBOOK_FILE
    _rewrite(rulebook, f"{read_text(rulebook)}\n[bank.regulatory_capital]\n{capital}\n")
    accounts = "".join(f'{role} = "{code}"\n' for role, code in ACCOUNTS.items())
    _edit_settings(home, "\n[accounts]\n", f"\n[accounts]\n{accounts}")


def _edit_settings(home: Path, old: str, new: str) -> None:
    settings = home / workspace.SETTINGS_FILE
    _rewrite(settings, read_text(settings).replace(old, new))


def _rewrite(path: Path, text: str) -> None:
    with written_whole(path) as partial:
        partial.write_text(text, "utf-8")


def _live_through_months(home: Path) -> RunSummary:
    """Import each month's files as they would arrive, run it, and close all but the last."""
    inputs = home / INPUTS_FOLDER
    books = synthetic.write_books(BANK, inputs)
    deliveries = synthetic.write_registry(BANK, inputs, packing="zip")
    import_registry(deliveries[min(deliveries)], home=home)
    # All at once, to save time: a run or a sample takes only those up to its own date.
    import_write_offs(synthetic.write_write_offs(BANK, inputs), home=home)
    with _one_bar(say("Importing, running, training and closing"), BANK.months) as advance:
        for month, book in books.items():
            import_registry(deliveries[add_months(month, -1)], home=home)
            fx = {"USD": synthetic.usd_rate(month)}
            import_book(book, as_of=last_day(month), fx=fx, home=home)
            if month == OVERRIDDEN_IN:
                _override(home)
            summary = run(home=home)
            if month < BANK.last_month:
                close(month_text(month), home=home)
            if month == TRAINED_IN:
                for purpose in PURPOSES:
                    _train_and_deploy(home, purpose, first_day(add_months(month, 1)))
                _estimate_and_deploy(home, first_day(add_months(month, 1)))
            advance(1)
    return summary


def _train_and_deploy(home: Path, purpose: str, effective_on: date) -> None:
    path = home / CARDS_FOLDER / f"{purpose}.json"
    recipe = Recipe(
        name=f"synthetic-{purpose}",
        purpose=purpose,
        history=HistoryOptions(every=2),
        fit=FitOptions(method="joint"),
        variables={name: Variable(label=label) for name, label in _LABELS.items()},
    )
    develop_scorecard(path, recipe=recipe, home=home)
    deploy_scorecard(
        path,
        purpose=purpose,
        effective_on=effective_on,
        approved_by=_COMMITTEE,
        home=home,
    )


def _estimate_and_deploy(home: Path, effective_on: date) -> None:
    model = home / MODEL_FILE
    assumptions = model.with_name("assumptions.toml")
    _rewrite(assumptions, _ASSUMPTIONS)
    estimate_allowance_model(model, assumptions=assumptions, documents=False, home=home)
    deploy_allowance_model(model, effective_on=effective_on, approved_by=_COMMITTEE, home=home)


def _reports(home: Path) -> tuple[Path, ...]:
    month, folder = month_text(BANK.last_month), home / workspace.REPORTS_FOLDER
    written = []
    with _one_bar(
        say("Rendering the reports"), len(_MONTH_REPORTS) * len(LANGUAGES) + 1
    ) as advance:
        for lang in LANGUAGES:
            for name, report in _MONTH_REPORTS.items():
                output = folder / f"{name}-{month}-{lang}.pdf"
                written.append(report(month, output=output, lang=lang, home=home).pdf)
                advance(1)
        card = home / CARDS_FOLDER / "default.json"
        written.append(document_scorecard(card, folder / "scorecard-default-es.pdf", lang="es"))
        model = home / MODEL_FILE
        written.append(document_allowance_model(model, folder / "ifrs9-model-es.pdf", lang="es"))
        export_watchlist(output=folder / f"watchlist-{month}.xlsx", home=home)
        advance(1)
    return tuple(written)


def _open_alerts(home: Path) -> tuple[Alert, ...]:
    with workspace.read_only(home) as ws:
        return tuple(open_alerts(ws.db))


def _override(home: Path) -> None:
    """The credit committee puts its largest sound company under observation."""
    sound = debtors(home=home).query("portfolio == 'commercial' and category == '1'")
    add_override(
        max(zip(sound["exposure"], sound["debtor_id"], strict=True))[1],
        "2a",
        reason="Caso sintético: la empresa perdió a su principal cliente.",
        author="Comité de crédito (sintético)",
        expires_on=date(2027, 3, 31),
        home=home,
    )


def _url_ignored() -> Notice:
    return Notice(
        "database_url_ignored",
        say(
            "The demo ignored {url_variable} and used its own SQLite file. Unset that variable"
            " before you run other commands on the demo.",
            url_variable=demo_folder.URL_VARIABLE,
        ),
    )


@contextmanager
def _one_bar(label: str, total: int) -> Iterator[progress.Advance]:
    """In place of the brief bars of the workflows called meanwhile."""
    with (
        progress.step(label, total) as advance,
        progress.shown_on(lambda _label, _total: nullcontext(lambda _done: None)),
    ):
        yield advance
