"""The commented example of a model, and a model's document. Neither needs a workspace."""

from pathlib import Path

from previsor.allowances.document import EXAMPLES, load_model
from previsor.errors import PrevisorError
from previsor.files import read_text, written_whole
from previsor.language import say
from previsor.workflows.arguments import pdf_path


def write_allowance_example(output: Path | str, *, lang: str = "es") -> Path:
    """Write the commented example from which a bank states its model. Its figures are made up."""
    path = Path(output)
    if lang not in EXAMPLES:
        raise PrevisorError(say("{language!r} is not a language. Choose es or en.", language=lang))
    if path.exists():
        raise PrevisorError(
            say("{path} exists, and may hold the bank's figures. Choose another name.", path=path)
        )
    with written_whole(path) as partial:
        partial.write_text(read_text(EXAMPLES[lang]), "utf-8")
    return path


def document_allowance_model(model: Path | str, output: Path | str, *, lang: str = "es") -> Path:
    """Write a model's assumptions, curves, evidence and back-test, as a PDF."""
    from previsor.reporting.allowance_document import document_html
    from previsor.reporting.pdf import write_pdf

    path = pdf_path(output)
    write_pdf(document_html(load_model(model), lang), path)
    return path
