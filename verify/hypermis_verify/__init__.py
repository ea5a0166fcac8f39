"""Certify answers, test solvers, and verify the reference."""

from typing import TYPE_CHECKING

from hypermis.support.lazy import loader

if TYPE_CHECKING:
    from hypermis_verify.certifier.checking import check_certificate
    from hypermis_verify.certifier.core import certify
    from hypermis_verify.certifier.drafting import make_certificate
    from hypermis_verify.certifier.listings import check_enumeration
    from hypermis_verify.certifier.verdict import Verdict
    from hypermis_verify.conformance.replaying import replay
    from hypermis_verify.conformance.samples import check_samples, samples_needed
    from hypermis_verify.oracle.api import SolverError, check_solver
    from hypermis_verify.oracle.running.dispatch import ExecutorError
else:
    __getattr__ = loader(
        __name__,
        {
            "certifier.checking": ("check_certificate",),
            "certifier.drafting": ("make_certificate",),
            "certifier.core": ("certify",),
            "certifier.verdict": ("Verdict",),
            "certifier.listings": ("check_enumeration",),
            "conformance.replaying": ("replay",),
            "conformance.samples": ("check_samples", "samples_needed"),
            "oracle.api": ("SolverError", "check_solver"),
            "oracle.running.dispatch": ("ExecutorError",),
        },
    )

__all__ = [
    "ExecutorError",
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


def __dir__() -> list[str]:
    return list(__all__)
