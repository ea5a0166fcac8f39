"""JUnit XML, which CI systems show as a list of tests."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from hypermis.support.output import write_text

Kind = Literal["passed", "failure", "error", "skipped"]
_COUNTED = {"failures": "failure", "errors": "error", "skipped": "skipped"}
_NOT_IN_XML = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")


@dataclass(frozen=True)
class JUnitCase:
    """What is refuted is a failure, and what is undecided an error, so that CI never passes it."""

    group: str
    name: str
    kind: Kind = "passed"
    message: str = ""
    detail: str = ""
    seconds: float = 0.0


def write_junit(path: str, title: str, cases: Sequence[JUnitCase]) -> None:
    """One `testsuite` for each group, in the order in which they first occur."""
    root = Element("testsuites", _totals(title, cases))
    for group in dict.fromkeys(case.group for case in cases):
        own = [case for case in cases if case.group == group]
        SubElement(root, "testsuite", _totals(group, own)).extend(map(_element, own))
    indent(root)
    # A solver may print anything, and XML has no way to write most control characters.
    text = _NOT_IN_XML.sub(lambda found: ascii(found[0])[1:-1], tostring(root, "unicode"))
    write_text(path, f'<?xml version="1.0" encoding="UTF-8"?>\n{text}\n')


def _totals(name: str, cases: Sequence[JUnitCase]) -> dict[str, str]:
    counts = {key: str(sum(case.kind == kind for case in cases)) for key, kind in _COUNTED.items()}
    seconds = sum(case.seconds for case in cases)
    return {"name": name, "tests": str(len(cases)), **counts, "time": f"{seconds:.3f}"}


def _element(case: JUnitCase) -> Element:
    element = Element("testcase", classname=case.group, name=case.name, time=f"{case.seconds:.3f}")
    if case.kind != "passed":
        SubElement(element, case.kind, message=case.message).text = case.detail
    elif case.message or case.detail:
        SubElement(element, "system-out").text = f"{case.message}\n{case.detail}".strip()
    return element
