"""Whether a run can supply what a card asks for."""

from collections.abc import Iterable, Mapping
from datetime import date
from pathlib import Path

import pandas as pd
from sqlalchemy import Connection

from previsor.engine.inputs import DeployedCard
from previsor.engine.workspace import Workspace
from previsor.errors import InputError, Notice
from previsor.intake.book.columns import COLUMNS
from previsor.intake.tables.headers import match_key
from previsor.intake.tables.values import code_key
from previsor.language import coded, joined, say
from previsor.scoring.card import Card, parse_card
from previsor.scoring.features import catalogue
from previsor.scoring.features.book import as_given
from previsor.scoring.variables import as_numbers, find_column
from previsor.store import cards, parquet
from previsor.store.book_rows import read_loans
from previsor.store.records import Record, read_document

_BOOK_NAMES = {match_key(alias): each.name for each in COLUMNS for alias in each.aliases}
_BOOK_CODES = {each.name: each.codes for each in COLUMNS}


def stored_card(db: Connection, document: str) -> Card:
    return parse_card(
        read_document(db, document), say("The stored card {document}", document=document[:12])
    )


def features_of(card: Card, book_columns: Iterable[str]) -> dict[str, str | None]:
    """For each of the card's inputs, the feature or book column that it means."""
    known = [*catalogue.NUMBERS, *catalogue.TEXT, *catalogue.other_columns(book_columns)]
    return {
        name: find_column(name, known) or find_column(_BOOK_NAMES.get(match_key(name), name), known)
        for name in card.inputs
    }


def in_card_terms(card: Card, features: pd.DataFrame) -> pd.DataFrame:
    """Under the headers and codes that the card was trained on, such as Cartera and consumo."""
    columns = {}
    for name, feature in features_of(card, features.columns).items():
        values = features[feature or name]
        spellings = _spellings(card, name, _BOOK_CODES.get(feature or "", {}))
        columns[name] = values.replace(spellings) if spellings else values
    return pd.DataFrame(columns, copy=False)


def _spellings(card: Card, variable: str, codes: Mapping[str, tuple[str, ...]]) -> dict[str, str]:
    """Each of the book's codes as the card's bins spell it."""
    meant = {code_key(each): code for code, others in codes.items() for each in (code, *others)}
    binned = (
        str(value)
        for _key, characteristic in card.characteristics()
        for each in characteristic.bins
        for name, condition in zip(characteristic.variables, each.when, strict=True)
        if name == variable
        for value in condition.values
    )
    return {meant[code_key(value)]: value for value in binned if code_key(value) in meant}


def lacking(card: Card, book: Path | None, has_registry: bool, has_prices: bool) -> list[str]:
    """The inputs that cannot be supplied, each with the cause."""
    faults: list[str] = []
    for name, feature in features_of(card, parquet.column_names(book) if book else []).items():
        if feature is None:
            faults.append(
                say("{name} (neither a feature nor an extra column of the book)", name=name)
            )
        elif card.columns[name] == "date":
            faults.append(say("{name} (a run gives no dates: put the age in the book)", name=name))
        elif feature in catalogue.FROM_REGISTRY and not has_registry:
            faults.append(say("{name} (needs the registry)", name=name))
        elif feature in catalogue.CONSTANT and not has_prices:
            faults.append(say("{name} (needs a price index)", name=name))
        elif card.columns[name] == "number" and not _is_numeric(feature, book):
            faults.append(say("{name} (the card needs numbers, and the book has text)", name=name))
    return faults


def _is_numeric(feature: str, book: Path | None) -> bool:
    if feature in catalogue.NUMBERS or book is None:
        return True
    try:
        as_numbers(as_given(read_loans(book, names=["debtor_key", feature]), feature), "The book")
    except InputError:
        return False
    return True


def usable_cards(
    ws: Workspace, as_of: date, book: Record, has_registry: bool, has_prices: bool
) -> tuple[tuple[DeployedCard, ...], set[str], list[Notice]]:
    """The cards to score with, and their features. Provisions never wait for a card."""
    usable, wanted, notices = [], set[str](), []
    for (purpose, role), row in cards.deployed(ws.db, as_of).items():
        card, path = stored_card(ws.db, row.document), ws.archive.path(book.file)
        values = {"purpose": purpose, "role": role, "card": card.name}
        if faults := lacking(card, path, has_registry, has_prices):
            message = say(
                "The {purpose} card {name} was not used: it lacks {faults}.",
                purpose=coded(purpose),
                name=card.name,
                faults=joined("; ", faults),
            )
            names = ", ".join(fault.rpartition(" (")[0] for fault in faults)
            notices.append(Notice("card_not_used", message, values | {"inputs": names}))
            continue
        if card.synthetic and not ws.settings.institution.synthetic:
            message = say(
                "The {purpose} card {name} was trained on synthetic data.",
                purpose=coded(purpose),
                name=card.name,
            )
            notices.append(Notice("card_synthetic", message, values))
        usable.append(
            DeployedCard(id=row.card_id, purpose=purpose, role=role, document=row.document)
        )
        wanted.update(filter(None, features_of(card, parquet.column_names(path)).values()))
    return tuple(usable), wanted, notices
