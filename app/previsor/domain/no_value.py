"""How programs and people write "no value" among numbers or dates. Among text these are text."""

NO_VALUE_WORDS = (
    *("na", "n/a", "n.a.", "n/d", "nd", "s/d", "sd"),
    *("nan", "nat", "null", "none", "\\n", "<na>"),
)
# Only in data for a model, where a gap does no harm.
NO_VALUE_MARKS = ("#n/a", "#n/d", "-", "--", ".", "?")
