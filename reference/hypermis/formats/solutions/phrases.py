"""Labels that hold separators, listed bare or as CSV: `New York,Boston` or `(0,1) (1,1)`."""

import csv
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from io import StringIO
from itertools import chain
from operator import itemgetter

import numpy as np

from hypermis.errors import InputError
from hypermis.formats.solutions.words import Words, without_comments
from hypermis.hypergraph.incidence import Bools, mask_of

_ENDS = (r"\s", r"[,\n]", r"[;\n]", r"[\t\n]", r"\n")


def phrase_lists(words: Words) -> Iterator[Bools]:
    """The set under each way to split the text that gives only vertices."""
    lookup = words.lookup
    if not lookup.has_phrases:
        return
    for phrases in _splittings(without_comments(words.as_written, lookup)):
        # `fromiter` raises TypeError at the first phrase that is no vertex.
        with suppress(csv.Error, TypeError):
            listed = filter(None, map(str.strip, phrases))
            if (positions := lookup.of_names(listed)) is None:
                positions = np.fromiter(map(lookup.of_word, listed), np.int64)
            if (positions >= 0).all():
                yield mask_of(positions, len(lookup.labels))


def phrase_error(words: Words) -> InputError | None:
    """An error that names the first unknown label, if labels may hold separators.

    It splits the text in the way that finds the most vertices. So a misspelt `Bob Lea` is named
    whole, where splitting at spaces would blame `Bob`.
    """
    lookup, best = words.lookup, (0, "")
    if not lookup.has_phrases:
        return None
    text = without_comments(words.as_written, lookup)
    for splitting in _splittings(text):
        with suppress(csv.Error):
            phrases = list(filter(None, map(str.strip, splitting)))
            strangers = [phrase for phrase in phrases if lookup.of_word(phrase) is None]
            if strangers and len(phrases) < words.count:
                best = max(best, (len(phrases) - len(strangers), strangers[0]), key=itemgetter(0))
    if not best[0]:
        return None
    line = text.count("\n", 0, max(text.find(best[1]), 0)) + 1
    return InputError(lookup.why_unknown(best[1], []), words.name, line)


def _splittings(text: str) -> Iterator[Iterable[str]]:
    for end in _ENDS:
        yield re.split(end, text)
    for mark in ",;\t" if '"' in text else "":
        rows = csv.reader(StringIO(text), delimiter=mark, skipinitialspace=True, strict=True)
        yield chain.from_iterable(rows)
