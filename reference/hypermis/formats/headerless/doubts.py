"""Signs that a file without a header is not what it is read as, and how they are reported."""

from collections.abc import Sequence
from typing import NamedTuple

from hypermis.errors import InputError
from hypermis.formats.account import Account, Options, doubt_error

INCIDENCE: Options = {"format": "incidence"}
ADJLIST: Options = {"format": "adjlist"}


class Doubt(NamedTuple):
    """A sign of a misreading. One of `options` may read the file, or `edit` says how to mend it."""

    cause: str
    line: int | None = None
    options: Sequence[Options] = ()
    edit: str = ""


class RowAccount(Account):
    """The `Account` of a file without a header, whose rows are read as `format`.

    `header_options` are the formats of which the first row could be the header. They check every
    line, so they are tried first, whatever the doubt.
    """

    def __init__(self, file: str, *, vouched: bool, format: str) -> None:
        super().__init__(file, vouched=vouched)
        self.header_options: list[Options] = []
        self._format = "edgelist" if format == "csv" else format

    def report(self, kind: str, doubt: Doubt, *, is_damage: bool = False) -> None:
        """Raise the doubt as an error, or only note it if the user has vouched for the file.

        `is_damage` marks a doubt such as a missing value or an empty file. Only `--format edgelist`
        can vouch for that, since the other formats just say what the columns mean.
        """
        cause, line, options, edit = doubt
        explained = f"{cause}; {edit}" if edit else cause
        if is_damage and self._format != "edgelist":
            raise InputError(explained, self.file, line)
        if not self.vouched:
            raise doubt_error(explained, self.file, line, self.around(options))
        self.note(kind, f"{cause}; it is read as it stands", line)

    def around(self, options: Sequence[Options] = ()) -> list[Options]:
        """All options to try: the formats with a header, then the given ones, then this format."""
        return [*self.header_options, *options, {"format": self._format}]
