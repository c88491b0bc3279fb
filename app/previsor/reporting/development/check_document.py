"""Puts together the document of a card's validation against a table."""

import hashlib
from collections.abc import Sequence

from previsor.analytics.card_check import CardCheck
from previsor.analytics.performance import development_gini
from previsor.errors import Notice
from previsor.language import translated
from previsor.reporting.pdf import Cover, render_html
from previsor.reporting.wording import Wording
from previsor.scoring.card import card_text
from previsor.version import __version__


def check_html(
    check: CardCheck, source: str, notices: Sequence[Notice], synthetic: bool, language: str
) -> str:
    words = Wording(language, "development")
    digest = hashlib.sha256(card_text(check.card).encode()).hexdigest()
    cover = Cover(
        title=words("check.title"),
        subtitle=check.card.name,
        institution="Previsor",
        identity=words("identity", hash=digest[:12], version=__version__),
        facts=[(words("cover.data"), source)],
        synthetic=synthetic,
    )
    return render_html(
        "card_check.html",
        words,
        cover,
        check=check,
        before=development_gini(check.card),
        warnings=[translated(each.message, language) for each in notices],
    )
