import shutil

import pytest

from previsor.workflows.admin.init import init


@pytest.fixture(scope="session")
def blank_workspace(tmp_path_factory):
    return init("00007", home=tmp_path_factory.mktemp("blank")).home


@pytest.fixture
def home(blank_workspace, tmp_path):
    return shutil.copytree(blank_workspace, tmp_path / "home")


@pytest.fixture
def saved(tmp_path):
    """Writes text or bytes to a file, exactly as given."""

    def save(content, name="table.csv", encoding="utf-8"):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return path

    return save
