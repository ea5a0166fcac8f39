"""A simulated PRAM that refuses concurrent access, its primitives, and the algorithms' costs."""

from hypermis.pram.costing import CostedRun, cost
from hypermis.pram.faults import ConflictError, MachineError
from hypermis.pram.groups import Groups
from hypermis.pram.machine import Cells, Machine, Processors
from hypermis.pram.meter import Cost
from hypermis.pram.primitives import (
    broadcast,
    compact,
    elementwise,
    gather,
    reduce,
    scan,
    scatter,
    segmented_scan,
    sort,
    tabulate,
)
from hypermis.pram.sets import MachineSets
from hypermis.pram.words import Word, maximum, minimum, where

__all__ = [
    "Cells",
    "ConflictError",
    "Cost",
    "CostedRun",
    "Groups",
    "Machine",
    "MachineError",
    "MachineSets",
    "Processors",
    "Word",
    "broadcast",
    "compact",
    "cost",
    "elementwise",
    "gather",
    "maximum",
    "minimum",
    "reduce",
    "scan",
    "scatter",
    "segmented_scan",
    "sort",
    "tabulate",
    "where",
]
