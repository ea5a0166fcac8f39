"""A DIMACS solution: `s TYPE SIZE` and `v VERTEX` lines, or the model of a SAT solver."""

import re

from hypermis.errors import InputError
from hypermis.formats.account import Account
from hypermis.formats.solutions.numerals import as_integer
from hypermis.formats.solutions.words import Words
from hypermis.formats.text.patterns import regex
from hypermis.formats.text.source import quoted
from hypermis.hypergraph.incidence import Bools, mask_of

CLIQUE = regex(r"(?m)^[ \t]*s[ \t]+(?:cqu|clq|clique)\b")

_OPENING = regex(r"\s*[sobv][ \t]+\S")
_FOREIGN = regex(r"(?m)^[ \t]*+(?![csobv](?!\S))\S.*")
_STATUS = regex(r"(?m)^[ \t]*s[ \t]+(.*\S)")
_VERTEX_LINE = regex(r"(?m)^[ \t]*v")
_NOT_VERTICES = regex(r"(?m)^[ \t]*(?:[csob].*|v)")
# A MaxSAT solver that is stopped prints its best model under `s UNKNOWN`.
_MODELS = ("SATISFIABLE", "OPTIMUM FOUND", "UNKNOWN")
_MINISAT = regex(r"\s*(SAT|UNSAT|INDET)[ \t,;]*(?:\n|\Z)")


def shows_dimacs(words: Words) -> bool:
    """Whether the text looks like a DIMACS solution.

    If the vertices have names, `v` could be a misspelt name, so an `s` line is needed as well.
    """
    if _MINISAT.match(words.text) and words.lookup.numbered:
        return True
    return bool(
        _OPENING.match(words.text) and (words.lookup.numbered or _STATUS.search(words.text))
    )


def read_dimacs(words: Words, account: Account | None = None) -> Bools:
    """The vertices on the `v` lines. Bounds and costs, on `b` and `o` lines, are ignored."""

    def error(cause: str, found: re.Match[str]) -> InputError:
        return InputError(cause, words.name, words.line_at(found.start()))

    if found := _MINISAT.match(words.text):
        return _read_minisat(words, found)
    if found := _FOREIGN.search(words.text):
        raise error(f"expected `s TYPE SIZE` or `v VERTEX`, not {quoted(found[0])}", found)
    listed = words.with_text(_NOT_VERTICES.sub("", words.text))
    statuses = _STATUS.finditer(words.text)
    status = next(statuses, None)
    if second := next(statuses, None):
        raise error("a second `s` line: is this several solutions?", second)
    if not _VERTEX_LINE.search(words.text) and (status is None or status[1] in _MODELS):
        raise InputError("a DIMACS solution lists its vertices on `v` lines", words.name)
    if status is None:
        is_model = "-" in listed.text and words.lookup.numbered and words.lookup.of_word("1") == 0
        if is_model:
            return _read_model(listed)
        mask, account = listed.mask(), account or Account(words.name)
        account.merged("vertices listed", listed.count - int(mask.sum()), listed.count)
        return mask
    if status[1] in _MODELS:
        return _read_model(listed)
    kind, *numbers = status[1].split()
    size = as_integer(numbers[0]) if len(numbers) == 1 else None
    if size is None or kind == "col":
        raise error(f"{quoted(status[0].strip())} announces no set of vertices", status)
    mask = listed.mask()
    if not size == listed.count == mask.sum():
        cause = f"the size is given as {size}, but {mask.sum()} distinct vertices are listed"
        raise error(f"{cause} in {listed.count} entries; if it is a weight, remove it", status)
    return mask


def _read_minisat(words: Words, status: re.Match[str]) -> Bools:
    """MiniSat's result file: `SAT`, and a model that a 0 closes."""
    if status[1] != "SAT":
        raise words.error(f"the solver reports no solution: {status[1]!r}", 0)
    model = words.with_text(words.text.replace("SAT", "", 1).rstrip(",; \t\n"))
    if model.text.rsplit(None, 1)[-1:] != ["0"]:
        raise InputError("the model does not end in 0: is the file cut off?", words.name)
    return _read_model(model)


def _read_model(listed: Words) -> Bools:
    """Signed variables, perhaps closed by a 0, or one string with a bit for each variable."""
    n = len(listed.lookup.labels)
    if listed.lookup.of_word("0") is not None:
        raise InputError("a SAT model counts from 1, but these vertices count from 0", listed.name)
    if (bits := listed.bits()) is not None:
        return bits
    literals = listed.with_text(re.sub(r"(?<!\S)0\s*\Z", "", listed.text))
    variables = literals.with_text(re.sub(r"(?<!\S)-", "", literals.text)).positions()
    if mask_of(variables, n).sum() < len(variables):
        raise InputError("a variable has two values: is this several solutions?", listed.name)
    return literals.with_text(re.sub(r"(?<!\S)-\S*", "", literals.text)).mask()
