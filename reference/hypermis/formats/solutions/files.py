"""A solution file, held as text or JSON until the vertices of its instance are known."""

import os
import re
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from hypermis.errors import InputError
from hypermis.formats.account import Account, Attempt
from hypermis.formats.solutions.members import mask_of_members
from hypermis.formats.solutions.readings import Reading, text_readings
from hypermis.formats.text.documents import JSON_SIZE, parse_json
from hypermis.formats.text.source import open_source
from hypermis.hypergraph.incidence import Bools
from hypermis.hypergraph.labels import Label
from hypermis.support.limits import Limit

SOLUTION_SIZE = Limit(
    "HYPERMIS_MAX_SOLUTION_SIZE", 200_000_000, "the size of the solution text read so far"
)
PACE_FORMATS = ("hs", "htd", "gr", "neighbourhoods")

# Braces alone could be a printed set; a key makes it JSON.
_JSON_OBJECT = re.compile(r'\s*\{\s*"[^"\n]*"\s*:')


@dataclass(frozen=True)
class SolutionFile:
    """`content` is the text, or what `parse` made of it if it is a JSON object.

    `try_instance` reads the instance again with other options, so that advice can be tried.
    """

    name: str
    content: Any
    zero_based: bool = False
    try_instance: Attempt | None = None

    @classmethod
    def read(
        cls,
        path: str | os.PathLike[str],
        *,
        zero_based: bool = False,
        parse: Callable[[str, str], Any] = parse_json,
    ) -> "SolutionFile":
        with open_source(path) as source:
            if _JSON_OBJECT.match(source.head):
                return cls(source.name, parse(source.text(JSON_SIZE), source.name), zero_based)
            return cls(source.name, source.text(SOLUTION_SIZE, ("c", "#", "%")), zero_based)

    def readings(
        self, labels: Sequence[Label], instance_format: str, format: str | None, hitting_set: bool
    ) -> list[Reading]:
        """The reading that applies, and then the other ways in which the file can be read."""
        if not isinstance(self.content, str):
            options = {"hitting_set": hitting_set, "zero_based": self.zero_based}
            return [_json_reading(self.content, labels, name=self.name, **options)]
        return text_readings(
            self.content,
            labels,
            name=self.name,
            format=format,
            hitting_set=hitting_set,
            pace_instance=instance_format in PACE_FORMATS,
            zero_based=self.zero_based,
            try_instance=self.try_instance,
        )


def _json_reading(
    document: Mapping[str, Any],
    labels: Sequence[Label],
    *,
    name: str,
    hitting_set: bool,
    zero_based: bool = False,
) -> Reading:
    """The set in what `solve --json` prints. If its complement is there too, they must agree."""

    def mask_at(key: str) -> Bools:
        listed = document[key]
        if not isinstance(listed, list) or not set(map(type, listed)) <= {int, str}:
            raise InputError(f'"{key}" must be a list of integers and strings', name)
        try:
            return mask_of_members(labels, listed, zero_based=zero_based)
        except InputError as error:
            raise InputError(error.cause, name) from None

    key, other = "independent_set", "hitting_set"
    if hitting_set:
        key, other = other, key
    if key not in document:
        hint = ""
        with suppress(InputError, KeyError):
            change = "without" if hitting_set else "with"
            hint = f"; it can be read {change} --hitting-set (size {mask_at(other).sum()})"
        raise InputError(f'this JSON object has no key "{key}"{hint}', name)
    mask = mask_at(key)
    if isinstance(document.get(other), list) and (mask_at(other) == mask).any():
        raise InputError(f'"{other}" is not the complement of "{key}"', name)
    account, listed = Account(name), len(document[key])
    account.merged("vertices listed", listed - int(mask.sum()), listed)
    return Reading("json", mask, notes=tuple(account.notes))
