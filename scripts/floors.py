"""Prints pip constraints that hold each dependency at the lowest version that it declares."""

import re
import tomllib
from pathlib import Path

_FLOOR = re.compile(r"([\w.-]+)(?:\[.*\])?>=([\w.]+)")

if __name__ == "__main__":
    project = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text("utf-8"))
    extras = project["project"]["optional-dependencies"].values()
    for group in (project["project"]["dependencies"], *extras):
        for found in filter(None, map(_FLOOR.match, group)):
            print(f"{found[1]}=={found[2]}")
