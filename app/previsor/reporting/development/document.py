"""Puts the development document together."""

import hashlib
import json
from collections.abc import Iterator, Mapping

from pydantic import JsonValue

from previsor.reporting.development.model_view import ModelView
from previsor.reporting.development.performance_view import PerformanceView
from previsor.reporting.formats import Formats
from previsor.reporting.pdf import Cover, render_html
from previsor.reporting.wording import Wording
from previsor.scoring.card import Card, card_text
from previsor.scoring.record import DevelopmentRecord

# The recipe's sections that hold choices of method, which the document lists in full.
_METHOD = ("sample", "clean", "screen", "binning", "reduce", "fit", "segments", "scale", "cutoff")


def document_html(card: Card, record: DevelopmentRecord, language: str) -> str:
    words = Wording(language, "development")
    digest = hashlib.sha256(card_text(card).encode()).hexdigest()
    cover = Cover(
        title=words("title"),
        subtitle=card.name,
        institution="Previsor",
        identity=words("identity", hash=digest[:12], version=record.program_version),
        facts=[
            (words("cover.purpose"), words(f"aim.{card.purpose or 'undeclared'}")),
            *([(words("cover.data"), record.source)] if record.file_sha256 else []),
            (words("cover.rows"), Formats(words).count(record.rows)),
            (words("cover.gates"), _verdict(card, words)),
        ],
        synthetic=card.synthetic,
    )
    return render_html(
        "development.html",
        words,
        cover,
        card=card,
        record=record,
        digest=digest,
        model=ModelView(card, record, words),
        performance=PerformanceView(_as_developed(card), record, words),
        settings=[(key, "; ".join(_settings(record.recipe.get(key)))) for key in _METHOD],
    )


def _as_developed(card: Card) -> Card:
    """The samples' figures are those of the scale that the card then had."""
    later = card.recalibration
    return card.model_copy(update={"scale": later.first_scale}) if later else card


def _verdict(card: Card, words: Wording) -> str:
    failed = "; ".join(words(f"gate.{name}") for name in card.failed_gates)
    return words("cover.failed", names=failed) if failed else words("cover.passed")


def _settings(section: JsonValue, prefix: str = "") -> Iterator[str]:
    for key, value in section.items() if isinstance(section, Mapping) else ():
        if isinstance(value, Mapping):
            yield from _settings(value, f"{prefix}{key}.")
        elif value != []:
            yield f"{prefix}{key} = {json.dumps(value, ensure_ascii=False)}"
