"""The functions under proof, and when `certifier.code` counts as proved."""

from collections.abc import Callable, Collection
from contextlib import suppress

from hypermis import BudgetError
from hypermis_verify.kernel.facts import UnprovedError
from hypermis_verify.statements.certifier import passes, scanning, witnesses
from hypermis_verify.suite.check import Outcome, Status
from hypermis_verify.symbolic.arrays.paths import Hints, Path
from hypermis_verify.symbolic.branching import NoReturnError, every_way, unseen

CASES: dict[str, Callable[[Path], None]] = {
    "lone_outsiders": scanning.lone_outsiders,
    "outranked": scanning.outranked,
    "Scan": scanning.new_scan,
    "feed": scanning.feed,
    "feed_in_blocks": scanning.feed_in_blocks,
    "checked_set": scanning.checked_set,
    "verdict_after": scanning.verdict_after,
    "verdict_of": scanning.verdict_of,
    "verdict_on_blocks": scanning.verdict_on_blocks,
    "matching_edges": witnesses.matches,
    "Witnesses": witnesses.witnesses,
    "certify": passes.certify,
    "certify_stream": passes.certify_stream,
    "_check_claims": passes.check_claims,
    "check_certificate": passes.check_certificate,
    "check_stream": passes.check_stream,
    "check_enumeration": passes.check_enumeration,
    "tally_answers": passes.tally_answers,
    "Judge.outcome_of_masks": passes.judge,
    "solve": passes.solve,
    "enumerate_mis": passes.enumerate_mis,
    "_checked_sets": passes.checked_sets,
}
"""Each function under proof, with the case that states and proves what it does."""


def follow_cases(
    names: Collection[str], hints: Hints, explain: Callable[[Path, UnprovedError], str]
) -> tuple[Outcome, list[tuple[str, Path]]]:
    """Follow every path through each of these functions. If all goals are proved, list them."""
    paths = []
    for name in names:
        try:
            for decisions in every_way():
                path = Path(decisions, hints)
                with suppress(NoReturnError):
                    CASES[name](path)
                paths.append((name, path))
        except UnprovedError as error:
            detail = f"In `{name}`, no proof that {error}. {explain(path, error)}."
            return Outcome(Status.FAILED, "", detail), []
        except BudgetError:  # the suite's time limit
            raise
        except Exception as error:  # Also Python's own, for an operator or argument it lacks.
            return Outcome(Status.FAILED, "", unseen(f"in `{name}`, {error}.")), []
    goals = {fact.obligation for _, path in paths for fact in path.proved} - {None}
    detail = f"{len(goals)} goals on {len(paths)} paths through {', '.join(names)}."
    return Outcome(Status.PROVED, "every length", detail, data={"covers": list(names)}), paths
