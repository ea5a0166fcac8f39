"""What a reader has to say about a file without a header."""

from typing import NamedTuple

from hypermis.errors import InputError

PAIRS = "if the first two columns are the edges, pass --format pairs"


class Objection(NamedTuple):
    """A sign that the file is no edge list, and what reads it if the sign is right."""

    cause: str
    line: int | None
    remedy: str = "mend the file"


class Remarks:
    """An objection is an error, unless the user has vouched for the file; then it is a note.

    Of each kind of note, only the first is told.
    """

    def __init__(self, file: str, *, vouched: bool, format: str = "edgelist") -> None:
        self.file = file
        self.vouched = vouched
        self.notes: list[str] = []
        self._format = format
        self._told: set[str] = set()

    def object(self, kind: str, objection: Objection, *, is_damage: bool = False) -> None:
        """To name another format says what the columns mean, but does not vouch for damage."""
        cause, line, remedy = objection
        if is_damage and self._format != "edgelist":
            raise InputError(f"{cause}; {remedy}", self.file, line)
        option = f"--format {self._format}"
        is_a_choice = option in remedy  # Then to vouch is no last resort, and needs no note.
        if not self.vouched:
            remedy += "" if is_a_choice else f"; only if every field is a vertex, pass {option}"
            raise InputError(f"{cause}; {remedy}", self.file, line)
        if not is_a_choice:
            self.note(kind, f"{cause}; it is read as it stands", line)

    def note(self, kind: str, text: str, line: int | None = None) -> None:
        if kind not in self._told:
            self._told.add(kind)
            self.notes.append(f"line {line}: {text}" if line else text)
