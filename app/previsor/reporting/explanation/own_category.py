"""The steps to the debtor's own category."""

from collections.abc import Iterator, Mapping

from previsor.domain.stored import StoredRow
from previsor.reporting.explanation.parts import Step, Teller


def own_steps(t: Teller) -> Iterator[Step]:
    result = t.result
    yield _portfolio(t)
    if result.own_reason in ("technical", "preferred_a"):
        key = f"status.{result.own_reason}"
        yield t.step(result.own_reason, key, category=result.own_category)
        return
    limits = t.rules.arrears.limits.items()
    yield t.step(
        "arrears",
        "arrears.limits",
        days=result.days_past_due,
        category=result.arrears_category,
        limits="; ".join(t.words("limit", category=name, days=last) for name, last in limits),
    )
    if result.status_category:
        yield _status(t)
    yield from _floors(t)
    reason = t.words(f"reason.{result.own_reason}")
    yield t.step("own", None, category=result.own_category, reason=reason)


def _portfolio(t: Teller) -> Step:
    option = t.rules.consumer_treatment
    if t.result.portfolio == "commercial" and not t.result.commercial_rules:
        return t.step(
            "treated_as_consumer",
            "consumer_treatment.limit",
            weight=t.f.rate(option.covered_weight),
            limit=t.f.rate(option.limit),
            reference=t.f.pesos(t.rules.reference.amount),
        )
    return t.step("commercial" if t.result.commercial_rules else "consumer", None)


def _status(t: Teller) -> Step:
    status, legal, category = t.rules.status, t.result.legal_status, t.result.status_category
    if legal == "bankrupt":
        return t.step("bankrupt", "status.bankrupt", category=category)
    if legal not in ("creditor_protection", "lawsuit"):
        days = status.negotiating.up_to_days
        return t.step("negotiating", "status.negotiating", days=days, category=category)
    days = status.commercial_lawsuit.up_to_days
    if legal == "lawsuit" and t.result.commercial_rules and t.result.days_past_due <= days:
        return t.step(
            "commercial_lawsuit", "status.commercial_lawsuit", days=days, category=category
        )
    return t.step(
        "proceedings",
        "status.proceedings",
        status=t.words(f"reason.{legal}"),
        within=status.proceedings.category,
        days=status.proceedings.up_to_days,
        beyond=status.proceedings.beyond,
        category=category,
    )


def _floors(t: Teller) -> Iterator[Step]:
    result, loans, agreement = t.result, t.stored.loans, t.rules.status.court_agreement
    if result.assessed_floor:
        yield t.step("assessed", None, category=result.assessed_floor)
    if result.court_agreement_floor:
        shares = [
            each.capital_repaid_share or 0
            for each in loans
            if each.legal_status == "court_agreement"
        ]
        yield t.step(
            "court_agreement",
            "status.court_agreement",
            repaid=t.f.rate(min(shares)),
            before=agreement.category,
            after=agreement.once_repaid,
            needed=t.f.rate(agreement.repaid_share),
            category=result.court_agreement_floor,
        )
    if result.special_treatment_floor:
        category = result.special_treatment_floor
        yield t.step("special_treatment", "status.special_treatment", category=category)
    if result.refinanced_floor:
        yield from _refinancings(t)
    if result.repeated_refinancing_floor and (repeated := t.rules.refinancing.repeated):
        yield t.step(
            "repeated_refinancing",
            "refinancing.repeated",
            times=max(each.refinancings_12m or 0 for each in loans),
            limit=repeated.more_than,
            category=result.repeated_refinancing_floor,
        )
    if result.review_overdue_floor:
        yield t.step(
            "review_overdue",
            "review.overdue_category",
            last=t.f.day(result.last_reviewed_on),
            due=t.f.day(result.review_due_on),
            category=result.review_overdue_floor,
        )


def _refinancings(t: Teller) -> Iterator[Step]:
    rule, floor = t.rules.refinancing, t.result.refinanced_floor
    limit = rule.punctual_days
    for loan in t.stored.loans:
        if loan.refinancing == "refinanced":
            yield _refinanced(t, loan)
            if rule.own_arrears_only:
                days = loan.days_past_due
                name = "loan_late" if days > limit else "loan_punctual"
                yield t.step(name, "refinancing.own_arrears_only", days=days, limit=limit)
    if t.result.commercial_rules and rule.commercial_reaches_1:
        yield t.step("commercial_reaches_1", "refinancing.commercial_reaches_1")
    name = "refinanced_late" if t.result.days_past_due > limit else "refinanced_punctual"
    name = "refinanced_floor" if rule.own_arrears_only else name
    yield t.step(name, "refinancing.punctual_days", days=limit, category=floor)


def _refinanced(t: Teller, loan: StoredRow) -> Step:
    by_instalments = not t.result.commercial_rules and loan.instalments_paid is not None
    name = "commercial_capital" if t.result.commercial_rules else "consumer_capital"
    name = "consumer_instalments" if by_instalments else name
    shown = t.f.count if by_instalments else t.f.rate
    costs: Mapping[str, int] = getattr(t.rules.refinancing, name)
    steps = sorted(costs.items(), reverse=True)
    return t.step(
        "refinanced_instalments" if by_instalments else "refinanced_capital",
        f"refinancing.{name}",
        loan=loan.loan_id,
        start=loan.refinanced_from,
        paid=shown(loan.instalments_paid if by_instalments else loan.capital_repaid_share or 0),
        steps="; ".join(f"{level}→{int(level) - 1}: {shown(cost)}" for level, cost in steps),
    )
