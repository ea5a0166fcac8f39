"""The account of a file without a header: signs that its rows are not what they are read as."""

from collections.abc import Sequence
from typing import NamedTuple

from hypermis.errors import InputError
from hypermis.formats.account import Account, Options, doubt_error

INCIDENCE: Options = {"format": "incidence"}
ADJLIST: Options = {"format": "adjlist"}


class Doubt(NamedTuple):
    """If the sign is right, one of the `options` may read the file, or else `edit` mends it."""

    cause: str
    line: int | None = None
    options: Sequence[Options] = ()
    edit: str = ""


class RowAccount(Account):
    """`format` is what the rows are read as. To name it is to vouch for the file.

    `header_options` are the formats of which the first row could be the header. They check every
    line, so they are tried first, whatever the doubt.
    """

    def __init__(self, file: str, *, vouched: bool, format: str) -> None:
        super().__init__(file, vouched=vouched)
        self.header_options: list[Options] = []
        self._format = "edgelist" if format == "csv" else format

    def report(self, kind: str, doubt: Doubt, *, is_damage: bool = False) -> None:
        """To name another format than `edgelist` says what the columns mean, but not that a
        missing value or an empty file is intended: such damage stays an error."""
        cause, line, options, edit = doubt
        explained = f"{cause}; {edit}" if edit else cause
        if is_damage and self._format != "edgelist":
            raise InputError(explained, self.file, line)
        if not self.vouched:
            raise doubt_error(explained, self.file, line, self.around(options))
        self.note(kind, f"{cause}; it is read as it stands", line)

    def around(self, options: Sequence[Options] = ()) -> list[Options]:
        """These options, between those that are tried for any doubt."""
        return [*self.header_options, *options, {"format": self._format}]
