"""Says in pesos what a doubt is worth, by reading the book again with its first answer."""

from collections.abc import Sequence
from dataclasses import replace

from previsor.domain.doubts import Choice, Doubt
from previsor.domain.money import pesos
from previsor.errors import PrevisorError
from previsor.intake.book.decisions import Decisions
from previsor.intake.book.sheets import Request, open_sheets
from previsor.language import joined, say
from previsor.workflows.imports.book_draft import ReadBook, read_book
from previsor.workflows.imports.book_history import own_provision
from previsor.workflows.imports.steps import Import

# Each figure takes another reading of the whole book, so the larger the book, the fewer there are.
_MOST_READINGS, _MOST_LOANS_READ = 8, 500_000


def with_costs(
    job: Import, book: ReadBook, request: Request, doubts: Sequence[Doubt]
) -> list[Doubt]:
    """An answer that would be refused until more is known, such as a rate, gets no figure."""
    known, found = book.reader.known, list(doubts)
    readings = min(_MOST_READINGS, _MOST_LOANS_READ // book.draft.totals["loans"])
    places = [at for at, each in enumerate(doubts) if _reads_more(each.choices[0])][:readings]
    now = own_provision(book.draft.path, known.as_of, known.rules) if places else 0
    for at in places:
        answered = _answered(request, doubts[at].choices[0])
        try:
            with read_book(job, answered, open_sheets(answered), replace(known)) as other:
                change = own_provision(other.draft.path, known.as_of, known.rules) - now
        except PrevisorError:
            continue
        if change:
            effect = joined(" ", [doubts[at].effect, _worded(change)])
            found[at] = replace(doubts[at], effect=effect)
    return found


def _reads_more(choice: Choice) -> bool:
    return not choice.options.keys().isdisjoint({"columns", "codes", "sheet"})


def _answered(request: Request, choice: Choice) -> Request:
    options = choice.options
    decisions = Decisions(columns=options.get("columns", {}), codes=options.get("codes", {}))
    sheets = options.get("sheet", request.sheets)
    return replace(request, sheets=sheets, decisions=decisions.over(request.decisions))


def _worded(change: int) -> str:
    if change > 0:
        return say(
            "By the book alone, the first answer raises the provision by ARS {amount:,}.",
            amount=pesos(change),
        )
    return say(
        "By the book alone, the first answer lowers the provision by ARS {amount:,}.",
        amount=pesos(-change),
    )
