"""The real command line, which halts at one step for as long as a file exists.

Usage: python -m tests.scheduler.paused STEP FILE ARGUMENTS...
"""

import importlib
import sys
import time
from pathlib import Path

from previsor.cli.main import main

STEPS = {
    "after_import": ("previsor.scheduler.import_job", "file_away"),
    "inside_run": ("previsor.workflows.month_end.run", "store_sums"),
}

if __name__ == "__main__":
    step, marker, *arguments = sys.argv[1:]
    module, name = importlib.import_module(STEPS[step][0]), STEPS[step][1]
    real = getattr(module, name)

    def paused(*given):
        setattr(module, name, real)
        Path(marker).touch()
        while Path(marker).exists():
            time.sleep(0.02)
        return real(*given)

    setattr(module, name, paused)
    main(arguments)
