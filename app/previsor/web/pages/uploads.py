"""Takes in files, and imports the registry and write-offs."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from flask import Blueprint, abort, request
from flask.typing import ResponseReturnValue

from previsor.domain.roles import ANALYST
from previsor.errors import PrevisorError
from previsor.language import say, translated
from previsor.web.access import current_user, needs
from previsor.web.receiving import received, typed
from previsor.web.rendering import language, page
from previsor.web.starting import in_background
from previsor.web.state import PIECE, home, state_of
from previsor.web.uploads import consuming
from previsor.workflows.imports.choices import files_on_the_server
from previsor.workflows.imports.registry import import_registry
from previsor.workflows.imports.write_offs import import_write_offs

blueprint = Blueprint("uploads", __name__, url_prefix="/uploads")


@blueprint.post("")
@needs(ANALYST)
def start() -> ResponseReturnValue:
    return {"id": state_of().uploads.new(current_user().name).id, "piece": PIECE}


@blueprint.put("/<upload_id>")
@needs(ANALYST)
def piece(upload_id: str) -> ResponseReturnValue:
    size, offset = (request.args.get(each, -1, type=int) for each in ("size", "offset"))
    try:
        upload = state_of().uploads.of(current_user().name, upload_id)
        upload.receive(request.args.get("name", ""), size, offset, request.stream)
    except PrevisorError as error:
        return {"error": translated(str(error), language())}, 422
    return "", 204


@blueprint.route("/registry", methods=["GET", "POST"])
@needs(ANALYST)
def registry() -> ResponseReturnValue:
    if request.method != "POST":
        return page(
            "uploads/registry.html", at_hand=files_on_the_server(registry=True, home=home())
        )
    named = (line.rpartition("=") for line in request.form.get("lenders", "").splitlines())
    work = partial(
        import_registry,
        available_on=typed("available_on"),
        period=typed("period"),
        lenders={name.strip(): meaning.strip() for name, _, meaning in named if meaning.strip()},
    )
    return _imported(say("Import the registry"), work, "registry")


@blueprint.route("/write-offs", methods=["GET", "POST"])
@needs(ANALYST)
def write_offs() -> ResponseReturnValue:
    if request.method != "POST":
        at_hand = files_on_the_server(registry=False, home=home())
        return page("uploads/write_offs.html", at_hand=at_hand)
    return _imported(say("Import write-offs"), import_write_offs, "write_offs")


def _imported(title: str, workflow: Callable[..., object], kind: str) -> ResponseReturnValue:
    sent = request.form.to_dict()
    sent.pop("csrf_token", None)
    work = partial(workflow, sheet=typed("sheet"), decimal=typed("decimal"), home=home())
    if picked := typed("picked"):
        if typed("upload") or any(request.files.getlist("file")):
            raise PrevisorError(say("Either upload a file or pick one on the server, not both."))
        at_hand = files_on_the_server(registry=kind == "registry", home=home())
        work = partial(work, at_hand.get(picked) or abort(404))
    else:
        upload = received()
        sent["upload"] = upload.id
        work = partial(consuming, upload.folder, partial(work, _one(upload.files())))
    return in_background(title, work, writes=True, template=f"uploads/{kind}_done.html", sent=sent)


def _one(files: list[Path]) -> Path:
    """Several files are the BCRA's delivery, unpacked: its folder is imported."""
    return files[0] if len(files) == 1 else files[0].parent
