"""The registry as a table of period, lender, debtor, situation and amount."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from previsor.domain.codes import lender_code
from previsor.errors import Notice
from previsor.intake.registry.fields import levels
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
_LENDER_TYPES = {
    "bank": ("banco",),
    "financial_company": ("compania financiera", "financiera"),
    "financial_trust": ("fideicomiso financiero", "fideicomiso"),
    "card_issuer": ("emisora de tarjetas", "emisor de tarjetas", "tarjeta", "tarjeta de credito"),
    "other_provider": ("otro proveedor", "otros proveedores", "proveedor no financiero"),
    "guarantee_society": ("sociedad de garantia reciproca", "sgr", "fondo de garantia"),
    "peer_to_peer": ("p2p", "plataforma p2p", "entre particulares"),
}
_LENDER_TYPE = Column("lender_type", "coded", False, ("tipo de entidad",), _LENDER_TYPES)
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
    def __init__(self, path: Path, options: ReadOptions, mapping: Mapping[str, str]) -> None:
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
        lenders = [_lender(text) for text in written.dictionary.to_pylist()]
        self._rounded += typed.rounded
        self._other_ids += int((keys < 0).sum())
        stated_type = arrays.get("lender_type", no_values(_LENDER_TYPE, count))
        return pa.table(
            {
                "debtor_key": keys,
                "other_id": pc.if_else(pa.array(keys < 0), arrays["debtor_id"], None),
                "lender": pa.array(lenders).take(written.indices),
                "lender_type": stated_type.cast(pa.string()),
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


def _lender(text: str) -> str:
    """A spreadsheet can turn code 00007 into 7.0, and 55001 into 55.001."""
    if re.fullmatch(r"[1-9][0-9]?[.,][0-9]{3}", text):
        return lender_code(re.sub("[.,]", "", text))
    return lender_code(re.sub(r"^([0-9]+)[.,]00?$", r"\1", text))
