"""Makes a month's reports and exports, to download."""

from collections.abc import Callable
from functools import partial

from flask import Blueprint, abort, request
from flask.typing import ResponseReturnValue

from previsor.domain.months import month_text, parse_month
from previsor.domain.roles import VIEWER
from previsor.language import bilingual, joined, say
from previsor.reporting.wording import Wording
from previsor.web.access import needs
from previsor.web.navigation import MenuEntry
from previsor.web.receiving import typed
from previsor.web.rendering import language, page
from previsor.web.starting import in_background
from previsor.web.state import home
from previsor.workflows.month_end.checklist import checklist
from previsor.workflows.month_end.export import export
from previsor.workflows.month_end.journal import export_journal
from previsor.workflows.reports.monitoring import report_committee, report_monitoring
from previsor.workflows.reports.overview import reportable_months
from previsor.workflows.reports.provisioning import report_provisioning

blueprint = Blueprint("reports", __name__, url_prefix="/reports")
MENU = [MenuEntry(30, "month", "reports.index", "menu.reports")]

# Each is worded under [document.KIND].
_REPORTS: dict[str, Callable[..., object]] = {
    "provisioning": report_provisioning,
    "committee": report_committee,
    "monitoring": report_monitoring,
}
_EXPORTS: dict[str, Callable[..., object]] = {
    "debtors": partial(export, "debtors"),
    "loans": partial(export, "loans"),
    "allowances": partial(export, "allowances"),
    "outlook": partial(export, "outlook"),
    "journal": export_journal,  # of every closing, so it takes no date
}


@blueprint.get("")
@needs(VIEWER)
def index() -> str:
    months, given = reportable_months(home=home()), request.args.get("month")
    chosen = parse_month(given) if given else max(months, default=None)
    return page(
        "reports.html",
        months=months,
        chosen=chosen if chosen in months else None,
        reports=_REPORTS,
        exports=_EXPORTS,
    )


@blueprint.post("")
@needs(VIEWER)
def make() -> ResponseReturnValue:
    kind, lang = typed("kind") or "", typed("lang") or language()
    month = month_text(parse_month(typed("month") or ""))
    if kind in _REPORTS:
        version = request.form.get("version", type=int)
        work = partial(_REPORTS[kind], month, version=version)
        ending = f"-v{version}.pdf" if version else ".pdf"
    elif kind in _EXPORTS:
        run = checklist(month, home=home()).run or abort(404)
        dated = [] if kind == "journal" else [run.as_of]
        work, ending = partial(_EXPORTS[kind], *dated), ".xlsx"
    else:
        abort(400)
    titles = (Wording(each, "web-month")(f"document.{kind}.title") for each in ("en", "es"))
    return in_background(
        joined(", ", [bilingual(*titles), say("{month}", month=month)]),
        partial(work, lang=lang, home=home()),
        writes=False,
        output=f"{Wording(lang, 'web-month')(f'document.{kind}.file')}-{month}{ending}",
    )
