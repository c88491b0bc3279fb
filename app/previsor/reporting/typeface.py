"""The one typeface of documents and charts. It ships with the program, so pages break alike on
every machine, and all its digits have one width."""

import base64
from importlib.resources import files
from pathlib import Path

FAMILY = "Source Sans Pro"
_FOLDER = Path(str(files("font_source_sans_pro"))) / "files"
REGULAR = _FOLDER / "SourceSansPro-Regular.ttf"
SEMIBOLD = _FOLDER / "SourceSansPro-Semibold.ttf"


def data_url(content: bytes, media_type: str) -> str:
    return f"data:{media_type};base64,{base64.b64encode(content).decode()}"


def font_faces() -> str:
    return "".join(
        f'@font-face {{ font-family: "{FAMILY}"; font-weight: {weight};'
        f' src: url("{data_url(path.read_bytes(), "font/ttf")}") }}'
        for weight, path in ((400, REGULAR), (600, SEMIBOLD))
    )
