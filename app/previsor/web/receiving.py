"""What a form with a file sends: an upload made in pieces or, without JavaScript, the file."""

import os

from flask import request

from previsor.web.access import current_user
from previsor.web.state import state_of
from previsor.web.uploads import Upload


def received() -> Upload:
    uploads, user = state_of().uploads, current_user().name
    if upload_id := request.form.get("upload"):
        return uploads.of(user, upload_id)
    upload = uploads.new(user)
    for file in filter(None, request.files.getlist("file")):
        size = file.stream.seek(0, os.SEEK_END)
        file.stream.seek(0)
        upload.receive(file.filename or "", size, 0, file.stream)
    return upload


def typed(name: str) -> str | None:
    return request.form.get(name, "").strip() or None
