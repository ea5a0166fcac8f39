"""Labels that were probably not meant as vertices: weights, missing values, marks and markup."""

import re
from functools import cached_property

from hypermis.formats.account import Options
from hypermis.formats.choices import columns_except
from hypermis.formats.headerless.comments import check_dropped
from hypermis.formats.headerless.doubts import ADJLIST, Doubt, RowAccount
from hypermis.formats.headerless.spellings import UnusualSpellings, plain_spelling
from hypermis.formats.text import dialect
from hypermis.formats.text.blocks import Block
from hypermis.formats.text.patterns import regex
from hypermis.formats.text.source import quoted
from hypermis.formats.text.vertices import LabelIndex, parse_label

# A text is searched for a pattern only if it has one of its signs, which is much quicker.
_ODD_LINES = {
    "looks like the header of another format": (
        "p",
        r"\n[ \t]*+(p[ \t]++[a-z]++(?:[ \t]++\d++){2}) *\n",
    ),
    "is an error value of a spreadsheet": (
        "#",
        r"(#(?:N/A|REF!|NAME\?|VALUE!|DIV/0!|NUM!|NULL!))",
    ),
}
# A comment with no space after its mark may be a label, such as a hashtag.
_CLOSE_COMMENT = {
    False: r"(?:#(?<=[ \t\n]#)|%(?<=\n%))[^\W_].*",
    True: r"(?:#(?<=[ \t\n]#)(?!(?<=\S #)[0-9])|%(?<=\n%))[^\W_].*",
}
_FRACTION = "is written as a fraction, like a weight"
_MISSING = "looks like a missing value"
_MARK = "looks like an arrow or another mark between two vertices"
_HEADING = "looks like the name of its row"
_MISSING_VALUES = ("NaN", "nan", "NA", "N/A", "n/a", "NULL", "null")
_ODD_LABELS = {
    _FRACTION: (r"[-+]?(?:[0-9]*+\.[0-9]++|[0-9]++\.)(?:[eE][-+]?[0-9]++)?|[0-9]++[eE][-+][0-9]++"),
    "has a separator in it": r"[0-9]*+[ \t,;|#][0-9 \t,;|#]*+|[0-9]++ #.*",
    "looks like markup or a piece of a Python value": (
        r"[{<`].*|[(\[][^)\]]*+|[^(\[]*[)\]]|[^{]*\}"
    ),
    "starts with a comment mark, which hides a row that it opens": r"[#%].*",
    _MARK: r"<?[-=~]++>?|[–—→↔:&]|\w++(?:<?-+>|--)\w++",
    _HEADING: r".+:",
    "looks like the heading of a section": r"\*[A-Za-z]++",
    "looks like a vertex with its weight": r"[0-9]++(?:=.+|:[-+]?[0-9]*+\.[0-9]++)",
    _MISSING: "|".join(_MISSING_VALUES),
}
_ODD_LABEL = regex("|".join(f"({pattern})" for pattern in _ODD_LABELS.values()))
_DECIMAL = regex(r"[0-9]++\.0*+[1-9][0-9]*+")


def why_suspect(name: str) -> str | None:
    """Why this label may not be meant as a vertex, or None if nothing speaks against it."""
    if found := _ODD_LABEL.fullmatch(name):
        return list(_ODD_LABELS)[(found.lastindex or 1) - 1]
    # The two joiners belong to the spelling of several scripts.
    if not name.isprintable() and not re.sub("[\u200c\u200d]", "", name).isprintable():
        return "has an invisible character in it"
    return None


def _is_plain_word(name: str) -> bool:
    return name.isascii() and name.isidentifier() and name not in _MISSING_VALUES


def may_have_odd_text(block: Block, separator: str) -> bool:
    """False only if these lines have no comment, and nothing else that `check_text` looks for.

    This is far quicker than the patterns on URLs, which have `#`, `%` and `p` inside them.
    """
    if not any(map(block.text.__contains__, "p#%")):
        return False
    at, mark = block.marks(separator)
    # After the last newline, `wrap` reads the first word.
    first, second = (block.data.take(at + step, mode="wrap") for step in (1, 2))
    opens_comment = (first == ord("#")) | (first == ord("%"))
    opens_header = (first == ord("p")) & (second <= ord(" "))
    # A capital with no small letter after it, as in #REF! and #N/A, but not in a URL's #History.
    is_capital = (first >= ord("A")) & (first <= ord("Z"))
    opens_error_value = (mark == ord("#")) & is_capital & (second < ord("a"))
    return bool((opens_comment | opens_header | opens_error_value).any())


class LabelChecks:
    """`sample` is the first rows, and `column_names` a title that was skipped above them."""

    def __init__(self, account: RowAccount) -> None:
        self.sample: list[list[str]] = []
        self.column_names: list[str] = []
        self._account = account
        self.spellings = UnusualSpellings(account)
        self._first_name: tuple[str, int] | None = None

    def watched(self) -> list[str]:
        """The plain words that `check_name` must still see."""
        return [*_MISSING_VALUES, *self.column_names]

    def check_text(self, block: Block, separator: str) -> None:
        block = Block("\n" + block.text, block.line - 1)
        for why, (signs, pattern) in _ODD_LINES.items():
            if any(map(block.text.__contains__, signs)) and (
                found := re.search(pattern, block.text)
            ):
                line = block.line_at(found.start(1))
                self._account.report(why, Doubt(f"{quoted(found[1])} {why}", line), is_damage=True)
        if not any(map(block.text.__contains__, "#%")):
            return
        is_delimited = separator != dialect.BLANKS
        if found := re.search(_CLOSE_COMMENT[is_delimited], block.text):
            line = block.line_at(found.start())
            self._account.note("comment", f"skipped {quoted(found[0])} as a comment", line)
            check_dropped(block, separator, self._sample_names, self._account)
        cut_cell = rf"(?m)^(?![ \t]*[#%])[^\"#\n]*[^\W\d] +(#(?![0-9]).*[{separator}].*)"
        if is_delimited and " #" in block.text and (found := re.search(cut_cell, block.text)):
            cause = f"{quoted(found[1])} is taken for a comment, but may be the rest of the row"
            remedy = "put a label with # in quotes, and a comment on its own line"
            self._account.report("cut", Doubt(cause, block.line_at(found.start()), edit=remedy))

    def check_name(self, name: str, line: int) -> None:
        """Look at a label that is not an integer, where it first occurs."""
        if name in self.column_names:
            cause = f"{name!r} is a label here, but the name of a column above"
            self._account.report("column", Doubt(cause, line))
        if self._first_name and _is_plain_word(name):
            return
        why = why_suspect(name)
        if why and self._is_a_name_after_all(name, why):
            told = f"{quoted(name)} is read as a label like the others"
            self._account.note(f"not {why}", told, line)
        elif why:
            doubt = Doubt(f"the label {quoted(name)} {why}", line, self._options_for(why))
            self._account.report(why, doubt, is_damage=why == _MISSING)
        if " " in name or "," in name or ";" in name:
            self._account.note("whole", f"{quoted(name)} is read as one label", line)
        plain = plain_spelling(name)
        if plain != name:
            self.spellings.add(name, plain, line)
        if isinstance(plain, str) and self._first_name is None:
            self._first_name = name, line

    def note_mixture(self, vertices: LabelIndex) -> None:
        if self._first_name and vertices.has_integers():
            name, line = self._first_name
            told = f"{quoted(name)} is a name, while other labels are numbers"
            if re.fullmatch("[0-9]+(:[0-9.]+)+", name):
                self._account.report("mixed", Doubt(told, line, edit="remove any weights"))
            self._account.note("mixed", told, line)

    def _options_for(self, why: str) -> list[Options]:
        """To leave out the column in which the first rows have such labels."""
        widths = set(map(len, self.sample))
        options: list[Options] = [ADJLIST] if why == _HEADING else []
        places = {
            -1 if i == len(row) - 1 else i
            for row in self.sample
            for i, name in enumerate(row[:200])
            if why_suspect(name) == why
        }
        if why == _MISSING or not places:
            return options
        if max(widths) == 2:
            columns = list(zip(*(row for row in self.sample if len(row) == 2), strict=True))
            lists = [i for i in (0, 1) if any(map(dialect.ANY_SEPARATOR.search, columns[i]))]
            return options + [{"columns": str(i + 1)} for i in lists]
        if len(places) == 1:
            options.append({"columns": columns_except(places.pop(), widths)})
        return [*options, {"columns": "1,2"}] if len(widths) == 1 else options

    def _is_a_name_after_all(self, name: str, why: str) -> bool:
        """Whether the first rows show that this is a name after all."""
        if why == _FRACTION:
            return self._opens_with_decimals
        return why == _MISSING and name in self._present_values

    @cached_property
    def _sample_names(self) -> set[str]:
        return {name for row in self.sample for name in row if isinstance(parse_label(name), str)}

    @cached_property
    def _opens_with_decimals(self) -> bool:
        """Whether a row opens with two decimals. Then they are names, such as section numbers."""
        return any(sum(map(bool, map(_DECIMAL.fullmatch, row[:2]))) == 2 for row in self.sample)

    @cached_property
    def _present_values(self) -> set[str]:
        """The words such as NA that are names in this file, and not missing values.

        That is so if one opens a row before a name, or if NA stands among other two-letter codes.
        """
        names = {label for row in self.sample for label in row}.difference(_MISSING_VALUES)
        leading = {row[0] for row in self.sample if row[1:] and _is_plain_word(row[1])}
        has_codes = 2 * sum(len(name) == 2 and name.isupper() for name in names) > len(names)
        return leading | {"NA"} if has_codes else leading
