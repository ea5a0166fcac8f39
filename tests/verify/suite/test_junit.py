from xml.etree import ElementTree

from hypermis_verify.suite.junit import JUnitCase, write_junit


def test_cases_are_grouped_and_counted_and_any_text_stays_text(tmp_path):
    text = '</failure> & "Δ" \x1b[0m\x00\udcff'
    cases = [
        JUnitCase("a", "good", seconds=1),
        JUnitCase("b", "slow", "error", "no answer"),
        JUnitCase("a", text, "failure", text, text, 0.5),
    ]
    write_junit(str(tmp_path / "out.xml"), "title", cases)
    root = ElementTree.parse(tmp_path / "out.xml").getroot()
    totals = [[each.get(k) for k in ("name", "tests", "failures", "errors")] for each in root]
    assert totals == [["a", "2", "1", "0"], ["b", "1", "0", "1"]]
    assert (root.get("tests"), root.get("time")) == ("3", "1.500")
    failure = root.find("testsuite/testcase/failure")
    assert failure.text == failure.get("message") == r'</failure> & "Δ" \x1b[0m\x00\udcff'
