"""user add, list, roles, password, disable and enable"""

from typing import TYPE_CHECKING, Annotated

import typer

from previsor.cli.groups import Json, group, home
from previsor.cli.output import show, table
from previsor.cli.passwords import new_password
from previsor.domain.roles import ROLES
from previsor.language import say

if TYPE_CHECKING:
    from previsor.workflows.access.users import User

user = group("user", "Manage the people who may log in.")


def _role(text: str) -> str:
    if text not in ROLES:
        raise typer.BadParameter(
            say("Choose at least one role among {roles}.", roles=", ".join(ROLES))
        )
    return text


Name = Annotated[str, typer.Argument(metavar="NAME", help="The name to log in with.")]
Roles = Annotated[
    list[str],
    typer.Option(
        "--role", parser=_role, metavar="|".join(ROLES), help="Repeat it to give several."
    ),
]
FromStdin = Annotated[
    bool, typer.Option("--password-stdin", help="Read the password from standard input.")
]


@user.command("add")
def add_command(
    context: typer.Context,
    name: Name,
    roles: Roles,
    from_stdin: FromStdin = False,
    as_json: Json = False,
) -> None:
    """Add a user. From the first one on, the browser asks everybody to log in."""
    from previsor.workflows.access.users import add_user

    _show(add_user(name, roles, password=new_password(from_stdin), home=home(context)), as_json)


@user.command("list")
def list_command(context: typer.Context, as_json: Json = False) -> None:
    """Every user, with their roles."""
    from previsor.workflows.access.users import list_users, roles_text

    found = list_users(home=home(context))
    rows = [
        (name, roles_text(roles.split()), enabled)
        for name, roles, enabled in zip(
            found["name"], found["roles"], found["enabled"], strict=True
        )
    ]
    show(found, table([say("User"), say("Roles"), say("Enabled")], rows, left=3), as_json)


@user.command("roles")
def roles_command(context: typer.Context, name: Name, roles: Roles, as_json: Json = False) -> None:
    """Replace a user's roles."""
    from previsor.workflows.access.users import set_roles

    _show(set_roles(name, roles, home=home(context)), as_json)


@user.command("password")
def password_command(
    context: typer.Context, name: Name, from_stdin: FromStdin = False, as_json: Json = False
) -> None:
    """Give a user a new password."""
    from previsor.workflows.access.users import set_password

    done = set_password(name, password=new_password(from_stdin), home=home(context))
    show(done, [say("Changed the password of the user {name}", name=done.name) + "."], as_json)


@user.command("disable")
def disable_command(context: typer.Context, name: Name, as_json: Json = False) -> None:
    """End a user's logins and refuse new ones."""
    from previsor.workflows.access.users import disable_user

    done = disable_user(name, home=home(context))
    show(done, [say("Disabled the user {name}", name=done.name) + "."], as_json)


@user.command("enable")
def enable_command(context: typer.Context, name: Name, as_json: Json = False) -> None:
    """Let a disabled user log in again."""
    from previsor.workflows.access.users import enable_user

    done = enable_user(name, home=home(context))
    show(done, [say("Enabled the user {name}", name=done.name) + "."], as_json)


def _show(done: "User", as_json: bool) -> None:
    from previsor.workflows.access.users import roles_text

    line = say("The user {name} is now {roles}", name=done.name, roles=roles_text(done.roles))
    show(done, [line + "."], as_json)
