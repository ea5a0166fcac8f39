"""The one table of the oracle's options.

The command builds its flags from it, `check_solver` is checked against it, and a report spells
options by it. To add an option, add a row here and a field of the same name to `Settings`, `Judge`,
`Domain` or `Program`. If a function can take it, add the keyword to `check_solver` too.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from numbers import Integral, Real
from typing import Any, Literal

from hypermis.errors import InputError
from hypermis.formats import FORMATS
from hypermis.formats.solutions.syntax import READ_SOLUTION_FORMATS
from hypermis.formats.table import READ_FORMATS
from hypermis_verify.oracle.cases.selection import REACH, TRACE_DIMENSION, TRACE_REACH

BUDGET = 180.0
SHRINK_TIME = 15.0

_YEAR = 365 * 24 * 3600

Kind = Literal["switch", "count", "seconds", "word", "statuses", "paths", "folder"]


@dataclass(frozen=True)
class Option:
    """`name` is the keyword. A switch that is on by default has the flag `--no-NAME`.

    `noun` names a number in an error, and `least` is its least value, or the option that holds it.
    """

    name: str
    kind: Kind
    help: str
    default: Any = None
    metavar: str | None = None
    choices: tuple[str, ...] = ()
    noun: str = ""
    least: float | str | None = None
    for_programs: bool = True
    for_functions: bool = True

    @property
    def flag(self) -> str:
        return ("--no-" if self.default is True else "--") + self.name.replace("_", "-")

    def words(self, value: Any) -> list[str]:
        """How a command line gives this value."""
        if self.kind == "switch":
            return [self.flag]
        values = value if isinstance(value, tuple) else [value]
        return [word for each in values for word in (self.flag, str(each))]

    def check(self, values: Mapping[str, Any]) -> None:
        value = values[self.name]
        if value is None and self.name != "seed":
            return
        least = values[self.least] if isinstance(self.least, str) else self.least
        is_whole = isinstance(value, Integral)
        if self.kind == "count" and not (is_whole and (least is None or value >= least)):
            bound = "" if least is None else f" from {least} up"
            raise InputError(f"{self.noun} must be a whole number{bound}, not {value!r}")
        if self.kind == "seconds" and not (isinstance(value, Real) and least <= value <= _YEAR):  # type: ignore[operator]
            raise InputError(f"{self.noun} must be {least} s to a year, not {value!r}")


def _switch(name: str, help: str, default: bool = False, **more: Any) -> Option:
    return Option(name, "switch", help, default, **more)


def _count(name: str, help: str, noun: str, least: int | str | None, **more: Any) -> Option:
    return Option(name, "count", help, noun=noun, least=least, metavar="N", **more)


def _seconds(name: str, help: str, noun: str, least: float = 0.001, **more: Any) -> Option:
    return Option(name, "seconds", help, noun=noun, least=least, metavar="SECONDS", **more)


_WHAT_IT_PROMISES = (
    _switch("hitting_set", "It prints a minimal hitting set."),
    _switch("feasible_only", "Ask only for independence, or hitting; not for maximality."),
    _switch("greedy_order", "Accept only greedy's answer in order 1..n."),
    _switch("all_sets", "It lists every set, one on each line."),
    _switch(
        "traces",
        "It prints a trace, which is replayed round by round. The reach is then "
        f"{TRACE_REACH:,} and the largest dimension {TRACE_DIMENSION}, unless they are given.",
    ),
)
_HOW_IT_IS_RUN = (
    Option(
        "format",
        "word",
        f"What the solver reads: {', '.join(FORMATS)}.",
        default="hs",
        metavar="FORMAT",
        choices=tuple(FORMATS),
        for_functions=False,
    ),
    Option(
        "solution_format",
        "word",
        "What it prints.",
        default="list",
        choices=tuple(READ_SOLUTION_FORMATS),
        for_functions=False,
    ),
    _switch(
        "zero_based",
        "Its answer counts from 0 where the instance counts from 1.",
        for_functions=False,
    ),
    Option(
        "blank_lines",
        "word",
        "What a blank line among all sets means.  [default: empty-set]",
        choices=("empty-set", "skip"),
        for_functions=False,
    ),
    _seconds(
        "stop_after",
        "Send it SIGTERM then, and wait --timeout for the answer.",
        "the time before the solver is stopped",
        for_functions=False,
    ),
    Option(
        "ok_exit",
        "statuses",
        "This exit status is no crash. May be repeated.",
        default=(),
        metavar="N",
        for_functions=False,
    ),
    _switch("isolate", "Call it in forked processes.", default=True, for_programs=False),
)
_WHAT_IT_ACCEPTS = (
    _count(
        "min_vertices",
        "Send no instance with fewer vertices.",
        "the least number of vertices",
        least=0,
        default=0,
    ),
    _count(
        "max_vertices",
        "Send no instance with more vertices.",
        "the largest number of vertices",
        least="min_vertices",
    ),
    _count(
        "min_edges",
        "Send no instance with fewer edges.",
        "the least number of edges",
        least=0,
        default=0,
    ),
    _count(
        "max_edges",
        "Send no instance with more edges.",
        "the largest number of edges",
        least="min_edges",
    ),
    _count(
        "max_dimension",
        "Send no edge with more vertices; 2 is graphs, with loops.",
        "the largest dimension",
        least=1,
    ),
    _switch("singletons", "Send no edge of one vertex (no loop).", default=True),
    _switch(
        "repeats",
        "Repeat no edge, and no vertex within an edge.",
        default=True,
        for_functions=False,
    ),
    _switch("isolated_vertices", "Send no vertex that is in no edge.", default=True),
    _switch("any_labels", "Use other labels than 1..n too.", for_programs=False),
)
_WHICH_CASES = (
    Option("instances", "paths", "Also try this file or folder of instances. May be repeated.", ()),
    _switch("only_instances", "Run only those and the corpus; --repeat runs each many times."),
    _switch("ignore_loops", "Drop edges of one vertex from those, and send none."),
    Option("instances_format", "word", "The format of those.", None, "FORMAT", READ_FORMATS),
    Option("vertices", "word", "Their vertices, if they have no header.", metavar="A..B"),
    Option("columns", "word", "Their columns that hold vertices, such as 1,2.", metavar="LIST"),
    _switch("neighbourhoods", "They are graphs; send each vertex with its neighbours as an edge."),
    Option("corpus", "folder", "Run what is in this folder first, and add each new failure."),
    _count("seed", "The seed of the random cases.", "the seed", least=None, default=0),
    _count("reach", "The size that the large cases climb to.", "the reach", least=1, default=REACH),
    _count(
        "repeat",
        "Run the plan so many times, with new random cases.",
        "the number of repeats",
        least=1,
        default=1,
    ),
    _seconds(
        "duration", "Keep drawing new cases for so long; one whole plan at least.", "the duration"
    ),
    _switch("keep_going", "Go on after any failure, and report each distinct fault."),
)
_TIME_AND_PLACE = (
    _seconds(
        "timeout",
        "For one run; a slower solver then fails.  [default: only a hang fails]",
        "the timeout",
    ),
    _seconds("budget", f"For all planned cases.  [default: {BUDGET:g} a repeat]", "the budget"),
    _seconds(
        "shrink_time",
        "For shrinking a failure.",
        "the time for shrinking",
        least=0,
        default=SHRINK_TIME,
    ),
    _count("jobs", "Runs at a time.  [default: the cores, up to 8]", "the number of jobs", least=1),
    Option("scheduler", "word", "Run on this Dask cluster.", None, "ADDRESS", for_functions=False),
)
_FILES = (
    Option("save", "word", "Write the failing instance, and FILE.sol its answer.", None, "FILE"),
    Option("junit", "word", "Also write the report as JUnit XML.", None, "FILE"),
)

OPTIONS = {
    option.name: option
    for option in (
        *_WHAT_IT_PROMISES,
        *_HOW_IT_IS_RUN,
        *_WHAT_IT_ACCEPTS,
        *_WHICH_CASES,
        *_TIME_AND_PLACE,
        *_FILES,
    )
}
