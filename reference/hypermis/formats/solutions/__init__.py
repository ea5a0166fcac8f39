"""Solution files: a set of vertices as a list of labels, a PACE solution or 0/1 flags."""

from hypermis.formats.solutions.syntax import (
    READ_SOLUTION_FORMATS,
    SOLUTION_FORMATS,
    loads_solution,
)
from hypermis.formats.solutions.writing import dumps_solution

__all__ = ["READ_SOLUTION_FORMATS", "SOLUTION_FORMATS", "dumps_solution", "loads_solution"]
