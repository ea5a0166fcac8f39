"""Keep account of all that a file says, so that a reading leaves nothing unexplained.

The readers of instances and of solutions report here each count that a file states, the repeats
that they merge and the lines that they drop. What does not add up is a `DoubtError`, and the file
gets no verdict. A doubt lists options that might read the file; `advised` tries each of them, and
names only those that do.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from typing import Any

from hypermis.errors import InputError

Options = Mapping[str, Any]
"""One way to read a file, as keyword arguments: `{"format": "nm"}` stands for `--format nm`."""

Attempt = Callable[[Options], str]
"""Reads the file again with these options, and says what they give. Raises InputError."""

# Among fewer entries than this, a few repeats are most of the data by chance.
_FEWEST_TO_JUDGE = 6


class DoubtError(InputError):
    """A reading left something unexplained. `options` might read the file, but are untried."""

    options: tuple[Options, ...] = ()


def doubt_error(
    cause: str, file: str | None, line: int | None, options: Iterable[Options]
) -> DoubtError:
    error = DoubtError(cause, file, line)
    error.options = tuple(options)
    return error


class Account:
    """The account of one reading of one file. `notes` are for the user to see.

    `vouched` says that the user has asked for this very reading. A doubt is then only a note.
    """

    def __init__(self, file: str | None, *, vouched: bool = False) -> None:
        self.file = file
        self.vouched = vouched
        self.notes: list[str] = []
        self._kinds_noted: set[str] = set()

    def note(self, kind: str, text: str, line: int | None = None) -> None:
        """Of each kind of note, only the first is kept."""
        if kind not in self._kinds_noted:
            self._kinds_noted.add(kind)
            self.notes.append(f"line {line}: {text}" if line else text)

    def doubt(self, cause: str, line: int | None = None, options: Iterable[Options] = ()) -> None:
        """Report something that this reading cannot explain, with options that might read it."""
        if not self.vouched:
            raise doubt_error(cause, self.file, line, options)
        self.note(f"doubt {line}" if line else cause, f"{cause}; it is read as it stands", line)

    def count(
        self,
        what: str,
        stated: int,
        found: int,
        line: int | None = None,
        options: Iterable[Options] = (),
    ) -> None:
        """The file states how many of `what` it has, and the reading has found so many."""
        if stated != found:
            self.doubt(f"the file states {stated} {what}, but lists {found}", line, options)

    def merged(
        self,
        what: str,
        repeats: int,
        total: int,
        line: int | None = None,
        options: Iterable[Options] = (),
    ) -> None:
        """Of `total` entries, so many repeat an earlier one. A few get a note, and most a doubt."""
        told = f"{repeats} of the {total} {what} {'is a repeat' if repeats == 1 else 'are repeats'}"
        if are_most(repeats, total):
            self.doubt(f"{told}, so most of the data would merge away", line, options)
        elif repeats:
            self.note(f"merged {what}", f"{told}, and merged", line)

    def dropped(self, shown: str, line: int | None, options: Iterable[Options] = ()) -> None:
        """This reading drops a line as a comment, but another reading takes it as data."""
        self.doubt(f"{shown} may be a comment, or data", line, options)


def are_most(repeats: int, total: int) -> bool:
    """Whether so many entries are repeats that the reading cannot be right."""
    return total >= _FEWEST_TO_JUDGE and 2 * repeats > total


def flags(options: Options) -> str:
    """The options as they are typed on the command line."""
    words = []
    for name, value in options.items():
        words.append("--" + name.replace("_", "-"))
        if value is not True:
            words.append(str(value))
    return " ".join(words)


def advice(options: Iterable[Options], attempt: Attempt) -> str:
    """Those of the options that read the file, each with what it gives. Empty if none does."""
    results = []
    for typed, each in {flags(each): each for each in options}.items():
        with suppress(InputError):
            results.append(f"{typed} ({attempt(each)})")
    return f"it can be read with {' or '.join(results)}" if results else ""


@contextmanager
def advised(attempt: Attempt) -> Iterator[None]:
    """Turn a `DoubtError` into an InputError that ends with advice which has been tried."""
    try:
        yield
    except DoubtError as error:
        cause = "; ".join(filter(None, [error.cause, advice(error.options, attempt)]))
        raise InputError(cause, error.file, error.line) from None
