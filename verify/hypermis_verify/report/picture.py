"""The README's picture: three answers on one hypergraph, with the certifier's verdict on each.

python -m hypermis_verify.report.picture FILE.svg
"""

import sys

from hypermis import Hypergraph
from hypermis.support.output import write_text
from hypermis_verify import certify
from hypermis_verify.report.drawing import SIDE, draw
from hypermis_verify.report.page import templates
from hypermis_verify.suite.check import Example

_EDGES = (1, 2, 3), (3, 4, 5), (5, 6)
_ANSWERS = (1, 2, 4, 5), (1, 2, 3, 5), (1, 2, 5)


def picture() -> str:
    h = Hypergraph(_EDGES)
    panels = []
    for answer in _ANSWERS:
        verdict = certify(h, answer)
        witness = verdict.contained_edge or {verdict.addable_vertex}
        panels.append((draw(Example(str(verdict), h.vertices, _EDGES, answer)), verdict, witness))
    return templates().get_template("picture.svg").render(side=SIDE, panels=panels) + "\n"


if __name__ == "__main__":
    write_text(sys.argv[1], picture())
