"""Different labels that other programs may take for one vertex, such as `007` and `7`."""

import unicodedata

import numpy as np

from hypermis.formats.headerless.doubts import Doubt, RowAccount
from hypermis.formats.text.integers import MOST_DIGITS
from hypermis.formats.text.patterns import regex
from hypermis.formats.text.vertices import LabelIndex, label_array, parse_label
from hypermis.hypergraph.incidence import Ints

_WHOLE_NUMBER = regex(r"\+?([0-9]++)(\.0*)?")


def plain_spelling(name: str) -> int | str:
    """What other programs may take a label for: `007` for 7, two Unicode spellings for one."""
    if number := _WHOLE_NUMBER.fullmatch(name):
        return parse_label(number[1].lstrip("0") or "0")
    return unicodedata.normalize("NFC", name)


class UnusualSpellings:
    """Collects the names that differ from their plain spelling, to compare them at the end."""

    def __init__(self, account: RowAccount) -> None:
        self._account = account
        self._names: list[tuple[int, str, int | str]] = []
        self._padded: list[tuple[Ints, Ints, Ints]] = []

    def add(self, name: str, plain: int | str, line: int) -> None:
        self._names.append((line, name, plain))

    def add_padded(self, values: Ints, lengths: Ints, lines: Ints) -> None:
        """Ids with leading zeros. A file may have millions, so they stay in arrays."""
        self._padded.append((values, lengths.astype(np.uint8), lines))

    def check(self, vertices: LabelIndex) -> None:
        firsts: dict[int | str, tuple[str, int]] = {}
        for line, name, plain in sorted(self._names + self._padded_in_doubt(vertices)):
            other, _ = firsts.setdefault(plain, (name, line))
            if other != name:
                self._report(name, other, line)
        plains = list(firsts)
        for index in np.flatnonzero(vertices.find(label_array(plains)) >= 0):
            name, line = firsts[plains[index]]
            self._report(name, str(plains[index]), line)

    def _padded_in_doubt(self, vertices: LabelIndex) -> list[tuple[int, str, int | str]]:
        """The ids with leading zeros, such as 007, whose value is that of another label too."""
        if not self._padded:
            return []
        bound = 10**MOST_DIGITS
        others = [plain for *_, plain in self._names if isinstance(plain, int) and plain < bound]
        every = np.concatenate([np.array(others, np.int64), *(some for some, *_ in self._padded)])
        every.sort()
        repeated = LabelIndex()
        repeated.add(every[1:][every[1:] == every[:-1]])
        found: list[tuple[int, str, int | str]] = []
        for values, lengths, lines in self._padded:
            for i in np.flatnonzero((repeated.find(values) >= 0) | (vertices.find(values) >= 0)):
                found.append((int(lines[i]), str(values[i]).zfill(lengths[i]), int(values[i])))
        return found

    def _report(self, name: str, other: str, line: int) -> None:
        cause = f"{name[:40]!a} and {other[:40]!a} are different labels, but may mean one vertex"
        self._account.report("spelling", Doubt(cause, line, edit="spell them alike"))
