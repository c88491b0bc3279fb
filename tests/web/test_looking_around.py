"""The totals, the lists behind them and the other pages that only read."""

import html
import io
import re
from decimal import Decimal
from types import SimpleNamespace
from urllib.parse import parse_qs, urlsplit

import pytest
from flask import g
from python_calamine import CalamineWorkbook

import previsor
from previsor.engine.workspace import writing
from previsor.errors import Notice
from previsor.store import alerts
from previsor.web import lists
from previsor.web.pages.totals import PARTS
from previsor.web.state import state_of
from previsor.web.working_out import Slow
from tests.support.bank import cuit, loan
from tests.support.busy_bank import MARCH
from tests.support.web import alone, application, logged_in, text_of

ROW_WITH_LINK = r'<tr[^>]*>\s*<td><a href="(/debtors[^"]*)">.*?</a></td>(.*?)</tr>'
CELL_WITH_LINK = r'<a href="(/debtors[^"]*)">([0-9,]+)</a>'
PAGES = ["/totals", "/debtors", "/watchlist", "/what-if", "/scorecards", "/alerts", "/log"]


@pytest.fixture(scope="module")
def visitor(busy_bank):
    visitor = alone(busy_bank.home)
    visitor.get("/language/en", 200)
    return visitor


def opened(visitor, address, status=200):
    """After any work that the page starts."""
    visitor.client.get(address)
    for task in state_of(visitor.app).tasks.unfinished():
        assert task.finished.wait(120)
    return visitor.get(address, status)


def figure(page, name):
    return re.search(f'id="{name}">([^<]*)<', page.text)[1]


def sheets(response):
    book = CalamineWorkbook.from_filelike(io.BytesIO(response.data))
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def test_every_link_of_the_totals_opens_a_list_that_adds_up_to_it(visitor):
    kinds = set()
    for part in PARTS:
        totals = opened(visitor, f"/totals?part={part}").text
        for address, cells in re.findall(ROW_WITH_LINK, totals, re.DOTALL):
            filters = parse_qs(urlsplit(address := html.unescape(address)).query).keys()
            row, page = re.findall("<td>([^<]*)</td>", cells), opened(visitor, address)
            if "cause" in filters:
                assert figure(page, "sum-change") == row[1], address
                assert re.search(rf">{row[0]} loans? with this cause<", page.text), address
            else:
                last = {"migration": "change", "next": "next_change"}.get(part, "provision")
                names = ["count", "sum-exposure", f"sum-{last}"]
                clicked = row if len(row) == 3 else [row[0], row[1], row[3]]
                assert [figure(page, name) for name in names] == clicked, address
            kinds |= filters
        matrix = re.findall(CELL_WITH_LINK, totals) if part == "migration" else []
        for address, count in matrix[::4]:
            assert figure(visitor.get(html.unescape(address)), "count") == count, address
            kinds |= parse_qs(urlsplit(html.unescape(address)).query).keys()
    assert kinds == {
        *("run", "category", "rule", "cause", "origin", "move", "next"),
        *("branch", "product", "portfolio", "collateral", "currency", "reason", "rating"),
    }


def test_a_search_leads_to_the_one_debtor_or_lists_several(visitor):
    page = visitor.get("/debtors?q=connor")
    assert page.request.path == "/debtors/pasaporte x/1"
    assert "Mariana O&#39;Connor &lt;b&gt;" in page.text
    assert figure(visitor.get("/debtors?q=perez+jose"), "count") == "2"
    assert "No debtor of this run matches" in visitor.read("/debtors?q=nadie")


def test_a_debtors_page_has_every_step_of_explain_and_its_months(visitor, busy_bank):
    debtor = previsor.watchlist(home=busy_bank.home)["debtor_id"].iloc[0]
    told = previsor.explain(debtor, home=busy_bank.home)
    text = visitor.read(f"/debtors/{debtor[:2]}-{debtor[2:10]}-{debtor[10]}")
    steps = [*told.sources, *told.own_steps, *told.discrepancy_steps, *told.final_steps]
    steps += [*told.further_steps, *(step for each in told.loans for step in each.steps)]
    assert [step for step in steps if " ".join(step.text.split()) not in text] == []
    assert told.lenders
    assert all(f"{row.amount:,}" in text for row in told.lenders)
    months = visitor.read(f"/debtors/{cuit(906)}")
    assert "31 Mar 2026 Override 1 5 0 1,000.00 1,000.00" in months
    assert "28 Feb 2026 By days past due 1 1 0 1,000.00 10.00" in months


def test_one_who_left_shows_its_past_and_one_unknown_is_not_found(visitor):
    page = visitor.get(f"/debtors/{cuit(907)}")
    assert "is not in the book as of" in text_of(page)
    assert "Juan Ido" in visitor.read(re.search(r'href="(/debtors/[^"]+run=\d+)"', page.text)[1])
    assert "No debtor has this id" in visitor.read(f"/debtors/{cuit(5000)}", 404)


def test_a_list_keeps_its_filters_and_order_from_page_to_page_and_in_its_workbook(visitor):
    first = visitor.get("/debtors?product=Tarjeta&sort=-exposure&reason=")
    following = html.unescape(re.search(r'href="([^"]*)">Next<', first.text)[1])
    download = html.unescape(re.search(r'href="(/debtors.xlsx[^"]*)"', first.text)[1])
    book = sheets(visitor.get(download))
    header, *rows = book["List"]
    shown = re.findall(r'href="/debtors/(\d+)', first.text + visitor.get(following).text)
    assert shown == [row[0] for row in rows[:100]]
    total = sum(Decimal(str(row[header.index("Exposure")])) for row in rows)
    assert f"{total:,.2f}" == figure(first, "sum-exposure")
    assert dict(book["About this list"])["Debtors"] == len(rows)
    assert "Product: Tarjeta" in dict(book["About this list"])


def test_a_long_workbook_is_written_in_the_background(visitor, monkeypatch):
    monkeypatch.setattr(lists, "ROWS_AT_ONCE", 1)
    page = visitor.get("/debtors.xlsx?move=any")
    rows = sheets(visitor.get(re.search(r'download href="([^"]*)"', page.text)[1]))["List"]
    assert {"=Łukasz Müller", "Juan Ido"} <= {row[1] for row in rows}
    assert len(sheets(visitor.get("/debtors.xlsx?q=nadie"))["List"]) == 1


def test_a_link_to_a_superseded_run_says_so(visitor):
    assert "was superseded" in visitor.read("/debtors?run=2")
    assert "was superseded" in visitor.read(f"/debtors/{cuit(901)}?run=2")


@pytest.mark.parametrize(
    ("address", "status"),
    [
        *((f"/debtors?{each}", 422) for each in ("run=x", "run=" + "9" * 30, "category=7")),
        *((f"/debtors?{each}", 422) for each in ("sort=pd", "month=13", "as_of=ayer")),
        *((f"/debtors?{each}", 200) for each in ("page=-1", "page=x", "branch=Sur", "q=%00")),
        ("/debtors?_external=1&_scheme=x&endpoint=y&a-b=1&rating=Z&move=any", 200),
        ("/debtors?month=2026-02&cause=exits", 422),
        ("/totals?part=otra", 404),
        ("/totals?month=2026-02&part=migration", 200),
        ("/watchlist?status=x&q=%C3%B1&branch=+&sort=-debtor_name", 200),
        ("/log?since=ayer", 422),
        ("/log?q=zzz&sort=by", 200),
        ("/alerts?part=all&state=x", 200),
        *((f"/what-if?{each}", 422) for each in ("devaluation=mucho", "arrears_days=1.5")),
        *((f"/what-if?{each}", 422) for each in ("collateral_cut=101", "standing=x")),
    ],
)
def test_an_odd_address_is_answered(visitor, address, status):
    opened(visitor, address, status)


def test_the_watchlist_has_every_mover_that_the_rule_holds_or_will(visitor, busy_bank):
    table = previsor.watchlist(home=busy_bank.home)
    certain = table[table["status"].isin(["worsens", "improves"])]
    assert len(certain)
    for status, rows in certain.groupby("status"):
        page = opened(visitor, f"/watchlist?status={status}").text
        assert re.findall(r'href="/debtors/(\d+)', page) == rows["debtor_id"].tolist()
    at_risk = table[table["provision_at_stake"].notna() & (table["branch"] == "Norte")]
    page = visitor.get("/watchlist?part=at_risk&branch=Norte").text
    assert re.findall(r'href="/debtors/(\d+)', page) == at_risk["debtor_id"].tolist()
    assert len(sheets(visitor.get("/watchlist.xlsx?branch=Norte"))["Watchlist"]) == len(at_risk) + 1


def test_a_what_if_gives_the_commands_figures(visitor, busy_bank):
    done = previsor.what_if(devaluation="12.5", arrears_days=30, home=busy_bank.home)
    query = "devaluation=12,5%25&arrears_days=30&pd_factor="
    assert f"+{done.provision_change:,}" in text_of(opened(visitor, f"/what-if?{query}"))
    header, *rows = sheets(visitor.get(f"/what-if.xlsx?{query}"))["List"]
    change = sum(Decimal(str(row[header.index("Change in provision")])) for row in rows)
    assert change == done.provision_change


def test_slow_work_is_done_once_leads_back_from_its_task_and_is_not_kept_for_ever(busy_bank):
    visitor = alone(busy_bank.home)
    for address in ("/debtors?cause=exits", "/debtors?cause=balances"):
        opened(visitor, address)
    [task] = state_of(visitor.app).tasks.latest()
    assert 'href="/debtors?cause=exits"' in visitor.get(f"/tasks/{task.id}").text
    with visitor.app.test_request_context():
        g.user, g.login = SimpleNamespace(name="ana"), SimpleNamespace(name=None)
        Slow("movements", "another", "Another", lambda: 1, kept=1).start()
    assert task.result is None
    assert figure(opened(visitor, "/debtors?cause=exits"), "count") != "0"


def test_the_cards_health_and_the_log(visitor):
    assert "The default scorecard" in visitor.read("/scorecards")
    assert "Its population is" in visitor.read("/scorecards?part=default-champion")
    assert "1 to 3 of 3" in visitor.read("/log?action=run")
    assert "Nothing meets" in visitor.read("/log?action=run&until=2001-01-01")
    rows = sheets(visitor.get("/log.xlsx?action=import_book&sort=id"))["List"]
    assert [row[3] for row in rows] == ["Action", "Book imported", "Book imported"]


def test_only_an_analyst_acknowledges_and_under_their_own_name(bank, quick_passwords):
    with writing(bank.home) as ws:
        alerts.set_state(ws.db, "job:run", "red", Notice("x", "Falló"), as_of=MARCH)
        alerts.add_news(ws.db, "news:x", Notice("y", "Llegó"), as_of=MARCH)
    app = application(bank.home)
    viewer, analyst = logged_in(app, "vera", "viewer"), logged_in(app, "ana", "analyst")
    assert "Marcar vista" not in viewer.read("/alerts")
    viewer.post("/alerts", 403, alert_id=1)
    assert "Marcar vista" in analyst.read("/alerts")
    assert "Lo reviso" in text_of(analyst.post("/alerts", alert_id=1, note="Lo reviso"))
    assert previsor.list_alerts(home=bank.home)["acknowledged_by"].tolist() == ["ana"]
    assert "Novedad 31/03/2026 Llegó" in viewer.read("/alerts?part=all")
    assert len(sheets(viewer.get("/alerts.xlsx?part=all"))["Lista"]) == 3


def test_every_page_opens_before_any_run_and_after_a_bare_one(bank):
    visitor = alone(bank.home)
    downloads = ["/debtors.xlsx", "/watchlist.xlsx", "/what-if.xlsx", "/alerts.xlsx", "/log.xlsx"]
    for address in (*PAGES, *downloads, f"/debtors/{cuit(1)}"):
        visitor.get(address)
    bank.month("2026-01-15", [loan(1, 0)])
    for address in (*PAGES, *downloads, f"/debtors/{cuit(1)}"):
        visitor.get(address)
    for part in PARTS:
        visitor.get(f"/totals?part={part}")
    assert "necesita una entrega" in visitor.read("/watchlist")
