"""One whole `hypermis verify`. It takes longest, and so stands where it is started early."""

import re

import pytest

from hypermis_verify.paper.claims.ledger import LEDGER
from hypermis_verify.paper.documents import documents
from hypermis_verify.suite.check import Outcome, Status
from hypermis_verify.suite.sections import SECTIONS, catalogue


@pytest.mark.slow
def test_it_passes_writes_its_report_and_agrees_with_the_specs(cli, tmp_path, root):
    page = tmp_path / "report.html"
    result = cli("verify", "--json", "--report", page)
    checks = result.json["checks"]
    assert result.code == 0
    assert [check["id"] for check in checks] == list(catalogue())
    assert {check["section"] for check in checks} == {section.id for section in SECTIONS}
    assert {check["status"] for check in checks} == {
        "proved",
        "checked",
        "tested",
        "erratum",
        "cited",
    }
    assert all(check["range"] and check["statement"] for check in checks)
    html = page.read_text("utf-8")
    assert all(check["id"] in html for check in checks)
    assert {theorem["status"] for theorem in result.json["theorems"]} == {"proved"}
    assert html.index("Theorems") < html.index("Trusted, not proved") < html.index("Slips of the")
    assert html.count('class="hypergraph"') >= 12
    assert html.count("<figure>") == 5
    assert not re.search(r'<script|src=|href="[^#]|url\(|@import', html)
    assert {check["status"] for check in checks if check["section"] == "pram"} == {"checked"}

    outcomes = {
        check["id"]: Outcome(Status(check["status"]), check["range"], data=check["data"])
        for check in checks
    }
    written = documents({entry: outcomes[entry.check_id] for entry in LEDGER})
    assert "13 erratum (3 errors, 10 slips of the pen)" in written["claims.md"]
    for name, text in written.items():
        assert (root / "specs" / name).read_text("utf-8") == text, "run `make specs`"
