"""Writes a cumulative file of partial rectifications, most of them deletions, as the real one."""

from pathlib import Path

import numpy as np

from previsor.domain.months import add_months, months_between
from previsor.synthetic import fields
from previsor.synthetic.bank import Bank
from previsor.synthetic.people import Stream, national_blocks, people_of
from previsor.synthetic.ratings import ratings
from previsor.synthetic.registry_file import published_on

FIRST_PERIOD = 200101
DELETIONS = 0.82

_WIDTHS = {"lender": 5, "period": 6, "id": 13, "name": 55, "situation": 2, "amount": 12, "end": 2}
_LINE = np.dtype([(name, f"S{width}") for name, width in _WIDTHS.items()])


def write_rectifications(bank: Bank, folder: Path, month: int) -> Path:
    """One line for each row of that month's delivery, of any period from 2001 to that month."""
    [month] = bank.checked([month])
    ages = range(months_between(FIRST_PERIOD, month) + 1)
    periods = np.array([add_months(month, -age) for age in ages], "S6")
    target = folder / f"{month}INFRETPA"
    target.mkdir()
    (target / f"Fecha_Proceso_{published_on(month):%Y%m%d}.txt").touch()
    with (target / "inf_retparc.txt").open("wb") as file:
        for block in national_blocks(bank):
            people, random = people_of(block), block.random(Stream.DELIVERY, month)
            for _month, rated in ratings(block, people, [month], late=True):
                rows = rated[rated["situation"] > 0]
                stays = random.random(len(rows)) >= DELETIONS
                lines = np.empty(len(rows), _LINE)
                lines["lender"] = fields.zero_padded(rows["lender"], 5)
                lines["period"] = random.choice(periods, len(rows))
                lines["id"] = fields.identities(people)[rows["person"]]
                lines["name"] = b"NOMBRE SINTETICO".ljust(_WIDTHS["name"])
                lines["situation"] = fields.SITUATIONS[rows["situation"] * stays]
                lines["amount"] = fields.amounts(rows["loans"] * stays)
                lines["end"] = b"\r\n"
                file.write(lines.tobytes())
    return target
