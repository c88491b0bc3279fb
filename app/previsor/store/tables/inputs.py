"""Loan books and registry deliveries. A correction is a new row; none is edited."""

from sqlalchemy import (
    JSON,
    BigInteger,
    Boolean,
    Column,
    Date,
    ForeignKey,
    Integer,
    SmallInteger,
    Table,
    Text,
)

from previsor.store.tables import (
    authorship,
    debtor_key_column,
    in_database_column,
    metadata,
    optional,
    required,
)

# Of several books with one date, the last imported counts.
book = Table(
    "book",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("as_of", Date, nullable=False, index=True),
    *required(Text, "source_name", "source_sha256"),
    Column("file", ForeignKey("archive_file.path")),
    *required(BigInteger, "loans", "debtors", "principal", "accrued_interest", "exposure"),
    *required(JSON, "options", "notices"),
    *authorship(),
    in_database_column(),
)

loan = Table(
    "loan",
    metadata,
    Column("book_id", Integer, primary_key=True),
    debtor_key_column(),
    Column("loan_id", Text, primary_key=True),
    *required(Text, "debtor_id", "debtor_name", "product", "branch", "portfolio", "currency"),
    *required(BigInteger, "principal", "accrued_interest", "nonperforming_interest"),
    *required(BigInteger, "collateral_a", "collateral_b"),
    *required(Integer, "days_past_due"),
    *required(Text, "legal_status", "refinancing", "exemption"),
    *required(Boolean, "hedged"),
    *optional(Text, "assessed_category", "refinanced_from"),
    *optional(Integer, "instalments_paid", "capital_repaid_share"),
    *optional(BigInteger, "principal_in_currency", "ifrs9_allowance"),
    *optional(Date, "originated_on", "impaired_since", "fully_provisioned_since"),
    *optional(Date, "last_reviewed_on", "matures_on"),
    *optional(BigInteger, "nonperforming_adjustment", "undrawn", "collateral_value"),
    *optional(Integer, "refinancings_12m", "interest_rate"),
    *optional(Text, "repayment", "collateral_type"),
    sqlite_with_rowid=False,
)

delivery = Table(
    "delivery",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("period", Integer, nullable=False, index=True),
    *required(Text, "kind"),  # monthly, table or history
    *required(Date, "available_on"),
    *required(Text, "availability"),  # given, archive or assumed
    *required(Text, "source_name", "source_sha256"),
    Column("file", ForeignKey("archive_file.path"), nullable=False),
    *optional(Integer, "block"),  # which of a history file's months; 0 is the newest
    Column("replaces_id", ForeignKey("delivery.id")),  # the same data with a corrected date
    *required(BigInteger, "rows", "debtors", "lenders", "repeats", "amount", "median_amount"),
    *required(JSON, "notices"),
    *authorship(),
)

delivery_total = Table(
    "delivery_total",
    metadata,
    Column("delivery_id", ForeignKey("delivery.id"), primary_key=True),
    Column("lender", Text, primary_key=True),
    Column("level", SmallInteger, primary_key=True),
    Column("company", Boolean, primary_key=True),
    *required(BigInteger, "rows", "amount"),
    sqlite_with_rowid=False,
)

# The periods of each lender's rows in a monthly file: a rectification goes by the row's own.
delivery_period = Table(
    "delivery_period",
    metadata,
    Column("delivery_id", ForeignKey("delivery.id"), primary_key=True),
    Column("period", Integer, primary_key=True),
    Column("lender", Text, primary_key=True),
    sqlite_with_rowid=False,
)

rectification = Table(
    "rectification",
    metadata,
    Column("id", Integer, primary_key=True),
    *required(Text, "kind"),  # full or partial
    *required(Date, "available_on"),
    *required(Text, "availability", "source_name", "source_sha256"),
    Column("file", ForeignKey("archive_file.path"), nullable=False),
    Column("replaces_id", ForeignKey("rectification.id")),  # the same data, corrected
    *required(JSON, "notices"),
    *authorship(),
)

rectification_total = Table(
    "rectification_total",
    metadata,
    Column("rectification_id", ForeignKey("rectification.id"), primary_key=True),
    Column("period", Integer, primary_key=True),
    *required(BigInteger, "rows", "deletions"),
    sqlite_with_rowid=False,
)

# What the user said of a lender that a table gives by name. The last word on a name counts.
lender_decision = Table(
    "lender_decision",
    metadata,
    Column("id", Integer, primary_key=True),
    *required(Text, "name", "meaning"),  # a lender's code, or a type of lender
    *authorship(),
)

lender_name = Table(
    "lender_name",
    metadata,
    Column("id", Integer, primary_key=True),
    *required(Text, "lender", "name"),
    *authorship(),
)

# A delivery's rows for the debtors that some run in the database has classified with it, as
# delivered: before rectifications, and without lenders carried forward.
position = Table(
    "lender_position",
    metadata,
    Column("delivery_id", Integer, primary_key=True),
    debtor_key_column(),
    Column("lender", Text, primary_key=True),
    *optional(Text, "lender_type"),
    *required(SmallInteger, "level"),
    *required(BigInteger, "amount"),
    *required(Boolean, "recategorised"),
    sqlite_with_rowid=False,
)
