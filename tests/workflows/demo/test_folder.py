"""The demo's care for what is already there. The whole demo is tested from an installed wheel."""

import os

import pytest

from previsor.errors import PrevisorError
from previsor.store import records
from previsor.synthetic import CODE, Bank, published_on, write_registry
from previsor.workflows.admin.init import init
from previsor.workflows.demo import build as demo_module
from previsor.workflows.demo.folder import claimed
from previsor.workflows.imports.registry import import_registry
from tests.support.commands import previsor


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def import_a_delivery(home, month):
    path = write_registry(Bank(debtors=10, months=3), home.parent / "files", [month])[month]
    import_registry(path, available_on=published_on(month), home=home)


@pytest.fixture
def finished(tmp_path):
    home = tmp_path / "demo"
    with claimed(home):
        init(CODE, synthetic=True, home=home)
        import_a_delivery(home, 202608)
    return home


def assert_refused(folder, reason):
    before = contents(folder.parent)
    assert reason in previsor("demo", folder, status=1).err
    assert contents(folder.parent) == before


def test_a_folder_that_holds_anything_else_is_left_alone(tmp_path):
    (tmp_path / "mine").mkdir()
    (tmp_path / "mine" / "notes.txt").write_text("mine")
    assert_refused(tmp_path / "mine", "something other than a demo")
    assert_refused(tmp_path / "mine" / "notes.txt", "is a file")
    init(CODE, synthetic=True, home=tmp_path / "bank")
    assert_refused(tmp_path / "bank", "something other than a demo")


def test_a_demo_into_which_someone_imported_is_left_alone(finished):
    import_a_delivery(finished, 202609)
    assert_refused(finished, "now holds other data")


def test_a_demo_that_is_no_longer_marked_synthetic_is_left_alone(finished):
    (finished / "previsor.toml").write_text('[institution]\ncode = "00007"\n')
    assert_refused(finished, "now holds other data")


def test_an_earlier_demo_is_cleared_but_the_files_saved_in_it_stay(finished):
    saved = finished / "reports" / "mine.pdf"
    saved.write_text("mine")
    with claimed(finished):
        assert [path for path in contents(finished) if not path.name.startswith(".")] == [saved]


def test_an_interrupted_demo_can_be_built_again(finished):
    def interrupted():
        with claimed(finished):
            init(CODE, synthetic=True, home=finished)
            import_a_delivery(finished, 202609)
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        interrupted()
    with claimed(finished):
        assert init(CODE, synthetic=True, home=finished).created


def test_two_demos_never_share_a_folder(tmp_path):
    with claimed(tmp_path):
        init(CODE, synthetic=True, home=tmp_path)
        assert "Another demo" in previsor("demo", tmp_path, status=1).err
        assert (tmp_path / "previsor.db").exists()


def test_the_demo_sets_aside_the_database_url_and_the_user_and_restores_them(tmp_path, monkeypatch):
    def stop(_home):
        raise PrevisorError(f"far enough, as {records.actor()}")

    monkeypatch.setenv("PREVISOR_DATABASE_URL", "not a URL, so any use of it fails")
    monkeypatch.setenv("PREVISOR_USER", "analyst")
    monkeypatch.setattr(demo_module, "_live_through_months", stop)
    assert "far enough, as demo" in previsor("demo", tmp_path, status=1).err
    assert (tmp_path / "previsor.db").exists()
    assert os.environ["PREVISOR_DATABASE_URL"].startswith("not a URL")
    assert records.actor() == "analyst"
