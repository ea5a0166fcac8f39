"""The paper's claims as checks of the suite."""

from hypermis_verify.kernel.facts import Fact
from hypermis_verify.paper.claims.ledger import LEDGER
from hypermis_verify.suite.check import Check


def checks() -> list[Check]:
    return [entry.as_check() for entry in LEDGER]


def facts() -> dict[str, list[Fact]]:
    """The kernel's facts under each entry that has some of its own, for the exporter."""
    found = {entry.check_id: entry.facts for entry in LEDGER}
    return {id: facts for id, facts in found.items() if facts}
