"""Decides which of a table's columns is which of the book's."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

import pyarrow.compute as pc

from previsor.domain.doubts import Choice, Doubt
from previsor.intake.book import topics
from previsor.intake.book.currency import currency_code, is_standard
from previsor.intake.book.decisions import SOURCE, Decisions, places
from previsor.intake.book.spellings import likely_spellings, long_key
from previsor.intake.tables.columns import named, resembled, spellings_of
from previsor.intake.tables.headers import OTHER_UNIT, match_key
from previsor.intake.tables.table import Table
from previsor.intake.tables.typed import Part, TypedTable
from previsor.intake.tables.values import Column, read_values
from previsor.language import joined, say

# Each of these groups needs one of its columns.
_NEEDED = (
    ("loan_id",),
    ("debtor_id", "dni"),
    ("principal",),
    ("days_past_due", "oldest_unpaid_on"),
)
_NEEDED_FOR_INSTALMENTS = (*_NEEDED[:3], ("due_on",))
_IN_PARTS = ("money", "id", "debtor", "days")
# As a bare header, either may be the sum first lent, or the balance with its interest.
_BARE = ("capital", "saldo")
_NOT_DAYS = re.compile("^(?!fecha|vencimiento).*(?:meses|cuotas|tramo)")
_OWN_NAME, _ALIAS = -2, -1


@dataclass(frozen=True)
class Scope:
    """Words the choices about one table. In a book of several, they name it."""

    source: str
    sheet: str | None
    prefix: str

    def doubt(
        self,
        kind: str,
        what: str,
        effect: str,
        choices: Sequence[Choice],
        header: str | None = None,
        row: int | None = None,
    ) -> Doubt:
        return Doubt(kind, what, effect, tuple(choices), self.source, self.sheet, header, row)

    def mapping(self, label: str, name: str, *headers: str) -> Choice:
        return Choice(label, {"columns": {self.prefix + name: list(headers)}})

    def coding(self, label: str, name: str, value: str, code: str) -> Choice:
        return Choice(label, {"codes": {self.prefix + name: {value: code}}})


@dataclass
class Matching:
    """The user's choice wins, then a column's own name, its aliases, and the likely headers."""

    table: Table
    columns: dict[str, Column]
    decisions: Decisions
    scope: Scope
    source: str
    parts: dict[str, list[Part]] = field(default_factory=dict)
    guessed: set[str] = field(default_factory=set)  # optional columns with only a likely header
    refusals: list[Doubt] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.labels = [self.table.label(at) for at in range(len(self.table.headers))]
        self.ignored = {at for each in self.decisions.ignore for at in places(each, self.labels)}
        self._needed = _NEEDED_FOR_INSTALMENTS if self.decisions.instalments else _NEEDED
        self._spellings = spellings_of(self.columns.values())
        self._rival_places: list[Sequence[int]] = []
        self._take_chosen()
        claims = self._claims()
        for group in self._needed:
            self._take_needed(group, claims)
        self._take_optional(claims)
        self._refuse_tables_side_by_side()

    def typed(self) -> TypedTable:
        present = {name: self.parts[name] for name in self.columns if name in self.parts}
        identity = [name for name in ("debtor_id", "dni") if name in present]
        columns = {
            name: replace(column, required=identity == [name])
            if name in ("debtor_id", "dni")
            else column
            for name, column in self.columns.items()
        }
        return TypedTable(self.table, columns, present, self.decisions.codes)

    def _take_chosen(self) -> None:
        for name, headers in self.decisions.columns.items():
            found = [places(each, self.labels) for each in headers if each != SOURCE]
            positions = list(dict.fromkeys(at for each in found for at in each))
            in_parts = self.columns[name].kind in _IN_PARTS
            if len(positions) > (len(found) if in_parts else 1):
                self.refusals.append(self._rivals(name, positions))
            if positions:
                self.parts[name] = list(positions)
            # Choosing between candidates is a word on the others too.
            rivals = {at for at in range(len(self.labels)) if self._meant(at)[0] == name}
            if name == "principal" and len(positions) == 1 and positions[0] in rivals:
                self.ignored |= rivals - {*positions}

    def _meant(self, index: int) -> tuple[str, int]:
        """The column that a header speaks of, and how surely: the lower the rank, the surer."""
        header = self.table.headers[index]
        if name := named(header, self._spellings, self.columns):
            return name, _OWN_NAME if match_key(header) == match_key(name) else _ALIAS
        likely = {} if OTHER_UNIT.search(header) else likely_spellings(self.decisions.instalments)
        return likely.get(long_key(header), ("", 0))

    def _claims(self) -> dict[str, list[tuple[int, int]]]:
        """For each column not yet chosen, the rank and position of its candidates, best first."""
        # A branch that is joined to the id is still the branch.
        taken = self.ignored | {
            part
            for name, parts in self.parts.items()
            for part in (parts if name != "loan_id" or len(parts) == 1 else ())
        }
        claims: dict[str, list[tuple[int, int]]] = {}
        for index in range(len(self.labels)):
            name, rank = self._meant(index)
            if name in self.columns and name not in self.parts and index not in taken:
                claims.setdefault(name, []).append((rank, index))
        return {name: sorted(each) for name, each in claims.items()}

    def _take_needed(self, group: Sequence[str], claims: dict[str, list[tuple[int, int]]]) -> None:
        if "dni" in self.parts and "debtor_id" in claims:
            group = ["debtor_id"]
        name = next((each for each in group if each in claims), None)
        if not any(each in self.parts for each in group):
            if name is None:
                self.refusals.append(self._missing(group))
                return
            found = claims.pop(name)
            best = [index for rank, index in found if rank == found[0][0]]
            is_bare = found[0][0] == _ALIAS and match_key(self.labels[best[0]]) in _BARE
            if name == "principal" and is_bare and not self.decisions.instalments:
                best = sorted(index for _rank, index in found)
            if len(best) > 1:
                self.refusals.append(self._rivals(name, best))
                self._rival_places.append(best)
            self.parts[name] = [best[0]]
        if SOURCE in self.decisions.columns.get(group[0], ()):
            self.parts[group[0]].insert(0, self.source)

    def _take_optional(self, claims: Mapping[str, list[tuple[int, int]]]) -> None:
        """Of two candidates neither is read, and so both are looked at as unread columns."""
        needed = {name for group in (*_NEEDED, *self._needed) for name in group} - {"dni"}
        for name, found in claims.items():
            is_alone = len(found) == 1 or found[0][0] < found[1][0]
            is_label = name in ("debtor_name", "product", "branch")
            if name in needed and not (name == "oldest_unpaid_on" and found[0][0] < 0):
                continue
            if is_alone or is_label:
                self.parts[name] = [found[0][1]]
                if found[0][0] >= 0 or name == "dni":
                    self.guessed.add(name)
        for name, own in self.decisions.codes.items():
            if name not in self.parts and name not in needed and "" in own:
                self.parts[name] = [own[""]]
        if self.guessed and not self.refusals:
            self._drop_wrong_guesses()

    def _drop_wrong_guesses(self) -> None:
        """A likely header is believed only if the first rows' values fit its column."""
        typed, sample = self.typed(), self.table.sample()
        if sample is None:
            return
        sample = sample.where(sample.columns[typed.positions["principal"]].matching(r"\d"))
        wrong = set()
        for name in self.guessed:
            cells = typed.cells(sample, name, self.parts[name][0])
            faults = read_values(self.columns[name], cells, self.table).faults
            is_unknown = name == "currency" and not all(
                is_standard(currency_code(each)) for each in pc.unique(cells.text).to_pylist()
            )
            # A línea with no letters may be a limit, or the row's number.
            is_unknown |= name == "product" and not cells.matching(r"\pL{2}").any()
            if any(each.where.any() for each in faults) or (
                is_unknown and name not in self.decisions.codes
            ):
                wrong.add(name)
        if "dni" in self.guessed and sample.columns[typed.positions["debtor_id"]].filled.all():
            wrong.add("dni")
        pair = {"collateral_type", "collateral_value"}
        if pair <= self.parts.keys():
            kind, value = (typed.cells(sample, name, self.parts[name][0]) for name in sorted(pair))
            if (value.matching("[1-9]") & ~kind.filled).any():
                wrong |= pair & self.guessed
        if (
            not pair <= self.parts.keys() - wrong
            or {"collateral_a", "collateral_b"} & self.parts.keys()
        ):
            wrong |= pair & self.guessed
        for name in wrong - {*self.decisions.codes}.difference(pair):
            del self.parts[name]
            self.guessed.remove(name)

    def _refuse_tables_side_by_side(self) -> None:
        """Several required columns come again further right, so choosing would lose loans."""
        if len(self._rival_places) < 2:
            return
        end = max(each[0] for each in self._rival_places)
        start = min(each[1] for each in self._rival_places)
        gaps = [at for at in range(end, start) if not self.table.headers[at]]
        if end < start and (gaps or len(self._rival_places) > 2):
            effect = say("Choosing between their columns would leave one table's loans out.")
            header = next(
                each for each in self.table.headers[gaps[-1] if gaps else start :] if each
            )
            what = say("a second table seems to start at column {header!r}.", header=header)
            choices = [Choice(say("If so, move it to a sheet or file of its own"), {})]
            self.refusals.insert(0, self.scope.doubt("tables", what, effect, choices))

    def _rivals(self, name: str, positions: Sequence[int]) -> Doubt:
        headers = [self.labels[index] for index in positions]
        choices = []
        for header in headers:
            label = say("If it is {header!r}", header=header)
            others = {"ignore": [each for each in headers if each != header]}
            choices.append(
                Choice(label, {**self.scope.mapping(label, name, header).options, **others})
            )
        if self.columns[name].kind in _IN_PARTS:
            choices.append(self.scope.mapping(say("If they are its parts"), name, *headers))
        names = joined(say(" and "), map(repr, headers))
        what = say("{names} could each be {name}.", names=names, name=name)
        return self.scope.doubt("rivals", what, "", choices, headers[0], self.table.header_row)

    def _missing(self, group: Sequence[str]) -> Doubt:
        name, alike = group[0], list(self._alike(group))
        hint = say(" Is it {alike!r}?", alike=alike[0][1]) if alike else ""
        choices = [
            self.scope.mapping(say("If it is {header!r}", header=header), column, header)
            for column, header in alike[:3]
        ]
        if name == "principal" and len(alike) > 1:
            parts = [header for _column, header in alike]
            choices.append(self.scope.mapping(say("If they are its parts"), name, *parts))
        due = [likely_spellings(True).get(long_key(each), ("", 0))[0] for each in self.labels]
        if name == "days_past_due" and "due_on" in due:
            choices.append(
                Choice(say("If each row is an unpaid instalment"), {"instalments": True})
            )
        names = joined(
            say(" or "), (f"--column {self.scope.prefix}{each}=HEADER" for each in group)
        )
        choices.append(Choice(say("Name its header with {flags}", flags=names), {}))
        what = say("there is no column {name}.{hint}", name=name, hint=hint)
        return self.scope.doubt("missing", what, "", choices)

    def _alike(self, group: Sequence[str]) -> Iterator[tuple[str, str]]:
        taken = {part for parts in self.parts.values() for part in parts} | self.ignored
        topic = {"principal": "balance", "days_past_due": "arrears"}.get(group[0], "")
        for index, header in enumerate(self.labels):
            name = resembled(header, [self.columns[each] for each in group])
            if topic == "arrears" and _NOT_DAYS.search(long_key(header)):
                continue
            if index not in taken and (name or topics.of_header(header) == topic):
                is_date = topic == "arrears" and long_key(header).startswith(
                    ("fecha", "vencimiento")
                )
                yield group[-1] if is_date else name or group[0], header
