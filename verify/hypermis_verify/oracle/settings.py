"""What a campaign is asked to do, made from the options of the command or of the function."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields
from pathlib import Path
from typing import Any

from hypermis.errors import InputError
from hypermis.support.limits import Limit
from hypermis_verify.cores import default_jobs
from hypermis_verify.oracle.cases.domain import Domain
from hypermis_verify.oracle.cases.selection import REACH, TRACE_DIMENSION, TRACE_REACH, Selection
from hypermis_verify.oracle.judge import Judge
from hypermis_verify.oracle.options import BUDGET, OPTIONS, SHRINK_TIME

MOST_FINDINGS = 20
MAX_REACH = Limit("HYPERMIS_MAX_REACH", 2_200_000, "the reach of the oracle's cases")

_RUNS_OF_A_PLAN = 500
_RUNS_TO_SHRINK = 100
_RUNS_TO_CONFIRM_A_HANG = 4


@dataclass(frozen=True)
class Settings(Selection):
    """A field holds the option of its name. `given` has the options as the user gave them."""

    judge: Judge = field(default_factory=Judge)
    corpus: Path | None = None
    keep_going: bool = False
    timeout: float | None = None
    stop_after: float | None = None
    budget: float | None = None
    shrink_time: float = SHRINK_TIME
    jobs: int | None = None
    save: str | None = None
    junit: str | None = None
    given: Mapping[str, Any] = field(default_factory=dict)

    @classmethod
    def of(cls, given: Mapping[str, Any]) -> "Settings":
        """From options by their keywords. Those that are left out have their defaults."""
        values = {name: option.default for name, option in OPTIONS.items()} | dict(given)
        for option in OPTIONS.values():
            option.check(values)
        MAX_REACH.check(max(values["reach"], values["min_vertices"], values["min_edges"]))
        if values["duration"] and values["repeat"] > 1:
            raise InputError("a duration and a number of repeats exclude each other")
        if values["only_instances"] and not (values["instances"] or values["corpus"]):
            raise InputError("to run only your own instances, name some instances or a corpus")
        for name in "instances_format", "vertices", "columns", "neighbourhoods":
            if values[name] and not values["instances"]:
                raise InputError(f"{OPTIONS[name].flag} says how to read instances, so name some")
        if values["traces"] and not values["only_instances"]:
            values["reach"] = given.get("reach", TRACE_REACH)
            values["max_dimension"] = values["max_dimension"] or TRACE_DIMENSION
        if values["ignore_loops"]:
            values["singletons"] = False
        if values["stop_after"] and "shrink_time" not in given:
            values["shrink_time"] += _RUNS_TO_SHRINK * min(values["stop_after"], 1)
        values["instances"] = tuple(map(Path, values["instances"]))
        values["corpus"] = None if values["corpus"] is None else Path(values["corpus"])
        judge = Judge(**fields_among(values, Judge))
        domain = judge.narrowed(Domain(**fields_among(values, Domain)))
        return cls(domain, judge=judge, given=given, **fields_among(values, cls))

    @property
    def total_seconds(self) -> float:
        """The time for the planned cases. The default grows with the plan."""
        idle = _RUNS_OF_A_PLAN * (self.stop_after or 0) / self.workers
        default = (BUDGET * max(self.reach / REACH, 1) + idle) * self.repeat
        default = max(default, _RUNS_TO_CONFIRM_A_HANG * (self.timeout or 0))
        return (self.budget or default) + (self.duration or 0)

    def seconds_to_rerun(self, limit: float) -> float:
        """Enough for one run that uses up `limit`, and for many quick ones before it."""
        return 2 * limit + 6 * (self.stop_after or 0) + 5

    @property
    def workers(self) -> int:
        return self.jobs or default_jobs()


def fields_among(values: Mapping[str, Any], dataclass_type: Any) -> dict[str, Any]:
    """The options that this class has a field for."""
    return {each.name: values[each.name] for each in fields(dataclass_type) if each.name in values}
