"""Could the first line of an edge list be an hMETIS or METIS header instead?"""

from contextlib import suppress

from hypermis.errors import InputError
from hypermis.formats.counted import Body, Header
from hypermis.formats.metis import AdjacencyLists, HMetis
from hypermis.formats.text.rows import Rows


class Rivals:
    """The readers of those formats, which read along until the file refutes them."""

    def __init__(self, first_line: str) -> None:
        self._bodies: dict[str, Body] = {}
        for format, kind in (("hmetis", HMetis), ("metis", AdjacencyLists)):
            with suppress(InputError):
                self._bodies[format] = kind(Header("", 1, first_line))

    def __bool__(self) -> bool:
        return bool(self._bodies)

    def take(self, rows: Rows) -> None:
        """The next lines of the file, blank ones too."""
        if rows.values.dtype == object:
            self._bodies.clear()
        for format, body in list(self._bodies.items()):
            try:
                body.take(rows)
            except InputError:
                del self._bodies[format]

    def finish(self) -> list[str]:
        """The formats that the whole file fits."""
        fitting = []
        for format, body in self._bodies.items():
            with suppress(InputError):
                body.finish()
                fitting.append(format)
        return fitting
