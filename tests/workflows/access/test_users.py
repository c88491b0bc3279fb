import io

import pytest

from previsor.workflows.access.users import authenticated


@pytest.fixture
def typed(monkeypatch):
    return lambda text: monkeypatch.setattr("sys.stdin", io.StringIO(text))


def test_a_password_is_stored_as_argon2_and_read_as_windows_pipes_it(bank, typed):
    typed("\ufeffcontraseña larga \r\n")
    bank("user", "add", "Ana", "--role", "admin", "--role", "analyst", "--password-stdin")
    ((name, roles, stored),) = bank.sql("SELECT name, roles, password_hash FROM user_account")
    assert (name, roles) == ("ana", "analyst admin")
    assert stored.startswith("$argon2id$v=19$m=65536,t=3")
    assert authenticated("ana", "contrasen\u0303a larga ", home=bank.home)
    assert not authenticated("ana", "contraseña larga", home=bank.home)


@pytest.mark.usefixtures("quick_passwords")
@pytest.mark.parametrize(
    ("name", "password", "options", "said"),
    [
        ("ANA", "another one", ["--password-stdin"], "already a user"),
        ("beto", "short", ["--password-stdin"], "from 8 to 256"),
        ("bernardo", "Bernardo", ["--password-stdin"], "not the user's name"),
        ("b/c d", "another one", ["--password-stdin"], "no spaces"),
        ("beto", "another one", [], "no terminal"),
    ],
)
def test_a_user_is_refused(bank, typed, name, password, options, said):
    typed(f"the first one\n{password}\n")
    bank("user", "add", "ana", "--role", "viewer", "--password-stdin")
    assert said in bank("user", "add", name, "--role", "viewer", *options, status=1).err
    assert len(bank("user", "list", "--json").json) == 1


@pytest.mark.usefixtures("quick_passwords")
def test_a_command_signs_as_a_user_only_with_their_password(bank, typed, monkeypatch):
    monkeypatch.setenv("PREVISOR_USER", "anyone")
    typed("the first one\nwrong\nthe first one\nthe second one\n")
    bank("user", "add", "ana", "--role", "viewer", "--password-stdin")
    assert "is wrong" in bank("--user", "ana", "user", "list", status=1).err
    bank("--user", "ana", "user", "password", "ana", "--password-stdin")
    assert [each["by"] for each in bank("log", "--json").json[-2:]] == ["anyone", "ana"]
    assert authenticated("ana", "the second one", home=bank.home)
