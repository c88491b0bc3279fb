"""The program as users get it: built from a git URL, installed, and run away from the checkout."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.support.pdfs import page_text

ROOT = Path(__file__).parents[1]
SHIPPED = ["app", "migrations", "reports", "rules", "scorecards"]
PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-index", "--no-build-isolation"]


def call(*command, **options):
    done = subprocess.run(command, capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stderr
    return done.stdout


def source_for_pip(folder):
    """A repository of the working tree, so that uncommitted changes are tested too."""
    for name in SHIPPED:
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", ".gitignore"):
        shutil.copy(ROOT / name, folder)
    if not shutil.which("git"):
        return folder
    git = ["git", "-C", folder, "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
    for arguments in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Test"]):
        call(*git, *arguments)
    return f"git+{folder.as_uri()}"


@pytest.fixture(scope="module")
def installed(tmp_path_factory):
    folder = tmp_path_factory.mktemp("installed")
    call(*PIP, "wheel", *OFFLINE, "--wheel-dir", folder, source_for_pip(folder / "source"))
    call(*PIP, "install", *OFFLINE, "--target", folder / "site", *folder.glob("previsor-*.whl"))
    shutil.rmtree(folder / "source")
    return folder, {"cwd": folder, "env": os.environ | {"PYTHONPATH": str(folder / "site")}}


def test_the_data_folders_come_from_inside_the_wheel(installed):
    folder, away = installed
    where = call(sys.executable, "-c", "from previsor.resources import RULES; print(RULES)", **away)
    assert Path(where.strip()) == (folder / "site/previsor/_data/rules").resolve()


def test_the_browsers_pages_and_styles_come_from_inside_the_wheel(installed):
    _folder, away = installed
    program = """
from pathlib import Path
from previsor.web.application import create_app
client = create_app(Path("empty")).test_client()
print(*(client.get(each).status_code for each in ("/login", "/static/screen.css")))"""
    assert call(sys.executable, "-c", program, **away).split() == ["401", "200"]


def test_the_demo_goes_from_files_to_pdfs(installed):
    folder, away = installed
    previsor = [folder / "site/bin/previsor"]

    printed = call(*previsor, "demo", "bank", **away)

    pdfs = sorted(folder.glob("bank/reports/*.pdf"))
    for kind in ("provisioning", "monitoring", "committee", "ifrs9-model"):
        assert any(kind in pdf.name for pdf in pdfs)
    for pdf in pdfs:
        assert pdf.name in printed
        for page in (page_text(pdf, 0), page_text(pdf, -1)):
            assert "SYNTHETIC DATA" in page or "DATOS SINTÉTICOS" in page
    assert printed.splitlines()[-1].endswith(f"previsor --home {(folder / 'bank').resolve()} serve")
    assert "matches to the centavo" in call(*previsor, "--home", "bank", "verify", **away)
    assert "red" in call(*previsor, "--home", "bank", "alerts", "list", **away).lower()
