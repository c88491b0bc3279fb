"""Each loan's provision, part by part."""

from collections.abc import Iterator

from previsor.domain.codes import PESO
from previsor.domain.exchange import in_millionths, pesos_per_unit
from previsor.domain.money import percent, pesos
from previsor.domain.stored import StoredRow
from previsor.regulation.margins import CollateralCover, cover_of
from previsor.reporting.explanation.parts import LoanArithmetic, ProvisionPart, Step, Teller


def loan_arithmetic(t: Teller, loan: StoredRow, result: StoredRow) -> LoanArithmetic:
    rule = t.rules.provision
    rates = {
        "exempt": 0,
        "part_a": rule.preferred_a_rate,
        "part_interest": rule.interest.rate,
        "part_b": result.rate_b,
        "part_rest": result.rate_rest,
    }
    parts = [
        ProvisionPart(name, pesos(amount), percent(rate), pesos(amount * rate).scaleb(-4))
        for name, rate in rates.items()
        if (amount := getattr(result, name))
    ]
    return LoanArithmetic(
        loan_id=loan.loan_id,
        principal=pesos(loan.principal),
        accrued_interest=pesos(loan.accrued_interest),
        exposure=pesos(result.exposure),
        days_past_due=loan.days_past_due,
        parts=parts,
        provision=pesos(result.provision),
        steps=[
            *_facts(t, loan, result),
            *_adjustment(t, loan, result),
            *_parts(t, parts, result),
            *_write_off(t, result),
        ],
    )


def _facts(t: Teller, loan: StoredRow, result: StoredRow) -> Iterator[Step]:
    f = t.f
    if loan.currency != PESO:
        yield t.step(
            "currency",
            None,
            currency=loan.currency,
            amount=f.money(loan.principal_in_currency),
            rate=t.stored.book.options["fx"][loan.currency],
        )
    amounts = (
        "principal",
        "accrued_interest",
        "nonperforming_interest",
        "collateral_a",
        "collateral_b",
    )
    values = {name: f.money(getattr(loan, name)) for name in amounts}
    yield t.step("exposure", None, exposure=f.money(result.exposure), **values)
    covered = loan.collateral_a or loan.collateral_b
    if loan.collateral_value:
        name, value = loan.collateral_type, loan.collateral_value
        cover = cover_of(name, value, loan.originated_on, loan.matures_on, t.rules)
        yield from _margin(t, name, value, cover)
        covered = cover.amount
        for letter in "AB":
            values[f"collateral_{letter.lower()}"] = f.money(covered * (cover.preferred == letter))
    if covered or result.part_interest:
        yield t.step("cover", None, **values)
    if loan.exemption != "none" and result.exposure:
        name = "exempt" if result.exempt else "exemption_lapsed"
        yield t.step(name, "provision.exemptions", exemption=loan.exemption)
    if t.result.legal_status == "technical":
        yield t.step("technical_rate", "provision.technical_rate")
    elif loan.hedged and loan.currency == PESO:
        yield t.step("hedged", "provision.hedged_steps", count=t.rules.provision.hedged_steps)


def _margin(t: Teller, name: str, value: int, cover: CollateralCover) -> Iterator[Step]:
    if cover.type != name:
        yield t.step("collateral_family", "collateral.types", family=name, type=cover.type)
    kind = t.rules.collateral.types[cover.type]
    if kind.long_margin is not None:
        step = "long_loan" if cover.margin == kind.long_margin else "short_loan"
        months = t.rules.collateral.short_term_months
        yield t.step(step, "collateral.short_term_months", months=months)
    yield t.step(
        "not_preferred" if cover.preferred == "none" else "margin",
        "collateral.types",
        type=f"{cover.type} ({kind.point})" if kind.point else cover.type,
        value=t.f.money(value),
        margin=t.f.rate(cover.margin),
        preferred=cover.preferred,
        cover=t.f.money(cover.amount),
    )


def _adjustment(t: Teller, loan: StoredRow, result: StoredRow) -> Iterator[Step]:
    if result.adjustment is None:
        return
    f, key = t.f, "provision.adjustments_as_interest"
    if result.entry_rate is None:
        yield t.step("adjustment_stated", key, adjustment=f.money(result.adjustment))
        return
    yield t.step(
        "adjustment_derived",
        key,
        since=f.day(t.result.nonperforming_since),
        book=f.day(result.entry_book_on),
        currency=loan.currency,
        amount=f.money(loan.principal_in_currency),
        now=_rate(t, in_millionths(t.stored.book.options["fx"][loan.currency])),
        then=_rate(t, result.entry_rate),
        adjustment=f.money(result.adjustment),
    )
    if t.result.performing_on is None:
        yield t.step("adjustment_unknown", None)


def _rate(t: Teller, millionths: int) -> str:
    rate = pesos_per_unit(millionths)
    return t.f.number(rate, next(n for n in range(7) if round(rate, n) == rate))


def _parts(t: Teller, parts: list[ProvisionPart], result: StoredRow) -> Iterator[Step]:
    long = t.result.long_impaired
    keys = {
        "exempt": "provision.exemptions",
        "part_a": "provision.preferred_a_rate",
        "part_interest": "provision.interest",
        "part_b": "provision.long_impairment" if long else "provision.with_collateral",
        "part_rest": "provision.without_collateral",
    }
    for part in parts:
        adjusted = part.name == "part_interest" and result.adjustment
        yield t.step(
            "part",
            keys[part.name],
            part=t.words("part.adjusted" if adjusted else f"part.{part.name}"),
            amount=t.f.number(part.amount),
            rate=t.f.rate(int(part.rate * 100)),
            provision=_exact(t, [part]),
        )
    yield t.step("rounded", None, exact=_exact(t, parts), provision=t.f.money(result.provision))


def _exact(t: Teller, parts: list[ProvisionPart]) -> str:
    """With as many decimals as the sum has, from two to six."""
    total = sum(part.provision for part in parts)
    return t.f.number(total, next(n for n in range(2, 7) if round(total, n) == total))


def _write_off(t: Teller, result: StoredRow) -> Iterator[Step]:
    if result.write_off_from:
        since, due = t.f.day(result.fully_provisioned_since), t.f.day(result.write_off_from)
        yield t.step("write_off", "write_off.after_months", since=since, due=due)
