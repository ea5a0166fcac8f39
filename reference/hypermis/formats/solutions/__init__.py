"""Solution files: a set of vertices as a list, or as solvers write it."""

from hypermis.formats.solutions.syntax import SOLUTION_FORMATS, loads_solution
from hypermis.formats.solutions.writing import dumps_solution

__all__ = ["SOLUTION_FORMATS", "dumps_solution", "loads_solution"]
