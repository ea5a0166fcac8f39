"""Signs that a file was not meant as the edge list it can be read as.

Almost any text is an edge list, so the danger is to read one that was meant otherwise. A doubt is
an error, unless the user has vouched for the file by naming its format; then it is a note.
"""

import re
import unicodedata
from functools import cached_property

from hypermis.errors import InputError
from hypermis.formats.text.source import Block, quoted
from hypermis.formats.text.vertices import LabelIndex, label_array, parse_label

# Each pattern opens with a fixed character, which makes the search several times as fast.
_ODD_LINES = {
    "looks like the header of another format": r"\n[ \t]*+(p[ \t]++[a-z]++(?:[ \t]++\d++){2}) *\n",
    "is an error value of a spreadsheet": r"(#(?:N/A|REF!|NAME\?|VALUE!|DIV/0!|NUM!|NULL!))",
}
# A comment with no space after its mark may be a label, such as a hashtag.
_CLOSE_COMMENT = re.compile(r"(?:#(?<=[ \t\n]#)|%(?<=\n%))[^\W_].*")
_FRACTION = "is written as a fraction: is its column a weight?"
_MISSING = "looks like a missing value"
_MISSING_VALUES = ("NaN", "nan", "NA", "N/A", "n/a", "NULL", "null")
_ODD_LABELS = {
    _FRACTION: (r"[-+]?(?:[0-9]*+\.[0-9]++|[0-9]++\.)(?:[eE][-+]?[0-9]++)?|[0-9]++[eE][-+][0-9]++"),
    "has a separator in it": r"[0-9]*+[ \t,;|#][0-9 \t,;|#]*+",
    "looks like markup or a piece of a Python value": (
        r"[{<`].*|[(\[][^)\]]*+|[^(\[]*[)\]]|[^{]*\}"
    ),
    "starts with a comment mark, which hides a row that it opens": r"[#%].*",
    "looks like an arrow between two vertices": r"<?[-=]++>|--",
    _MISSING: "|".join(_MISSING_VALUES),
}
_ODD_LABEL = re.compile("|".join(f"({pattern})" for pattern in _ODD_LABELS.values()))
_PADDED = re.compile(r"\+?([0-9]++)(\.0*|:)?")
_DECIMAL = re.compile(r"[0-9]++\.0*+[1-9][0-9]*+")


def oddity(name: str) -> str | None:
    """Why this label may not be meant as one."""
    if found := _ODD_LABEL.fullmatch(name):
        return list(_ODD_LABELS)[(found.lastindex or 1) - 1]
    # The two joiners belong to the spelling of several scripts.
    if not name.isprintable() and not re.sub("[\u200c\u200d]", "", name).isprintable():
        return "has an invisible character in it"
    return None


def _is_plain_word(name: str) -> bool:
    return name.isascii() and name.isidentifier() and name not in _MISSING_VALUES


def plain_spelling(name: str) -> int | str:
    """What other programs may take a label for: `007` for 7, two Unicode spellings for one."""
    if padded := _PADDED.fullmatch(name):
        return parse_label(padded[1].lstrip("0") or "0")
    return unicodedata.normalize("NFC", name)


class Doubts:
    """The doubts and notes of one reading. Of each kind, only the first is told."""

    def __init__(self, file: str, *, vouched: bool) -> None:
        self.vouched = vouched
        self.notes: list[str] = []
        self.sample: list[list[str]] = []
        self._file = file
        self._told: set[str] = set()
        self._spellings: dict[int | str, tuple[str, int]] = {}
        self._columns: list[str] = []
        self._first_name: tuple[str, int] | None = None

    def doubt(self, kind: str, cause: str, line: int | None, remedy: str = "mend the file") -> None:
        if not self.vouched:
            advice = f"{remedy}, or pass --format edgelist to read it as it stands"
            raise InputError(f"{cause}; {advice}", self._file, line)
        self.note(kind, f"{cause}; it is read as it stands", line)

    def note(self, kind: str, text: str, line: int | None = None) -> None:
        if kind not in self._told:
            self._told.add(kind)
            self.notes.append(f"line {line}: {text}" if line else text)

    def skip_columns(self, names: list[str], line: int) -> None:
        self._columns = names
        self.note("columns", f"skipped {quoted(', '.join(names))} as column names", line)

    def check_text(self, block: Block) -> None:
        block = Block("\n" + block.text, block.line - 1)
        for why, pattern in _ODD_LINES.items():
            if found := re.search(pattern, block.text):
                self.doubt(why, f"{quoted(found[1])} {why}", block.line_at(found.start(1)))
        if any(map(block.text.__contains__, "#%")) and (found := _CLOSE_COMMENT.search(block.text)):
            line = block.line_at(found.start())
            self.note("comment", f"skipped {quoted(found[0])} as a comment", line)

    def check_name(self, name: str, line: int) -> None:
        """Look at a label that is not an integer, where it first occurs."""
        if name in self._columns:
            self.doubt("column", f"{name!r} is a label here, but the name of a column above", line)
        if self._first_name and _is_plain_word(name):
            return
        why = oddity(name)
        if why and self._is_in_company(name, why):
            self.note(f"not {why}", f"{quoted(name)} is read as a label like the others", line)
        elif why:
            self.doubt(why, f"the label {quoted(name)} {why}", line)
        if " " in name or "," in name or ";" in name:
            self.note("whole", f"{quoted(name)} is read as one label", line)
        plain = plain_spelling(name)
        if plain != name:
            other, _ = self._spellings.setdefault(plain, (name, line))
            if other != name:
                self._doubt_spelling(name, other, line)
        if isinstance(plain, str) and self._first_name is None:
            self._first_name = name, line

    def check_labels(self, vertices: LabelIndex) -> None:
        """Look at all the labels together, at the end."""
        plain = list(self._spellings)
        for index in (vertices.find(label_array(plain)) >= 0).nonzero()[0]:
            name, line = self._spellings[plain[index]]
            self._doubt_spelling(name, str(plain[index]), line)
        if self._first_name and int in map(type, vertices.labels()):
            name, line = self._first_name
            self.note("mixed", f"{quoted(name)} is a name, while other labels are numbers", line)
        if not len(vertices):
            self.doubt("empty", "the file is empty, or holds no edge", None, "write it again")

    def _is_in_company(self, name: str, why: str) -> bool:
        """Whether the first rows show that this is a name after all."""
        if why == _FRACTION:
            return self._opens_with_decimals
        return why == _MISSING and name in self._present_values

    @cached_property
    def _opens_with_decimals(self) -> bool:
        """Weights do not fill the first two columns, as the numbers of sections or papers do."""
        return any(sum(map(bool, map(_DECIMAL.fullmatch, row[:2]))) == 2 for row in self.sample)

    @cached_property
    def _present_values(self) -> set[str]:
        """Padding comes after the names of a row, and NA among two-letter codes is one of them."""
        names = {label for row in self.sample for label in row}.difference(_MISSING_VALUES)
        leading = {row[0] for row in self.sample if row[1:] and _is_plain_word(row[1])}
        has_codes = 2 * sum(len(name) == 2 and name.isupper() for name in names) > len(names)
        return leading | {"NA"} if has_codes else leading

    def _doubt_spelling(self, name: str, other: str, line: int) -> None:
        cause = f"{name[:40]!a} and {other[:40]!a} are different labels, but may mean one vertex"
        self.doubt("spelling", cause, line, "spell them alike")
