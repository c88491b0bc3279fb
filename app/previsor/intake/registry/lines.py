"""The lines of deudores.txt, the monthly Central de Deudores, and of 24DSF.txt, its history."""

import numpy as np
import pyarrow as pa

from previsor.domain.money import MAX_LOAN
from previsor.intake.registry import fields
from previsor.intake.registry import fixed_width as fw
from previsor.intake.registry.fixed_width import AMOUNT_WIDTH
from previsor.intake.tables.problems import Integers, Mask, Problems
from previsor.language import say

MONTHLY_WIDTH = 171
HISTORY_WIDTH = 378
HISTORY_MONTHS = 24

_TRIMMED_WIDTH = 168  # the days past due are left-aligned, and copies lose the spaces after them
_FIRST_AMOUNT = 29
_AMOUNTS: tuple[str, ...] = (
    *(say("loans"), say("unused"), say("guarantees given"), say("other items")),
    *(say("with preferred A"), say("with preferred B"), say("with no preferred collateral")),
    *(
        say("counter-guarantees A"),
        say("counter-guarantees B"),
        say("no counter-guarantees"),
        say("provisions"),
    ),
)
_DEBT = ("loans", "guarantees given", "other items")
_FIRST_MONTH, _MONTH_WIDTH = 18, 15
_WITH_GAPS = ("other_id", "lender_type")
_NO_TYPE = pa.dictionary(pa.int32(), pa.string())


def monthly_rows(lines: fw.Lines, problems: Problems) -> pa.Table:
    """One row a line. The rows are meaningless if a problem was added."""
    text, faults = lines.text, fields.LineFaults(lines, problems)
    fits = (lines.lengths >= _TRIMMED_WIDTH) & (lines.lengths <= MONTHLY_WIDTH)
    faults.require_length(fits, MONTHLY_WIDTH)
    lenders = fields.lenders(text, faults)
    periods = fields.periods(text, faults)
    keys, other_ids = fields.debtors(text, 11, faults)
    situations = fw.number(text[27:29])
    levels = fields.levels(situations)
    faults.require(fw.is_number(text[27:29]) & (levels > 0), say("situation"), 27, 2)
    debt = _debt(text, faults)
    faults.require(fw.all_digits(text[161:162]), say("wholly covered"), 161, 1)
    faults.require(fw.is_number(text[162:163]), say("data protection"), 162, 1)
    faults.require(fw.is_number(text[167:171]), say("days past due"), 167, 4)
    rows = pa.table(
        {
            "debtor_key": keys,
            "other_id": other_ids,
            "lender": lenders,
            "lender_type": pa.nulls(len(keys), _NO_TYPE),
            "period": periods,
            "situation": situations.astype(np.int8),
            "level": levels,
            "amount": debt["loans"] + debt["guarantees given"] + debt["other items"],
            "loans": debt["loans"],
            "data_protection": fw.number(text[162:163]).astype(np.int8),
            "recategorised": text[164] == ord("1"),
            "days_past_due": fw.number(text[167:171]).astype(np.int16),
        }
    )
    # Parquet writes a column faster if it is known to have no gaps.
    schema = pa.schema(each.with_nullable(each.name in _WITH_GAPS) for each in rows.schema)
    return pa.Table.from_arrays(rows.columns, schema=schema)


def _debt(text: fw.Bytes, faults: fields.LineFaults) -> dict[str, Integers]:
    """The amounts that make up the debt. The others are checked too: they show a shift."""
    amounts = {}
    for index, name in enumerate(_AMOUNTS):
        start = _FIRST_AMOUNT + index * AMOUNT_WIDTH
        field = fw.without_padding(text[start : start + AMOUNT_WIDTH])
        valid = fw.is_amount(field, left_aligned=True)
        if name in _DEBT:
            amounts[name], certain = fw.centavos(field)
            valid &= certain & (field[0] != fw.SPACE) & (amounts[name] <= MAX_LOAN)
        faults.require(valid, name, start, AMOUNT_WIDTH)
    return amounts


def history_rows(lines: fw.Lines, problems: Problems) -> pa.Table:
    """One row a line, with level_N and amount_N for each month; 0 is the newest.

    No real line has been seen, so a value may stand on either side of its field.
    """
    text, faults = lines.text, fields.LineFaults(lines, problems)
    faults.require_length(_history_fits(lines), HISTORY_WIDTH)
    lenders = fields.lenders(text, faults)
    keys, other_ids = fields.debtors(text, 5, faults)
    columns = {"debtor_key": keys, "other_id": other_ids, "lender": lenders}
    for month in range(HISTORY_MONTHS):
        start = _FIRST_MONTH + month * _MONTH_WIDTH
        situation, amount, mark = np.split(text[start : start + _MONTH_WIDTH], [2, 14])
        amount, situations = fw.without_padding(amount), fw.number(situation)
        levels = fields.levels(situations)
        known = (levels > 0) | (situations == 0)
        faults.require(
            fw.is_number(situation) & known, say("situation {month}", month=month + 1), start, 2
        )
        centavos, certain = fw.centavos(amount)
        valid = fw.is_amount(amount, left_aligned=False) & certain & (centavos <= MAX_LOAN)
        valid &= (levels == 0) | ~fw.is_blank(amount)
        faults.require(valid, say("amount {month}", month=month + 1), start + 2, AMOUNT_WIDTH)
        faults.require(
            fw.is_number(mark), say("data protection {month}", month=month + 1), start + 14, 1
        )
        columns[f"level_{month}"] = levels
        columns[f"amount_{month}"] = centavos * (levels > 0)
    return pa.table(columns)


def _history_fits(lines: fw.Lines) -> Mask:
    """A short line is whole only if all lines were trimmed, and it does not end inside a debt."""
    fits: Mask = lines.lengths == HISTORY_WIDTH
    untrimmed = (fits & (lines.text[-1] == fw.SPACE)).any()
    if fits.all() or untrimmed or lines.unterminated:
        return fits
    each = np.arange(len(fits))
    lengths = lines.lengths.clip(_FIRST_MONTH, HISTORY_WIDTH - 1)
    last_month = lengths - (lengths - _FIRST_MONTH) % _MONTH_WIDTH
    situation = np.stack([lines.text[last_month, each], lines.text[last_month + 1, each]])
    short = (lines.lengths > _FIRST_MONTH) & (lines.lengths < HISTORY_WIDTH)
    fits |= short & (fw.number(situation) == 0)
    return fits
