"""The other lenders' rows, and the steps of the discrepancy rule."""

from collections import defaultdict
from collections.abc import Iterator
from fractions import Fraction

from previsor.domain.codes import level_of
from previsor.domain.money import WHOLE, pesos
from previsor.domain.position import LenderPosition
from previsor.errors import AlteredError
from previsor.language import say
from previsor.reporting.explanation.parts import LenderRow, Step, Teller


def lender_rows(t: Teller) -> list[LenderRow]:
    rows = [
        LenderRow(
            lender=row.lender,
            name=t.stored.lender_names.get(row.lender, ""),
            type=t.rules.lenders.type_of(row.lender, row.lender_type),
            level=row.level,
            amount=pesos(row.amount),
            standing=_standing(t, row),
        )
        for row in t.stored.positions
    ]
    if sum(row.amount for row in rows if row.standing == "in_group") != pesos(t.result.group_debt):
        raise AlteredError(
            say(
                "This debtor's stored registry rows do not add up to its stored result. Use"
                " `previsor verify` to see what was altered."
            )
        )
    return rows


def _standing(t: Teller, row: LenderPosition) -> str:
    rule = t.rules.discrepancy
    counting = rule.commercial_lenders if t.result.commercial_rules else rule.consumer_lenders
    reasons = {
        "ours": row.lender == t.stored.institution,
        "nothing_owed": row.amount <= 0,
        "type": t.rules.lenders.type_of(row.lender, row.lender_type) not in counting,
        "recategorised": row.recategorised and not rule.recategorised_rows_count,
        "not_worse_enough": row.level < _lowest_level(t),
        "beyond_worst": row.level > rule.worst_level,
    }
    return next((reason for reason, fits in reasons.items() if fits), "in_group")


def _lowest_level(t: Teller) -> int:
    rule = t.rules.discrepancy
    return level_of(t.result.own_category) + (rule.level_gap if rule.each_lender_needs_gap else 1)


def discrepancy_steps(t: Teller) -> Iterator[Step]:
    yield from _amendments(t)
    if t.stored.delivery is None:
        yield t.step("without_registry", None)
    elif not t.rules.discrepancy.applies:
        yield t.step("suspended", "discrepancy.applies")
    elif t.result.own_reason in ("technical", "preferred_a"):
        yield t.step("out_of_reach", f"status.{t.result.own_reason}")
    elif not t.stored.positions:
        yield t.step("absent", "discrepancy.applies")
    else:
        yield from _test(t)


def _amendments(t: Teller) -> Iterator[Step]:
    """Why the lenders' rows are not those of the delivery's own file."""
    f, delivery = t.f, t.stored.delivery

    def debt(row: LenderPosition | None) -> str:
        return t.words("debt_at_level", level=row.level, amount=f.pesos(row.amount)) if row else ""

    for row in t.stored.positions:
        if row.lender in t.stored.carried and delivery and row.period < delivery.period:
            yield t.step("carried", None, lender=row.lender, period=f.month(row.period))
    for file, change in t.stored.rectified:
        line, was = change.line, change.was
        yield t.step(
            "row_deleted" if not line.level else "row_replaced" if was else "row_added",
            None,
            lender=line.lender,
            period=f.month(line.period),
            was=debt(was),
            now=debt(line),
            file=file.source_name,
            day=f.day(file.available_on),
            hash=file.source_sha256[:12],
        )


def _test(t: Teller) -> Iterator[Step]:
    rule, result, f = t.rules.discrepancy, t.result, t.f
    if rule.loans_only:
        yield t.step("loans_only", "discrepancy.loans_only")
    total = "total" if rule.total_includes_own_row else "total_of_others"
    yield t.step(total, "discrepancy.total_includes_own_row", total=f.pesos(result.registry_debt))
    yield t.step(
        "group",
        "discrepancy.each_lender_needs_gap",
        level=_lowest_level(t),
        worst=rule.worst_level,
        lenders=result.group_lenders,
        needed=rule.min_lenders,
    )
    if result.group_lenders:
        # Rounded down, so that just under the limit never prints as the limit.
        share = Fraction(result.group_debt * WHOLE // result.registry_debt, WHOLE)
        yield t.step(
            "share",
            "discrepancy.min_share",
            debt=f.pesos(result.group_debt),
            total=f.pesos(result.registry_debt),
            share=f.percent(share, 2),
            needed=f.rate(rule.min_share),
        )
    if result.computed_category == result.own_category:
        yield t.step("not_tripped", "discrepancy.applies", category=result.own_category)
        return
    yield _peak(t)
    yield t.step(
        "tripped",
        "discrepancy.levels_above_peak",
        peak=result.peak_level,
        above=rule.levels_above_peak,
        category=result.computed_category,
    )


def _peak(t: Teller) -> Step:
    rule, owed = t.rules.discrepancy, defaultdict(list)
    for row in t.stored.positions:
        if _standing(t, row) == "in_group":
            owed[row.level].append(row.amount)
    levels = (
        t.words(
            "at_level",
            level=level,
            amount=t.f.pesos(sum(amounts) if rule.peak == "level_sum" else max(amounts)),
        )
        for level, amounts in sorted(owed.items())
    )
    return t.step(
        rule.peak,
        "discrepancy.peak",
        levels="; ".join(levels),
        tie=t.words(f"tie.{rule.tie}"),
        peak=t.result.peak_level,
    )
