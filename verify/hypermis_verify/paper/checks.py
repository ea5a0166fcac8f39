"""The paper's claims as checks of the suite."""

from hypermis_verify.paper.claims.ledger import LEDGER
from hypermis_verify.suite.check import Check


def checks() -> list[Check]:
    return [entry.as_check() for entry in LEDGER]
