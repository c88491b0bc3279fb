"""scripts/ensure-pango.sh, against stand-ins for Python and the package manager."""

import subprocess
from pathlib import Path

import pytest

SCRIPT = Path(__file__).parents[1] / "scripts/ensure-pango.sh"


def ensure_pango(folder, user_id):
    programs = {
        "python": f"test -e {folder}/pango",
        "apt-get": f'test "$1" = update || : > {folder}/pango',
        "id": f"echo {user_id}",
        "sudo": "exit 1",
        "sh": 'exec /bin/sh "$@"',
    }
    for name, body in programs.items():
        (folder / name).write_text(f"#!/bin/sh\n{body}\n")
        (folder / name).chmod(0o755)
    command = ["/bin/sh", SCRIPT, folder / "python"]
    return subprocess.run(command, env={"PATH": str(folder)}, capture_output=True, text=True)


@pytest.mark.parametrize(("user_id", "installed"), [(0, True), (1000, False)])
def test_pango_is_installed_where_possible_and_else_the_command_is_given(
    tmp_path, user_id, installed
):
    done = ensure_pango(tmp_path, user_id)
    assert (done.returncode == 0, (tmp_path / "pango").exists()) == (installed, installed)
    assert ("sudo sh -c 'apt-get update && apt-get install" in done.stderr) is not installed
