"""Reads a PDF's text back."""

import re

from pypdf import PdfReader

_LEAKS = re.compile(r"\b(nan|NaN|NaT|None|inf|Undefined)\b|<NA>|\{[a-z_]+\}")


def pdf_pages(path):
    """Each page's text, with every run of white space as one plain space."""
    return [_text(page) for page in PdfReader(path).pages]


def page_text(path, place):
    return _text(PdfReader(path).pages[place])


def _text(page):
    return " ".join(page.extract_text().split())


def pdf_text(path):
    return " ".join(pdf_pages(path))


def leaks(text):
    """Python's words for a missing value, and placeholders left unfilled."""
    return [found.group() for found in _LEAKS.finditer(text)]
