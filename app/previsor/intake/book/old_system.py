"""Reads the categories or provisions of a lender's old system, by debtor or by loan."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from previsor.domain.arrays import Ints, find, pick
from previsor.domain.reconciled import THEIR_CATEGORIES
from previsor.errors import Notice, PrevisorError
from previsor.intake.book import repeats
from previsor.intake.book.columns import COLUMNS as BOOK_COLUMNS
from previsor.intake.tables import ids
from previsor.intake.tables.cells import as_mask
from previsor.intake.tables.columns import DEBTOR_ID, Column, DeclaredTable, Typed
from previsor.intake.tables.problems import no_rows, refusal
from previsor.intake.tables.table import ReadOptions
from previsor.intake.tables.values import rounding_notice
from previsor.language import say

# Each category's numbers and names in the BCRA's files and texts. 11 is covered by preferred A.
_SITUATIONS = {
    "1": (("1", "11"), ("normal", "situacion normal", "cumplimiento normal")),
    "2": (("2",), ("con seguimiento especial", "seguimiento especial", "riesgo bajo")),
    "2a": (("2a", "21"), ("en observacion", "riesgo bajo en observacion")),
    "2b": (("2b", "22"), ("en negociacion", "en negociacion o con acuerdos de refinanciacion")),
    "2c": (("2c", "23"), ("en tratamiento especial", "riesgo bajo en tratamiento especial")),
    "3": (("3",), ("con problemas", "riesgo medio")),
    "4": (("4",), ("con alto riesgo de insolvencia", "alto riesgo de insolvencia", "riesgo alto")),
    "5": (("5",), ("irrecuperable",)),
    "6": (("6",), ("irrecuperable por disposicion tecnica",)),
}
_CATEGORY_WORDS = ("situacion", "sit", "categoria", "clasificacion", "calificacion")
_PROVISION_WORDS = ("prevision", "previsiones", "provisiones", "provision", "provisions")


def _spellings(category: str) -> tuple[str, ...]:
    """As 3, Situación 3, Con problemas, or 3 - Con problemas."""
    numbers, names = _SITUATIONS[category]
    labels = (*numbers, *(f"0{each}" for each in numbers if len(each) == 1))
    return (
        *numbers,
        *names,
        *(f"{word} {number}" for word in (*_CATEGORY_WORDS, "category") for number in labels),
        *(f"{number} {name}" for number in labels for name in names),
    )


def _of_book(name: str) -> Column:
    return replace(next(each for each in BOOK_COLUMNS if each.name == name), required=False)


def _qualified(words: Iterable[str], *qualifiers: str) -> tuple[str, ...]:
    return tuple(f"{word} {each}".strip() for word in words for each in ("", *qualifiers))


COLUMNS = (
    replace(DEBTOR_ID, required=False),
    _of_book("loan_id"),
    Column(
        "category",
        "coded",
        aliases=(
            *_qualified(_CATEGORY_WORDS, "bcra", "deudor", "cliente", "final", "informada"),
            *("situation", "classification", "final category", "their category", "old category"),
        ),
        codes={each: _spellings(each) for each in THEIR_CATEGORIES},
    ),
    Column(
        "provision",
        "money",
        aliases=(
            *_qualified(_PROVISION_WORDS, "minima", "minimas", "bcra", "total", "constituida"),
            *("importe prevision", "monto prevision", "prevision por incobrabilidad"),
            *("minimum provision", "their provision", "old provision"),
        ),
    ),
    _of_book("days_past_due"),
    Column(
        "balance", "money", aliases=("exposure", "deuda", "deuda total", "saldo", "saldo total")
    ),
)

# The debtor_key and loan_id of the loans of the run's book, in pieces.
BookLoans = Callable[[], Iterable[pa.Table]]


class _OldTable(DeclaredTable):
    def _or_map(self, name: str) -> str:
        return say(", or name it with --column {name}=HEADER", name=name)


class OldSystemFile:
    """Go through `rows` once; it raises at the end, with every problem that the file has."""

    def __init__(
        self, path: Path, options: ReadOptions, mapping: Mapping[str, str], loans: BookLoans
    ) -> None:
        names = [each.name for each in COLUMNS]
        if unknown := [name for name in mapping if name not in names]:
            raise PrevisorError(
                say(
                    "{name} is not a column that can be compared. Use one of {names}.",
                    name=unknown[0],
                    names=", ".join(names),
                )
            )
        self._declared = declared = _OldTable(path, COLUMNS, options, mapping)
        self.given = set(declared.positions)
        self._require(path, mapping)
        self._id = "debtor_id" if "debtor_id" in self.given else "loan_id"
        # Only the id tells a row from the totals below it.
        identifying = [declared.positions[self._id]]
        declared.table.roles = replace(declared.table.roles, identifying=identifying)
        self._owners = _owners(loans()) if self._id == "loan_id" else None
        self._counts: Counter[str] = Counter()

    def _require(self, path: Path, mapping: Mapping[str, str]) -> None:
        for name, header in mapping.items():
            if name not in self.given:
                message = say("there is no column {name}.{hint}", name=repr(header), hint="")
                raise refusal(path, message, say("Correct --column."))
        for first, second in (("debtor_id", "loan_id"), ("category", "provision")):
            if not self.given & {first, second}:
                message = say(
                    "it has neither a column {first} nor a column {second}.",
                    first=first,
                    second=second,
                )
                remedy = say(", or name it with --column {name}=HEADER", name=first)
                raise refusal(
                    path, message, say("Give a column that header{or_map}.", or_map=remedy)
                )

    def rows(self) -> Iterator[pa.Table]:
        """The columns of THEIR_ROWS that the file has. Provisions come without their sign."""
        table = self._declared.table
        for batch in table.batches():
            typed = self._declared.typed(batch)
            empty = as_mask(typed.arrays[self._id].is_null())
            self._declared.refuse(
                typed, empty, self._id, say("it has no value."), say("Fill it in.")
            )
            self._counts.update(rows=len(batch), rounded=typed.rounded)
            if len(batch) and not table.problems.count:
                yield pa.table(self._debtors(typed) | self._figures(typed))
        table.problems.raise_if_any()
        if not self._counts["rows"]:
            raise no_rows(table.path)
        if self._counts["negative"] and self._counts["positive"]:
            message = say("its provisions have both signs, which would be added as if alike.")
            raise refusal(table.path, message, say("Write amounts without a sign."))

    @property
    def notices(self) -> list[Notice]:
        """A column that only helps to tell causes is not worth a warning."""
        wanted = ("category", "provision")
        found = [
            each
            for each in self._declared.table.notices
            if each.code != "misspelt_header" or each.values["column"] in wanted
        ]
        if count := self._counts["empty"]:
            message = say(
                "{count:,} row(s) have no provision, which was taken as zero.", count=count
            )
            found.append(Notice.of("empty_provisions", message))
        if self._counts["rounded"]:
            found.append(rounding_notice(self._counts["rounded"]))
        return found

    def _debtors(self, typed: Typed) -> dict[str, pa.Array]:
        written = typed.arrays[self._id]
        if self._owners is None:
            return {"debtor_key": pa.array(ids.debtor_keys(written)), "debtor_id": written}
        # A loan that the book lacks has no known debtor, so it stands for itself.
        hashes, owners = self._owners
        place = find(repeats.hashes(written).view(np.int64), hashes)
        alone = pc.binary_join_element_wise("loan:", written.cast(pa.string()), "")
        keys = pick(owners, place, 0)
        keys[place < 0] = ids.debtor_keys(alone.filter(place < 0))
        return {"debtor_key": pa.array(keys), "debtor_id": alone}

    def _figures(self, typed: Typed) -> dict[str, pa.Array]:
        figures = {name: each for name, each in typed.arrays.items() if not name.endswith("_id")}
        if "provision" in figures:
            amounts = figures["provision"].fill_null(0).to_numpy()
            self._counts.update(negative=(amounts < 0).any(), positive=(amounts > 0).any())
            self._counts.update(empty=figures["provision"].null_count)
            figures["provision"] = pa.array(np.abs(amounts))
        return figures


def _owners(loans: Iterable[pa.Table]) -> tuple[Ints, Ints]:
    """The sorted hashes of the book's loan ids, and each one's debtor."""
    parts = [
        (
            repeats.hashes(each["loan_id"].combine_chunks().cast(pa.string())).view(np.int64),
            each["debtor_key"].to_numpy(),
        )
        for each in loans
    ]
    hashes, keys = map(np.concatenate, zip(*parts, strict=True))
    order = np.argsort(hashes)
    return hashes[order], keys[order]
