"""Which checks there are."""

from collections.abc import Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from functools import cache
from importlib import import_module

from hypermis import InputError
from hypermis_verify.suite.check import Check, Outcome


@dataclass(frozen=True)
class Section:
    """Each of `modules` has a function `checks`."""

    id: str
    title: str
    modules: tuple[str, ...]


SECTIONS = (
    Section(
        "proofs", "Proofs about the code that runs", ("proofs.checks", "proofs.certifier.checks")
    ),
    Section("times", "Running times", ("proofs.running_times", "wrong_variants.times")),
    Section("broken", "Wrong rounds that the proofs must refute", ("wrong_variants.rounds",)),
    Section(
        "exhaustive",
        "Small cases and large ones, for what the proofs take on trust",
        ("bounded.checks",),
    ),
    Section("paper", "The paper's claims", ("paper.checks",)),
    Section("pram", "The EREW PRAM", ("machine.checks",)),
)


# These checks share long proofs, which a process keeps. So one worker runs them all.
SHARING_PROOFS = (
    *("bl.expected-stages", "bl.stages", "sbl.stages", "sbl.expected-stages", "sbl.large-edge"),
    *("bl.one-stage", "bl.lemma-2", "bl.lemma-3", "bl.lemma-4", "bl.degree-vanishes", "paper"),
    *("twin.bl-equal-weights", "twin.lemma-2", "twin.lemma-3", "twin.lemma-4"),
    *("twin.sbl-stages-nested-edges", "twin.sbl-expected-stages-nested-edges"),
)

JUST_RUN: dict[str, Outcome] = {}
"""The outcomes so far of such a row of checks, so that a later one need not run them again."""


@cache
def catalogue() -> dict[str, tuple[Section, Check]]:
    """Every check by its id, in the order shown."""
    found = {}
    for section in SECTIONS:
        modules = (import_module(f"hypermis_verify.{name}") for name in section.modules)
        for check in (check for module in modules for check in module.checks()):
            if check.id in found:
                raise RuntimeError(f"two checks have the id {check.id}")
            found[check.id] = section, check
    return found


def select(wanted: Sequence[str]) -> list[str]:
    """The ids that start with the dotted parts of one of `wanted`, or lie in such a section."""

    def matches(prefix: str, id: str) -> bool:
        return f"{id}.".startswith(f"{prefix}.") or catalogue()[id][0].id == prefix

    for prefix in wanted:
        if not any(matches(prefix, id) for id in catalogue()):
            close = [id for id in catalogue() if prefix in id][:4]
            close = close or get_close_matches(prefix, catalogue())
            hint = f"did you mean {' or '.join(close)}? " if close else ""
            raise InputError(f"no check has the id {prefix!r}; {hint}--list shows them all")
    return [id for id in catalogue() if not wanted or any(matches(p, id) for p in wanted)]
