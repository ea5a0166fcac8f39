"""The one place that opens, decompresses and decodes a text input.

    with open_source(path) as source:
        for block in source.blocks():       # or source.text()
            for number, line in block.lines(): ...

Whatever was saved, the text that comes out has no byte-order mark and only "\\n" between lines.
"""

import codecs
import io
import os
import re
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager
from itertools import chain
from pathlib import Path
from typing import AnyStr, BinaryIO

from hypermis.errors import InputError
from hypermis.formats.text import archives
from hypermis.formats.text.blocks import Block
from hypermis.support.limits import Limit

LINE_LENGTH = Limit("HYPERMIS_MAX_LINE_LENGTH", 100_000_000, "the length of this line so far")
BLOCK_SIZE = 1 << 18
HEAD_SIZE = 1 << 18
LONG_LINE = 1 << 23
KEPT_OF_A_PIPE = 1 << 22

_MOST_GROWTH = 14  # So that a block stays under 4 MB.
_SIGNATURE_SIZE = 512
_NOT_TEXT = {
    rb"PK\x03\x04": "a zip archive or a workbook: unpack it, or save the sheet as CSV",
    rb"\x28\xb5\x2f\xfd": "a Zstandard archive: unpack it first",
    rb"(?s).{257}ustar(\x00|  \x00)": "a tar archive: unpack it first",
    rb"\x93NUMPY": "a NumPy array: save it with numpy.savetxt, an edge on each line",
    rb"version https://git-lfs": "a Git LFS pointer: fetch the file with `git lfs pull`",
}
_BINARY_DIMACS = r"[0-9]++\n(?:c.*+\n|\n)*+p (?:edge|col) .*+\n(?![a-z][ \t])"


class Source:
    """A text that can be read once, by `blocks` or by `text`.

    `name` is for messages. `suffix` is the extension beneath any compression, in lower case.
    `head` is the start of the text, to look at beforehand; it may end inside a line.
    `unterminated` is set once `blocks` has met a last line without a newline.
    """

    def __init__(self, stream: BinaryIO, name: str, path: Path | None = None) -> None:
        self.name = name
        self._stream, self._path, self._has_ended = stream, path, False
        self._least_block_size = 0
        # Without a path to open again, the bytes are kept while they are few.
        self._kept = None if path else bytearray()
        self.suffix = archives.suffixes(name)[0]
        self.unterminated = False
        chunks = _decoded(_content(self._read, name), name)
        ahead = _take(chunks, HEAD_SIZE)
        self.head = "".join(ahead)[:HEAD_SIZE]
        self._chunks = chain(ahead, chunks)
        if self.head[:1].isdigit() and re.match(_BINARY_DIMACS, self.head):
            cause = "this is a binary DIMACS graph: convert it with the challenge's bin2asc"
            raise InputError(cause, name)
        self._refuse_binary(Block(self.head, 1))

    def blocks(
        self, comments: tuple[str, ...] = (), shorten: Callable[[str], str] | None = None
    ) -> Iterator[Block]:
        """The text, a block at a time. Lines that start with a comment mark may be in any code.

        `shorten` may replace the start of a very long line by a shorter text of the same meaning.
        """
        line, length = 1, 0
        pending, room = "", LONG_LINE
        for chunk in self._joined_chunks():
            end = chunk.rfind("\n") + 1
            length += chunk.find("\n") if end else len(chunk)
            LINE_LENGTH.check(length, file=self.name, line=line)
            if end:
                block = Block(pending + chunk[:end], line)
                pending, length, room = chunk[end:], len(chunk) - end, LONG_LINE
                yield self._checked(block, comments)
                line += block.count_lines()  # This is quicker once the block has been split.
                continue
            pending += chunk
            if shorten and len(pending) > room:
                pending = shorten(pending)
                room = LONG_LINE + 2 * len(pending)
        if length:
            self.unterminated = True
            pending += "\n"
            yield self._checked(Block(pending, line), comments)

    def text(self, limit: Limit, comments: tuple[str, ...] = ()) -> str:
        """The whole text, which `limit` bounds in characters."""
        chunks = _take(self._chunks, limit.value + 1)
        limit.check(sum(map(len, chunks)), file=self.name)
        return self._checked(Block("".join(chunks), 1), comments).text

    def expect_fields_of(self, length: int) -> None:
        """Each block has a fixed cost, so blocks grow with the mean length of a field."""
        size = BLOCK_SIZE * min(1 + length // 8, _MOST_GROWTH)
        # A line that is too long must not fit inside a block, where it would not be measured.
        self._least_block_size = min(size, LINE_LENGTH.value - BLOCK_SIZE)

    def has_grown(self, block: Block) -> bool:
        """Whether this block is large because of `expect_fields_of`, and not a very long line."""
        return self._least_block_size > BLOCK_SIZE and 2 * BLOCK_SIZE < len(block.text) < LONG_LINE

    def cut_up(self, block: Block) -> Iterator[Block]:
        """The block in pieces of the usual size, which the next blocks have again too."""
        self._least_block_size = 0
        return block.pieces(BLOCK_SIZE)

    def is_file(self) -> bool:
        return self._path is not None

    def can_be_read_again(self) -> bool:
        """Whether `again` will work. It does for a short pipe, which is read to its end here."""
        while self._kept is not None and self._read():
            pass
        return self._path is not None or self._kept is not None

    @contextmanager
    def again(self) -> Iterator["Source"]:
        """The same text from its start, to try another reading."""
        if not self.can_be_read_again():
            raise InputError("a long pipe cannot be read twice", self.name)
        with _reading(self.name):
            stream = self._path.open("rb") if self._path else io.BytesIO(self._kept or b"")
        with stream:
            yield Source(stream, self.name, self._path)

    def _joined_chunks(self) -> Iterator[str]:
        """The text in pieces of a block's size. Most end with a line, and so are blocks already."""
        rest = ""
        while chunks := _take(self._chunks, max(self._least_block_size, 1)):
            last = chunks.pop()
            end = last.rfind("\n") + 1 or len(last)
            yield "".join([rest, *chunks, last[:end]])
            rest = last[end:]
        yield rest

    def _read(self) -> bytes:
        if self._has_ended:  # A terminal would wait for more.
            return b""
        with _reading(self.name):
            chunk = self._stream.read(BLOCK_SIZE)
        self._has_ended = not chunk
        if self._kept is not None:
            self._kept += chunk
            if len(self._kept) > KEPT_OF_A_PIPE:
                self._kept = None
        return chunk

    def _refuse_binary(self, block: Block) -> None:
        # Beyond ASCII, the bytes are quicker to search than the text.
        has_nul = "\0" in block.text if block.text.isascii() else b"\0" in block.encoded
        if has_nul:
            cause = "a NUL byte: the file is binary or damaged, not text"
            raise InputError(cause, self.name, block.line_at(block.text.index("\0")))

    def _checked(self, block: Block, comments: tuple[str, ...]) -> Block:
        self._refuse_binary(block)
        # A byte that was not UTF-8 became a surrogate. Without 0xED there is none to search for.
        if block.text.isascii() or b"\xed" not in block.encoded:
            return block
        for found in re.finditer("([\udc80-\udcff]).*", block.text):
            start = block.text.rfind("\n", 0, found.start()) + 1
            if not block.text[start : found.start()].lstrip().startswith(comments):
                cause = (
                    f"byte {ord(found[1]) & 0xFF:#x} is not UTF-8, and a code page cannot be "
                    "guessed; save the file as UTF-8, or convert it (iconv -f cp1252 -t utf-8)"
                )
                raise InputError(cause, self.name, block.line_at(start))
        return block


@contextmanager
def open_source(path: str | os.PathLike[str]) -> Iterator[Source]:
    """Open a file, or standard input for `-`. Every failure to read it is an InputError."""
    name = os.fspath(path)
    if name == "-":
        if sys.stdin is None:
            raise InputError("standard input is closed")
        yield Source(sys.stdin.buffer, "standard input")
        return
    with ExitStack() as stack:
        with _reading(name):
            stream = stack.enter_context(Path(name).open("rb"))
        # Opened again, a name such as /dev/stdin may go on where it left off.
        is_file = Path(name).is_file() and not name.startswith("/dev/fd/") and name != "/dev/stdin"
        yield Source(stream, name, Path(name) if is_file else None)


def first_line(blocks: Iterator[Block], comment: str) -> tuple[Block | None, Iterator[Block]]:
    """The first line that is neither blank nor a comment, and the blocks after it."""
    for block in blocks:
        if found := re.search(rf"(?m)^[ \t]*+[^\n{comment}].*\n", block.text):
            line = block.line_at(found.start())
            rest = block.text[found.end() :]
            return Block(found[0], line), chain([Block(rest, line + 1)] if rest else [], blocks)
    return None, blocks


def quoted(text: str, most: int = 40) -> str:
    """A piece of the input as messages show it: escaped, and cut short."""
    return repr(text) if len(text) <= most else f"{text[:most]!r}..."


@contextmanager
def _reading(name: str) -> Iterator[None]:
    try:
        yield
    except (OSError, ValueError) as error:
        raise InputError(f"cannot read: {getattr(error, 'strerror', '') or error}", name) from None


def _content(read: Callable[[], bytes], name: str) -> Iterator[bytes]:
    start, chunks = _peek(iter(read, b""))
    kind = archives.compression_of(start, name)
    return archives.unpacked(chunks, kind, name, BLOCK_SIZE) if kind else chunks


def _decoded(chunks: Iterator[bytes], name: str) -> Iterator[str]:
    start, chunks = _peek(chunks)
    for signature, what in _NOT_TEXT.items():
        if re.match(signature, start):
            raise InputError(f"this is {what}", name)
    encoding = _encoding(start)
    # Bytes that are not UTF-8 pass for now, since comments may hold them.
    errors = "surrogateescape" if encoding == "utf-8" else "strict"
    decoder = io.IncrementalNewlineDecoder(codecs.getincrementaldecoder(encoding)(errors), True)
    try:
        texts = filter(None, map(decoder.decode, chunks))
        yield next(texts, "").lstrip("\ufeff")
        yield from texts
        yield decoder.decode(b"", final=True)
    except UnicodeDecodeError as error:
        cause = f"the {encoding.upper()} text is damaged or cut off ({error.reason})"
        raise InputError(cause, name) from None


def _encoding(start: bytes) -> str:
    """UTF-16 and UTF-32 show in a byte-order mark, or in the zeros that pad ASCII."""
    for encoding in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"):
        text = start[:32].decode(encoding, "replace")
        if re.fullmatch("(?s)\ufeff.*|[\t\n\r -\xff]{2,}", text):
            return encoding
    return "utf-8"


def _peek(chunks: Iterator[bytes]) -> tuple[bytes, Iterator[bytes]]:
    ahead = _take(chunks, _SIGNATURE_SIZE)
    return b"".join(ahead)[:_SIGNATURE_SIZE], chain(ahead, chunks)


def _take(chunks: Iterable[AnyStr], size: int) -> list[AnyStr]:
    """The first chunks, until they hold `size` or run out."""
    taken = []
    for chunk in chunks:
        taken.append(chunk)
        size -= len(chunk)
        if size <= 0:
            break
    return taken
