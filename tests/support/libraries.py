"""Two libraries' solvers as functions for `check_solver`."""

import networkx
from pysat.examples.hitman import Hitman


def with_networkx(h):
    graph = networkx.Graph()
    graph.add_nodes_from(h.vertices)
    graph.add_edges_from((min(edge), max(edge)) for edge in h.edges)
    return networkx.maximal_independent_set(graph)


def with_hitman(h, htype):
    solver = "mgh" if htype == "sat" else "g3"
    with Hitman(bootstrap_with=map(sorted, h.edges), solver=solver, htype=htype) as hitman:
        return hitman.get()
