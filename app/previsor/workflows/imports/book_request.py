"""Checks what a user asks of a book's import, and adds what the workspace knows."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from os import PathLike
from pathlib import Path

from previsor.domain.numbers import parse_number
from previsor.engine.workspace import Workspace
from previsor.errors import PrevisorError
from previsor.intake.book.columns import COLUMNS, DUE_ON, STAND_INS
from previsor.intake.book.currency import Rates
from previsor.intake.book.decisions import ACCEPTABLE, Decisions, Layout
from previsor.intake.book.sheets import Request
from previsor.language import say
from previsor.store.layouts import current_layouts
from previsor.workflows.imports.steps import read_options

Files = Path | str | Sequence[Path | str]
Names = str | Sequence[str]

_NAMES = tuple(column.name for column in (*COLUMNS, *STAND_INS, DUE_ON))


@dataclass(frozen=True)
class BookOptions:
    """The arguments of `import_book` that shape the reading."""

    fx: Rates | None = None
    decimal: str | None = None
    sheet: Names | None = None
    encoding: str | None = None
    all_sheets: bool = False
    instalments: bool = False
    columns: Mapping[str, Names] | None = None
    ignore: Names = ()
    codes: Mapping[str, Mapping[str, str]] | None = None
    accept: Names = ()
    layout: str | None = None
    expect_loans: int | None = None
    expect_principal: Decimal | str | int | float | None = None

    @property
    def expected_principal(self) -> Decimal | None:
        given = self.expect_principal
        if given is None:
            return None
        return parse_number(given) if isinstance(given, str) else Decimal(str(given))

    def request(self, paths: Sequence[Path], space: Workspace) -> Request:
        intake = space.settings.intake
        of_settings = {name: [text] for name, text in intake.columns.items() if name in _NAMES}
        return Request(
            paths=paths,
            options=read_options(intake, self.decimal, None, self.encoding),
            sheets=_listed(self.sheet or ()),
            all_sheets=self.all_sheets,
            decisions=self._decisions(),
            layouts=[Layout.of(row.content) for row in current_layouts(space.db)],
            layout_name=(self.layout or "").strip() or None,
            settings=Decisions(columns=of_settings),
        )

    def _decisions(self) -> Decisions:
        columns, codes, accept = self.columns or {}, self.codes or {}, _listed(self.accept)
        for key in (*columns, *codes):
            if key.rpartition("/")[2] not in _NAMES:
                raise PrevisorError(
                    say(
                        "{name} is not a column of a book. Previsor's name goes first, and is one"
                        " of {names}.",
                        name=key,
                        names=", ".join(_NAMES),
                    )
                )
        for kind in accept:
            if kind not in ACCEPTABLE:
                raise PrevisorError(
                    say(
                        "--accept does not settle {kind!r}. It takes one of {names}.",
                        kind=kind,
                        names=", ".join(ACCEPTABLE),
                    )
                )
        return Decisions(
            columns={key: _listed(headers) for key, headers in columns.items()},
            ignore=_listed(self.ignore),
            codes={
                key: {str(k).strip(): str(v) for k, v in own.items()} for key, own in codes.items()
            },
            accept=accept,
            instalments=self.instalments,
            decimal=self.decimal,
            encoding=self.encoding,
        )


def as_paths(file: Files) -> list[Path]:
    paths = [Path(file)] if isinstance(file, str | PathLike) else [Path(each) for each in file]
    if not paths:
        raise PrevisorError(say("Name at least one file."))
    return paths


def _listed(names: Names) -> list[str]:
    return [str(names)] if isinstance(names, str | int) else [str(each) for each in names]
