"""The quantities that the paper's analysis speaks of, under the paper's own names.

The paper does not give the base of its logarithms. Wherever that matters, `base` defaults to 2.
"""

from hypermis.analysis.asymptotics import Parameters, parameters_at
from hypermis.analysis.concentration import (
    TailBound,
    chernoff_bound,
    kelsen_bound,
    kelsen_migration_bound,
    kim_vu_bound,
    kim_vu_migration_bound,
)
from hypermis.analysis.degrees import Delta, Delta_i, N_j, bl_stages, d_j
from hypermis.analysis.polynomial import D, P, S, WeightedHypergraph, migration_hypergraph
from hypermis.analysis.potential import F, T_j, f, lambda_n, q_j, v_i

__all__ = [
    "D",
    "Delta",
    "Delta_i",
    "F",
    "N_j",
    "P",
    "Parameters",
    "S",
    "T_j",
    "TailBound",
    "WeightedHypergraph",
    "bl_stages",
    "chernoff_bound",
    "d_j",
    "f",
    "kelsen_bound",
    "kelsen_migration_bound",
    "kim_vu_bound",
    "kim_vu_migration_bound",
    "lambda_n",
    "migration_hypergraph",
    "parameters_at",
    "q_j",
    "v_i",
]
