"""Reads a file and hashes it."""

import hashlib
import sys
from pathlib import Path

if __name__ == "__main__":
    with Path(sys.argv[1]).open("rb") as file:
        print(hashlib.file_digest(file, "sha256").hexdigest())
