"""Write a set of vertices as a list, a PACE solution or flags."""

import re
from collections.abc import Iterable

import numpy as np

from hypermis.formats.solutions.lookup import Lookup
from hypermis.formats.solutions.members import mask_of_members
from hypermis.formats.solutions.syntax import SOLUTION_FORMATS, checked_format
from hypermis.formats.solutions.words import word_for
from hypermis.hypergraph import Hypergraph, indexed
from hypermis.hypergraph.labels import Label


def dumps_solution(h: Hypergraph, vertices: Iterable[Label], format: str = "list") -> str:
    """The text of a solution file, in the order of `h.vertices` and with a final newline."""
    labels = indexed(h).labels
    mask = mask_of_members(labels, vertices)
    if checked_format(format, SOLUTION_FORMATS) == "flags":
        return "".join(np.where(mask, "1\n", "0\n").tolist())
    lookup = Lookup(labels)
    positions = mask.nonzero()[0].tolist()
    if lookup.numbered:
        words = [str(labels[at]) for at in positions]
    else:
        words = [word_for(labels[at], at, lookup) for at in positions]
    return (" ".join(words) if format == "list" else "\n".join([str(len(words)), *words])) + "\n"


def formula_warning(text: str, path: str) -> str | None:
    """A warning if a spreadsheet may run a label as a formula. A solution cannot escape it."""
    if not path.lower().endswith((".csv", ".tsv")):
        return None
    found = re.search(r'(?m)(?:^|[,;\t])"?((?:[=+@]|-(?![0-9]+$))[^\s"]*)', text)
    if found is None:
        return None
    return f"a spreadsheet may run {found[1]!r} as a formula; import {path} as text"
