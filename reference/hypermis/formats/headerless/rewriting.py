"""What other programs add to their labels, and how to take it off again."""

import re

from hypermis.hypergraph.labels import Label

# What networkx writes after the two ends of an edge.
_ATTRIBUTES = r"(?m)[ \t,;]\{(?:'.*)?\}$"
_FLOAT = r"-?[0-9]++\.[0-9]*+(?:[eE][-+][0-9]{1,2})?"
_CELL = r'(?<![^\s,;|"]){}(?![^\s,;|"])'


def have_attributes(lines: list[str]) -> bool:
    return bool(lines) and all(
        text.endswith("}") and re.search(_ATTRIBUTES, text) for text in lines
    )


def without_attributes(text: str) -> str:
    return re.sub(_ATTRIBUTES, "", text)


def have_whole_floats(table: list[list[str]]) -> bool:
    """NumPy writes every number as a float, and pandas those of a column with a gap.

    Floats that fill one column beside a column of integers are weights, even if they are whole.
    """
    floats = {
        (column, cell)
        for row in table
        for column, cell in enumerate(row)
        if "." in cell and re.fullmatch(_FLOAT, cell)
    }
    if not floats or any(_whole(cell) == cell for _, cell in floats):
        return False
    gaps = {column for row in table for column, cell in enumerate(row) if not cell}
    is_all = all((i, cell) in floats for row in table for i, cell in enumerate(row) if cell)
    return is_all or max(floats)[0] in gaps


def with_integers(text: str) -> str:
    return re.sub(_CELL.format(_FLOAT), lambda found: _whole(found[0]), text)


def _whole(number: str) -> str:
    """Beyond 2^53, a float may be the rounding of another vertex."""
    value = float(number)
    is_exact = value.is_integer() and abs(value) < 1 << 53
    return str(int(value)) if is_exact and not re.match("-?0[0-9]", number) else number


def unescaped(label: Label) -> Label:
    return label.removeprefix("'") if isinstance(label, str) else label
