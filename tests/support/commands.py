"""Runs the command line inside the test's process."""

import io
import json
import subprocess
import sys
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import dataclass

import pytest

from previsor.cli.main import main


@dataclass
class Outcome:
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


def previsor(*arguments, status=0):
    """Run a command, and require that it ends with `status` and by no accident."""
    out, err = io.StringIO(), io.StringIO()
    with redirect_stdout(out), redirect_stderr(err), pytest.raises(SystemExit) as ended:
        main([str(argument) for argument in arguments])
    outcome = Outcome(ended.value.code or 0, out.getvalue(), err.getvalue())
    assert "failed unexpectedly" not in outcome.err, repr(ended.value.__context__)
    assert outcome.status == status, outcome.err
    return outcome


HEAVY_LIBRARIES = {"pandas", "pyarrow.compute", "matplotlib", "scipy", "alembic"}


def modules_loaded_by(*arguments):
    call = [sys.executable, "-X", "importtime", "-m", "previsor", *arguments]
    loaded = subprocess.run(call, capture_output=True, text=True, check=True).stderr
    return {line.rpartition("|")[2].strip() for line in loaded.splitlines()}
