"""Runs and their results. Of several runs with one date, the last counts."""

from sqlalchemy import (
    JSON,
    BigInteger,
    Boolean,
    Column,
    Date,
    Double,
    ForeignKey,
    Integer,
    SmallInteger,
    Table,
    Text,
)

from previsor.domain.measures import MEASURES
from previsor.store.tables import (
    authorship,
    debtor_key_column,
    in_database_column,
    metadata,
    optional,
    required,
)

run = Table(
    "run",
    metadata,
    Column("id", Integer, primary_key=True),
    Column("as_of", Date, nullable=False, index=True),
    Column("book_id", ForeignKey("book.id"), nullable=False),
    Column("delivery_id", ForeignKey("delivery.id")),  # none with --without-registry
    Column("next_delivery_id", ForeignKey("delivery.id")),  # in force on the first of next month
    Column("prior_run_id", ForeignKey("run.id")),  # the last run of an earlier month
    Column("rulebook", ForeignKey("document.sha256"), nullable=False),
    Column("settings", ForeignKey("document.sha256"), nullable=False),
    # Every input with its hash, as canonical JSON. Its own hash is the run's identity.
    Column("inputs", ForeignKey("document.sha256"), nullable=False),
    *required(Text, "program_version"),
    *required(JSON, "notices"),
    # The results in the archive; none once the detail has been pruned.
    Column("debtors_file", ForeignKey("archive_file.path")),
    Column("loans_file", ForeignKey("archive_file.path")),
    Column("features_file", ForeignKey("archive_file.path")),  # what the cards were given
    *authorship(),
    in_database_column(),
    Column("allowances_file", ForeignKey("archive_file.path")),  # with an allowance model
)

debtor_result = Table(
    "debtor_result",
    metadata,
    Column("run_id", Integer, primary_key=True),
    debtor_key_column(),
    *required(Text, "debtor_id", "portfolio", "legal_status"),
    *required(Boolean, "commercial_rules"),
    *required(Integer, "loans", "days_past_due"),
    *required(Text, "arrears_category", "own_category", "own_reason"),
    *required(BigInteger, "registry_debt", "group_debt"),
    *required(SmallInteger, "group_lenders", "peak_level"),
    *required(Text, "computed_category", "category", "reason"),
    *optional(Text, "status_category", "assessed_floor", "court_agreement_floor"),
    *optional(Text, "special_treatment_floor", "refinanced_floor", "review_overdue_floor"),
    *optional(Text, "override_category", "prior_category"),
    *optional(Date, "impaired_since", "unimpaired_on"),
    *required(Boolean, "long_impaired", "near_discrepancy"),
    *optional(Text, "review_trigger"),
    *optional(Date, "last_reviewed_on", "review_triggered_on", "review_due_on"),
    *required(BigInteger, "exposure", "provision", "discrepancy_cost"),
    *required(Text, "next_category", "next_reason"),
    *required(BigInteger, "next_provision"),
    *optional(Integer, "score", "challenger_score"),
    *optional(Double, "pd", "challenger_pd"),
    *optional(Text, "rating"),
    *optional(BigInteger, "gross_expected_loss", "expected_loss"),
    *optional(Integer, "reclassification_score", "reclassification_challenger_score"),
    *optional(Double, "reclassification_pd", "reclassification_challenger_pd"),
    *optional(BigInteger, "provision_at_stake", "expected_extra_provision"),
    *optional(Text, "repeated_refinancing_floor"),
    *optional(Date, "nonperforming_since", "performing_on"),
    sqlite_with_rowid=False,
)

loan_result = Table(
    "loan_result",
    metadata,
    Column("run_id", Integer, primary_key=True),
    debtor_key_column(),
    Column("loan_id", Text, primary_key=True),
    *required(Text, "category"),
    *required(BigInteger, "exposure", "exempt", "part_a", "part_interest", "part_b", "part_rest"),
    *required(Integer, "rate_b", "rate_rest"),
    *required(BigInteger, "provision", "discrepancy_cost"),
    *optional(Date, "fully_provisioned_since", "underprovisioned_on", "write_off_from"),
    *optional(BigInteger, "gross_expected_loss", "expected_loss"),
    *optional(BigInteger, "adjustment", "entry_rate"),
    *optional(Date, "entry_book_on"),
    sqlite_with_rowid=False,
)

run_total = Table(
    "run_total",
    metadata,
    Column("run_id", ForeignKey("run.id"), primary_key=True),
    Column("dimension", Text, primary_key=True),
    Column("value", Text, primary_key=True),
    Column("category", Text, primary_key=True),
    *required(BigInteger, *MEASURES),
    sqlite_with_rowid=False,
)

run_flow = Table(
    "run_flow",
    metadata,
    Column("run_id", ForeignKey("run.id"), primary_key=True),
    Column("kind", Text, primary_key=True),
    Column("origin", Text, primary_key=True),
    Column("destination", Text, primary_key=True),
    *required(BigInteger, "count", "exposure", "provision"),
    sqlite_with_rowid=False,
)
