"""What each run measured of its cards and its portfolio, and what became of past scores."""

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    Double,
    ForeignKey,
    Integer,
    Table,
    Text,
    UniqueConstraint,
)

from previsor.store.tables import metadata, optional, required

# analytics.indicators.Indicator describes the columns. A light is not stored: it follows from these
# and from the limits, which are those of the close once a month is closed.
reading = Table(
    "reading",
    metadata,
    Column("run_id", ForeignKey("run.id"), primary_key=True),
    Column("purpose", Text, primary_key=True),
    Column("role", Text, primary_key=True),
    Column("name", Text, primary_key=True),
    Column("subject", Text, primary_key=True),
    *required(BigInteger, "size"),
    *optional(Double, "value", "base", "error", "p_value", "points"),
    *optional(Integer, "cohort"),
    *optional(Boolean, "independent"),
    sqlite_with_rowid=False,
)

# The debtors scored by one run, followed through the next twelve months.
cohort = Table(
    "cohort",
    metadata,
    Column("id", Integer, primary_key=True),
    *required(Text, "purpose"),
    Column("scored_run_id", ForeignKey("run.id"), nullable=False),
    Column("last_run_id", ForeignKey("run.id"), nullable=False),  # that of the twelfth month
    Column("measured_run_id", ForeignKey("run.id"), nullable=False),  # the run that stored this
    # Of the reclassification champion; analytics.cohorts.Forecast describes them.
    *required(BigInteger, "forecast", "leavers_forecast", "at_stake", "cost"),
    UniqueConstraint("last_run_id", "purpose"),
)

cohort_score = Table(
    "cohort_score",
    metadata,
    Column("cohort_id", ForeignKey("cohort.id"), primary_key=True),
    Column("role", Text, primary_key=True),
    Column("score", Integer, primary_key=True),
    *required(BigInteger, "goods", "bads", "leavers"),
    sqlite_with_rowid=False,
)

largest_debtor = Table(
    "largest_debtor",
    metadata,
    Column("run_id", ForeignKey("run.id"), primary_key=True),
    Column("place", Integer, primary_key=True),
    *required(Text, "debtor_id", "debtor_name", "category"),
    *required(BigInteger, "exposure", "provision"),
    sqlite_with_rowid=False,
)
