"""The registry as a table of period, lender, debtor, situation and amount."""

from collections.abc import Iterator, Mapping
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from previsor.errors import Notice
from previsor.intake.registry.fields import levels
from previsor.intake.registry.named_lenders import TYPE_WORDS, NamedLenders
from previsor.intake.tables import ids
from previsor.intake.tables.columns import DEBTOR_ID, Column, DeclaredTable, Typed
from previsor.intake.tables.problems import no_rows
from previsor.intake.tables.table import ReadOptions
from previsor.intake.tables.values import no_values, rounding_notice
from previsor.language import say

_SITUATIONS = {
    **dict.fromkeys(("1", "2", "3", "4", "5", "6", "11"), ()),
    "21": ("2a",),
    "22": ("2b",),
    "23": ("2c",),
}
_LENDER_TYPE = Column("lender_type", "coded", False, ("tipo de entidad",), TYPE_WORDS)
COLUMNS = (
    Column("period", "month", True, ("periodo", "mes", "fecha de informacion", "month")),
    Column(
        "lender",
        "id",
        True,
        ("entidad", "codigo de entidad", "cod entidad", "acreedor", "prestamista", "banco"),
    ),
    DEBTOR_ID,
    Column("situation", "coded", True, ("situacion", "sit", "clasificacion"), _SITUATIONS),
    Column("amount", "money", True, ("monto", "importe", "deuda", "deuda total", "saldo")),
    _LENDER_TYPE,
)


class RegistryTable:
    def __init__(
        self, path: Path, options: ReadOptions, mapping: Mapping[str, str], lenders: NamedLenders
    ) -> None:
        self.lenders = lenders
        self.declared = DeclaredTable(path, COLUMNS, options, mapping)
        self._rounded = self._other_ids = 0

    def tables(self) -> Iterator[pa.Table]:
        """Rows of any periods, with lender and lender_type as plain text. Raises at the end."""
        table, count = self.declared.table, 0
        for batch in table.batches():
            typed = self.declared.typed(batch)
            negative = typed.arrays["amount"].fill_null(0).to_numpy() < 0
            self.declared.refuse(
                typed, negative, "amount", say("it is negative."), say("Correct it.")
            )
            count += len(batch)
            if len(batch) and not table.problems.count:
                yield self._rows(typed)
        table.problems.raise_if_any()
        if not count:
            raise no_rows(table.path)
        self.lenders.require_settled(table.path, self.declared.headers["lender"])

    @property
    def notices(self) -> list[Notice]:
        notices = list(self.declared.table.notices)
        if self._rounded:
            notices.append(rounding_notice(self._rounded))
        if self._other_ids:
            message = say(
                "{other_ids:,} row(s) have a debtor id that is not a CUIT. They match only loans"
                " whose id is written the same way.",
                other_ids=self._other_ids,
            )
            notices.append(Notice("registry_other_id", message, {"count": self._other_ids}))
        return notices

    def _rows(self, typed: Typed) -> pa.Table:
        arrays, count = typed.arrays, len(typed.batch)
        keys = ids.debtor_keys(arrays["debtor_id"])
        situations = arrays["situation"].cast(pa.string()).cast(pa.int8())
        written = arrays["lender"].dictionary_encode()
        names = written.dictionary.to_pylist()
        lenders, decided = zip(*map(self.lenders.resolved, names), strict=True)
        self._rounded += typed.rounded
        self._other_ids += int((keys < 0).sum())
        stated_type = arrays.get("lender_type", no_values(_LENDER_TYPE, count)).cast(pa.string())
        for untyped in written.indices.filter(stated_type.is_null()).unique().to_pylist():
            self.lenders.note_untyped(names[untyped])
        given_type = pa.array(decided, pa.string()).take(written.indices)
        return pa.table(
            {
                "debtor_key": keys,
                "other_id": pc.if_else(pa.array(keys < 0), arrays["debtor_id"], None),
                "lender": pa.array(lenders).take(written.indices),
                "lender_type": pc.coalesce(stated_type, given_type),
                "period": arrays["period"],
                "situation": situations,
                "level": levels(situations.to_numpy().astype(np.int64)),
                "amount": arrays["amount"],
                "loans": pa.nulls(count, pa.int64()),
                "data_protection": pa.nulls(count, pa.int8()),
                "recategorised": np.zeros(count, bool),
                "days_past_due": pa.nulls(count, pa.int16()),
            }
        )
