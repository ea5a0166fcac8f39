"""Certify answers, test solvers, and verify the reference."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from hypermis_verify.certifier.certificate import check_certificate, make_certificate
    from hypermis_verify.certifier.core import certify
    from hypermis_verify.certifier.verdict import Verdict
    from hypermis_verify.conformance.listings import check_enumeration
    from hypermis_verify.conformance.replaying import replay
    from hypermis_verify.conformance.samples import check_samples, samples_needed
    from hypermis_verify.oracle.api import SolverError, check_solver

__all__ = [
    "SolverError",
    "Verdict",
    "certify",
    "check_certificate",
    "check_enumeration",
    "check_samples",
    "check_solver",
    "make_certificate",
    "replay",
    "samples_needed",
]

# Loaded on first use, so that a command pays only for what it runs.
_HOMES = {
    "SolverError": "oracle.api",
    "check_solver": "oracle.api",
    "Verdict": "certifier.verdict",
    "certify": "certifier.core",
    "check_certificate": "certifier.certificate",
    "check_enumeration": "conformance.listings",
    "check_samples": "conformance.samples",
    "make_certificate": "certifier.certificate",
    "replay": "conformance.replaying",
    "samples_needed": "conformance.samples",
}


def __getattr__(name: str) -> Any:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f"{__name__}.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return list(__all__)
