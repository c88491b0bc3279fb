"""Puts the allowance model's document together."""

import hashlib

from previsor.allowances.document import model_text
from previsor.allowances.estimation import CLOSE_ENOUGH, failed_back_test, reservations
from previsor.allowances.model import BANDS, DESTINATIONS, AllowanceModel, DefaultBackTest
from previsor.allowances.overview import default_curves, segment_table
from previsor.domain.codes import COLLATERAL_CLASSES
from previsor.reporting.formats import Formats
from previsor.reporting.pdf import Cover, render_html
from previsor.reporting.wording import Wording

_SEGMENTS_DRAWN = 5


def document_html(model: AllowanceModel, language: str) -> str:
    words, record = Wording(language, "allowance"), model.estimation
    f, digest = Formats(words), hashlib.sha256(model_text(model).encode()).hexdigest()
    test = record.back_test if record else None
    facts = [(words("model.origin"), words("model.estimated" if record else "model.stated"))]
    if record:
        first, last = f.day(record.month_ends[0]), f.day(record.month_ends[-1])
        span = words("model.span", count=len(record.month_ends), first=first, last=last)
        verdict = "none" if test is None else "failed" if failed_back_test(model) else "passed"
        facts += [
            (words("model.history"), span),
            (words("model.section.back_test"), words(f"model.verdict.{verdict}")),
        ]
    cover = Cover(
        title=words("model.title"),
        subtitle=model.name,
        institution="Previsor",
        identity=words("model.identity", hash=digest[:12]),
        facts=facts,
        synthetic=model.synthetic,
    )
    segments = segment_table(model).to_dict("records")
    largest = sorted(segments[1:], key=lambda each: -each["loan_months"])[:_SEGMENTS_DRAWN]
    return render_html(
        "allowance_model.html",
        words,
        cover,
        model=model,
        record=record,
        digest=digest,
        reservations=reservations(model),
        segments=segments,
        curves=default_curves(model),
        drawn=[each["segment"] for each in (*segments[:1], *largest)],
        bands=BANDS,
        destinations=DESTINATIONS,
        classes=COLLATERAL_CLASSES,
        tested={key: _tested(test, key) for key in ("band", "segment")} if test else None,
        close_enough=CLOSE_ENOUGH,
    )


def _tested(test: DefaultBackTest, key: str) -> dict[str, tuple[int, float, int]]:
    """Loans, and defaults predicted and seen."""
    names = {getattr(row, key) for row in test.rows}
    groups = {
        name: [row for row in test.rows if getattr(row, key) == name]
        for name in sorted(names, key=BANDS.index if key == "band" else str)
    }
    return {
        name: (
            sum(row.loans for row in rows),
            sum(row.predicted for row in rows),
            sum(row.defaulted for row in rows),
        )
        for name, rows in groups.items()
    }
