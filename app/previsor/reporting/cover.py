"""The cover, and the identity on every page, of a report on a month."""

from previsor.analytics.figures.portfolio import Lineage, PortfolioView
from previsor.reporting.formats import Formats
from previsor.reporting.pdf import Cover
from previsor.reporting.wording import Wording


def month_cover(title: str, view: PortfolioView, words: Wording) -> Cover:
    """`words` must include the catalogue "portfolio"."""
    lineage, formats = view.lineage, Formats(words)
    delivery, day = lineage.delivery, formats.day(view.now.as_of)
    version = lineage.closing.version if lineage.closing else 0
    identity = [
        words("cover.identity", run=lineage.run.id, identity=lineage.identity, day=day),
        words(f"cover.state.{lineage.state}", version=version),
        *([words("cover.seal_short", seal=lineage.seal.sha256[:16])] if lineage.seal else []),
        *([] if delivery else [words("cover.without_registry")]),
    ]
    registry = formats.month(delivery.period) if delivery else words("cover.without_registry")
    return Cover(
        title=title,
        subtitle=formats.month(view.now.month).capitalize(),
        institution=lineage.bank_name or words("cover.institution", code=lineage.institution),
        identity=" · ".join(identity),
        facts=[
            (words("cover.code"), lineage.institution),
            (words("cover.as_of"), formats.day_long(view.now.as_of)),
            (words("cover.registry"), registry),
            (words("cover.run"), f"{lineage.run.id} ({lineage.identity})"),
            (words("cover.status"), _status(lineage, words, formats)),
        ],
        draft=lineage.closing is None,
        synthetic=lineage.synthetic,
    )


def _status(lineage: Lineage, words: Wording, formats: Formats) -> str:
    if lineage.closing is None:
        return words("cover.draft")
    closing = lineage.closing
    when = formats.moment(closing.created_at, lineage.timezone)
    closed = words("cover.closed", version=closing.version, who=closing.created_by, when=when)
    if closing.requested_by:
        closed += " " + words(
            "cover.approved", asker=closing.requested_by, approver=closing.created_by
        )
    for key, reopening in (("replaces", lineage.prior_reopening), ("reopened", lineage.reopening)):
        if reopening is None:
            continue
        when = formats.moment(reopening.created_at, lineage.timezone)
        who = reopening.created_by
        if reopening.requested_by:
            who = words("cover.on_request", approver=who, asker=reopening.requested_by)
        closed += " " + words(f"cover.{key}", who=who, when=when, why=reopening.reason)
    return closed
