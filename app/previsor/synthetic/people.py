"""The people and companies of the synthetic country, in blocks that are seeded apart."""

from dataclasses import dataclass
from enum import IntEnum

import numpy as np

from previsor.errors import PrevisorError
from previsor.language import say
from previsor.synthetic.bank import Bank, Floats, Ints, Mask

BLOCK_DEBTORS = 50_000
BLOCK_OUTSIDERS = 70_000
# Those who borrow from us, have done so or will, for each debtor of the last book.
MARKET_PER_DEBTOR = 1.4
# Measured averages, which size the padding of a delivery.
LINES_PER_DEBTOR = 4.23
LINES_PER_OUTSIDER = 1.7

COMPANY_SHARE = 0.013
COMPANY_SHARE_OF_MARKET = 0.025
FOREIGN_SHARE = 0.001

# Identity numbers of newborns have only reached the 70 millions.
FIRST_DOCUMENT = 80_000_000
DOCUMENTS = 10_000_000
PERSON_PREFIXES = np.array([20, 27, 24])
CAPACITY = DOCUMENTS * len(PERSON_PREFIXES)
# Coprime with CAPACITY: ids are all different, and every block spans their whole range.
_SCATTER = 18_541_021
_CHECK_WEIGHTS = (2, 3, 4, 5, 6, 7, 2, 3, 4, 5)  # from the right


class Stream(IntEnum):
    """Each part draws from its own generator, so that writing one file never alters another."""

    PEOPLE = 0
    DEBTS = 1
    SITUATIONS = 2
    LEDGER = 3
    BOOK = 4
    DELIVERY = 5
    HISTORY = 6
    WRITE_OFFS = 7


@dataclass(frozen=True)
class Block:
    """The people numbered from `first`. With no `debtors`, they never deal with our bank."""

    bank: Bank
    first: int
    size: int
    debtors: int

    def random(self, stream: Stream, month: int = 0) -> np.random.Generator:
        return np.random.default_rng([self.bank.seed, self.first, stream, month])


@dataclass(frozen=True)
class People:
    number: Ints
    tax_id: Ints
    company: Mask
    foreign: Mask
    risk: Floats  # standard normal, and never written to any file


def market_blocks(bank: Bank) -> list[Block]:
    blocks, first = [], 0
    for done in range(0, bank.debtors, BLOCK_DEBTORS):
        debtors = min(BLOCK_DEBTORS, bank.debtors - done)
        blocks.append(Block(bank, first, int(debtors * MARKET_PER_DEBTOR) + 1, debtors))
        first += blocks[-1].size
    return _within_capacity(blocks)


def national_blocks(bank: Bank) -> list[Block]:
    blocks = market_blocks(bank)
    start = blocks[-1].first + blocks[-1].size
    end = start + int((bank.registry_lines - bank.debtors * LINES_PER_DEBTOR) / LINES_PER_OUTSIDER)
    for first in range(start, end, BLOCK_OUTSIDERS):
        blocks.append(Block(bank, first, min(BLOCK_OUTSIDERS, end - first), debtors=0))
    return _within_capacity(blocks)


def people_of(block: Block) -> People:
    random = block.random(Stream.PEOPLE)
    number = np.arange(block.first, block.first + block.size)
    document, series = np.divmod((number + 1) * _SCATTER % CAPACITY, len(PERSON_PREFIXES))
    # Companies have one prefix, so they all come from one series.
    share = COMPANY_SHARE_OF_MARKET if block.debtors else COMPANY_SHARE
    company = (series == 0) & (random.random(block.size) < share * len(PERSON_PREFIXES))
    foreign = (random.random(block.size) < FOREIGN_SHARE) & (block.debtors == 0)
    prefix = np.where(company, 30, PERSON_PREFIXES[series])
    tax_id = _tax_ids(prefix, FIRST_DOCUMENT + document)
    return People(number, tax_id, company, foreign, random.standard_normal(block.size))


def _tax_ids(prefix: Ints, document: Ints) -> Ints:
    """Where the check digit would be ten, the prefix becomes 23 or 33, as in real CUITs."""
    body = prefix * 10**8 + document
    check = _check_digits(body)
    again = check == 10
    body[again] = (prefix[again] // 10 * 10 + 3) * 10**8 + document[again]
    check[again] = _check_digits(body[again])
    return body * 10 + check


def _check_digits(body: Ints) -> Ints:
    total = sum(body // 10**place % 10 * weight for place, weight in enumerate(_CHECK_WEIGHTS))
    return np.asarray(-total % 11)


def _within_capacity(blocks: list[Block]) -> list[Block]:
    if blocks[-1].first + blocks[-1].size > CAPACITY:
        raise PrevisorError(
            say(
                "There are synthetic tax ids for {count:,} people. Ask for fewer debtors or lines.",
                count=CAPACITY,
            )
        )
    return blocks
