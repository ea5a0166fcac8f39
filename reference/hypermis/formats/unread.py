"""Formats that hypermis recognises but does not read, and the shortest way to convert each."""

import re
from typing import Any, NamedTuple

from hypermis.errors import InputError
from hypermis.formats.account import Options, doubt_error
from hypermis.formats.text.source import Source


def _by(library: str, loading: str) -> str:
    call = f"hypermis.Hypergraph.from_{library}({library}.{loading})"
    return f"convert it in Python: hypermis.write({call}, 'h.json')"


class _Unread(NamedTuple):
    what: str
    extensions: str
    signature: str
    remedy: str
    options: tuple[Options, ...] = ()


_COMMENTS = r"\s*+(?:[#%].*+\s*+)*+"
_UNREAD = (
    _Unread("graph6", ".g6 .graph6", ">>graph6<<", _by("networkx", "read_graph6(FILE)")),
    _Unread(
        "sparse6", ".s6 .sparse6", r">>sparse6<<|:[?-~]+\n", _by("networkx", "read_sparse6(FILE)")
    ),
    _Unread(
        "GML",
        ".gml",
        rf"{_COMMENTS}(?:(?:Creator|Version)\b.*\s*)*+graph\s*\[",
        _by("networkx", "read_gml(FILE, label='id')"),
    ),
    _Unread(
        "GraphML (XML)", ".graphml", r"(?s)\s*<.*<graphml\b", _by("networkx", "read_graphml(FILE)")
    ),
    _Unread("GEXF (XML)", ".gexf", r"(?s)\s*<.*<gexf\b", _by("networkx", "read_gexf(FILE)")),
    _Unread("XML or HTML", ".xml .html", r"\s*<[?!a-zA-Z][^\n]*>", "save the edges as text"),
    _Unread(
        "Pajek",
        ".paj .pajek",
        rf"(?i){_COMMENTS}\*(?:vertices|network)\b",
        _by("networkx", "read_pajek(FILE)"),
    ),
    _Unread(
        "Graphviz DOT",
        ".dot .gv",
        r"\s*+(?://.*\s*|/\*(?s:.*?)\*/\s*)*+(?:strict )?(?:di)?graph\b.*\s*\{",
        _by("networkx", "nx_pydot.read_dot(FILE)"),
    ),
    _Unread("LEDA", ".gw .leda", rf"{_COMMENTS}LEDA\.GRAPH", _by("networkx", "read_leda(FILE)")),
    _Unread(
        "LGL",
        ".lgl",
        # What would be a comment is a vertex, which also occurs as a neighbour.
        r"(?=(?:# \S+\n(?:[^#\s]+(?: [-0-9.e]+)?\n)*+){2})(?:.*\n){0,200}?"
        r"(?:# (\S+)\n(?:.*\n){0,200}?\1\s|([^#\s]++).*\n(?:.*\n){0,200}?# \2\n)",
        "convert it to an adjacency list: awk '/^#/{print v=$2;next}{print v,$1}' FILE > h.adjlist",
    ),
    _Unread(
        "a multiline adjacency list of networkx",
        "",
        r"(?:#.*\n)*+(?:\S+ 0\n)*+\S+ [1-9][0-9]*\n\S+ \{.*\}\n",
        _by("networkx", "read_multiline_adjlist(FILE)"),
    ),
    _Unread(
        "UCINET DL", ".dl", r"(?i)\s*dl[\s,]+n\w?\s*=", "write the two ends of each edge on a line"
    ),
    _Unread(
        "GraphStream DGS", ".dgs", r"DGS00[0-9]\n", "write the two ends of each `ae` on a line"
    ),
    _Unread(
        "SimpleHypergraphs.jl's HGF",
        ".hgf",
        r"[0-9]+ [0-9]+\n+[0-9]+=",
        "drop each `=weight`, and give the file the extension .nm",
    ),
    _Unread(
        "the Trivial Graph Format",
        ".tgf",
        r"(?:[0-9]+(?: [^0-9\n].*)?\n)++#\n[0-9]+ [0-9]",
        "put a header `p edge VERTICES EDGES` over its edges, and `e` before each",
    ),
    _Unread(
        "a formula in DIMACS CNF",
        ".cnf .wcnf",
        r"(?:c.*\n|\n)*+p +w?cnf +[0-9]+ +[0-9]+.*\n(?:c.*\n|\s)*+[-h0-9]",
        "if its literals are all positive, drop each final 0 and any weight, and write `p hs`",
    ),
    _Unread(
        "sets in brackets",
        "",
        rf"{_COMMENTS}(?:\{{|\[[^\[\n]*\],?\n\[)",
        "write an edge on each line without them, or JSON such as [[1, 2, 3], [3, 4]]",
    ),
    _Unread(
        "a linear or integer program",
        ".lp .mps",
        r"(?:[*\\].*\n|\n)*+(?:NAME\b.*\n(?:.*\n){0,3}ROWS|(?i:m(?:ax|in)imi[sz]e) *\n)",
        "write the variables of each constraint on a line",
    ),
    _Unread(
        "a SteinLib or TSPLIB instance",
        ".stp .tsp .hcp .vrp",
        r"33D32945 |NAME *:.*\n(?:COMMENT|TYPE) *:",
        "write the two ends of each edge on a line",
    ),
    _Unread(
        "a Harwell-Boeing or Rutherford-Boeing matrix",
        ".hb .rb .rua .rsa .psa",
        r".*\n[ 0-9]+\n(?i:[rcpi][suhzr][ae]) +[0-9]+ +[0-9]+ +[0-9]+",
        "convert it to Matrix Market",
    ),
    _Unread(
        "a Cytoscape SIF file",
        ".sif",
        "",
        "its second column holds no vertices",
        ({"format": "adjlist", "columns": "1,3-"},),
    ),
    _Unread(
        "a GMT file of gene sets",
        ".gmt",
        "",
        "its first two columns hold no vertices",
        ({"format": "edgelist", "columns": "3-"},),
    ),
    _Unread("a solution, not a hypergraph", ".sol .mst .vc", "", "give the instance first"),
)
_BENSON = r"[-_](?:nverts|simplices|times)\.txt(?:\.\w+)?$"
BENSON_REMEDY = (
    "to join Benson's pair of files, run "
    'awk \'NR==FNR{k[NR]=$1;next}{printf "%s%s",$1,++i<k[e+1]?" ":"\\n"}i==k[e+1]{i=0;e++}\' '
    "NAME-nverts.txt NAME-simplices.txt"
)
GRAPH6_REMEDY = _UNREAD[0].remedy


def refuse_by_name(source: Source, head: str) -> None:
    """Refuse a format that is known but not read. `head` counts for more than the extension."""
    found = [each for each in _UNREAD if head and each.signature and re.match(each.signature, head)]
    found += [
        each for each in _UNREAD if source.suffix and source.suffix in each.extensions.split()
    ]
    if found:
        raise refusal(found[0].what, found[0].remedy, source.name, found[0].options)
    if re.search(_BENSON, source.name) and not re.search(r"\S[ \t,;]+\S", source.head):
        raise refusal("one of Benson's files of sizes and members", BENSON_REMEDY, source.name)


def refuse_other_json(document: Any, file: str) -> None:
    """For a JSON object that has neither `incidences` nor `sets`, and is not just faulty HIF."""
    edges = document.get("links", document.get("edges"))
    first = edges[0] if type(edges) is list and edges else None
    if "elements" in document:
        raise refusal("Cytoscape JSON", _by("networkx", "cytoscape_graph(data)"), file)
    if "adjacency" in document and "nodes" in document:
        raise refusal("networkx adjacency JSON", _by("networkx", "adjacency_graph(data)"), file)
    if "edge-dict" in document:
        raise refusal("XGI's own JSON", _by("xgi", "read_json(FILE)"), file)
    if "multigraph" in document or (type(first) is dict and "source" in first):
        key = "links" if "links" in document else "edges"
        raise refusal(
            "node-link JSON", _by("networkx", f"node_link_graph(data, edges={key!r})"), file
        )
    if type(first) is list or not set(document) <= {"nodes", "edges", "network-type", "metadata"}:
        remedy = (
            "HIF has the key 'incidences', and a list of edges the key 'sets'; in Python, "
            "hypermis.write(hypermis.Hypergraph(edges, vertices), 'h.json') writes HIF"
        )
        raise refusal("the JSON of another program", remedy, file)


def refusal(what: str, remedy: str, file: str, options: tuple[Options, ...] = ()) -> InputError:
    cause = f"this looks like {what}, which hypermis does not read as it is; {remedy}"
    return doubt_error(cause, file, None, options) if options else InputError(cause, file)
