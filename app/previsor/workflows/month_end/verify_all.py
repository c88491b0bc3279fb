"""Verifies every month, the archive and the whole chain, and holds them against a printed seal."""

import re
from dataclasses import dataclass

from previsor.domain.months import month_text
from previsor.engine.workspace import Home, Workspace, read_only
from previsor.errors import PrevisorError
from previsor.language import say
from previsor.store import chain, closings, records, runs
from previsor.store.audit import Audit
from previsor.store.records import Record
from previsor.store.tables.closing import closing
from previsor.store.tables.runs import run
from previsor.workflows.month_end.verify import Verification, verified

_SEAL = re.compile(r"[0-9a-f]{16,64}")


@dataclass(frozen=True)
class SealedClosing:
    month: str
    version: int
    run_id: int
    seal: str | None  # None where its link is missing or broken
    reopened: bool
    sealed_on_upgrade: bool


@dataclass(frozen=True)
class WholeVerification:
    matches: bool
    runs: list[Verification]
    closings: list[SealedClosing]
    sealed: SealedClosing | None  # the closing that bears the seal given
    last_link: str  # its hash covers all that is stored today
    findings: list[str]


def verify_all(*, seal: str | None = None, home: Home = None) -> WholeVerification:
    """`seal` comes from a closed report, whole or as in its footer. The chain must hold it."""
    wanted = None if seal is None else _checked_seal(seal)
    with read_only(home) as ws:
        audit = Audit(ws.db)
        findings = audit.every_fault()
        findings += filter(None, map(ws.archive.fault, ws.archive.registered()))
        sealed: list[SealedClosing] = []
        results: list[Verification] = []
        try:
            stored = records.all_rows(ws.db, closing)
            sealed += [_sealed(ws, audit, each) for each in stored]
            results += [verified(ws, audit, each) for each in _runs_that_count(ws, stored)]
        except (ValueError, TypeError):
            # A value of the wrong kind, which the findings already name.
            if not findings:
                raise
    findings += [finding for each in results for finding in each.findings]
    bearer = next((e for e in sealed if wanted and (e.seal or "").startswith(wanted)), None)
    if wanted and bearer is None:
        findings.append(
            say(
                "No closing here has the seal {seal}. Unless it is mistyped or of another"
                " workspace, the chain was rewritten or cut short.",
                seal=wanted,
            )
        )
    findings = list(dict.fromkeys(findings))
    return WholeVerification(not findings, results, sealed, bearer, audit.head, findings)


def _checked_seal(text: str) -> str:
    seal = "".join(text.split()).lower()  # copied from a PDF, it may be broken across lines
    if not _SEAL.fullmatch(seal):
        raise PrevisorError(
            say("A seal has from 16 to 64 of the characters 0-9 and a-f. Copy it from the report.")
        )
    return seal


def _sealed(ws: Workspace, audit: Audit, stored: Record) -> SealedClosing:
    link = audit.seal_of(stored.id)
    return SealedClosing(
        month=month_text(stored.month),
        version=stored.version,
        run_id=stored.run_id,
        seal=link.sha256 if link else None,
        reopened=closings.reopening_of(ws.db, stored.id) is not None,
        sealed_on_upgrade=bool(link and link.cause == chain.UPGRADE),
    )


def _runs_that_count(ws: Workspace, stored_closings: list[Record]) -> list[Record]:
    """Each month's, each closing's, and all that those rest on, by date."""
    ids = {each.id for each in runs.month_runs(ws.db).values()}
    ids |= {each.run_id for each in stored_closings}
    every = records.all_rows(ws.db, run)
    for each in reversed(every):  # a prior run is always older
        if each.id in ids:
            ids.add(each.prior_run_id)
    kept = [each for each in every if each.id in ids and each.debtors_file]
    return sorted(kept, key=lambda each: (each.as_of, each.id))
