"""One edge per line, with no header: numbers or names, between blanks or as CSV.

Almost any text is such a list, so the danger is to read one that was meant otherwise. Whatever
suggests that is a *doubt*: an error if the format was guessed, and a note if the user named it.
"""

import csv
import re
import unicodedata
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain

import numpy as np

from hypermis.errors import InputError
from hypermis.formats import dialect
from hypermis.formats.counted import VERTICES, Body, Header
from hypermis.formats.metis import AdjacencyLists, HMetis
from hypermis.formats.rows import Rows
from hypermis.formats.scan import scan_integers
from hypermis.formats.source import Block, Source, first_line, quoted
from hypermis.formats.vertices import LabelIndex, label_array, parse_label
from hypermis.incidence import offsets_of

_ODD_LABELS = {
    "is a fraction: is its column a weight?": re.compile(
        r"[-+]?([0-9]*\.[0-9]+|[0-9]+\.)([eE][-+]?[0-9]+)?|[0-9]+[eE][-+][0-9]+"
    ),
    "has a separator in it: are two kinds mixed?": re.compile(r"[0-9]*+[ \t,;|#][0-9 \t,;|#]*+"),
    "looks like markup or a piece of a Python value": re.compile(
        r"[{<].*|[(\[][^)\]]*|[^(\[]*[)\]]|[^{]*\}"
    ),
    "starts with a comment mark, which hides a row where it comes first": re.compile("[#%].*"),
}
_PADDED = re.compile(r"\+?([0-9]+)(\.0*)?")
_HEADER = re.compile(r"(?m)^[ \t]*+p[ \t]++[a-z]++[ \t]++[0-9]++[ \t]++[0-9]++[ \t]*+$")


class EdgeList:
    """The reader. `format` is `edgelist` or `csv` if the user named it, and None if not."""

    def __init__(self, source: Source, format: str | None, fast: bool) -> None:
        self.vertices = LabelIndex()
        self.notes: list[str] = []
        self._source = source
        self._named = format is not None
        self._fast = fast
        self._noted: set[str] = set()
        self._skipped: set[int] = set()
        self._spellings: dict[int | str, tuple[str, int | None]] = {}
        self._first_name: tuple[str, int | None] | None = None
        self._has_numbers = False
        self._separator = self._read_dialect(format)

    def edges(self) -> Iterator[Rows]:
        first, blocks = first_line(self._source.blocks(dialect.COMMENTS), "%")
        rivals: dict[str, Body] = {}
        if first is not None:
            yield self._edges_of(self._rows(first))
            rivals = {} if self._named else _bodies_under(Header(self._source.name, *first[::-1]))
        for block in blocks:
            rows = self._rows(block)
            rivals = {name: body for name, body in rivals.items() if _fits(body, rows)}
            yield self._edges_of(rows)
        self._finish([name for name, body in rivals.items() if _fits(body, None)], first)

    def _read_dialect(self, format: str | None) -> str:
        lines = dialect.sample(self._source)
        if lines and (hint := re.fullmatch("sep=([,;|])", lines[0][1])):  # As Excel writes it.
            self._skipped.add(lines.pop(0)[0])
            separator = hint[1]
        elif format == "csv":
            separator = ","
        else:
            separator = dialect.separator_of(self._source)
        rows = {}
        for line, text in lines:
            with suppress(csv.Error):  # The last line of the sample may be incomplete.
                if fields := dialect.split_row(text, separator):
                    rows[line] = fields
        self._check_title(rows, separator)
        return separator

    def _check_title(self, numbered: dict[int, list[str]], separator: str) -> None:
        rows = list(numbered.values())
        if not rows:
            return
        line, shown = min(numbered), quoted(separator[0].join(rows[0]))
        if dialect.names_endpoints(rows) and not self._named:
            self._skipped.add(line)
            self._note("title", f"line {line}: {shown} is taken for column names and skipped")
            self._check_title(dict(list(numbered.items())[1:]), separator)
        elif dialect.names_endpoints(rows) or dialect.has_title(rows, separator):
            cause = f"{shown} looks like a title or column names, not an edge"
            self._doubt("title", cause, line, "put # before it and keep only columns of vertices")

    def _rows(self, block: Block) -> Rows:
        """A row of labels for each line that is not a comment."""
        text = block.text
        if self._separator in ",;" and " " in text:
            text = text.replace(f"{self._separator} ", self._separator)
        rows = scan_integers(Block(text, block.line), self._separator) if self._fast else None
        return self._parse(block) if rows is None else rows

    def _parse(self, block: Block) -> Rows:
        if header := _HEADER.search(block.text):
            cause = f"{quoted(header[0])} looks like the header of another format"
            self._doubt("header", cause, block.line_at(header.start()), "move it to the top")
        rows: dict[int, list[str]] = {}
        for line, text in block.lines():
            try:
                fields = dialect.split_row(text, self._separator)
            except csv.Error as error:
                cause = f"a quoted label is unclosed or malformed ({error})"
                raise InputError(cause, self._source.name, line) from None
            if fields is None or line in self._skipped:
                continue
            if dialect.mixes_separators(text, fields, self._separator):
                cause = f"{quoted(text)} is not parted by {dialect.NAMES[self._separator]} alone"
                self._doubt("separator", cause, line, "use one separator, and quote labels")
            rows[line] = fields
        labels = label_array(list(map(parse_label, chain.from_iterable(rows.values()))))
        sizes = np.fromiter(map(len, rows.values()), np.int64)
        return Rows(labels, offsets_of(sizes), np.fromiter(rows, np.int64))

    def _edges_of(self, rows: Rows) -> Rows:
        if not rows.sizes.all():
            line = rows.line(int(rows.sizes.argmin()))
            self._note("blank", f"blank rows are skipped (the first is line {line})")
            rows = rows.without_blanks()
        known = len(self.vertices)
        edges = rows.with_values(self.vertices.add(rows.values))
        VERTICES.check(len(self.vertices), file=self._source.name)
        if rows.values.dtype != object:
            self._has_numbers |= len(rows) > 0
            return edges
        positions, firsts = np.unique(edges.values, return_index=True)
        firsts = np.sort(firsts[positions >= known])
        lines = edges.lines.repeat(edges.sizes)[firsts]
        for label, line in zip(rows.values[firsts].tolist(), lines.tolist(), strict=True):
            self._has_numbers |= isinstance(label, int)
            if isinstance(label, str):
                self._check_name(label, line)
        return edges

    def _check_name(self, name: str, line: int) -> None:
        plain = name if name.isascii() and name[0].isalpha() else _plain_spelling(name)
        if plain != name:
            other, _ = self._spellings.setdefault(plain, (name, line))
            if other != name:
                self._doubt_spelling(name, other, line)
        if isinstance(plain, str) and self._first_name is None:
            self._first_name = name, line
        if name.replace("_", "").isalnum():
            return
        oddities = [why for why, pattern in _ODD_LABELS.items() if pattern.fullmatch(name)]
        if not name.isprintable():
            oddities.append("has an invisible character in it")
        for why in oddities:
            self._doubt(why, f"the label {quoted(name)} {why}", line, "mend the file")
        if re.search("[ ,;|]", name):
            self._note("whole", f"line {line}: {quoted(name)} is read as one label")

    def _finish(self, rivals: list[str], first: Block | None) -> None:
        if rivals and first:
            options = " or ".join(f"--format {name}" for name in rivals)
            cause = (
                f"{quoted(first.text.strip())} may be an edge, or a header that fits the rest "
                f"of the file; say which with {options}, or --format edgelist"
            )
            raise InputError(cause, self._source.name, first.line)
        plain = list(self._spellings)
        for index in (self.vertices.find(label_array(plain)) >= 0).nonzero()[0]:
            name, line = self._spellings[plain[index]]
            self._doubt_spelling(name, str(plain[index]), line)
        if self._first_name and self._has_numbers:
            name, line = self._first_name
            self._note("mixed", f"labels mix numbers and names (line {line}: {quoted(name)})")
        if not len(self.vertices):
            self._doubt("empty", "the file is empty, or holds no edge", None, "write it again")
        if not self._named:
            self.notes.append("read as one edge per line; with no header, lost lines cannot show")

    def _doubt_spelling(self, name: str, other: str, line: int | None) -> None:
        cause = f"{name[:40]!a} and {other[:40]!a} are different labels, but may mean one vertex"
        self._doubt("spelling", cause, line, "spell them alike")

    def _doubt(self, kind: str, cause: str, line: int | None, remedy: str) -> None:
        if not self._named:
            advice = f"{remedy}, or pass --format edgelist to read it as it stands"
            raise InputError(f"{cause}; {advice}", self._source.name, line)
        self._note(kind, f"{InputError(cause, None, line)}; it is read as it stands")

    def _note(self, kind: str, note: str) -> None:
        if kind not in self._noted:
            self._noted.add(kind)
            self.notes.append(note)


def _plain_spelling(name: str) -> int | str:
    if padded := _PADDED.fullmatch(name):
        return parse_label(padded[1].lstrip("0") or "0")
    return unicodedata.normalize("NFC", name)


def _bodies_under(header: Header) -> dict[str, Body]:
    """The formats whose header this line could be. They read along until the file refutes them."""
    bodies: dict[str, Body] = {}
    for name, kind in (("hmetis", HMetis), ("metis", AdjacencyLists)):
        with suppress(InputError):
            bodies[name] = kind(header)
    return bodies


def _fits(body: Body, rows: Rows | None) -> bool:
    """Whether the body accepts these next rows, or for None the end of the file."""
    try:
        if rows is None:
            body.finish()
        elif rows.values.dtype == object:
            return False
        else:
            body.take(rows)
    except InputError:
        return False
    return True
