"""All the theorems about one algorithm's rounds."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from hypermis.algorithms.state import start, uncoloured
from hypermis_verify.kernel.statement import Statement
from hypermis_verify.rounds import Algorithm
from hypermis_verify.statements.invariant import invariant_theorems
from hypermis_verify.statements.rules import rule_theorems
from hypermis_verify.statements.sampling import sampling_theorems
from hypermis_verify.statements.theorem import RefutedError, Theorem
from hypermis_verify.symbolic.straight_line import Function, objections


def round_theorems(algorithm: Algorithm) -> list[Theorem]:
    found = about_one_run(algorithm)
    return [replace(each, state=partial(_if_straight, algorithm, each.state)) for each in found]


def about_one_run(algorithm: Algorithm) -> list[Theorem]:
    sampling = sampling_theorems(algorithm) if algorithm.choice == "sample" else []
    return [*invariant_theorems(algorithm), *sampling, *rule_theorems(algorithm)]


def _if_straight(algorithm: Algorithm, state: Callable[[], Statement]) -> Statement:
    """A statement comes from one run of a round, so there may be no other way through it."""
    sampling = [algorithm.sample_of] if algorithm.choice == "sample" else []
    functions: list[Function] = [start, uncoloured, algorithm.round, *sampling]
    for objection in (each for function in functions for each in objections(function)):
        rule = "A round must be straight-line code over the set operations"
        raise RefutedError(f"{rule}, but {objection}.")
    return state()
