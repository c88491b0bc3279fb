import random
import struct
import zipfile
import zlib

import inflate64
import pytest

from previsor.intake.tables import wrapping
from tests.intake.files import refused

DATA = random.Random(1).randbytes(40_000) + b"x" * 80_000


def zipped(path, checksum=None, size=None, cut=None):
    deflater = inflate64.Deflater()
    packed = (deflater.deflate(DATA) + deflater.flush())[:cut]
    assert len(packed) < 50_000
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("deudores.txt", packed)
    raw = bytearray(path.read_bytes())
    for method in (8, raw.rindex(b"PK\x01\x02") + 10):
        struct.pack_into("<H", raw, method, 9)
        declared = checksum or zlib.crc32(DATA), len(packed), size or len(DATA)
        struct.pack_into("<III", raw, method + 6, *declared)
    path.write_bytes(raw)
    return path


def unpacked(path):
    return b"".join(chunk for _name, chunk in wrapping.open_zip(path).read(["deudores.txt"]))


def test_a_member_in_deflate64_is_read(tmp_path, monkeypatch):
    monkeypatch.setattr(wrapping, "CHUNK_BYTES", 7_000)
    assert unpacked(zipped(tmp_path / "a.zip")) == DATA


@pytest.mark.parametrize("fault", [{"checksum": 1}, {"size": 50_000}, {"cut": 30_000}])
def test_one_that_is_not_what_it_declares_is_refused(tmp_path, fault):
    assert "damaged" in str(refused(unpacked, zipped(tmp_path / "a.zip", **fault)))
