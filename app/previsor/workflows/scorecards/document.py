"""Writes a card's development document, from the card alone."""

from pathlib import Path

from previsor.errors import PrevisorError
from previsor.language import say
from previsor.scoring.card import Card
from previsor.workflows.scorecards.summary import as_card, refuse_overwriting


def document_scorecard(card: Card | Path | str, output: Path | str, *, lang: str = "es") -> Path:
    """Write the development document of a trained card, as a PDF."""
    from previsor.reporting.development.document import document_html
    from previsor.reporting.pdf import write_pdf

    refuse_overwriting(Path(output), card)
    card = as_card(card)
    if card.development is None:
        raise PrevisorError(
            say(
                "The card {name} was brought in as a points table, so it has no development to"
                " document. `scorecard export` lists its points.",
                name=card.name,
            )
        )
    write_pdf(document_html(card, card.development, lang), Path(output))
    return Path(output)
