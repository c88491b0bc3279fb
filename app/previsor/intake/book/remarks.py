"""Words what reading one table found: its warnings, its doubts, and ways out of a refusal."""

from collections.abc import Collection, Iterator, Sequence

from previsor.domain.doubts import Choice, Doubt, accepting
from previsor.errors import Notice
from previsor.intake.book import currency, topics
from previsor.intake.book.decisions import SOURCE
from previsor.intake.book.loans import LoanTable, LoanTally
from previsor.intake.book.matching import Scope
from previsor.intake.book.spellings import likely_spellings, long_key
from previsor.intake.tables.typed import TypedTable
from previsor.intake.tables.values import rounding_notice
from previsor.language import say

# A book this large with no days at all has more likely lost them than has no arrears.
_MANY_LOANS = 50
_UNUSUAL = {
    "bad_check_digit": say(
        "have a CUIT with a wrong check digit, which the registry will not match"
    ),
    "other_debtor_id": say(
        "have a debtor id that is not a CUIT, which the BCRA's files will not match"
    ),
    "credit_balance": say("have a credit balance (negative principal), which is no exposure"),
    "originated_later": say("were originated after the as-of date"),
    "negative_days": say("have negative days past due, which were read as 0"),
    "blank_days": say("have blank days past due, which were read as 0"),
    "collateral_family": say(
        "have a mortgage or a pledge of no stated kind, and took the lowest margin of that family"
    ),
    "collateral_without_value": say(
        "have a type of collateral but no value, and so count as unsecured"
    ),
    "refinanced_from_history": say(
        "are refinanced from no stated category, and took the one in the stored history"
    ),
}


def notices_of(tally: LoanTally) -> Iterator[Notice]:
    for code, what in _UNUSUAL.items():
        if (count := tally.counts[code]) and not (code == "blank_days" and _days_are_lost(tally)):
            row = tally.first_rows[code]
            message = say(
                "{count:,} loan(s) {doubt}; the first is on row {row}.",
                count=count,
                doubt=what,
                row=row,
            )
            yield Notice(code, message, {"count": count, "row": row})
    if tally.counts["rounded"]:
        yield rounding_notice(tally.counts["rounded"])


def column_notices(table: LoanTable, doubted: Collection[str | None]) -> Iterator[Notice]:
    """Columns that are too weak a sign for a doubt, but should not pass unnamed."""
    unread = [each for each in table.unread if each.header not in doubted]
    if headers := [each.header for each in unread if each.may_be_pesos]:
        message = say(
            "These columns were not read, and may hold pesos: {headers}. If one is owed, or is"
            " interest or collateral, read it as such (--column); if not, leave it out"
            " (--ignore).",
            headers=", ".join(map(repr, headers)),
        )
        yield Notice("unread_amounts", message)
    watched = [each.values for each in unread]
    if table.product and table.product.header not in doubted:
        watched.append(table.product)
    headers = [each.header for each in watched if each.has_indexed_loans]
    if "nonperforming_adjustment" not in table.typed.parts:
        parts = map(table.typed.table.label, table.typed.places["principal"][1:])
        headers += filter(topics.names_an_index, parts)
    if headers:
        message = say(
            "Column {header!r} suggests indexed loans given in pesos. If a debtor of theirs is in"
            " category 3 or worse, even by the discrepancy rule, the provision is too low without"
            " a column nonperforming_adjustment.",
            header=headers[0],
        )
        yield Notice("indexed_in_pesos", message)


def _days_are_lost(tally: LoanTally) -> bool:
    """A system that writes its zeros does not leave a blank for one."""
    blanks, counts = tally.counts["blank_days"], tally.counts
    return bool(
        blanks and (counts["zero_days"] or (blanks >= _MANY_LOANS and not counts["given_days"]))
    )


def doubts_of(table: LoanTable, scope: Scope) -> Iterator[Doubt]:
    tally, headers = table.tally, table.typed.headers
    if _days_are_lost(tally):
        row = tally.first_rows["blank_days"]
        what = say(
            "Column {header!r} is blank for {count:,} loan(s), from row {row}, and a blank may"
            " not mean 0 in this file.",
            header=headers["days_past_due"],
            count=tally.counts["blank_days"],
            row=row,
        )
        effect = say("They were taken to be up to date; if they are not, the provision is too low.")
        choices = [accepting("blank_days", say("If a blank is 0"))]
        yield scope.doubt("blank_days", what, effect, choices, headers["days_past_due"], row)
    if count := tally.counts["repeated_instalments"]:
        what = say("{count:,} row(s) repeat the loan and the due date of another.", count=count)
        effect = say("They were added; if they are copies, the exposure is too high.")
        choices = [accepting("repeated_instalments", say("If they all count"))]
        yield scope.doubt("repeated_instalments", what, effect, choices, headers["due_on"])
    yield from _unlikely_values(table, scope)
    yield from _foreign_products(table, scope)
    if tally.rates and "pesos" in long_key(headers["principal"]):
        what = say("Column {header!r} seems to be in pesos already.", header=headers["principal"])
        effect = say("For loans in another currency it was multiplied by the rate.")
        in_pesos = {scope.prefix + "currency": dict.fromkeys(tally.rates, "ARS")}
        choices = [
            Choice(say("If they are pesos"), {"codes": in_pesos}),
            accepting("already_pesos", say("If each is in its loan's currency")),
        ]
        yield scope.doubt("already_pesos", what, effect, choices, headers["principal"])


def _unlikely_values(table: LoanTable, scope: Scope) -> Iterator[Doubt]:
    """Values that are legal one by one, but together suggest that a column means something else."""
    counts, headers = table.tally.counts, table.typed.headers
    days = next(headers[n] for n in ("days_past_due", "oldest_unpaid_on", "due_on") if n in headers)
    signs = Choice(say("If so, export them with the other sign"), {})

    def doubt(kind: str, header: str, what: str, effect: str, mend: Choice) -> Doubt:
        keep = accepting(kind, say("If they are right as read"))
        return scope.doubt(kind, what, effect, [mend, keep], header)

    if counts["credit_balance"] > max(counts["loans"] // 2, 1):
        yield doubt(
            "credit_balances",
            headers["principal"],
            say("Most of column {header!r} is negative.", header=headers["principal"]),
            say("Those loans have no provision, though the system may write debts as negative."),
            signs,
        )
    if counts["very_negative_days"] and not counts["positive_days"]:
        yield doubt(
            "negative_days",
            days,
            say("Column {header!r} has negative days, and no positive ones.", header=days),
            say(
                "All were taken to be up to date, though the system may write arrears as negative."
            ),
            signs,
        )
    if count := counts["endless_days"]:
        what = say(
            "Column {header!r} makes {count:,} loan(s) over 24 years overdue, from row {row}.",
            header=days,
            count=count,
            row=table.tally.first_rows["endless_days"],
        )
        effect = say("They are in category 5, though the value may only stand for none.")
        yield doubt("endless_days", days, what, effect, Choice(say("If so, empty those cells"), {}))
    if count := counts["running_balance"]:
        what = say(
            "Column {header!r} falls from each instalment to the next in {count:,} loan(s).",
            header=headers["principal"],
            count=count,
        )
        effect = say("It was added up; if it is the balance left, the exposure is too high.")
        mend = Choice(say("If so, give each instalment's own capital"), {})
        yield doubt("running_balance", headers["principal"], what, effect, mend)
    if counts["dni_for_cuit"] and counts["other_debtor_id"] < counts["loans"]:
        header = headers["debtor_id"]
        what = say(
            "Column {header!r} has what seems a DNI in {count:,} loan(s), and a CUIT in others.",
            header=header,
            count=counts["dni_for_cuit"],
        )
        effect = say("They are not joined to the same debtor's other loans, nor to the registry.")
        yield doubt(
            "dni", header, what, effect, scope.mapping(say("To find their CUITs"), "dni", header)
        )


def _foreign_products(table: LoanTable, scope: Scope) -> Iterator[Doubt]:
    named = {each: topics.foreign_currency(each) for each in sorted(table.tally.products)}
    if foreign := [each for each, code in named.items() if code]:
        header = table.typed.headers["product"]
        options = {
            "columns": {scope.prefix + name: [header] for name in ("product", "currency")},
            "codes": {scope.prefix + "currency": {p: c or "ARS" for p, c in named.items() if p}},
        }
        yield scope.doubt(
            "title_currency",
            say("Product {name!r} speaks of another currency.", name=foreign[0][:40]),
            say("The file has no currency column, so its amounts were taken to be pesos."),
            [
                Choice(say("If the product tells the currency, with its --fx"), options),
                accepting("title_currency", say("If they are pesos")),
            ],
            header,
        )


def unknown_codes(table: LoanTable, scope: Scope) -> Iterator[Doubt]:
    """One for each of the lender's own values, with all that it could stand for."""
    typed = table.typed
    unrated = {
        code: row for code, row in table.tally.unrated.items() if not currency.is_standard(code)
    }
    for name, values in (*typed.unknown.items(), ("currency", unrated)):
        meanings = typed.columns[name].codes or ("ARS", *(table.known.rates or ["USD"]))
        for value, row in values.items():
            header = typed.headers.get(name, name)
            what = say(
                "What does {value!r} stand for in {header!r}?", value=value[:40], header=header
            )
            choices = [scope.coding(code, name, value, code) for code in meanings]
            yield scope.doubt("code", what, "", choices, header, row)


def repeated_ids(typed: TypedTable, scope: Scope, across: bool) -> Iterator[Doubt]:
    labels = [typed.table.label(index) for index in typed.places["loan_id"]]
    choices = list(_ways_to_tell_apart(typed, scope, labels, across))
    if choices:
        yield scope.doubt("repeats", say("Some loan ids are repeated."), "", choices, labels[-1])


def _ways_to_tell_apart(
    typed: TypedTable, scope: Scope, labels: Sequence[str], across: bool
) -> Iterator[Choice]:
    for name in ("branch", "product"):
        if name in typed.positions and typed.headers[name] not in labels:
            label = say("If they repeat from one {header!r} to another", header=typed.headers[name])
            general = Scope(scope.source, scope.sheet, "" if across else scope.prefix)
            yield general.mapping(label, "loan_id", typed.headers[name], *labels)
    if across:
        label = say("If each sheet or file numbers its own loans")
        yield Choice(label, {"columns": {"loan_id": [SOURCE]}})
    meant = [likely_spellings(True).get(long_key(each), ("", 0))[0] for each in typed.table.headers]
    if "due_on" in meant and "due_on" not in typed.parts:
        yield Choice(say("If each row is an unpaid instalment"), {"instalments": True})
