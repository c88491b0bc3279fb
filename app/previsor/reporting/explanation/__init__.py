"""One debtor's stored results, told so that an auditor can redo them on paper.

It loads no data library, so that it answers at once.
"""

from previsor.reporting.explanation.parts import Explanation, StoredDebtor
from previsor.reporting.explanation.whole import explanation

__all__ = ["Explanation", "StoredDebtor", "explanation"]
