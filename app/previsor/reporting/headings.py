"""An export for people: headers and coded values in their language."""

import pandas as pd

from previsor.reporting.wording import Wording

# The catalogue's table for each coded column. A user's own text is never looked up.
_CODED = {
    **dict.fromkeys(("reason", "own_reason", "next_reason"), "reason"),
    **dict.fromkeys(("levels_met", "lenders_met", "share_met", "drop_is_smallest"), "word"),
    "synthetic": "word",
    "to_post": "word",
    "movement": "movement",
    "kind": "entry_kind",
    "portfolio": "portfolio",
    "stage_reason": "stage_reason",
    "band": "band",
    "review_trigger": "trigger",
    "status": "status",
    "cause": "difference",
}


def for_people(table: pd.DataFrame, language: str) -> pd.DataFrame:
    words = Wording(language, "allowance", "provisioning", "exports")

    def worded(kind: str, code: str) -> str:
        return words(f"{kind}.{code}") if f"{kind}.{code}" in words else code

    coded = {
        name: table[name].replace(
            {code: worded(kind, code) for code in table[name].dropna().unique()}
        )
        for name, kind in _CODED.items()
        if name in table
    }
    return table.assign(**coded).rename(columns=lambda name: worded("column", name))
