"""The seeded, synthetic bank behind the demo, the tests and the benchmarks.

It knows nothing of the rules: it only writes the files that a bank and the BCRA would.
"""

from previsor.synthetic.bank import CODE, NAME, Bank, usd_rate
from previsor.synthetic.book_file import write_books
from previsor.synthetic.history_file import write_history
from previsor.synthetic.rectification_file import write_rectifications
from previsor.synthetic.registry_file import published_on, write_registry
from previsor.synthetic.write_off_file import write_write_offs

__all__ = [
    "CODE",
    "NAME",
    "Bank",
    "published_on",
    "usd_rate",
    "write_books",
    "write_history",
    "write_rectifications",
    "write_registry",
    "write_write_offs",
]
