"""Everything that the program says has its Spanish."""

import ast
import inspect
import json
import pickle
import re
from datetime import date
from decimal import Decimal
from functools import cache
from pathlib import Path
from string import Formatter

import numpy as np
import pytest

import previsor
from previsor.cli.main import _program
from previsor.cli.spanish import commands_under
from previsor.errors import InputError, Notice, PrevisorError, Problem
from previsor.language import (
    coded,
    console_language,
    from_stored,
    joined,
    recognised,
    say,
    spanish,
    to_stored,
    translated,
    vocabulary,
)
from previsor.reporting.formats import Formats, notice_text
from previsor.reporting.wording import Wording
from previsor.rulebook.loading import overlaid, standard_rulebook
from previsor.store import records

SOURCE = Path(previsor.__file__).parent
# Whatever is passed to these reaches a person. So does what is passed to any of our errors.
SPEAKERS = {"Problem", "Notice", "step", "log", "info", "warning", "in_order", "Done", "add_note"}
HELP_MAKERS = {"Option", "Argument", "Typer", "date_option", "number_option", "group", "_add"}
PROSE = re.compile(r"[A-Za-z]{2,}[,:;.]? [A-Za-z]{2,}|^[A-Z][a-z]+[ .:]")


@cache
def modules():
    return {
        path.relative_to(SOURCE).as_posix(): ast.parse(path.read_text("utf-8"))
        for path in SOURCE.rglob("*.py")
    }


def called(node):
    if isinstance(node, ast.Call):
        return getattr(node.func, "id", None) or getattr(node.func, "attr", "")
    return ""


@cache
def calls():
    return [(name, n) for name, tree in modules().items() for n in ast.walk(tree) if called(n)]


def fields(template):
    """A date's own pattern may differ between the languages; a number's may not."""
    parts = Formatter().parse(template)
    return {(name, "" if spec.startswith("%") else spec) for _, name, spec, _ in parts if name}


def has_words(template):
    return any(re.search("[A-Za-z]", part[0]) for part in Formatter().parse(template))


def templates():
    return {node.args[0].value for _, node in calls() if called(node) == "say"}


def help_texts():
    commands = list(commands_under(_program()))
    texts = [each.help for command in commands for each in (command, *command.params)]
    return {inspect.cleandoc(text) for text in texts if text}


def rulebook_texts():
    own = overlaid({"bank": {"regulatory_capital": {"2026-01-01": 1}}}, "test")
    entries = [*standard_rulebook().entries.values(), *own.entries.values()]
    texts = {text for e in entries for v in e.values for text in (e.about, v.clause, v.note)}
    return {text for text in texts if re.search("[a-z]{3}", text)}


def bare_prose(node, exempt=()):
    """English that is in no `say` template. Docstrings and annotations are not looked at."""
    if isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant):
        return
    if called(node) in exempt:
        return
    if isinstance(node, ast.Constant) and isinstance(node.value, str) and PROSE.search(node.value):
        yield node
    template = node.args[0] if called(node) == "say" else None
    for child in ast.iter_child_nodes(node):
        if child is not template:
            yield from bare_prose(child, exempt)


def test_every_template_is_a_literal_that_is_given_its_values():
    for name, node in calls():
        if called(node) == "say":
            place, given = f"{name}:{node.lineno}", {each.arg for each in node.keywords}
            assert isinstance(node.args[0], ast.Constant), place
            assert None in given or {f for f, _ in fields(node.args[0].value)} <= given, place


def test_every_message_help_text_and_rule_has_its_spanish():
    wanted = {*filter(has_words, templates()), *help_texts(), *rulebook_texts()}
    assert sorted(wanted - spanish().keys()) == []


def test_the_spanish_has_the_same_placeholders():
    assert [each for each, text in spanish().items() if fields(each) != fields(text)] == []
    libraries = vocabulary("libraries").items()
    assert [each for each, text in libraries if not fields(text) <= fields(each)] == []


def test_no_entry_is_unused():
    assert sorted(spanish().keys() - templates() - help_texts() - rulebook_texts()) == []


def test_no_bare_english_is_raised_warned_of_or_logged():
    classes = [n for t in modules().values() for n in ast.walk(t) if isinstance(n, ast.ClassDef)]
    speakers = SPEAKERS | {each.name for each in classes if each.name.endswith("Error")}
    found = [
        f"{name}:{text.lineno}"
        for name, node in calls()
        if called(node) in speakers
        for text in bare_prose(node)
    ]
    assert found == []


def test_the_commands_print_no_bare_english():
    # What is assigned to a constant and used as help is checked with the help.
    found = [
        f"{name}:{text.lineno}"
        for name, tree in modules().items()
        if name.startswith("cli/") and name != "cli/spanish.py"
        for text in bare_prose(tree, HELP_MAKERS)
        if text.value not in help_texts()
    ]
    assert found == []


@pytest.mark.parametrize(
    ("source", "count"),
    [
        ('Notice("code", f"{n} loans are late")', 1),
        ('PrevisorError(say("It is {why}.", why="too late"))', 1),
        ('Notice("some_code", say("It is late."))', 0),
    ],
)
def test_bare_english_is_told_from_a_message(source, count):
    assert len(list(bare_prose(ast.parse(source)))) == count


def closed():
    return say(
        "{month}, version {version}, at run {run_id} ({identity}) as of {as_of}. Provision: ARS"
        " {provision:,}.",
        month="2026-03",
        version=np.int64(1),
        run_id=1234,
        identity="1.5,a",
        as_of=date(2026, 3, 31),
        provision=Decimal("1234567.50"),
    )


CLOSED = (
    "03/2026, versión 1, con la corrida 1234 (1.5,a) al 31/03/2026. Previsión: ARS 1.234.567,50."
)


def test_a_message_is_its_english_and_spanish_has_argentine_numbers_and_dates():
    assert closed() == (
        "2026-03, version 1, at run 1234 (1.5,a) as of 2026-03-31. Provision: ARS 1,234,567.50."
    )
    assert translated(closed(), "es") == CLOSED


@pytest.mark.parametrize(
    "carried",
    [
        lambda message: pickle.loads(pickle.dumps(message)),
        lambda message: from_stored(json.loads(json.dumps(to_stored(message)))),
        lambda message: from_stored(to_stored(say("{error}", error=PrevisorError(message)))),
        lambda message: str(PrevisorError(message)),
        lambda message: "" + joined("", [message]) + "",
        lambda message: recognised(translated(message, "en")),
    ],
)
def test_a_message_stays_translatable(carried):
    assert carried(closed()) == closed()
    assert translated(carried(closed()), "es") == CLOSED


@pytest.mark.parametrize(
    ("count", "en", "es"),
    [(1, "1 row ", "Se escribió 1 fila "), (21, "21 rows ", "Se escribieron 21 filas ")],
)
def test_a_count_of_one_is_shown_in_the_singular_and_stored_as_it_was(count, en, es):
    message = joined("", [say("Wrote {table:,} rows to {output}.", table=count, output="1 rows")])
    assert message == f"Wrote {count} rows to 1 rows."
    assert translated(message, "en") == f"Wrote {en}to 1 rows."
    assert es in translated(message, "es")


def test_a_documents_count_of_one_is_in_the_singular():
    heading = Wording("es", "explanation")("heading.loan", loan="7", days="1")
    assert "1 día de atraso" in heading


def test_a_users_own_words_are_left_alone():
    assert translated("Loans", "es") == "Loans"
    assert translated(say("Wrote {output}.", output="Loans {x}"), "es") == "Se escribió Loans {x}."
    assert translated(coded("their_code"), "es") == "their_code"
    assert (
        translated(recognised("Odd words, here. And more."), "es") == "Odd words, here. And more."
    )


@pytest.mark.parametrize(
    ("stored", "expected"),
    [
        ("Files: 2 imported, 1 held.", "Archivos: 2 importado(s), 1 retenido(s)."),
        ("Ran 2026-03-31.", "Corridas hechas: 31/03/2026."),
        ("Run 7 as of 2026-03-31", "Corrida 7 al 31/03/2026"),
        ("No alerts. Stopped.\n  Add it.", "No hay alertas. Detenido.\n  Agréguela."),
    ],
)
def test_text_stored_without_its_template_is_recognised(stored, expected):
    assert translated(recognised(stored), "es") == expected


def test_a_refused_file_names_its_rows_and_columns_in_spanish():
    problem = Problem(say("it is not pesos."), say("Correct the value."), 1200, "currency")
    assert translated(str(InputError("a.csv", [problem], 1500)), "es").splitlines() == [
        "a.csv tiene 1.500 problemas:",
        "  fila 1200, columna currency: no está en pesos. Corrija el valor.",
        "  ... y 1.499 más.",
    ]


def test_a_new_notice_needs_only_its_message():
    stored = json.loads(json.dumps(records.notice_to_json(Notice("brand_new", closed()))))
    notice = records.notice_from_json(stored)
    assert notice_text(notice, "es") == Formats(Wording("es", "notices")).notice(notice) == CLOSED
    assert notice_text(notice, "en") == stored["message"] == closed()


def test_a_stored_template_cannot_contradict_the_stored_text():
    stored = records.notice_to_json(Notice("brand_new", closed())) | {"message": "Other words"}
    assert notice_text(records.notice_from_json(stored), "es") == "Other words"


def test_a_notice_of_the_first_release_is_worded_by_its_code():
    stored = {"code": "book_older", "message": "Old words", "values": {"book_as_of": "2026-03-30"}}
    assert notice_text(records.notice_from_json(stored), "es").startswith("La cartera es al 30/03/")


@pytest.mark.parametrize(
    ("environment", "expected"),
    [
        ({"PREVISOR_LANG": "es", "LC_ALL": "en_GB.UTF-8"}, "es"),
        ({"PREVISOR_LANG": "en", "LC_ALL": "es_AR.UTF-8"}, "en"),
        ({"LANG": "es_AR.UTF-8"}, "es"),
        ({"LANG": "Spanish_Argentina"}, "es"),
        ({"LC_ALL": "C", "LANG": "es_AR.UTF-8"}, "en"),
        ({"LANG": "et_EE"}, "en"),
    ],
)
def test_the_consoles_language(monkeypatch, environment, expected):
    for name in ("PREVISOR_LANG", "LC_ALL", "LC_MESSAGES", "LANG"):
        monkeypatch.setenv(name, environment.get(name, ""))
    assert console_language() == expected
