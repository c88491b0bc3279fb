"""A run's IFRS 9 allowance, and what became of the forecasts of a year before."""

from sqlalchemy import BigInteger, Column, Double, ForeignKey, Integer, SmallInteger, Table, Text

from previsor.store.tables import debtor_key_column, metadata, optional, required

loan_allowance = Table(
    "loan_allowance",
    metadata,
    Column("run_id", Integer, primary_key=True),
    debtor_key_column(),
    Column("loan_id", Text, primary_key=True),
    *required(SmallInteger, "stage"),
    *required(Text, "stage_reason", "segment"),
    *required(BigInteger, "exposure", "allowance"),
    *optional(Double, "pd_12m", "pd_lifetime", "lgd"),
    sqlite_with_rowid=False,
)

# allowances.sums describes the dimensions.
run_allowance = Table(
    "run_allowance",
    metadata,
    Column("run_id", ForeignKey("run.id"), primary_key=True),
    Column("dimension", Text, primary_key=True),
    Column("value", Text, primary_key=True),
    Column("stage", SmallInteger, primary_key=True),
    *required(BigInteger, "loans", "exposure", "allowance"),
    sqlite_with_rowid=False,
)

# allowances.follow_up.FollowUp describes the figures.
allowance_follow_up = Table(
    "allowance_follow_up",
    metadata,
    Column("run_id", ForeignKey("run.id"), primary_key=True),
    Column("stage", SmallInteger, primary_key=True),  # at the time of the forecast
    Column("forecast_run_id", ForeignKey("run.id"), nullable=False),
    Column("last_run_id", ForeignKey("run.id"), nullable=False),  # that of the twelfth month
    *required(BigInteger, "loans", "defaults", "vanished"),
    *required(BigInteger, "expected_loss", "written_off", "recovered", "held"),
    *required(Double, "expected_defaults", "defaults_variance", "loss_variance"),
    sqlite_with_rowid=False,
)
