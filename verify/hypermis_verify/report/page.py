"""Fill the template. Everything in it is escaped, and nothing is fetched."""

from collections import Counter
from collections.abc import Sequence
from importlib.metadata import version

from jinja2 import Environment, PackageLoader, StrictUndefined

from hypermis import __version__
from hypermis.support.output import write_text
from hypermis_verify.report import charts, drawing
from hypermis_verify.suite.counts import counted, errata, meanings_for
from hypermis_verify.suite.runner import Result
from hypermis_verify.suite.sections import SECTIONS
from hypermis_verify.suite.theorems import theorems
from hypermis_verify.suite.trust import NO_PASS, TRUSTED


def templates() -> Environment:
    return Environment(
        loader=PackageLoader("hypermis_verify.report"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def write_report(
    path: str, results: Sequence[Result], verdict: str, *, passed: bool, deep: bool
) -> None:
    sections = {s: rows for s in SECTIONS if (rows := [r for r in results if r.section == s])}
    shown = {section.id for section in sections}
    environment = templates()
    environment.globals.update(frame=charts, side=drawing.SIDE, draw=drawing.draw)
    page = environment.get_template("page.html").render(
        by_subject=_by_subject,
        counted=counted,
        verdict=verdict,
        passed=passed,
        deep=deep,
        versions={"hypermis": __version__}
        | {name: version(name) for name in ("z3-solver", "python-flint")},
        counts=Counter(result.outcome.status for result in results),
        meanings=meanings_for(results),
        theorems=[(theorem, theorem.standing(results)) for theorem in theorems()],
        ran={result.id for result in results},
        errata=errata(results),
        trusted=TRUSTED,
        problems=[result for result in results if result.outcome.status in NO_PASS],
        sections=sections,
        parameter_charts=charts.parameter_charts() if "paper" in shown else [],
        # The costs come from running the rounds, which may never end if one of them is wrong.
        cost_charts=charts.cost_charts() if "pram" in shown and passed else [],
    )
    write_text(path, page)


def _by_subject(results: Sequence[Result]) -> list[tuple[str, list[Result]]]:
    groups: dict[str, list[Result]] = {}
    for result in results:
        groups.setdefault(result.id.partition(".")[0], []).append(result)
    return list(groups.items())
