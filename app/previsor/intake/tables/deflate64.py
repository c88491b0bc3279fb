"""Zip members in Deflate64, which Windows chooses for files over 2 GB and zipfile cannot read."""

import copy
import zipfile
import zlib
from collections.abc import Iterator

import inflate64

METHOD = 9

# The inflater has no limit on its output, and these many bytes can give some 60 MB.
_FED_BYTES = 2048


def chunks(archive: zipfile.ZipFile, name: str, size: int) -> Iterator[bytes]:
    """Raises BadZipFile unless the member has the size and the checksum that it declares."""
    member = archive.getinfo(name)
    packed = copy.copy(member)
    packed.compress_type, packed.file_size = zipfile.ZIP_STORED, member.compress_size
    del packed.CRC  # it is that of the unpacked bytes
    inflater, held, length, checksum = inflate64.Inflater(), bytearray(), 0, 0
    fed = bytearray(_FED_BYTES)  # reused, since the inflater never frees what it is given
    with archive.open(packed) as file:
        while not inflater.eof and (read := file.read(_FED_BYTES)):
            fed[: len(read)] = read
            piece = inflater.inflate(fed if len(read) == len(fed) else read)
            length, checksum = length + len(piece), zlib.crc32(piece, checksum)
            if length > member.file_size:
                break
            held += piece
            while len(held) >= size:
                yield bytes(held[:size])
                del held[:size]
    if (length, checksum) != (member.file_size, member.CRC):
        raise zipfile.BadZipFile(name)
    if held:
        yield bytes(held)
