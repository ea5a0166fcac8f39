"""gzip, bzip2 and xz, with every stream of a file checked to its end.

`bz2.open` and `lzma.open` are not used: they take a damaged second stream for the end of the file.
"""

import re
from collections.abc import Iterable, Iterator
from pathlib import PurePath
from typing import Any

from hypermis.errors import InputError
from hypermis.support.limits import Limit

EXPANSION = Limit("HYPERMIS_MAX_EXPANSION", 200, "the ratio of unpacked to packed size so far")
_ALWAYS_UNPACKED = 1 << 25
_SIP = 1 << 13
_LARGEST_PIECE = 1 << 20
_MAGIC = {
    ".gz": rb"\x1f\x8b",
    ".bz2": rb"BZh[1-9](1AY&SY|\x17rE8P)",
    ".xz": rb"\xfd7zXZ\x00",
}
_GZIP_WINDOW = 31


def suffixes(name: str) -> tuple[str, str]:
    """The extension that names the format and the one that names the compression, or ''."""
    path = PurePath(name.lower())
    if path.suffix in _MAGIC:
        return PurePath(path.stem).suffix, path.suffix
    return path.suffix, ""


def compression_of(start: bytes, name: str) -> str:
    """The compression that a file's first bytes announce, or ''."""
    found = next((kind for kind, magic in _MAGIC.items() if re.match(magic, start)), "")
    promised = suffixes(name)[1]
    if promised and not found:
        raise InputError(f"not a {promised} file: it is cut off, damaged or misnamed", name)
    return found


def unpacked(chunks: Iterable[bytes], kind: str, name: str, size: int) -> Iterator[bytes]:
    """The content of an archive, in pieces of `size` bytes.

    Content that has expanded past the limit is held back, so that no time is spent on parsing a
    file that was built to unpack to an enormous size.
    """
    held, given = bytearray(), 0
    for taken, piece in _inflated(chunks, kind, name):
        held += piece
        given += len(piece)
        if given > _ALWAYS_UNPACKED:
            EXPANSION.check(given // taken, file=name, advice="or unpack the file first")
        while len(held) >= size and given // taken <= EXPANSION.value:
            yield bytes(held[:size])
            del held[:size]
    yield from (bytes(held[start : start + size]) for start in range(0, len(held), size))


def _inflated(chunks: Iterable[bytes], kind: str, name: str) -> Iterator[tuple[int, bytes]]:
    """Each piece of the content, with the number of packed bytes taken by then."""
    stream, taken = _decompressor(kind), 0
    for sip in (c[start : start + _SIP] for c in chunks for start in range(0, len(c), _SIP)):
        taken += len(sip)
        piece = b""
        while sip or (piece and not stream.eof):
            if stream.eof:
                sip = sip.lstrip(b"\0")  # Padding may follow a stream.
                if not sip:
                    break
                stream = _decompressor(kind)
            try:
                piece = stream.decompress(sip, _LARGEST_PIECE)
            except MemoryError:
                raise
            except Exception as error:  # The three libraries share no error class.
                raise InputError(f"the {kind} archive is damaged ({error})", name) from None
            sip = stream.unused_data if stream.eof else getattr(stream, "unconsumed_tail", b"")
            yield taken, piece
    if not stream.eof:
        raise InputError(f"the {kind} archive is cut off", name)


def packed(chunks: Iterable[bytes], kind: str) -> Iterator[bytes]:
    """An archive of the chunks. It records no time, so equal content gives equal bytes."""
    import bz2
    import lzma
    import zlib

    stream: Any
    if kind == ".gz":
        stream = zlib.compressobj(wbits=_GZIP_WINDOW)
    else:
        stream = bz2.BZ2Compressor() if kind == ".bz2" else lzma.LZMACompressor(preset=1)
    yield from map(stream.compress, chunks)
    yield stream.flush()


def _decompressor(kind: str) -> Any:
    import bz2
    import lzma
    import zlib

    if kind == ".gz":
        return zlib.decompressobj(_GZIP_WINDOW)
    return bz2.BZ2Decompressor() if kind == ".bz2" else lzma.LZMADecompressor(lzma.FORMAT_XZ)
