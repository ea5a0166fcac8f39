"""Is the first row a header? It is if it fits a format that has one, or counts what follows."""

from contextlib import suppress
from itertools import permutations

from hypermis.errors import InputError
from hypermis.formats.format import Lookalike, Parser
from hypermis.formats.headerless.columns import MANY_ROWS
from hypermis.formats.text.rows import Rows

_FLAGS = (0, 1, 10, 11)


class FirstRow:
    """Tests whether the first row is a header, by comparing it with the rows of numbers below."""

    def __init__(self, numbers: list[int], lookalikes: dict[str, Lookalike]) -> None:
        self._numbers = numbers
        self._parsers: dict[str, Parser] = {}
        for format, lookalike in lookalikes.items():
            with suppress(InputError):
                self._parsers[format] = lookalike(" ".join(map(str, numbers)))
        self._rows = self._lines = self._entries = self._singles = 0
        self._widths: set[int] = set()
        self._largest = self._largest_inside = -1

    def __bool__(self) -> bool:
        """Whether later rows can still matter."""
        is_unlike = len(self._numbers) == 1 or self._is_odd_one()
        return is_unlike or bool(self._parsers) or self._largest_inside <= max(self._numbers)

    def _is_odd_one(self) -> bool:
        return len(self._widths) == 1 and len(self._numbers) not in self._widths

    def take(self, rows: Rows) -> None:
        """The next lines of the file, blank ones too."""
        for format, parser in list(self._parsers.items()):
            try:
                parser.take(rows)
            except InputError:
                del self._parsers[format]
        self._lines += len(rows)
        if len(rows := rows.without_blanks()):
            self._rows += len(rows)
            self._entries += len(rows.values)
            self._singles += int((rows.sizes == 1).sum())
            self._widths |= {int(rows.sizes.min()), int(rows.sizes.max())}
            self._largest = max(self._largest, int(rows.values.max()))
            # The second number of a row is a vertex, even if the first is an id, size or weight.
            inside = rows.values[rows.offsets[:-1] + (rows.sizes > 1)]
            self._largest_inside = max(self._largest_inside, int(inside.max()))

    def fitting_formats(self) -> list[str]:
        fitting = []
        for format, parser in self._parsers.items():
            with suppress(InputError):
                parser.finish()
                fitting.append(format)
        # These formats ignore line breaks, so a small graph or one list may fit them by chance.
        if self._widths <= {2} or self._numbers[0] < 2:
            fitting = [name for name in fitting if not self._parsers[name].header_fields]
        if self._widths <= {1, 2}:
            fitting = [name for name in fitting if name != "setcover"]
        return fitting

    def counts_the_rest(self) -> bool:
        """Whether the row is a header of some other kind, or one over a file that is cut off."""
        numbers, rows = self._numbers, self._rows
        if not self or rows < 2:
            return False
        is_many = rows >= MANY_ROWS
        is_odd_one = self._is_odd_one()
        largest = self._largest_inside if is_odd_one else self._largest
        counts: set[float] = {rows, self._lines}
        # Each edge may be counted or listed twice. A header that does so gives n first.
        rough = {2 * rows, rows / 2, self._entries, self._entries / 2} if is_many else set()
        is_n = [largest <= number <= self._largest + 1 for number in numbers]
        is_m = [number in counts | rough for number in numbers]
        if len(numbers) == 2 and not is_odd_one:
            is_m[0] = numbers[0] in counts
        if len(numbers) == 1:
            is_many &= 2 * self._singles < rows
            is_alone = not self._singles
            is_n = [numbers[0] >= largest] if is_alone else is_n
            return (is_n[0] and (is_alone or is_many)) or (
                is_m[0] and (is_many or (is_alone and rows > 3))
            )
        for n, m in permutations(range(len(numbers)), 2):
            others = {number for i, number in enumerate(numbers) if i not in (n, m)}
            is_explained = others <= {numbers[n], max(self._widths), self._entries, *_FLAGS}
            if is_m[m] and numbers[n] >= largest and (rows > 2 or is_odd_one):
                if is_odd_one and (is_many or not others or (is_n[n] and is_explained)):
                    return True
                if not others or (
                    is_n[n]
                    and is_explained
                    and (
                        abs(n - m) == 1
                        if is_many
                        else (n, m) == (0, 1) and numbers != sorted(numbers)
                    )
                ):
                    return True
            is_beyond = numbers[m] > self._largest + 1
            is_enough = is_many or (rows > 2 and not others and n == 0)
            if is_n[n] and is_enough and is_beyond and (is_odd_one or numbers[m] > 2 * largest):
                return True
        return is_odd_one and rows >= 2 * MANY_ROWS and (any(is_m) or max(numbers) >= largest)


def counts_the_labels(first: list[str], rows: int, labels: int, *, is_apart: bool) -> bool:
    """Whether a first row gives the numbers of distinct labels and of rows below it.

    This holds whatever the ids are. `is_apart` says that no other row has a label of the first.
    """
    if len(first) > 2 or not all(word.isdecimal() and len(word) < 19 for word in first):
        return False
    numbers = list(map(int, first))
    if len(numbers) == 1:
        return is_apart and rows > 1 and numbers[0] in (rows, labels)
    if sorted(numbers) == sorted([labels, rows]):
        return rows >= MANY_ROWS or (is_apart and rows > 1) or (rows > 2 and numbers[1] == rows)
    n, m = numbers  # Some of n vertices may be in no edge.
    return m == rows and n > labels and (rows >= MANY_ROWS or (is_apart and rows > 2))
