"""Lists all that a user's program can rely on, one item a line.

`python -m tests.released.interface` records it for the present version.
"""

import dataclasses
import inspect
import typing
from pathlib import Path

import previsor
from previsor.cli.main import _program
from previsor.reporting import exports
from previsor.workflows.monitoring import monitor


def functions():
    for name in previsor.__all__:
        yield name
        if inspect.isfunction(function := getattr(previsor, name)):
            for place, each in enumerate(inspect.signature(function).parameters.values()):
                position = "" if each.kind is each.KEYWORD_ONLY else f" at {place}"
                yield f"{name}({each.name}{position})"
                if each.default is not each.empty:
                    yield f"{name}({each.name}={each.default!r})"
            result = inspect.signature(function, eval_str=True).return_annotation
            yield from fields(f"{name}()", result)


def fields(path, kind):
    for inner in typing.get_args(kind):
        yield from fields(path, inner)
    if dataclasses.is_dataclass(kind):
        for field in dataclasses.fields(kind):
            yield f"{path}.{field.name}"
            if field.name != "notices":
                yield from fields(f"{path}.{field.name}", field.type)


def commands(path, command):
    yield from (f"{path} {name}" for each in command.params for name in each.opts if name[0] == "-")
    for name, inner in getattr(command, "commands", {}).items():
        yield f"{path} {name}"
        yield from commands(f"{path} {name}", inner)


def result_columns():
    tables = {"watchlist": exports.WATCHLIST, "screen": exports.SCREENING}
    for name in ("lights", "cohorts", "ratings", "back_tests"):
        tables[f"monitor {name}"] = getattr(monitor, name.upper())
    for table, names in tables.items():
        yield from (f"{table}: column {place} is {name}" for place, name in enumerate(names, 1))


def interface():
    columns = (
        f"export {kind.lower()}: column {place} is {name}"
        for kind in ("DEBTORS", "LOANS", "OUTLOOK", "HEADROOM", "ALLOWANCES", "RECONCILE")
        for place, name in enumerate(getattr(exports, kind), 1)
    )
    return [*functions(), *commands("previsor", _program()), *columns, *result_columns()]


if __name__ == "__main__":
    record = Path(__file__).parent / f"interface-{previsor.__version__}.txt"
    record.write_text("\n".join(interface()) + "\n", "utf-8")
