"""The record of everything that a run reads. A run is a function of this and nothing else."""

from datetime import date
from typing import Literal, Self

from sqlalchemy import Connection

from previsor.settings.bank import ExpectedLoss
from previsor.store.records import Record, read_document
from previsor.validation import Section


class StoredInput(Section):
    """A stored book or delivery: its row, its month, and the hash of the file imported."""

    id: int
    month: int
    sha256: str
    # Its name in the archive, which carries the hash of what was read from the file: that depends
    # on the exchange rates, the columns' mapping and the like. Format 1 lacks it.
    file: str | None = None


class StoredRectification(Section):
    id: int
    sha256: str
    file: str


class StoredDelivery(StoredInput):
    """A delivery, and what amends it when it is read. Format 1 has no amendments."""

    carried: tuple[str, ...] = ()  # lenders that keep their rows of the month before
    rectifications: tuple[StoredRectification, ...] = ()  # in the order in which they apply


class Override(Section):
    id: int
    debtor_key: int
    category: str


class DeployedCard(Section):
    id: int
    purpose: str
    role: str
    document: str


class DeployedModel(Section):
    """The allowance model, and the default card deployed beside it, which spreads its PDs."""

    id: int
    document: str
    default_card_id: int | None


class LookBack(Section):
    """What features read besides today's book and delivery, newest first."""

    books: tuple[StoredInput, ...] = ()
    deliveries: tuple[StoredDelivery, ...] = ()
    price_index: float | None = None


class InForce(Section):
    """The delivery and the overrides in force on a date."""

    as_of: date
    delivery: StoredDelivery | None
    overrides: tuple[Override, ...]


class WriteOffsUsed(Section):
    """The write-offs and recoveries of those imports, dated after `after` and up to the run."""

    after: date
    imports: tuple[int, ...]
    sha256: str
    written_off: int
    recovered: int


class BookRates(Section):
    """The pesos for one unit of each currency in a stored book."""

    as_of: date
    rates: dict[str, str]


class RunInputs(Section):
    # 1 is that of release 0.1.0. A stored run keeps its format, and is replayed by it.
    format: Literal[1, 2] = 2
    program_version: str
    institution: str
    rulebook: str
    book: StoredInput
    today: InForce
    outlook: InForce
    earlier_delivery: StoredDelivery | None  # the period before, unless the prior run saw both
    prior_run_id: int | None
    prior_inputs: str | None
    # The files of a prior run of format 1, whose identity does not settle its figures.
    prior_results: tuple[str | None, ...] = ()
    cards: tuple[DeployedCard, ...]
    look_back: LookBack
    recovery: ExpectedLoss
    write_offs: WriteOffsUsed | None = None
    # See `past`. None under rules that do not provision adjustments.
    rates: tuple[BookRates, ...] | None = None
    retraced: tuple[str, ...] = ()  # the debtors' files of the earlier runs that had no `rates`
    allowance: DeployedModel | None = None
    measured_recoveries: tuple[str, ...] = ()  # the keys of `recovery` that that model gave

    @property
    def first_definitions(self) -> bool:
        """Whether the run was made by the definitions of release 0.1.0, and is replayed by them."""
        return self.format == 1

    @classmethod
    def of(cls, db: Connection, run: Record) -> Self:
        return cls.model_validate_json(read_document(db, run.inputs))
