"""A book with a mistyped year must cost no later night."""

from tests.scheduler.site import LOANS


def test_a_book_before_the_rulebook_or_in_the_future_fails_no_night(site):
    for day in ("2006-03-09", "2062-03-09", "2026-03-09"):
        site.book(day, LOANS)
    site.once()
    site.book("2026-03-10", LOANS)
    site.once("2026-03-11 02:00")
    assert site.sql("SELECT as_of FROM run ORDER BY id") == [("2026-03-09",), ("2026-03-10",)]
    assert site("status", "--json").json["healthy"]


def test_what_rested_on_a_withdrawn_book_is_run_again_and_the_book_is_not(site):
    for day in ("2025-03-09", "2026-03-09"):
        site.book(day, LOANS)
    site.once()
    site("withdraw", "book", "--as-of", "2025-03-09", "--reason", "Mistyped year")
    site.once("2026-03-10 02:05")
    assert site.sql("SELECT as_of, prior_run_id FROM run WHERE id > 1 ORDER BY id") == [
        ("2026-03-09", 1),
        ("2026-03-09", None),
    ]


def test_a_book_before_the_rulebook_makes_no_month_late(site):
    site.set(books="monthly")
    for day in ("2006-03-09", "2026-03-09"):
        site.book(day, LOANS)
    site.once()
    assert site.sql("SELECT subject FROM alert WHERE subject = 'operation:book'") == []
