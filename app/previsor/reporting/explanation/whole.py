"""Puts an explanation together."""

from collections.abc import Iterator

from previsor.domain.measures import IN_DEFAULT
from previsor.domain.money import pesos
from previsor.domain.months import month_of, months_between
from previsor.errors import Notice
from previsor.reporting.explanation.discrepancy import discrepancy_steps, lender_rows
from previsor.reporting.explanation.loans import loan_arithmetic
from previsor.reporting.explanation.own_category import own_steps
from previsor.reporting.explanation.parts import Explanation, Step, StoredDebtor, Teller


def explanation(stored: StoredDebtor, language: str, notices: list[Notice]) -> Explanation:
    t, result, run = Teller(stored, language), stored.result, stored.run
    pairs = zip(stored.loans, stored.loan_results, strict=True)
    return Explanation(
        debtor_id=result.debtor_id,
        debtor_name=stored.loans[0].debtor_name,
        as_of=run.as_of,
        run_id=run.id,
        identity=stored.identity,
        synthetic=stored.synthetic,
        own_category=result.own_category,
        category=result.category,
        reason=result.reason,
        exposure=pesos(result.exposure),
        provision=pesos(result.provision),
        discrepancy_cost=pesos(result.discrepancy_cost),
        score=result.score,
        pd=result.pd,
        rating=result.rating,
        expected_loss=None if result.expected_loss is None else pesos(result.expected_loss),
        sources=list(_sources(t)),
        own_steps=list(own_steps(t)),
        lenders=lender_rows(t),
        discrepancy_steps=list(discrepancy_steps(t)),
        final_steps=list(_final(t)),
        loans=[loan_arithmetic(t, loan, figures) for loan, figures in pairs],
        further_steps=list(_further(t)),
        notices=notices,
    )


def _sources(t: Teller) -> Iterator[Step]:
    book, delivery, run = t.stored.book, t.stored.delivery, t.stored.run
    yield t.step(
        "book", None, day=t.f.day(book.as_of), file=book.source_name, hash=book.source_sha256[:12]
    )
    if delivery:
        yield t.step(
            "delivery",
            None,
            period=t.f.month(delivery.period),
            day=t.f.day(delivery.available_on),
            file=delivery.source_name,
            hash=delivery.source_sha256[:12],
        )
    name, version = t.rules.edition.name, run.program_version
    edition = t.words(f"edition.{name}") if f"edition.{name}" in t.words else name
    yield t.step("rulebook", None, edition=edition, hash=run.rulebook[:12], version=version)


def _final(t: Teller) -> Iterator[Step]:
    result, override = t.result, t.stored.override
    if override:
        yield t.step(
            "override",
            None,
            id=override.id,
            author=t.words("approved", author=override.author, approver=override.created_by)
            if override.requested_by
            else override.author,
            category=override.category,
            expires=t.f.day(override.expires_on),
            reason=override.reason,
            computed=result.computed_category,
        )
    name = t.f.category(result.category, "commercial" if result.commercial_rules else "consumer")
    reason = t.words(f"reason.{result.reason}")
    yield t.step("final", None, category=result.category, name=name, reason=reason)
    if result.impaired_since:
        rule = t.rules.provision.long_impairment
        yield t.step(
            "impaired",
            "provision.long_impairment",
            category=rule.from_category,
            since=t.f.day(result.impaired_since),
            month=1 + months_between(month_of(result.impaired_since), month_of(t.stored.run.as_of)),
            limit=rule.from_month,
        )


def _further(t: Teller) -> Iterator[Step]:
    result, f = t.result, t.f
    yield t.step(
        "provision", None, provision=f.pesos(result.provision), exposure=f.pesos(result.exposure)
    )
    if result.discrepancy_cost:
        without = f.pesos(result.provision - result.discrepancy_cost)
        yield t.step("cost", None, without=without, cost=f.pesos(result.discrepancy_cost))
    if result.review_trigger:
        trigger = t.words(f"trigger.{result.review_trigger}")
        key = "review.months" if result.review_trigger == "periodic" else "review.urgent_from"
        yield t.step("review", key, due=f.day(result.review_due_on), trigger=trigger)
    if result.pd is not None:
        yield t.step(
            "in_default" if result.rating == IN_DEFAULT else "scored",
            None,
            score=result.score,
            rating=result.rating,
            pd=f.percent(result.pd, 2),
            gross=f.pesos(result.gross_expected_loss),
            net=f.pesos(result.expected_loss),
        )
    if result.reclassification_pd is not None:
        chance, stake = f.percent(result.reclassification_pd), f.pesos(result.provision_at_stake)
        yield t.step("at_risk", None, chance=chance, stake=stake)
    if result.next_provision != result.provision or result.next_category != result.category:
        yield t.step(
            "next", None, category=result.next_category, provision=f.pesos(result.next_provision)
        )
