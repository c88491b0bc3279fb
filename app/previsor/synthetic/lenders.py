"""The other lenders: made-up names, with codes from the top of each type's real range."""

from typing import NamedTuple

import numpy as np

from previsor.synthetic.bank import CODE, NAME, Ints


class Kind(NamedTuple):
    name: str
    first_code: int
    lenders: int
    share_of_rows: float


KINDS = (
    Kind("Banco Sintético", 901, 72, 0.48),
    Kind("Fideicomiso Financiero Sintético", 10901, 30, 0.02),
    Kind("Compañía Financiera Sintética", 45901, 10, 0.035),
    Kind("Caja de Crédito Sintética", 65901, 4, 0.015),
    Kind("Emisora de Tarjetas Sintética", 71901, 90, 0.13),
    Kind("Proveedor de Crédito Sintético", 55701, 200, 0.2),
    Kind("Billetera Sintética", 72901, 90, 0.11),
    Kind("Sociedad de Garantía Sintética", 51901, 40, 0.006),
    Kind("Plataforma Sintética entre Particulares", 40901, 8, 0.004),
)
GUARANTEE_CODES = range(50_000, 52_000)

CODES = np.concatenate([kind.first_code + np.arange(kind.lenders) for kind in KINDS])

# How many months late each code reports: one lender in ten is one or two behind.
MAX_LAG = 2
LAG = np.zeros(100_000, np.int64)
LAG[CODES[CODES % 20 == 5]] = 1
LAG[CODES[CODES % 20 == 15]] = MAX_LAG


def _tickets() -> Ints:
    """Each code, as often as its market share: a few large lenders and a long tail."""
    sizes = [1 / (2 + np.arange(kind.lenders)) for kind in KINDS]
    shares = [
        size / size.sum() * kind.share_of_rows for size, kind in zip(sizes, KINDS, strict=True)
    ]
    return np.repeat(CODES, np.ceil(np.concatenate(shares) * 100_000).astype(np.int64))


_TICKETS = _tickets()


def draw_lenders(random: np.random.Generator, count: int) -> Ints:
    return _TICKETS[random.integers(len(_TICKETS), size=count)]


def directory() -> bytes:
    """Maeent.txt. Like the real one, it has a name with a semicolon and one with a control byte."""
    names = {
        kind.first_code + index: f"{kind.name} {index + 1}"
        for kind in KINDS
        for index in range(kind.lenders)
    }
    names[int(CODE)] = NAME
    names[55_800] += "; en liquidación"
    names[55_801] += "\x1f"
    lines = (f"{code:05}{name:<70}\r\n" for code, name in sorted(names.items()))
    return "".join(lines).encode("latin-1")
