"""How many checks have each status, in words."""

from collections import Counter
from collections.abc import Sequence

from hypermis_verify.suite.check import Status
from hypermis_verify.suite.runner import Result
from hypermis_verify.suite.trust import MEANINGS


def counted(results: Sequence[Result]) -> str:
    """Such as "2 proved, 1 failed"."""
    counts = Counter(result.outcome.status for result in results)
    return ", ".join(
        f"{counts[s]} {'errata' if counts[s] > 1 else s} ({_kinds_of_errata(results)})"
        if s is Status.ERRATUM
        else f"{counts[s]} {s}"
        for s in Status
        if counts[s]
    )


def meanings_for(results: Sequence[Result]) -> dict[Status, str]:
    return MEANINGS | {Status.ERRATUM: f"{_kinds_of_errata(results)}: {MEANINGS[Status.ERRATUM]}"}


def _kinds_of_errata(results: Sequence[Result]) -> str:
    """Such as "3 errors, 10 slips of the pen"."""
    errors, slips = map(len, errata(results).values())
    parts = (errors, "error", ""), (slips, "slip", " of the pen")
    return ", ".join(f"{n} {word}{'' if n == 1 else 's'}{rest}" for n, word, rest in parts if n)


def errata(results: Sequence[Result]) -> dict[str, list[Result]]:
    found = [result for result in results if result.outcome.status is Status.ERRATUM]
    slips = [result for result in found if result.outcome.data.get("kind") == "slip"]
    return {"error": [result for result in found if result not in slips], "slip": slips}
