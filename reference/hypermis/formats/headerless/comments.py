"""The comments of an edge list: the counts that they state, and those that may be edges."""

import re
from collections.abc import Collection
from typing import NamedTuple

import numpy as np

from hypermis.formats.account import Options
from hypermis.formats.choices import shown_range
from hypermis.formats.headerless.doubts import RowAccount
from hypermis.formats.stream import VERTICES
from hypermis.formats.text.blocks import Block
from hypermis.formats.text.source import quoted
from hypermis.formats.text.vertices import LabelIndex

_TOP = r"(?:[ \t]*+(?:[#%].*+)?\n){0,200}+"
_NUMBER = r"(?<![\w.,-])(?P<number>[0-9]{1,3}(?:,[0-9]{3})++|[0-9]{1,18})(?![\w-]|\.[0-9])"
_VERTICES, _EDGES = r"nodes|vertices|\|V\|", r"(?:hyper)?edges|\|E\|"
_NAME_FIRST = (
    rf"(?i)(?<!\w)(?:number of |num_?)?(?P<name>{_VERTICES}|{_EDGES}|[nm](?= *=))"
    rf"[ \t:=]*+{_NUMBER}"
)
_NUMBER_FIRST = rf"(?i){_NUMBER} +(?P<name>{_VERTICES}|{_EDGES})\b"
# KONECT gives the edges and then the vertices, once for each column.
_KONECT = r"% a?sym .*\n% ([0-9]{1,18}) ([0-9]{1,18}) \2 *\n"
# A header that is commented out: `#n m`, or Matrix Market's `% n n m`.
_BARE = r"[ \t]*[#%][ \t]*([0-9]{1,18})(?:[ \t]+\1)?[ \t]+([0-9]{1,18})[ \t]*"


class Count(NamedTuple):
    number: int
    line: int
    is_sure: bool = True
    """Whether its comment says nothing else. In prose, a count may be that of another graph."""


def stated_counts(head: str) -> dict[str, Count]:
    """The numbers of `vertices` and of `edges` that the comments on top of a file state."""
    if found := re.match(_KONECT, head) if head.startswith("%") else None:
        return {"edges": Count(int(found[1]), 2), "vertices": Count(int(found[2]), 2)}
    top = re.match(_TOP, head) if "#" in head or "%" in head else None
    counts: dict[str, Count] = {}
    for line, text in Block(top[0] if top else "", 1).lines():
        if not re.search("[0-9]", text := text[:300]):
            continue
        if bare := re.fullmatch(_BARE, text):
            counts.setdefault("vertices", Count(int(bare[1]), line, is_sure=False))
            counts.setdefault("edges", Count(int(bare[2]), line, is_sure=False))
        matches = [list(re.finditer(pattern, text)) for pattern in (_NAME_FIRST, _NUMBER_FIRST)]
        stated = max(matches, key=len)
        rest = text[: stated[0].start()] + text[stated[-1].end() :] if stated else ""
        for each in stated:
            what = "edges" if re.fullmatch(f"(?i){_EDGES}|m", each["name"]) else "vertices"
            is_sure = len(each["name"]) > 1 and not re.search(r"\w", rest)
            if what not in counts or (is_sure and not counts[what].is_sure):
                counts[what] = Count(int(each["number"].replace(",", "")), line, is_sure)
    return counts


def settle_counts(
    counts: dict[str, Count],
    rows: int,
    labels: LabelIndex,
    given: range | None,
    account: RowAccount,
) -> None:
    """At the end of the file: use the counts, which may add isolated vertices, or contradict them.

    `given` are the vertices, if the user has said which they are.
    """
    found = len(given or labels)
    stated = {what: count.number for what, count in counts.items()}
    if stated.get("edges") != rows or stated.get("vertices", found) < found:
        for what, read in ("vertices", found), ("edges", rows):
            number, line, is_sure = counts.get(what, Count(read, 0))
            if not is_sure and number != read:
                account.note(
                    what, f"a comment may state {number} {what}, but {read} are read", line
                )
        counts = {what: count for what, count in counts.items() if count.is_sure}
    m, line, _ = counts.get("edges", Count(rows, 0))
    if rows > 2 * m:  # Up to twice as many rows may list each edge in both directions.
        account.count("edges", m, rows, line, account.around())
    elif rows != m:
        told = "so it is a sample, or cut off" if rows < m else "perhaps in both directions"
        account.note("edges", f"the file states {m} edges, but lists {rows}, {told}", line)
    n, line, _ = counts.get("vertices", Count(found, 0))
    if n == found:
        return
    fitting = _ranges_that_fit(labels, n)
    # A sample has fewer edges than are stated, and its ids do not fill most of the stated range.
    is_sample = found < n and rows < m and not (fitting and 2 * found > n)
    if given or is_sample:
        account.note("vertices", f"the file states {n} vertices, but {found} are read", line)
        return
    if len(fitting) == 1 and rows >= m:
        VERTICES.check(n, file=account.file, line=line)
        labels.add(np.arange(fitting[0].start, fitting[0].stop))
        told = f"the file states {n} vertices, so they are {shown_range(fitting[0])}"
        account.note("vertices", f"{told}, with {n - found} in no edge", line)
        return
    options: list[Options] = [{"vertices": shown_range(each)} for each in fitting]
    account.count("vertices", n, found, line, account.around(options))


def _ranges_that_fit(labels: LabelIndex, n: int) -> list[range]:
    if not n or not labels.has_only_int64():
        return []
    ids = labels.labels()
    least, most = int(ids.min(initial=n)), int(ids.max(initial=0))
    return [range(first, first + n) for first in (0, 1) if first <= least and most < first + n]


def check_dropped(
    block: Block, separator: str, names: Collection[str], account: RowAccount
) -> None:
    """A line such as `#ai,ann`, where `ann` is a vertex, may be an edge with a hashtag in it."""
    for found in re.finditer(r"(?m)^[ \t]*+([#%][^\W_].*)", block.text):
        others = [field.strip() for field in re.split(f"[{separator}]", found[1])[1:]]
        others = [field for field in others if field and not field.startswith("#")]
        if others and all(field in names for field in others):
            shown = f"{quoted(found[1])} (a label that starts with {found[1][0]} needs quotes)"
            account.dropped(shown, block.line_at(found.start()), account.around())
            return
