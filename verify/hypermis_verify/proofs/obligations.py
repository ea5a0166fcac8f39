"""Every proof obligation."""

from hypermis_verify.kernel.query import Obligation
from hypermis_verify.proofs.correctness import whole_obligation
from hypermis_verify.proofs.criterion import CRITERION_OBLIGATIONS
from hypermis_verify.proofs.loops import loop_obligations
from hypermis_verify.proofs.rules import rule_obligations
from hypermis_verify.proofs.sampling import sampling_obligations
from hypermis_verify.rounds import ALGORITHMS, Algorithm


def obligations_of(algorithm: Algorithm) -> list[Obligation]:
    sampling = sampling_obligations(algorithm) if algorithm.choice == "sample" else []
    return [*loop_obligations(algorithm), *sampling, *rule_obligations(algorithm)]


def obligations() -> list[Obligation]:
    own = (o for each in ALGORITHMS for o in (*obligations_of(each), whole_obligation(each)))
    return [*own, *CRITERION_OBLIGATIONS]
