"""Random hypergraphs in every layout we know of, read with no option under a neutral name.

    PYTHONPATH=tests python -m support.layouts ROUNDS [SEED]

prints how many foreign files are misread, and how many true edge lists are refused.
"""

import csv
import io
import itertools
import json
import random
import sys
import tempfile
from collections import Counter
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import scipy.io
from scipy import sparse

from hypermis import Hypergraph, InputError, families, read
from hypermis.formats import FORMATS, dumps
from hypermis.formats.table import TABLE

TINY = 8
"""Below this many edges, some layouts are an edge list by any test."""


def text_of(rows, separator=" "):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


def written(write, *arguments, **options):
    file = io.BytesIO()
    write(file, *arguments, **options)
    return file.getvalue().decode()


def by_networkx(write, graph, **options):
    return written(lambda file: write(graph, file, **options))


def by_csv(rows, **options):
    file = io.StringIO()
    csv.writer(file, **options).writerows(rows)
    return file.getvalue()


def frame(rows):
    width = max(map(len, rows))
    return pd.DataFrame([[*row, *[np.nan] * (width - len(row))] for row in rows])


def random_edges(rng, m, sizes):
    """Distinct edges that cover first..first + n - 1, in one of the orders that people use."""
    n = max(max(sizes) + 2, int(m * rng.choice([0.3, 0.6, 1, 1.5])))
    edges = {frozenset(rng.sample(range(n), rng.choice(sizes))) for _ in range(m)}
    while len(edges) < m:
        n += 1
        edges.add(frozenset([n - 1, *rng.sample(range(n - 1), rng.choice(sizes) - 1)]))
    used = sorted(set().union(*edges))
    label = dict(zip(used, itertools.count(rng.randrange(2)), strict=False))
    rows = sorted(sorted(map(label.get, edge)) for edge in edges)
    order = rng.randrange(3)
    if order:
        rng.shuffle(rows)
    return [rng.sample(row, len(row)) for row in rows] if order == 2 else rows


def foreign_files(rng, m):
    """Each layout's name, its text, and the hypergraph that it means."""
    pairs = random_edges(rng, m, [2])
    edges = random_edges(rng, m, rng.choice([[3], [4], [2, 3, 4], [2, 3, 4, 5, 6]]))
    for layouts, rows in ((graph_layouts, pairs), (hypergraph_layouts, edges)):
        for name, text in layouts(rng, rows):
            yield name, text, Hypergraph(rows)
    for rows in (pairs, edges):
        yield from numbered_layouts(rng, rows)


def graph_layouts(rng, pairs):
    graph, n, m = nx.Graph(pairs), len(set().union(*pairs)), len(pairs)
    weights = {
        "unit": lambda: 1,
        "small": lambda: rng.randint(1, 3),
        "large": lambda: rng.randint(1, 100 * n),
        "sign": lambda: rng.choice([-1, 1]),
        "real": rng.random,
        "whole real": lambda: float(rng.randint(1, 9)),
        "time": lambda: rng.randint(10**9, 2 * 10**9),
        "word": lambda: rng.choice(["friend", "foe"]),
    }
    for kind, weight in weights.items():
        triples = [[u, v, weight()] for u, v in pairs]
        yield f"{kind} weights", text_of(triples, rng.choice(" ,\t"))
        yield f"n m, {kind} weights", text_of([[n, m], *triples])
        nx.set_edge_attributes(graph, {(u, v): w for u, v, w in triples}, "weight")
        yield "networkx, weighted", by_networkx(nx.write_weighted_edgelist, graph)
    lists = ("edgelist", "adjlist", "multiline_adjlist")
    for write in (*lists, "gml", "graphml", "gexf", "pajek", "graph6", "sparse6"):
        yield f"networkx {write}", by_networkx(getattr(nx, f"write_{write}"), graph)
    yield "graph6, bare", by_networkx(nx.write_graph6, graph, header=False)
    yield "adjlist, bare", "\n".join(nx.generate_adjlist(graph)) + "\n"
    yield "adjlist, both ways", text_of([v, *graph[v]] for v in sorted(graph))
    yield "adjlist, colons", text_of([f"{v}:", *graph[v]] for v in graph)
    for export in (nx.node_link_data, nx.adjacency_data, nx.cytoscape_data, nx.to_dict_of_lists):
        yield "networkx JSON", json.dumps(export(graph))
    table = nx.to_pandas_edgelist(graph)
    yield "pandas edge table", table.to_csv(index=rng.random() < 0.5)
    yield "pandas, other column", table.rename(columns={"weight": "km"}).to_csv(index=False)
    yield "pandas matrix", nx.to_pandas_adjacency(nx.Graph(pairs), dtype=int).to_csv()
    yield "dense matrix", written(np.savetxt, nx.to_numpy_array(graph, weight=None), fmt="%d")
    yield "dense matrix", written(np.savetxt, nx.to_numpy_array(graph, weight=None))
    yield "savetxt", written(np.savetxt, pairs)
    yield "titled", by_csv([rng.choice([["u", "v"], ["from", "to"], ["a", "b"]]), *pairs])
    for mark in ("-", "--", "->", "pp"):
        yield "marks", text_of([u, mark, v] for u, v in pairs)
    yield "e lines", text_of(["e", *pair] for pair in pairs)
    yield "vertices, then edges", text_of([*([v] for v in sorted(graph)), *pairs])
    yield "LGL", "".join(f"# {v}\n" + text_of([u] for u in graph[v] if u > v) for v in graph)


def hypergraph_layouts(rng, edges):
    n, m = len(set().union(*edges)), len(edges)
    for header in ([n], [m], [n, m], [m, n], [n, m, max(map(len, edges))]):
        yield f"header of {len(header)}", text_of([header, *edges])
    yield "n, then m", text_of([[n], [m], *edges])
    yield "n m, cut off", text_of([[n, 4 * max(n, m)], *edges])
    sized = [[len(edge), *edge] for edge in edges]
    yield "sizes", text_of(sized)
    yield "n m, sizes", text_of([[n, m], *sized])
    yield "numbered", text_of([i, *edge] for i, edge in enumerate(edges, rng.randrange(2)))
    yield "named", text_of([f"e{i}", *e] for i, e in enumerate(edges))
    yield "named", text_of([f"e{i}:", *edge] for i, edge in enumerate(edges))
    yield "weight last", text_of([*edge, rng.randint(1, 2)] for edge in edges)
    yield "weight first", text_of([rng.randint(1, 2), *edge] for edge in edges)
    yield "end mark", text_of([*edges, [rng.choice(["EOF", -1])]])
    yield "closed by -1", text_of([*edge, -1] for edge in edges)
    yield "Python values", text_of([rng.choice([set, tuple, list])(edge)] for edge in edges)
    yield "nverts", text_of([len(edge)] for edge in edges)
    yield "simplices", text_of([v] for edge in edges for v in edge)
    yield "pandas", frame(edges).to_csv()
    yield "pandas, no index", frame(edges).to_csv(index=False)
    yield "pandas, no header", frame(edges).to_csv(header=False)
    yield "pandas, lists", pd.DataFrame({"edge": edges}).to_csv(index=False)
    members = [[i, v] for i, edge in enumerate(edges) for v in edge]
    yield "incidence", by_csv([rng.choice([["edge", "node"], ["paper", "author"]]), *members])
    yield "incidence", text_of([f"e{i}", v] for i, v in members)
    atoms = (f"E{i} ({', '.join(map(str, edge))})" for i, edge in enumerate(edges))
    yield "hyperbench", ",\n".join(atoms) + ".\n"


def numbered_layouts(rng, rows):
    shift = 1 - min(map(min, rows))
    rows = [[v + shift for v in row] for row in rows]
    h = Hypergraph(rows)
    for format in FORMATS:
        try:
            text = dumps(h, format, renumber=True)
        except InputError:
            continue
        is_from_zero = TABLE[format].holds.first == 0
        yield format, text, Hypergraph([[v - is_from_zero for v in row] for row in rows])
    columns = [[i for i, row in enumerate(rows, 1) if v in row] for v in h.vertices]
    yield "orlib-rail", text_of([[h.m, h.n], *([1, len(each), *each] for each in columns)]), h
    yield "closed by 0", text_of([*row, 0] for row in rows), h
    yield "padded with 0", text_of([*row, *[0] * (h.dimension - len(row))] for row in rows), h
    if h.dimension == 2:
        matrix = nx.to_scipy_sparse_array(nx.Graph(rows), h.vertices) * rng.choice([1, 0.5])
    else:
        matrix = sparse.coo_array([[int(v in row) for v in h.vertices] for row in rows])
    for field in (None, "pattern"):
        text = written(scipy.io.mmwrite, matrix, field=field)
        yield "mmwrite", text, h
        if h.dimension == 2:
            yield "mtx, no banner", text_of([line] for line in text.splitlines()[2:]), h
    yield "mmwrite, dense", written(scipy.io.mmwrite, matrix.toarray()), h


def true_edge_lists(rng, m):
    """Each kind's name, its text, and the hypergraph that it means."""
    seed, d = rng.randrange(10**6), rng.randint(2, 5)
    kinds = {
        "graph": random_edges(rng, m, [2]),
        "uniform": random_edges(rng, m, [rng.randint(3, 5)]),
        "mixed": random_edges(rng, m, [2, 3, 4, 5]),
        "with loops": random_edges(rng, m, [1, 2, 2, 3, 3]),
        "tree": list(map(list, nx.random_labeled_tree(m + 1, seed=seed).edges)),
        "grown": list(map(list, nx.barabasi_albert_graph(m // 2 + 3, 2, seed).edges)),
        "cycle": [[(i + j) % (m + d) for j in range(d)] for i in range(m + d)],
        "grid": list(map(list, nx.convert_node_labels_to_integers(nx.grid_graph([2, m])).edges)),
    }
    for h, name in (
        (families.sunflower(m, d, core=rng.randrange(1, d)), "sunflower"),
        (families.path(m, d, overlap=rng.randrange(1, d)), "path"),
        (families.matching(m, d), "matching"),
        (families.complete(d + min(m, 5), d), "complete"),
    ):
        first = rng.randrange(2)
        kinds[name] = [sorted((v - first for v in e), reverse=seed % 4 == 0) for e in h.edges]
    for name, rows in kinds.items():
        if max(map(len, rows)) == 1:
            continue
        h = Hypergraph(rows)
        yield name, text_of(rows, rng.choice([" ", " ", "\t", ", "])), h
        yield name, by_csv(rows), h
        yield name, frame(rows).to_csv(index=False, header=False), h
        stem = rng.choice(["v", "x_", "gene "])
        named = [[f"{stem}{v}" for v in row] for row in rows]
        yield f"{name}, named", by_csv(named), Hypergraph(named)
        if h.dimension == 2 and name != "with loops":
            yield name, by_networkx(nx.write_edgelist, nx.Graph(rows), data=False), h


def survey(folder, seed, rounds, sizes):
    """How many files of each source and outcome, and the failures."""
    rng, tally, failures = random.Random(seed), Counter(), []
    for _ in range(rounds):
        m = rng.choice(sizes)
        for source in (foreign_files, true_edge_lists):
            for name, text, meant in source(rng, m):
                (folder / "data.txt").write_text(text, newline="")
                try:
                    outcome = "read" if read(folder / "data.txt") == meant else "misread"
                except InputError as error:
                    outcome, text = "refused", f"{error.cause}\n{text}"
                tally[source.__name__, outcome] += 1
                if outcome == "misread" or (outcome == "refused" and source is true_edge_lists):
                    failures.append((name, outcome, text))
    return tally, failures


if __name__ == "__main__":
    rounds, seed = [*map(int, sys.argv[1:]), 0][:2]
    for sizes in (range(3, TINY), range(TINY, 30), range(30, 200)):
        with tempfile.TemporaryDirectory() as scratch:
            tally, failures = survey(Path(scratch), seed, rounds, sizes)
        print(f"{sizes[0]} to {sizes[-1]} edges:", dict(sorted(tally.items())))
        print(" ", dict(Counter(f"{name}: {outcome}" for name, outcome, _ in failures)))
