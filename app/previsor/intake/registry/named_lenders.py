"""Settles who a lender is where a table gives its name: its type decides whether it counts."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from difflib import get_close_matches
from pathlib import Path

from previsor.domain.codes import lender_code
from previsor.errors import InputError, PrevisorError, Problem
from previsor.intake.tables.headers import normal_name
from previsor.language import say

TYPE_WORDS = {
    "bank": ("banco",),
    "financial_company": ("compania financiera", "financiera"),
    "financial_trust": ("fideicomiso financiero", "fideicomiso"),
    "card_issuer": ("emisora de tarjetas", "emisor de tarjetas", "tarjeta", "tarjeta de credito"),
    "other_provider": ("otro proveedor", "otros proveedores", "proveedor no financiero"),
    "guarantee_society": ("sociedad de garantia reciproca", "sgr", "fondo de garantia"),
    "peer_to_peer": ("p2p", "plataforma p2p", "entre particulares"),
}
_TYPES = {normal_name(word): kind for kind, words in TYPE_WORDS.items() for word in (kind, *words)}
_LEGAL_FORM = re.compile(
    r"_(s_?a(_?u)?|s_?r_?l|sociedad_anonima(_unipersonal)?|sociedad_de_responsabilidad_limitada)$"
)


def name_key(name: str) -> str:
    """The same whatever the case, accents, punctuation and legal form, such as S. A."""
    return _LEGAL_FORM.sub("", normal_name(name.casefold())).replace("_", "") or name


def code_in(text: str) -> str | None:
    """A spreadsheet can turn code 00007 into 7.0, and 55001 into 55.001. A name may follow."""
    if named := re.match(r" *([0-9]{1,5}) *[-–] *[^\W\d_]", text):
        return lender_code(named[1])
    if re.fullmatch(r"[1-9][0-9]?[.,][0-9]{3}", text):
        return lender_code(re.sub("[.,]", "", text))
    digits = re.fullmatch(r"([0-9]+)(?:[.,]00?)?", text.strip())
    return lender_code(digits[1]) if digits else None


def decisions(given: Mapping[str, str]) -> dict[str, str]:
    """Each name with a code of five digits or a type, from what the user wrote."""
    decided = {}
    for name, written in given.items():
        meaning = code_in(str(written)) or _TYPES.get(normal_name(str(written)))
        if (
            meaning is None
            or not name.strip()
            or code_in(name)
            or (meaning.isdigit() and len(meaning) > 5)
        ):
            raise PrevisorError(
                say(
                    "--lender {name}={written} is not valid. Give a lender's name, and after the"
                    " sign its code or one of these types: {types}.",
                    name=name,
                    written=written,
                    types=", ".join(TYPE_WORDS),
                )
            )
        decided[name.strip()] = meaning
    return decided


class NamedLenders:
    """The user's word on a name comes first, then the rulebook's, then the stored names."""

    def __init__(
        self,
        decided: Iterable[tuple[str, str]],
        in_rulebook: Collection[str],
        stored: Iterable[tuple[str, str]],
    ) -> None:
        self._codes: dict[str, dict[str, str]] = defaultdict(dict)
        for code, name in stored:
            self._codes[name_key(name)][code] = name
        self._known: dict[str, tuple[str, str | None]] = {
            **{key: (min(codes), None) for key, codes in self._codes.items() if len(codes) == 1},
            **{name_key(name): (name, None) for name in in_rulebook},
            **{
                name_key(name): (name, meaning) if meaning in TYPE_WORDS else (meaning, None)
                for name, meaning in decided
            },
        }
        self._spellings: dict[str, str] = {}
        self._unsettled: dict[str, str] = {}
        self.taken_as: dict[str, str] = {}  # each name as written, with its code or type

    def resolved(self, written: str) -> tuple[str, str | None]:
        """The lender to store, and its type if the user gave one."""
        if code := code_in(written):
            return code, None
        name, key = written.strip(), name_key(written)
        # Two spellings of one name must not pass for the two lenders that the rule needs.
        lender, kind = self._known.get(key) or (self._spellings.setdefault(key, name), None)
        if kind or lender.isdigit():
            self.taken_as[name] = kind or lender
        return lender, kind

    def note_untyped(self, written: str) -> None:
        if not code_in(written) and (key := name_key(written)) not in self._known:
            self._unsettled.setdefault(key, written.strip())

    def require_settled(self, path: Path, header: str) -> None:
        if self._unsettled:
            problems = [self._asked(key, name, header) for key, name in self._unsettled.items()]
            raise InputError(str(path), problems)

    def _asked(self, key: str, name: str, header: str) -> Problem:
        message = say(
            "it is not known which lender {name} is, nor its type. Taken as an other provider,"
            " it would never trip the discrepancy rule, and the provision could be too low.",
            name=name,
        )
        alike = [
            f"{code} {stored}"
            for near in get_close_matches(key, self._codes, 3, 0.8)
            for code, stored in self._codes[near].items()
        ]
        if alike:
            message += " " + say(
                "Stored lenders with such a name: {alike}.", alike="; ".join(alike)
            )
        remedy = say(
            'Give its code or its type once, as --lender "{name}=CODE" or --lender "{name}=bank",'
            " or add a lender_type column. A monthly file with its Maeent.txt stores the names.",
            name=name,
        )
        return Problem(message, remedy, None, header)
