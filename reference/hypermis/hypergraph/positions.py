"""A hypergraph as hypermis computes with it: vertices are the positions 0..n-1 of their labels."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from types import MappingProxyType
from typing import Any

from hypermis.hypergraph.incidence import Incidence, Ints
from hypermis.hypergraph.labels import Label


class Indexed:
    """Distinct labels, and read-only edges that are each sorted and without repeats."""

    def __init__(self, labels: Sequence[Label], incidence: Incidence) -> None:
        self.labels = labels
        self.incidence = incidence.normalised()
        self.incidence.offsets.flags.writeable = self.incidence.members.flags.writeable = False

    @cached_property
    def position(self) -> Mapping[Label, int]:
        return MappingProxyType({label: index for index, label in enumerate(self.labels)})

    def labels_at(self, positions: Ints) -> tuple[Any, ...]:
        return tuple(map(self.labels.__getitem__, positions.tolist()))
