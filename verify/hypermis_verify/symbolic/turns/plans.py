"""The loops that `solve` runs, for the statements about running times."""

from dataclasses import dataclass, replace

import z3

from hypermis.algorithms.parameters import Sampling
from hypermis.algorithms.table import TABLE
from hypermis.running.plan import Plan, make_plan
from hypermis_verify.kernel.runs import Loop
from hypermis_verify.kernel.terms import Formula
from hypermis_verify.symbolic.interpreter import Value
from hypermis_verify.symbolic.records import Record, any_record
from hypermis_verify.symbolic.turns.reals import Number, term_of
from hypermis_verify.symbolic.turns.ways import LoopReader, Turn

p, d, max_failures = z3.Reals("p d max_failures")


@dataclass(frozen=True)
class Default:
    """`solve` runs `loop` by default if one of `cases` holds. A case also says what p and d are."""

    loop: Loop
    cases: tuple[Formula, ...]


def with_any_options(algorithm: str, *, exact: bool = False, **fixed: bool) -> Loop:
    """With SBL's numbers as the variables above, and each flag both ways unless it is `fixed`.

    Any other field of a record is unknown.
    """
    own = TABLE[algorithm]

    def start(turn: Turn) -> Value:
        def flag(name: str) -> bool:
            return fixed[name] if name in fixed else turn.either()

        sampling = None
        if own.choice == "sample":
            numbers = {"p": Number(p), "d": Number(d), "max_failures": Number(max_failures)}
            flags = {name: flag(name) for name in ("restarts", "always_samples")}
            sampling = any_record(Sampling, **numbers, **flags)
        fixed_p = "fixed_p" in own.options and flag("fixed_p")
        ranks = turn.h if "order" in own.options and flag("order") else None
        plan = any_record(
            Plan, algorithm=algorithm, fixed_p=fixed_p, ranks=ranks, sampling=sampling
        )
        return turn.call(Plan.steps, plan, turn.h, turn.choices)

    return _reader(algorithm, exact).loop(start)


def by_default(algorithm: str, *, exact: bool = False) -> list[Default]:
    """One for each plan that `make_plan` can build, taken whole but for SBL's p and d."""
    reader, cases = _reader(algorithm, exact), dict[Record, list[Formula]]()
    for turn, plan in reader.results(lambda turn: turn.call(make_plan, turn.h, algorithm)):
        case = list(turn.tests)
        if (sampling := plan["sampling"]) is not None:
            case += p == term_of(sampling["p"]), d == term_of(sampling["d"])
            plan = _with(plan, sampling=_with(sampling, p=_P, d=_D))
        cases.setdefault(plan, []).append(z3.And(True, *case))

    def loop(plan: Record) -> Loop:
        return reader.loop(lambda turn: turn.call(Plan.steps, plan, turn.h, turn.choices))

    return [Default(loop(plan), tuple(own)) for plan, own in cases.items()]


_P, _D = Number(p), Number(d)


def _with(record: Record, **changed: Value) -> Record:
    return replace(record, fields=tuple((dict(record.fields) | changed).items()))


def _reader(algorithm: str, exact: bool) -> LoopReader:
    """The loops that `algorithm` calls are each named as in the module of its round."""
    called = (TABLE[name].round.__globals__[name] for name in TABLE[algorithm].hands_over)
    return LoopReader(*called, exact=exact)
