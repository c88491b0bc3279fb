"""Unpacks a 7z and keeps nothing."""

import sys

import py7zr

if __name__ == "__main__":
    with py7zr.SevenZipFile(sys.argv[1]) as archive:
        sys.exit(archive.testzip())
