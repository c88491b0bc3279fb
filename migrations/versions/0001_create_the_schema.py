"""Create the schema."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "alert",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("subject", sa.Text(), nullable=False),
        sa.Column("state", sa.Text(), nullable=False),
        sa.Column("previous_state", sa.Text(), nullable=False),
        sa.Column("as_of", sa.Date(), nullable=False),
        sa.Column("notice", sa.JSON(), nullable=False),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.Column("created_by", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_alert"),
    )
    with op.batch_alter_table("alert", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_alert_subject"), ["subject"], unique=False)

    op.create_table(
        "alert_subject",
        sa.Column("subject", sa.Text(), nullable=False),
        sa.Column("state", sa.Text(), nullable=False),
        sa.Column("as_of", sa.Date(), nullable=False),
        sa.PrimaryKeyConstraint("subject", name="pk_alert_subject"),
    )
    op.create_table(
        "archive_file",
        sa.Column("path", sa.Text(), nullable=False),
        sa.Column("sha256", sa.Text(), nullable=False),
        sa.Column("bytes", sa.BigInteger(), nullable=False),
        sa.Column("rows", sa.BigInteger(), nullable=False),
        sa.PrimaryKeyConstraint("path", name="pk_archive_file"),
    )
    op.create_table(
        "category_override",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("debtor_key", sa.BigInteger(), nullable=False),
        sa.Column("debtor_id", sa.Text(), nullable=False),
        sa.Column("author", sa.Text(), nullable=False),
        sa.Column("reason", sa.Text(), nullable=False),
        sa.Column("category", sa.Text(), nullable=True),
        sa.Column("computed_category", sa.Text(), nullable=True),
        sa.Column("starts_on", sa.Date(), nullable=False),
        sa.Column("expires_on", sa.Date(), nullable=True),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.Column("created_by", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_category_override"),
    )
    with op.batch_alter_table("category_override", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_category_override_debtor_key"), ["debtor_key"], unique=False
        )

    op.create_table(
        "debtor_result",
        sa.Column("run_id", sa.Integer(), nullable=False),
        sa.Column("debtor_key", sa.BigInteger(), nullable=False),
        sa.Column("debtor_id", sa.Text(), nullable=False),
        sa.Column("portfolio", sa.Text(), nullable=False),
        sa.Column("legal_status", sa.Text(), nullable=False),
        sa.Column("commercial_rules", sa.Boolean(), nullable=False),
        sa.Column("loans", sa.Integer(), nullable=False),
        sa.Column("days_past_due", sa.Integer(), nullable=False),
        sa.Column("arrears_category", sa.Text(), nullable=False),
        sa.Column("own_category", sa.Text(), nullable=False),
        sa.Column("own_reason", sa.Text(), nullable=False),
        sa.Column("registry_debt", sa.BigInteger(), nullable=False),
        sa.Column("group_debt", sa.BigInteger(), nullable=False),
        sa.Column("group_lenders", sa.SmallInteger(), nullable=False),
        sa.Column("peak_level", sa.SmallInteger(), nullable=False),
        sa.Column("computed_category", sa.Text(), nullable=False),
        sa.Column("category", sa.Text(), nullable=False),
        sa.Column("reason", sa.Text(), nullable=False),
        sa.Column("status_category", sa.Text(), nullable=True),
        sa.Column("assessed_floor", sa.Text(), nullable=True),
        sa.Column("court_agreement_floor", sa.Text(), nullable=True),
        sa.Column("special_treatment_floor", sa.Text(), nullable=True),
        sa.Column("refinanced_floor", sa.Text(), nullable=True),
        sa.Column("review_overdue_floor", sa.Text(), nullable=True),
        sa.Column("override_category", sa.Text(), nullable=True),
        sa.Column("prior_category", sa.Text(), nullable=True),
        sa.Column("impaired_since", sa.Date(), nullable=True),
        sa.Column("unimpaired_on", sa.Date(), nullable=True),
        sa.Column("long_impaired", sa.Boolean(), nullable=False),
        sa.Column("near_discrepancy", sa.Boolean(), nullable=False),
        sa.Column("review_trigger", sa.Text(), nullable=True),
        sa.Column("last_reviewed_on", sa.Date(), nullable=True),
        sa.Column("review_triggered_on", sa.Date(), nullable=True),
        sa.Column("review_due_on", sa.Date(), nullable=True),
        sa.Column("exposure", sa.BigInteger(), nullable=False),
        sa.Column("provision", sa.BigInteger(), nullable=False),
        sa.Column("discrepancy_cost", sa.BigInteger(), nullable=False),
        sa.Column("next_category", sa.Text(), nullable=False),
        sa.Column("next_reason", sa.Text(), nullable=False),
        sa.Column("next_provision", sa.BigInteger(), nullable=False),
        sa.Column("score", sa.Integer(), nullable=True),
        sa.Column("challenger_score", sa.Integer(), nullable=True),
        sa.Column("pd", sa.Double(), nullable=True),
        sa.Column("challenger_pd", sa.Double(), nullable=True),
        sa.Column("rating", sa.Text(), nullable=True),
        sa.Column("gross_expected_loss", sa.BigInteger(), nullable=True),
        sa.Column("expected_loss", sa.BigInteger(), nullable=True),
        sa.Column("reclassification_score", sa.Integer(), nullable=True),
        sa.Column("reclassification_challenger_score", sa.Integer(), nullable=True),
        sa.Column("reclassification_pd", sa.Double(), nullable=True),
        sa.Column("reclassification_challenger_pd", sa.Double(), nullable=True),
        sa.Column("provision_at_stake", sa.BigInteger(), nullable=True),
        sa.Column("expected_extra_provision", sa.BigInteger(), nullable=True),
        sa.PrimaryKeyConstraint("run_id", "debtor_key", name="pk_debtor_result"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "document",
        sa.Column("sha256", sa.Text(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("content", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("sha256", name="pk_document"),
    )
    op.create_table(
        "event",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("action", sa.Text(), nullable=False),
        sa.Column("summary", sa.Text(), nullable=False),
        sa.Column("detail", sa.JSON(), nullable=False),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.Column("created_by", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_event"),
    )
    op.create_table(
        "job",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("target", sa.Text(), nullable=False),
        sa.Column("basis", sa.Text(), nullable=False),
        sa.Column("attempt", sa.Integer(), nullable=False),
        sa.Column("status", sa.Text(), nullable=False),
        sa.Column("summary", sa.Text(), nullable=False),
        sa.Column("host", sa.Text(), nullable=False),
        sa.Column("finished_at", sa.DateTime(), nullable=True),
        sa.Column("retry_at", sa.DateTime(), nullable=True),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.Column("created_by", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_job"),
    )
    op.create_table(
        "lender_name",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("lender", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.Column("created_by", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_lender_name"),
    )
    op.create_table(
        "lender_position",
        sa.Column("delivery_id", sa.Integer(), nullable=False),
        sa.Column("debtor_key", sa.BigInteger(), nullable=False),
        sa.Column("lender", sa.Text(), nullable=False),
        sa.Column("lender_type", sa.Text(), nullable=True),
        sa.Column("level", sa.SmallInteger(), nullable=False),
        sa.Column("amount", sa.BigInteger(), nullable=False),
        sa.Column("recategorised", sa.Boolean(), nullable=False),
        sa.PrimaryKeyConstraint("delivery_id", "debtor_key", "lender", name="pk_lender_position"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "loan",
        sa.Column("book_id", sa.Integer(), nullable=False),
        sa.Column("debtor_key", sa.BigInteger(), nullable=False),
        sa.Column("loan_id", sa.Text(), nullable=False),
        sa.Column("debtor_id", sa.Text(), nullable=False),
        sa.Column("debtor_name", sa.Text(), nullable=False),
        sa.Column("product", sa.Text(), nullable=False),
        sa.Column("branch", sa.Text(), nullable=False),
        sa.Column("portfolio", sa.Text(), nullable=False),
        sa.Column("currency", sa.Text(), nullable=False),
        sa.Column("principal", sa.BigInteger(), nullable=False),
        sa.Column("accrued_interest", sa.BigInteger(), nullable=False),
        sa.Column("nonperforming_interest", sa.BigInteger(), nullable=False),
        sa.Column("collateral_a", sa.BigInteger(), nullable=False),
        sa.Column("collateral_b", sa.BigInteger(), nullable=False),
        sa.Column("days_past_due", sa.Integer(), nullable=False),
        sa.Column("legal_status", sa.Text(), nullable=False),
        sa.Column("refinancing", sa.Text(), nullable=False),
        sa.Column("exemption", sa.Text(), nullable=False),
        sa.Column("hedged", sa.Boolean(), nullable=False),
        sa.Column("assessed_category", sa.Text(), nullable=True),
        sa.Column("refinanced_from", sa.Text(), nullable=True),
        sa.Column("instalments_paid", sa.Integer(), nullable=True),
        sa.Column("capital_repaid_share", sa.Integer(), nullable=True),
        sa.Column("principal_in_currency", sa.BigInteger(), nullable=True),
        sa.Column("ifrs9_allowance", sa.BigInteger(), nullable=True),
        sa.Column("originated_on", sa.Date(), nullable=True),
        sa.Column("impaired_since", sa.Date(), nullable=True),
        sa.Column("fully_provisioned_since", sa.Date(), nullable=True),
        sa.Column("last_reviewed_on", sa.Date(), nullable=True),
        sa.PrimaryKeyConstraint("book_id", "debtor_key", "loan_id", name="pk_loan"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "loan_result",
        sa.Column("run_id", sa.Integer(), nullable=False),
        sa.Column("debtor_key", sa.BigInteger(), nullable=False),
        sa.Column("loan_id", sa.Text(), nullable=False),
        sa.Column("category", sa.Text(), nullable=False),
        sa.Column("exposure", sa.BigInteger(), nullable=False),
        sa.Column("exempt", sa.BigInteger(), nullable=False),
        sa.Column("part_a", sa.BigInteger(), nullable=False),
        sa.Column("part_interest", sa.BigInteger(), nullable=False),
        sa.Column("part_b", sa.BigInteger(), nullable=False),
        sa.Column("part_rest", sa.BigInteger(), nullable=False),
        sa.Column("rate_b", sa.Integer(), nullable=False),
        sa.Column("rate_rest", sa.Integer(), nullable=False),
        sa.Column("provision", sa.BigInteger(), nullable=False),
        sa.Column("discrepancy_cost", sa.BigInteger(), nullable=False),
        sa.Column("fully_provisioned_since", sa.Date(), nullable=True),
        sa.Column("underprovisioned_on", sa.Date(), nullable=True),
        sa.Column("write_off_from", sa.Date(), nullable=True),
        sa.Column("gross_expected_loss", sa.BigInteger(), nullable=True),
        sa.Column("expected_loss", sa.BigInteger(), nullable=True),
        sa.PrimaryKeyConstraint("run_id", "debtor_key", "loan_id", name="pk_loan_result"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "price_index",
        sa.Column("month", sa.Integer(), autoincrement=False, nullable=False),
        sa.Column("value", sa.Double(), nullable=False),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.Column("created_by", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("month", name="pk_price_index"),
    )
    op.create_table(
        "alert_acknowledgement",
        sa.Column("alert_id", sa.Integer(), nullable=False),
        sa.Column("note", sa.Text(), nullable=False),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.Column("created_by", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(
            ["alert_id"], ["alert.id"], name="fk_alert_acknowledgement_alert_id"
        ),
        sa.PrimaryKeyConstraint("alert_id", name="pk_alert_acknowledgement"),
    )
    op.create_table(
        "alert_dispatch",
        sa.Column("alert_id", sa.Integer(), nullable=False),
        sa.Column("channel", sa.Text(), nullable=False),
        sa.Column("attempts", sa.Integer(), nullable=False),
        sa.Column("sent_at", sa.DateTime(), nullable=True),
        sa.Column("retry_at", sa.DateTime(), nullable=True),
        sa.Column("error", sa.Text(), nullable=True),
        sa.ForeignKeyConstraint(["alert_id"], ["alert.id"], name="fk_alert_dispatch_alert_id"),
        sa.PrimaryKeyConstraint("alert_id", "channel", name="pk_alert_dispatch"),
    )
    op.create_table(
        "book",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("as_of", sa.Date(), nullable=False),
        sa.Column("source_name", sa.Text(), nullable=False),
        sa.Column("source_sha256", sa.Text(), nullable=False),
        sa.Column("file", sa.Text(), nullable=True),
        sa.Column("loans", sa.BigInteger(), nullable=False),
        sa.Column("debtors", sa.BigInteger(), nullable=False),
        sa.Column("principal", sa.BigInteger(), nullable=False),
        sa.Column("accrued_interest", sa.BigInteger(), nullable=False),
        sa.Column("exposure", sa.BigInteger(), nullable=False),
        sa.Column("options", sa.JSON(), nullable=False),
        sa.Column("notices", sa.JSON(), nullable=False),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.Column("created_by", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["file"], ["archive_file.path"], name="fk_book_file"),
        sa.PrimaryKeyConstraint("id", name="pk_book"),
    )
    with op.batch_alter_table("book", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_book_as_of"), ["as_of"], unique=False)

    op.create_table(
        "card",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("document", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("purpose", sa.Text(), nullable=False),
        sa.Column("version", sa.Integer(), nullable=False),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.Column("created_by", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["document"], ["document.sha256"], name="fk_card_document"),
        sa.PrimaryKeyConstraint("id", name="pk_card"),
        sa.UniqueConstraint("document", name="uq_card_document"),
    )
    op.create_table(
        "delivery",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("period", sa.Integer(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("available_on", sa.Date(), nullable=False),
        sa.Column("availability", sa.Text(), nullable=False),
        sa.Column("source_name", sa.Text(), nullable=False),
        sa.Column("source_sha256", sa.Text(), nullable=False),
        sa.Column("file", sa.Text(), nullable=False),
        sa.Column("block", sa.Integer(), nullable=True),
        sa.Column("replaces_id", sa.Integer(), nullable=True),
        sa.Column("rows", sa.BigInteger(), nullable=False),
        sa.Column("debtors", sa.BigInteger(), nullable=False),
        sa.Column("lenders", sa.BigInteger(), nullable=False),
        sa.Column("repeats", sa.BigInteger(), nullable=False),
        sa.Column("amount", sa.BigInteger(), nullable=False),
        sa.Column("median_amount", sa.BigInteger(), nullable=False),
        sa.Column("notices", sa.JSON(), nullable=False),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.Column("created_by", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["file"], ["archive_file.path"], name="fk_delivery_file"),
        sa.ForeignKeyConstraint(["replaces_id"], ["delivery.id"], name="fk_delivery_replaces_id"),
        sa.PrimaryKeyConstraint("id", name="pk_delivery"),
    )
    with op.batch_alter_table("delivery", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_delivery_period"), ["period"], unique=False)

    op.create_table(
        "delivery_total",
        sa.Column("delivery_id", sa.Integer(), nullable=False),
        sa.Column("lender", sa.Text(), nullable=False),
        sa.Column("level", sa.SmallInteger(), nullable=False),
        sa.Column("company", sa.Boolean(), nullable=False),
        sa.Column("rows", sa.BigInteger(), nullable=False),
        sa.Column("amount", sa.BigInteger(), nullable=False),
        sa.ForeignKeyConstraint(
            ["delivery_id"], ["delivery.id"], name="fk_delivery_total_delivery_id"
        ),
        sa.PrimaryKeyConstraint(
            "delivery_id", "lender", "level", "company", name="pk_delivery_total"
        ),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "deployment",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("purpose", sa.Text(), nullable=False),
        sa.Column("role", sa.Text(), nullable=False),
        sa.Column("action", sa.Text(), nullable=False),
        sa.Column("approved_by", sa.Text(), nullable=False),
        sa.Column("card_id", sa.Integer(), nullable=True),
        sa.Column("effective_on", sa.Date(), nullable=True),
        sa.Column("reason", sa.Text(), nullable=True),
        sa.Column("previous_id", sa.Integer(), nullable=True),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.Column("created_by", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["card_id"], ["card.id"], name="fk_deployment_card_id"),
        sa.ForeignKeyConstraint(
            ["previous_id"], ["deployment.id"], name="fk_deployment_previous_id"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_deployment"),
    )
    op.create_table(
        "run",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("as_of", sa.Date(), nullable=False),
        sa.Column("book_id", sa.Integer(), nullable=False),
        sa.Column("delivery_id", sa.Integer(), nullable=True),
        sa.Column("next_delivery_id", sa.Integer(), nullable=True),
        sa.Column("prior_run_id", sa.Integer(), nullable=True),
        sa.Column("rulebook", sa.Text(), nullable=False),
        sa.Column("settings", sa.Text(), nullable=False),
        sa.Column("inputs", sa.Text(), nullable=False),
        sa.Column("program_version", sa.Text(), nullable=False),
        sa.Column("notices", sa.JSON(), nullable=False),
        sa.Column("debtors_file", sa.Text(), nullable=True),
        sa.Column("loans_file", sa.Text(), nullable=True),
        sa.Column("features_file", sa.Text(), nullable=True),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.Column("created_by", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["book_id"], ["book.id"], name="fk_run_book_id"),
        sa.ForeignKeyConstraint(
            ["debtors_file"], ["archive_file.path"], name="fk_run_debtors_file"
        ),
        sa.ForeignKeyConstraint(["delivery_id"], ["delivery.id"], name="fk_run_delivery_id"),
        sa.ForeignKeyConstraint(
            ["features_file"], ["archive_file.path"], name="fk_run_features_file"
        ),
        sa.ForeignKeyConstraint(["inputs"], ["document.sha256"], name="fk_run_inputs"),
        sa.ForeignKeyConstraint(["loans_file"], ["archive_file.path"], name="fk_run_loans_file"),
        sa.ForeignKeyConstraint(
            ["next_delivery_id"], ["delivery.id"], name="fk_run_next_delivery_id"
        ),
        sa.ForeignKeyConstraint(["prior_run_id"], ["run.id"], name="fk_run_prior_run_id"),
        sa.ForeignKeyConstraint(["rulebook"], ["document.sha256"], name="fk_run_rulebook"),
        sa.ForeignKeyConstraint(["settings"], ["document.sha256"], name="fk_run_settings"),
        sa.PrimaryKeyConstraint("id", name="pk_run"),
    )
    with op.batch_alter_table("run", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_run_as_of"), ["as_of"], unique=False)

    op.create_table(
        "closing",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("month", sa.Integer(), nullable=False),
        sa.Column("version", sa.Integer(), nullable=False),
        sa.Column("run_id", sa.Integer(), nullable=False),
        sa.Column("settings", sa.Text(), nullable=False),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.Column("created_by", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["run_id"], ["run.id"], name="fk_closing_run_id"),
        sa.ForeignKeyConstraint(["settings"], ["document.sha256"], name="fk_closing_settings"),
        sa.PrimaryKeyConstraint("id", name="pk_closing"),
    )
    op.create_table(
        "cohort",
        sa.Column("id", sa.Integer(), nullable=False),
        sa.Column("purpose", sa.Text(), nullable=False),
        sa.Column("scored_run_id", sa.Integer(), nullable=False),
        sa.Column("last_run_id", sa.Integer(), nullable=False),
        sa.Column("measured_run_id", sa.Integer(), nullable=False),
        sa.Column("forecast", sa.BigInteger(), nullable=False),
        sa.Column("leavers_forecast", sa.BigInteger(), nullable=False),
        sa.Column("at_stake", sa.BigInteger(), nullable=False),
        sa.Column("cost", sa.BigInteger(), nullable=False),
        sa.ForeignKeyConstraint(["last_run_id"], ["run.id"], name="fk_cohort_last_run_id"),
        sa.ForeignKeyConstraint(["measured_run_id"], ["run.id"], name="fk_cohort_measured_run_id"),
        sa.ForeignKeyConstraint(["scored_run_id"], ["run.id"], name="fk_cohort_scored_run_id"),
        sa.PrimaryKeyConstraint("id", name="pk_cohort"),
        sa.UniqueConstraint("last_run_id", "purpose", name="uq_cohort_last_run_id"),
    )
    op.create_table(
        "largest_debtor",
        sa.Column("run_id", sa.Integer(), nullable=False),
        sa.Column("place", sa.Integer(), nullable=False),
        sa.Column("debtor_id", sa.Text(), nullable=False),
        sa.Column("debtor_name", sa.Text(), nullable=False),
        sa.Column("category", sa.Text(), nullable=False),
        sa.Column("exposure", sa.BigInteger(), nullable=False),
        sa.Column("provision", sa.BigInteger(), nullable=False),
        sa.ForeignKeyConstraint(["run_id"], ["run.id"], name="fk_largest_debtor_run_id"),
        sa.PrimaryKeyConstraint("run_id", "place", name="pk_largest_debtor"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "reading",
        sa.Column("run_id", sa.Integer(), nullable=False),
        sa.Column("purpose", sa.Text(), nullable=False),
        sa.Column("role", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("subject", sa.Text(), nullable=False),
        sa.Column("size", sa.BigInteger(), nullable=False),
        sa.Column("value", sa.Double(), nullable=True),
        sa.Column("base", sa.Double(), nullable=True),
        sa.Column("error", sa.Double(), nullable=True),
        sa.Column("p_value", sa.Double(), nullable=True),
        sa.Column("points", sa.Double(), nullable=True),
        sa.Column("cohort", sa.Integer(), nullable=True),
        sa.Column("independent", sa.Boolean(), nullable=True),
        sa.ForeignKeyConstraint(["run_id"], ["run.id"], name="fk_reading_run_id"),
        sa.PrimaryKeyConstraint("run_id", "purpose", "role", "name", "subject", name="pk_reading"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "run_card",
        sa.Column("run_id", sa.Integer(), nullable=False),
        sa.Column("purpose", sa.Text(), nullable=False),
        sa.Column("role", sa.Text(), nullable=False),
        sa.Column("card_id", sa.Integer(), nullable=False),
        sa.Column("debtors", sa.BigInteger(), nullable=False),
        sa.Column("psi", sa.Double(), nullable=True),
        sa.ForeignKeyConstraint(["card_id"], ["card.id"], name="fk_run_card_card_id"),
        sa.ForeignKeyConstraint(["run_id"], ["run.id"], name="fk_run_card_run_id"),
        sa.PrimaryKeyConstraint("run_id", "purpose", "role", name="pk_run_card"),
    )
    op.create_table(
        "run_flow",
        sa.Column("run_id", sa.Integer(), nullable=False),
        sa.Column("kind", sa.Text(), nullable=False),
        sa.Column("origin", sa.Text(), nullable=False),
        sa.Column("destination", sa.Text(), nullable=False),
        sa.Column("count", sa.BigInteger(), nullable=False),
        sa.Column("exposure", sa.BigInteger(), nullable=False),
        sa.Column("provision", sa.BigInteger(), nullable=False),
        sa.ForeignKeyConstraint(["run_id"], ["run.id"], name="fk_run_flow_run_id"),
        sa.PrimaryKeyConstraint("run_id", "kind", "origin", "destination", name="pk_run_flow"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "run_total",
        sa.Column("run_id", sa.Integer(), nullable=False),
        sa.Column("dimension", sa.Text(), nullable=False),
        sa.Column("value", sa.Text(), nullable=False),
        sa.Column("category", sa.Text(), nullable=False),
        sa.Column("debtors", sa.BigInteger(), nullable=False),
        sa.Column("loans", sa.BigInteger(), nullable=False),
        sa.Column("principal", sa.BigInteger(), nullable=False),
        sa.Column("accrued_interest", sa.BigInteger(), nullable=False),
        sa.Column("exposure", sa.BigInteger(), nullable=False),
        sa.Column("exempt", sa.BigInteger(), nullable=False),
        sa.Column("part_a", sa.BigInteger(), nullable=False),
        sa.Column("part_interest", sa.BigInteger(), nullable=False),
        sa.Column("part_b", sa.BigInteger(), nullable=False),
        sa.Column("part_rest", sa.BigInteger(), nullable=False),
        sa.Column("provision", sa.BigInteger(), nullable=False),
        sa.Column("discrepancy_cost", sa.BigInteger(), nullable=False),
        sa.Column("gross_expected_loss", sa.BigInteger(), nullable=False),
        sa.Column("expected_loss", sa.BigInteger(), nullable=False),
        sa.Column("expected_extra_provision", sa.BigInteger(), nullable=False),
        sa.Column("ifrs9_loans", sa.BigInteger(), nullable=False),
        sa.Column("ifrs9_allowance", sa.BigInteger(), nullable=False),
        sa.Column("ifrs9_provision", sa.BigInteger(), nullable=False),
        sa.ForeignKeyConstraint(["run_id"], ["run.id"], name="fk_run_total_run_id"),
        sa.PrimaryKeyConstraint("run_id", "dimension", "value", "category", name="pk_run_total"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "scenario_total",
        sa.Column("run_id", sa.Integer(), nullable=False),
        sa.Column("scenario", sa.Text(), nullable=False),
        sa.Column("category", sa.Text(), nullable=False),
        sa.Column("debtors", sa.BigInteger(), nullable=False),
        sa.Column("exposure", sa.BigInteger(), nullable=False),
        sa.Column("provision", sa.BigInteger(), nullable=False),
        sa.Column("expected_loss", sa.BigInteger(), nullable=False),
        sa.ForeignKeyConstraint(["run_id"], ["run.id"], name="fk_scenario_total_run_id"),
        sa.ForeignKeyConstraint(
            ["scenario"], ["document.sha256"], name="fk_scenario_total_scenario"
        ),
        sa.PrimaryKeyConstraint("run_id", "scenario", "category", name="pk_scenario_total"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "score_count",
        sa.Column("run_id", sa.Integer(), nullable=False),
        sa.Column("card_id", sa.Integer(), nullable=False),
        sa.Column("characteristic", sa.Text(), nullable=False),
        sa.Column("bin", sa.Text(), nullable=False),
        sa.Column("count", sa.BigInteger(), nullable=False),
        sa.ForeignKeyConstraint(["card_id"], ["card.id"], name="fk_score_count_card_id"),
        sa.ForeignKeyConstraint(["run_id"], ["run.id"], name="fk_score_count_run_id"),
        sa.PrimaryKeyConstraint(
            "run_id", "card_id", "characteristic", "bin", name="pk_score_count"
        ),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "closing_scenario",
        sa.Column("closing_id", sa.Integer(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("scenario", sa.Text(), nullable=True),
        sa.Column("fault", sa.JSON(), nullable=True),
        sa.ForeignKeyConstraint(
            ["closing_id"], ["closing.id"], name="fk_closing_scenario_closing_id"
        ),
        sa.ForeignKeyConstraint(
            ["scenario"], ["document.sha256"], name="fk_closing_scenario_scenario"
        ),
        sa.PrimaryKeyConstraint("closing_id", "name", name="pk_closing_scenario"),
    )
    op.create_table(
        "cohort_score",
        sa.Column("cohort_id", sa.Integer(), nullable=False),
        sa.Column("role", sa.Text(), nullable=False),
        sa.Column("score", sa.Integer(), nullable=False),
        sa.Column("goods", sa.BigInteger(), nullable=False),
        sa.Column("bads", sa.BigInteger(), nullable=False),
        sa.Column("leavers", sa.BigInteger(), nullable=False),
        sa.ForeignKeyConstraint(["cohort_id"], ["cohort.id"], name="fk_cohort_score_cohort_id"),
        sa.PrimaryKeyConstraint("cohort_id", "role", "score", name="pk_cohort_score"),
        sqlite_with_rowid=False,
    )
    op.create_table(
        "reopening",
        sa.Column("closing_id", sa.Integer(), nullable=False),
        sa.Column("reason", sa.Text(), nullable=False),
        sa.Column("created_at", sa.DateTime(), nullable=False),
        sa.Column("created_by", sa.Text(), nullable=False),
        sa.ForeignKeyConstraint(["closing_id"], ["closing.id"], name="fk_reopening_closing_id"),
        sa.PrimaryKeyConstraint("closing_id", name="pk_reopening"),
    )
