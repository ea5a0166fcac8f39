"""The script for each theorem of `statements.stages`."""

from z3 import And

from hypermis_verify.kernel.degrees import dimension, dimension_defined
from hypermis_verify.kernel.facts import Fact, derive
from hypermis_verify.kernel.formulas import NOTHING, as_term
from hypermis_verify.kernel.statement import Statement
from hypermis_verify.kernel.sums import size, size_is_whole
from hypermis_verify.kernel.terms import substitution
from hypermis_verify.proofs.algebra import deduce
from hypermis_verify.proofs.stages import bl, paper_lemmas, sbl
from hypermis_verify.proofs.times import counterexamples as search
from hypermis_verify.proofs.times.counterexamples import refuting
from hypermis_verify.statements.stages import LOW_DIMENSION
from hypermis_verify.statements.theorem import Script


def _example_fits(statement: Statement) -> Fact:
    """The hypergraph without vertices has size 0 and dimension 0."""
    nothing, example = as_term(NOTHING), substitution(statement.example)
    no_edges = example(LOW_DIMENSION).arg(0).arg(0)
    is_empty = derive(
        "the example is empty",
        And(size(nothing) == 0, dimension(no_edges) == 0),
        *(size_is_whole(nothing), dimension_defined(no_edges)[1]),
    )
    return deduce("the example meets the hypotheses", statement.model, is_empty)


def _numbers_fit(statement: Statement) -> Fact:
    return deduce("the example meets the hypotheses", statement.model)


SCRIPTS = {
    "bl.expected-stages": Script(bl.expected_stages, _example_fits),
    "bl.stages": Script(bl.stages, _example_fits),
    "sbl.stages": Script(sbl.sbl_stages, _example_fits),
    "sbl.expected-stages": Script(sbl.expected_stages, _example_fits),
    "sbl.large-edge": Script(sbl.large_edge, _numbers_fit, refuting(search.large_edge)),
    "bl.one-stage": Script(paper_lemmas.one_stage),
    "bl.lemma-2": Script(paper_lemmas.lemma_2, refute=refuting(search.lemma_2)),
    "bl.lemma-3": Script(paper_lemmas.lemma_3, refute=refuting(search.lemma_3)),
    "bl.degree-vanishes": Script(
        paper_lemmas.degree_vanishes, refute=refuting(search.degree_vanishes)
    ),
    "bl.lemma-4": Script(paper_lemmas.lemma_4, refute=refuting(search.lemma_4)),
}
