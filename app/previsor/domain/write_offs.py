"""The columns of write-offs and recoveries, as they pass between layers."""

from previsor.domain import frames

# One row an event, in centavos. One of the two amounts is zero.
WRITE_OFFS: frames.Columns = {
    "loan_id": "str",
    "date": frames.DAY,
    "written_off": "int64",
    "recovered": "int64",
}
