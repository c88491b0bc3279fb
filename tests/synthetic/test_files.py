"""The files' formats, and what a seed promises."""

import re
import zipfile

import py7zr
import pytest

from previsor.errors import PrevisorError
from previsor.synthetic import Bank, people, write_books, write_history, write_registry
from tests.synthetic.reading import lines_of, read_book, read_delivery, thousands

BANK = Bank(debtors=150, months=3, registry_lines=2_000)
AMOUNT = r"(?=[\d, ]{12})(?:[1-9]\d*)?,\d *"
MEMBERS = {"deudores.txt", "Maeent.txt", "Fecha_Proceso_20261024.txt"}


@pytest.fixture(scope="module")
def delivery(tmp_path_factory):
    return write_registry(BANK, tmp_path_factory.mktemp("registry"), [202609])[202609]


def test_lines_have_the_published_layout(delivery):
    assert {path.name for path in delivery.iterdir()} == MEMBERS
    for line in lines_of(delivery / "deudores.txt"):
        assert len(line) == 171
        assert re.fullmatch(r"\d{5}20260[789](11\d{11}|9[89]\w{11})\d{3}([1-5] |11)", line[:29])
        assert all(re.fullmatch(AMOUNT, line[at : at + 12]) for at in range(29, 149, 12))
        assert re.fullmatch(r"0 {11}[01][012][019]{4}\d+ *", line[149:])


def test_every_lender_has_a_plainly_synthetic_name(delivery):
    lines = lines_of(delivery / "Maeent.txt")
    assert (lines.str.len() == 75).all()
    assert lines.str.contains("Sintétic").all()
    assert set(read_delivery(delivery).lender) <= set(lines.str[:5].astype(int))


def test_a_zip_and_a_7z_hold_the_same_files_as_the_folder(delivery, tmp_path):
    zipped = write_registry(BANK, tmp_path, [202609], packing="zip")[202609]
    sevened = write_registry(BANK, tmp_path, [202609], packing="7z")[202609]
    assert {path.name for path in tmp_path.iterdir()} == {"202609DEUDORES.zip", "202609DEUDORES.7Z"}
    with zipfile.ZipFile(zipped) as one, py7zr.SevenZipFile(sevened) as other:
        assert {member.date_time[0] for member in one.infolist()} == {1980}
        one.extractall(tmp_path / "zip")
        other.extractall(tmp_path / "7z")
    for name in MEMBERS:
        for kind in ("zip", "7z"):
            assert (tmp_path / kind / name).read_bytes() == (delivery / name).read_bytes()


def test_the_history_agrees_with_the_monthly_files(tmp_path):
    lines = lines_of(write_history(BANK, tmp_path, 202609) / "24DSF.txt")
    assert (lines.str.len() == 378).all()
    assert lines.str.startswith("999  ").any()
    for back, month in ((0, 202609), (1, 202608), (23, 202410)):
        at = 18 + 15 * back
        told = lines[~lines.str[at : at + 2].isin(["0 ", "  "])]
        history = thousands(told.str[at + 2 : at + 14])
        history.index = [told.str[:5].astype(int), told.str[7:18]]
        rows = read_delivery(write_registry(BANK, tmp_path, [month])[month])
        punctual = rows[rows.period == month].groupby(["lender", "id"]).debt.sum()
        assert history[punctual.index].tolist() == pytest.approx(punctual.tolist())
        assert (len(history) == len(punctual)) == (back == 0)


def test_a_month_is_the_same_whichever_others_are_written(delivery, tmp_path):
    together = write_registry(BANK, tmp_path)
    assert list(together) == [202607, 202608, 202609, 202610]
    assert (together[202609] / "deudores.txt").read_bytes() == (
        delivery / "deudores.txt"
    ).read_bytes()
    alone = write_books(BANK, tmp_path / "one", [202610])[202610]
    assert alone.read_bytes() == write_books(BANK, tmp_path)[202610].read_bytes()


def test_another_seed_gives_another_bank(tmp_path):
    one, other = (
        write_books(Bank(debtors=50, months=1, seed=seed), tmp_path / str(seed))[202611]
        for seed in (1, 2)
    )
    assert one.read_bytes() != other.read_bytes()


def test_blocks_share_no_loan_and_no_debtor(tmp_path, monkeypatch):
    monkeypatch.setattr(people, "BLOCK_DEBTORS", 100)
    book = read_book(write_books(Bank(debtors=250, months=1), tmp_path)[202611])
    assert book.loan_id.is_unique
    assert book.debtor_id.nunique() == book.debtor_name.nunique() == 250


@pytest.mark.parametrize("seed", range(6))
def test_the_smallest_banks_can_be_written(tmp_path, seed):
    bank = Bank(debtors=1 + seed % 3, months=2, last_month=201708, seed=seed)
    assert read_book(write_books(bank, tmp_path)[201708]).debtor_id.nunique() == bank.debtors
    assert len(read_delivery(write_registry(bank, tmp_path)[201707])) > 0


def test_what_cannot_be_written_is_refused_and_leaves_nothing(tmp_path):
    with pytest.raises(PrevisorError, match="from 2024-09 to 2026-11"):
        write_books(BANK, tmp_path, [202612])
    with pytest.raises(PrevisorError, match="fewer debtors or lines"):
        write_registry(Bank(registry_lines=60_000_000), tmp_path)
    with pytest.raises(PrevisorError, match="at least one debtor"):
        Bank(debtors=0)
    assert not list(tmp_path.iterdir())
