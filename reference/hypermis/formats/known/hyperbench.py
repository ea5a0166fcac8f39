"""HyperBench: `name(a, b, c)` for each edge, with commas between and a full stop at the end.

One such `name(a, b, c)` is called an *atom*.
"""

import re
from collections.abc import Iterator

import numpy as np

from hypermis.errors import InputError
from hypermis.formats.format import Format, Request
from hypermis.formats.stream import VERTICES, EdgeStream
from hypermis.formats.text.blocks import Block, Lines
from hypermis.formats.text.rows import Rows
from hypermis.formats.text.source import LINE_LENGTH, Source, quoted
from hypermis.formats.text.vertices import LabelIndex, label_array, parse_label
from hypermis.hypergraph.incidence import offsets_of

_WORD = r'[^\x00- (),"]++'
_SPACE = r"[ \t-\r]"  # Quicker than `\s`.
# Inside a name, as in a URL, `//` opens no comment.
_COMMENT = r"(?:%|(?:(?<![^\s,()])|(?<=\)\.))//).*"
_ATOM = rf"\s*+{_WORD}\s*+\(\s*+(?:{_WORD}\s*+(?:,\s*+{_WORD}\s*+)*+)?\)"
# `f(x),g(y)` could be a row of a CSV. So the format is recognised only by a comma inside an atom,
# or by a comma or full stop at the end or the start of a line. The part of the file that is looked
# at may end inside a long atom.
_GAP = r"(?:\s|(?:%|//).*+)*+"
_SIGNATURE = (
    (
        rf"(?={_ATOM}|\s*+{_WORD}\s*+\((?:\s*+{_WORD}\s*+,)++\s*+(?:{_WORD})?\s*+\Z)"
        rf"(?:{_ATOM}\s*+,)*?(?:\s*+{_WORD}\s*+\(\s*+{_WORD}\s*+,"
        rf"|{_ATOM}(?:\s*+[,.][ \t]*+(?:\n|\Z|%|//)|[ \t]*+\n\s*+,))"
    )
    .replace(r"\s*+", _GAP)
    .replace(_WORD, _WORD.replace("]", "%]"))
)


class _Reader:
    def __init__(self, source: Source, fast: bool) -> None:
        from hypermis.formats.text.fields import Fields

        self.vertices = LabelIndex()
        self.notes: list[str] = []
        self._source = source
        self._names = Fields(",", self._place, self.vertices) if fast else None

    def edges(self) -> Iterator[Rows]:
        """The text so far is cut after its last atom; the rest waits for the next block."""
        rest = Block("", 1)
        count = 0
        for block in self._source.blocks(("%", "//")):
            has_comments = "%" in block.text or "//" in block.text
            text = rest.text + (re.sub(_COMMENT, "", block.text) if has_comments else block.text)
            end = text.rfind(")") + 1
            if not (self._names and _are_atoms(text[:end])):
                atoms = re.match(rf"(?:\s*+,?{_ATOM})*+".replace(r"\s", _SPACE), text)
                end = atoms.end() if atoms else 0
            edges = self._rows(Block(text[:end], rest.line))
            rest = Block(text[end:], rest.line + text.count("\n", 0, end))
            if ")" in rest.text:
                raise self._fault(rest, "expected `name(vertex, ...)`")
            LINE_LENGTH.check(len(rest.text), file=self._source.name, line=rest.line)
            count += len(edges)
            yield edges
            VERTICES.check(len(self.vertices), file=self._source.name)
        if not count:
            raise InputError("the file holds no edge: expected `name(a, b).`", self._source.name)
        if not rest.text.strip():
            self.notes.append("there is no full stop; if edges were lost, that cannot be noticed")
        elif rest.text.strip() != ".":
            raise self._fault(rest, "expected a full stop after the last edge (is it cut off?)")

    def _rows(self, atoms: Block) -> Rows:
        """What is between each pair of brackets becomes a line of a CSV."""
        data = atoms.data
        brackets = ((data == ord("(")) | (data == ord(")"))).nonzero()[0]
        inside = np.tile([False, True], len(brackets) // 2).repeat(np.diff(brackets, prepend=-1))
        text = data[inside & (data > ord(" "))].tobytes().decode().replace(")", "\n")
        numbers = atoms.line + (data == ord("\n")).nonzero()[0].searchsorted(brackets[::2])
        if self._names and text:
            rows = self._names.split(Lines(text, numbers - np.arange(len(numbers))))
            if rows is not None:
                return rows
        words = [list(filter(None, row.split(","))) for row in text.split("\n")[:-1]]
        labels = label_array([parse_label(word) for row in words for word in row])
        return self._place(Rows(labels, offsets_of(np.fromiter(map(len, words), int)), numbers))

    def _place(self, rows: Rows) -> Rows:
        return rows.with_values(self.vertices.add(rows.values))

    def _fault(self, rest: Block, expected: str) -> InputError:
        text = rest.text.lstrip(", \t\n") or rest.text.lstrip()
        found = quoted(text.partition("\n")[0])
        line = rest.line_at(len(rest.text) - len(text))
        return InputError(f"{expected}, but found {found}", self._source.name, line)


def _are_atoms(text: str) -> bool:
    """The fast path: whether a text that ends in `)` is all `_ATOM`s, each after a comma or not."""
    data = np.frombuffer(f"){text}".encode(errors="surrogatepass"), np.uint8)
    if '"' in text or ((data < ord(" ")) & ((data < ord("\t")) | (data > ord("\r")))).any():
        return False
    begins = (data == ord("(")) | (data == ord(")")) | (data == ord(","))
    in_word = (data > ord(" ")) & ~begins
    begins[1:] |= in_word[1:] & ~in_word[:-1]
    tokens = data.compress(begins)  # The marks, and the first byte of each word.
    opens, closes, commas = (tokens == ord(mark) for mark in "(),")
    words, brackets = ~(opens | closes | commas), (opens | closes).nonzero()[0]
    # Words and punctuation must alternate, except in `()` and `),`. Opening and closing brackets
    # must alternate too, with one name between two atoms.
    may_touch = opens[:-1] & closes[1:] | closes[:-1] & commas[1:]
    return (
        np.array_equal(words[:-1] == words[1:], may_touch)
        and np.array_equal(brackets[1::2], opens.nonzero()[0])
        and bool((np.diff(brackets)[::2] <= len(",e(")).all())
    )


def _read(source: Source, request: Request) -> EdgeStream:
    reader = _Reader(source, request.fast)
    return EdgeStream(
        source.name, "hyperbench", reader.vertices, reader.edges(), reader.notes, declared=False
    )


FORMATS = (Format("hyperbench", _read, signature=_SIGNATURE),)
