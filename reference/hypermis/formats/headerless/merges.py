"""Count the repeats within rows. A matrix has mostly repeats, and an edge list has few."""

from hypermis.formats.text.rows import Rows

_ROWS = 200
_FIELDS = 200


class Merges:
    """Counts `repeats` among `total` fields, up to the 200th row of more than two fields.

    A row that repeats a vertex loses those repeats, and all its fields if its edge was seen in such
    a row before. Other repeated edges do not count, since logs of contacts consist of little else.
    """

    def __init__(self) -> None:
        self.repeats = self.total = 0
        self._rows_left = _ROWS
        self._seen: set[frozenset[int]] = set()

    def take(self, rows: Rows) -> None:
        if not self._rows_left or not len(rows):
            return
        if rows.sizes.max() <= 2:
            self.total += len(rows.values)
            return
        wide = (rows.sizes > 2).nonzero()[0][: self._rows_left].tolist()
        self._rows_left -= len(wide)
        counted = rows.sizes if self._rows_left else rows.sizes[: wide[-1] + 1]
        self.total += int(counted.clip(max=_FIELDS).sum())
        for index in wide:
            fields = rows.row(index)[:_FIELDS].tolist()
            if len(edge := frozenset(fields)) < len(fields):
                self.repeats += len(fields) - (0 if edge in self._seen else len(edge))
                self._seen.add(edge)
