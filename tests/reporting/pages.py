"""Reads a report's HTML, which costs a tenth of laying it out as a PDF."""

import html
import re
from unittest.mock import patch

from previsor.reporting import pdf


def as_html():
    """Within it, a report's file holds its HTML."""
    return patch.object(pdf, "pdf_bytes", str.encode)


def text_of(source):
    """One line of text, in which each table cell ends with a bar."""
    source = re.sub(r"</t[dh]>", " | ", source)
    return " ".join(html.unescape(re.sub(r"<[^>]*>", " ", source)).split())
