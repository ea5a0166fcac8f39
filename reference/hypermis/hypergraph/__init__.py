"""The hypergraph: users see its labels, and the rest of hypermis its positions, by `indexed`."""

from hypermis.hypergraph.labelled import Hypergraph as Hypergraph
from hypermis.hypergraph.labelled import from_incidence as from_incidence
from hypermis.hypergraph.labelled import indexed as indexed
from hypermis.hypergraph.labelled import require_hypergraph as require_hypergraph
