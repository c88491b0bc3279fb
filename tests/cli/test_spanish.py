"""The console in Spanish, as an analyst uses it."""

import csv
import re

import pytest

from previsor.cli.main import _program
from previsor.domain import codes
from previsor.language import spanish
from previsor.reporting import exports
from previsor.reporting.wording import Wording
from tests.support.bank import cuit, loan, rated, write_csv
from tests.support.commands import previsor

# Commands, keys, codes and paths are the same in both languages.
VERBATIM = re.compile(r"`[^`]*`|previsor( [a-z-]+)+|\S*[-_/|\[<=]\S*|\w+\.\w+|'\w+'")
ENGLISH = re.compile(
    r"\b(the|is|are|was|of|to|and|or|not|with|for|from|should|usage|options|required|missing"
    r"|warning|none|loans?|debtors?|rows?|book|failed|done|stored|red|amber|green)\b",
    re.IGNORECASE,
)


@pytest.fixture(autouse=True)
def in_spanish(monkeypatch):
    monkeypatch.setenv("PREVISOR_LANG", "es")


def english_in(text):
    return [line for line in text.splitlines() if ENGLISH.search(VERBATIM.sub("", line))]


def first_month(bank):
    loans = [loan(1, 1234567.5), loan(2, days=100), loan(3, portfolio="commercial")]
    return [
        bank.book("31/03/2026", loans),
        bank("run", status=1),
        bank.registry("2026-01", rated(1, (4, 9000000), (4, 9000000)), "25/02/2026"),
        bank("run", "--as-of", "31/3/2026"),
    ]


def test_a_first_month_and_its_mistakes_show_no_english(bank):
    bad = write_csv(bank.scratch(".csv"), [loan(1, "mucho"), loan(2, days=-1), loan(2)])
    applicants = write_csv(bank.scratch(".csv"), [{"debtor_id": cuit(1), "amount": 5000}])
    said = [
        *first_month(bank),
        bank("import", "book", bad, "--as-of", "30/04/2026", status=1),
        bank("import", "book", bank.scratch(".csv"), "--as-of", "30/04/2026", status=1),
        bank("explain", cuit(1)),
        bank("explain", cuit(9), status=1),
        bank("override", "add", cuit(3), "--category=3", "--reason=Mora", "--expires=30/06/2026"),
        bank("override", "list"),
        bank("close", status=1),
        bank("run", "--all"),
        bank("what-if", "--arrears-days", "30", "--pd-factor", "1,5"),
        bank("what-if", "--collateral-cut", "150", status=1),
        bank("screen", applicants, "--as-of", "31/03/2026"),
        bank("export", "debtors", "-o", bank.scratch(".csv")),
        bank("export", "loans", "-o", bad / "under_a_file.csv", status=1),
        bank("close", "--month", "03/2026"),
        bank.book("31/03/2026", [loan(1)], status=1),
        *(bank(command) for command in ("verify", "monitor", "status", "log", "prune", "backup")),
        bank("reopen", "--month", "3/2026", "--reason", "Ajuste"),
    ]
    settings = bank.home / "previsor.toml"
    for text in ("[institution]\ncode = 7.5\ncolour = 1\nlanguage = 'fr'\n", "[institution\n"):
        settings.write_text(text)
        said.append(bank("status", status=1))
    text = "".join(each.out + each.err for each in said)

    assert english_in(text) == []
    assert "1.236.567,50" in said[3].out
    assert "al 31/03/2026" in said[3].out


def test_the_scheduler_and_what_it_stored_show_no_english(bank):
    books = bank.home / "inbox" / "books"
    books.mkdir(parents=True, exist_ok=True)
    write_csv(books / "cartera_2026-03-31.csv", [loan(1)])
    write_csv(books / "cartera_2026-02-28.csv", [loan(1, "mucho"), loan(2, "poco")])
    settings = "[institution]\ncode = '00007'\n[schedule]\nsettle_seconds = 0\n"
    (bank.home / "previsor.toml").write_text(settings)
    said = [
        bank("schedule", "--once", status=1),
        bank("status", status=1),
        bank("alerts", "list"),
        bank("inbox", "list"),
    ]
    text = "".join(each.out + each.err for each in said)

    assert english_in(text) == []
    assert "1 importado(s), 1 apartado(s)" in said[1].out


def test_json_is_the_same_in_both_languages(bank, monkeypatch):
    first_month(bank)
    commands = [["run"], ["status"], ["log"], ["explain", cuit(1)], ["alerts", "list"]]
    commands += [["rules", "show"], ["monitor"], ["what-if", "--arrears-days", "30"]]
    in_spanish = [bank(*each, "--json").out for each in commands]
    monkeypatch.setenv("PREVISOR_LANG", "en")
    assert [bank(*each, "--json").out for each in commands] == in_spanish


def test_every_commands_help_is_spanish():
    def paths(command, path):
        yield path
        for name, each in getattr(command, "commands", {}).items():
            yield from paths(each, [*path, name])

    for path in paths(_program(), []):
        text = previsor(*path, "--help").out
        assert text.startswith("Uso: previsor")
        assert english_in(re.sub(r"(?m)^  [a-z]+  |omite:\s+\w+", "", text)) == []


def test_the_rules_are_described_in_spanish(bank):
    assert spanish()["Whether the rule applies"] in bank("rules", "show").out


@pytest.mark.parametrize(
    ("arguments", "expected"),
    [
        ("rn", "No existe el comando 'rn'. ¿Quiso decir 'run'?"),
        ("run --asof 1", "No existe la opción --asof"),
        ("run --as-of", "La opción '--as-of' requiere un valor."),
        ("run --as-of 31/03/26", "'31/03/26' no es una fecha."),
        ("run sobra", "Sobran argumentos (sobra)"),
        ("run --all --as-of 31/03/2026", "Indique --all o --as-of, pero no ambos."),
        ("explain", "Falta el argumento"),
        ("init", "Falta la opción '--institution'."),
        ("log --last 0", "Debe ser 1 o más."),
        ("log --last 1.000", "1.000 es ambiguo."),
        ("log --last 1,5", "'1,5' no es un número entero."),
        ("scorecard deploy x", "Falta la opción '--purpose'. Elija entre: default,"),
        ("scorecard deploy x --purpose z", "'z' no es uno de estos"),
        ("import", "Comandos:"),
    ],
)
def test_wrong_usage(arguments, expected):
    assert expected in previsor(*arguments.split(), status=2).err


def test_a_rate_and_a_shock_take_a_decimal_comma(bank):
    loans = [loan(1, 2, currency="USD")]
    book = bank.book("31/03/2026", loans, "--fx", "USD=1.450,50", "--json").json
    assert book["principal"] == "2901.00"
    bank.run("31/03/2026", "--without-registry")
    shocked = bank("what-if", "--collateral-cut", "12,5", "--json").json
    assert shocked["scenario"]["collateral_cut"] == "12.5"


@pytest.mark.parametrize("kind", ["debtors", "loans", "outlook", "headroom"])
def test_an_export_is_worded_only_when_it_is_given_a_language(bank, kind):
    def exported(*options):
        bank("export", kind, "-o", path := bank.scratch(".csv"), *options)
        return list(csv.reader(path.read_text("utf-8").splitlines()))

    first_month(bank)
    plain, worded = exported(), exported("--lang", "es")
    assert plain[0] == list(getattr(exports, kind.upper()))
    assert len(plain) == len(worded)
    assert "CUIT/CUIL" in worded[0]
    assert not set(plain[0]) & set(worded[0])
    if kind == "debtors":
        assert plain[1][:6] == [cuit(1), "1", "3", "discrepancy", "1234567.50", "308641.88"]
        assert worded[1][:6] == [*plain[1][:3], "Recategorización obligatoria", *plain[1][4:6]]


@pytest.mark.parametrize("language", codes.LANGUAGES)
def test_every_exported_column_has_a_header_of_its_own(language):
    words = Wording(language, "exports")
    for names in (exports.DEBTORS, exports.LOANS, exports.OUTLOOK, exports.HEADROOM):
        assert len({words(f"column.{name}") for name in names}) == len(names)
