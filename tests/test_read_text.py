import pytest

from previsor.errors import PrevisorError
from previsor.files import read_text

TEXT = 'a = 1\nname = "Compañía “Sur” del PERÚ”"\n'


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_notepads_encodings_are_read(saved, encoding):
    assert read_text(saved(TEXT, encoding=encoding)) == TEXT


@pytest.mark.parametrize("start", [TEXT.encode(), "a\nb\n".encode("utf-8-sig")])
def test_utf8_with_a_stray_byte_is_refused_by_its_line(saved, start):
    with pytest.raises(PrevisorError, match="line 3"):
        read_text(saved(start + b"# a\xf1o\n"))
