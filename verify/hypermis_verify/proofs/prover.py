"""Decide one obligation, as docs/architecture.md shows for a new algorithm."""

from hypermis_verify.kernel.prover import prove

__all__ = ["prove"]
