import json
import re
import subprocess

import numpy as np
import pytest
from jsonschema import Draft202012Validator

from hypermis import Hypergraph, InputError, families, solve, write
from hypermis.traces import write_trace
from hypermis.traces.identity import fingerprint
from hypermis_verify import replay
from hypermis_verify.conformance.rules import RULES
from support.second_implementation import Coins, trace
from support.vectors import save_lines, schema

H = Hypergraph([[1, 2], [2, 3, 4], [1, 2, 5], [4, 5, 6], [6, 7], [8], [3, 7, 9]], range(1, 11))
BACKWARDS = list(range(10, 0, -1))
SBL = {"algorithm": "sbl", "p": 0.6, "d": 2, "always_samples": False}
HEADERS = {
    "sbl-redraw": SBL | {"on_fail": "redraw"},
    "sbl-restart": SBL | {"on_fail": "restart"},
    "sbl-as-bl": SBL | {"on_fail": "redraw", "d": 3},
    "bl": {"algorithm": "bl"},
    "bl-fixed": {"algorithm": "bl", "fixed_p": True},
    "kuw": {"algorithm": "kuw"},
    "permutation": {"algorithm": "permutation"},
    "permutation-kept": {"algorithm": "permutation", "order": BACKWARDS},
    "greedy": {"algorithm": "greedy", "order": BACKWARDS},
}
every_header = pytest.mark.parametrize("header", HEADERS.values(), ids=HEADERS)


def foreign(header, seed=0, h=H):
    return list(trace(h.vertices, h.edges, header, Coins(seed)))


@pytest.fixture
def judge(tmp_path):
    return lambda lines, h=H: replay(h, save_lines(tmp_path / "trace", lines))


@every_header
def test_own_traces_fit_the_schema_and_agree(header, tmp_path):
    validator, path = Draft202012Validator(schema("trace-line")), tmp_path / "trace"
    options = {key: value for key, value in header.items() if key != "always_samples"}
    for seed in range(4):
        run = solve(H, seed=seed, **options)
        write_trace(run, path)
        outcome = replay(H, path)
        assert outcome, outcome
        assert (outcome.rounds, outcome.failures) == (run.rounds, run.failures)
        assert outcome.bl_stages == run.bl_stages
    for line in path.read_text().splitlines():
        validator.validate(json.loads(line))


@every_header
def test_traces_of_a_second_implementation_agree(header, judge):
    failures = 0
    for seed in range(10):
        h = families.mixed(10, 9, 3, seed=seed) if seed % 2 else H
        outcome = judge(foreign(header, seed, h), h)
        assert outcome, outcome
        failures += outcome.failures
    assert bool(failures) == (header.get("d") == 2)


def test_a_trace_printed_from_c_agrees(tracer, cli, file, tmp_path):
    write(H, tmp_path / "h.hgr", "hs")
    text = (tmp_path / "h.hgr").read_bytes()
    printed = subprocess.run([tracer, "7", "trace"], input=text, capture_output=True, check=True)
    assert fingerprint(H).encode() in printed.stdout
    result = cli("replay", tmp_path / "h.hgr", file(printed.stdout), "--json")
    assert (result.code, result.json["agrees"], result.json["rounds"]) == (0, True, 10)


def eventful(header):
    """A short trace, with a FAIL where there can be one."""
    runs = [foreign(header, seed) for seed in range(40)]
    return min(runs, key=lambda lines: (all(x.get("kind") != "fail" for x in lines), len(lines)))


@every_header
def test_any_changed_result_is_found_at_its_line_and_vertex(header, judge):
    lines = eventful(header)
    for index, line in enumerate(lines):
        for key in sorted(line.keys() & {"blue", "red", "independent_set"}):
            v = line[key][0] if line[key] and index % 2 else index % 10 + 1
            changed = line | {key: sorted({v} ^ set(line[key]))}
            found = judge([*lines[:index], changed, *lines[index + 1 :]]).difference
            assert (found.line, found.field, found.vertex) == (index + 1, key, v)
            assert found.round == sum(x.get("kind") != "stage" for x in lines[:index])
            assert (found.stage is not None) == (line["kind"] == "stage")


@every_header
def test_no_part_of_a_trace_passes(header, judge):
    lines = eventful(header)
    for end in range(1, len(lines)):
        assert judge(lines[:end]).difference.field == "end"
    assert "has no colour yet" in str(judge([lines[0], lines[-1]]))
    assert "goes on" in str(judge([*lines[:-1], *lines[-2:]]))


@pytest.mark.parametrize("name", ["sbl-redraw", "sbl-restart", "bl", "bl-fixed"])
def test_any_wrong_p_is_found(name, judge):
    lines = eventful(HEADERS[name])
    for index, line in enumerate(lines[1:-1], start=1):
        changed = line | {"p": line["p"] * (1 - 1e-7)}
        found = judge([*lines[:index], changed, *lines[index + 1 :]]).difference
        assert (found.line, found.field) == (index + 1, "p")
        assert "%.17g" in found.message


def test_a_vertex_left_unmarked_at_p_one_is_impossible(judge):
    h = Hypergraph([], [1, 2])
    header, stage, result = foreign(HEADERS["bl"], h=h)
    found = judge([header, stage | {"marked": [1]}, result], h).difference
    assert (found.field, found.vertex) == ("marked", 2)


def test_a_sample_with_a_coloured_vertex_is_blamed_before_its_stages(judge):
    h = Hypergraph([], range(1, 7))
    header = foreign(HEADERS["sbl-redraw"] | {"always_samples": True}, h=h)[0]
    lines = [header]
    for marked in [1], [1, 2]:
        colours = {"marked": marked, "blue": marked, "red": []}
        lines += [{"kind": "stage", "p": 1, **colours}, {"kind": "sample", "p": 0.6, **colours}]
    found = judge(lines, h).difference
    assert (found.round, found.stage, found.line, found.vertex) == (2, None, 5, 1)


def test_kuw_may_leave_out_of_its_order_what_it_rejects(judge):
    header, *rounds, result = foreign(HEADERS["kuw"])
    rounds = [x | {"order": [v for v in x["order"] if v not in x["red"]]} for x in rounds]
    assert judge([header, *rounds, result])
    rounds[1]["order"].append(rounds[0]["blue"][0])
    assert judge([header, *rounds, result]).difference.field == "order"


@pytest.mark.parametrize(
    ("name", "other"),
    [("kuw", "permutation"), ("permutation", "kuw"), ("bl", "kuw"), ("kuw", "bl")],
)
def test_rounds_of_another_algorithm_differ(name, other, judge):
    found = judge([foreign(HEADERS[name])[0], *foreign(HEADERS[other])[1:]]).difference
    assert (found.round, found.field) == (1, "kind")


@pytest.mark.parametrize("edges", [[[1, 2], [1, 2, 3]], [[1], [1, 2], [2, 3]]])
def test_a_clean_up_before_the_first_stage_is_named(edges, judge):
    h = Hypergraph(edges)
    lines = trace(h.vertices, h.edges, HEADERS["bl"], Coins(0), "cleaned-up-at-the-start")
    found = judge(list(lines), h).difference
    assert (found.round, found.rule) == (1, "no-early-clean-up")


def test_the_specification_lists_the_rules(root):
    text = (root / "specs/traces.md").read_text("utf-8").partition("## The rules")[2]
    assert dict(re.findall(r"^\| `(\S+)` \| (.*) \|$", text, re.MULTILINE)) == RULES


HEAD = '{"format":"hypermis-trace","version":1,"algorithm":"kuw","n":3,"m":2}\n'
ROUND = '{"kind":"kuw","order":[2,3,1],"blue":[2,3],"red":[]}\n'
REST = '{"kind":"kuw","order":[1],"blue":[],"red":[1]}\n{"kind":"result","independent_set":[2,3]}\n'
GOOD = HEAD + ROUND + REST
SBL_KEYS = '"sbl","d":2,"on_fail":"redraw","always_samples":true,"p":'


@pytest.mark.parametrize(
    ("text", "line", "cause"),
    [
        ("", 1, "empty"),
        ("p hs 3 2\n", 1, "not valid JSON"),
        (ROUND, 1, "starts with a header"),
        (GOOD[:-9], 4, "cut off"),
        (GOOD + GOOD, 5, "goes on after its result"),
        (HEAD + "[]\n", 2, "one JSON object"),
        (HEAD + "[" * 100_000, 2, "nesting"),
        (GOOD.replace('"version":1', '"version":2'), 1, "upgrade"),
        (GOOD.replace('"version":1', '"version":true'), 1, "an integer"),
        (GOOD.replace('"m":2', '"m":3'), 1, "another instance"),
        (GOOD.replace('"m":2', '"m":2,"fingerprint":"00"'), 1, "another instance"),
        (GOOD.replace('"m":2', '"m":2,"fixed_p":true'), 1, "unexpected key"),
        (GOOD.replace('"kuw"', '"greedy","order":[1,2]', 1), 1, "lacks vertex 3"),
        (GOOD.replace('"kuw"', '"greedy"', 1), 1, '"order" is missing'),
        (GOOD.replace('"kuw"', '["kuw"]', 1), 1, "must be one of"),
        (GOOD.replace('"kuw"', SBL_KEYS + "0", 1), 1, "above 0"),
        (GOOD.replace('"kuw"', SBL_KEYS + "NaN", 1), 1, "NaN"),
        (GOOD.replace('"kuw"', SBL_KEYS + "9" * 400, 1), 1, "finite number"),
        (GOOD.replace(',"red":[]', ""), 2, '"red" is missing'),
        (GOOD.replace('"red":[]', '"red":null'), 2, "must be a list"),
        (GOOD.replace('"red":[]', '"red":[1],"red":[]'), 2, "twice"),
        (GOOD.replace("[2,3,1]", "[2,3,true]"), 2, "integer or a string"),
        (GOOD.replace("[2,3,1]", "[2,3,1.0]"), 2, "integer or a string"),
        (GOOD.replace("[2,3,1]", '[2,3,"1"]'), 2, "of type int"),
        (GOOD.replace("[2,3,1]", "[1,2,0]"), 2, "off by one"),
        (GOOD.replace("[2,3,1]", "[2,3,1,3]"), 2, "more than once"),
        (HEAD + '{"kind":"stage","p":1,"marked":[],"blue":[],"red":[]}\n' + ROUND, 3, "followed"),
    ],
    ids=lambda value: value[-20:] if isinstance(value, str) else None,
)
def test_a_malformed_trace_exits_2_with_its_line(text, line, cause, cli, star, file):
    result = cli("replay", star, file(text, "trace"))
    assert (result.code, result.out) == (2, "")
    assert f"trace, line {line}: " in result.err
    assert cause in result.err


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_a_trace_may_be_saved_in_any_usual_way(encoding, cli, star, file):
    text = GOOD.replace("}\n", ',"note":{"ms":1}}\r\n\r\n').strip()
    assert cli("replay", star, file(text.encode(encoding))).code == 0


def test_a_difference_exits_1(cli, star, file):
    path = file(GOOD.replace("[2,3,1]", "[2,1,3]"))
    result = cli("replay", star, path)
    assert result.code == 1
    assert result.out.startswith("DIFFERS in round 1 (line 2): vertex 3 turns blue in the trace")
    assert cli("replay", star, path, "--json").json["difference"]["vertex"] == 3
    assert "broken rule (accept-prefix): KUW accepts the longest prefix" in result.out


def test_the_header_may_count_repeated_edges(cli, file):
    instance = file("p hs 3 3\n1 2\n1 3\n2 1\n", "h.hgr")
    codes = [
        cli("replay", instance, file(GOOD.replace('"m":2', f'"m":{m}'))).code for m in (2, 3, 4)
    ]
    assert codes == [0, 0, 2]


def test_the_fingerprint_ignores_order_and_nothing_else():
    same = Hypergraph([[3, 1], [2, 1, 1]], [3, 2, 1])
    others = [[1, 2], [2, 3]], [[1, 2, 3]], [[1, 2], [1, 3], [1]], [["1", 2], ["1", 3]]
    assert fingerprint(same) == fingerprint(Hypergraph([[1, 2], [1, 3]]))
    assert len({fingerprint(same), *(fingerprint(Hypergraph(edges)) for edges in others)}) == 5


@pytest.mark.parametrize("labels", [["é", 'a"b', "1"], [-5, 10**30, "x"], np.arange(3), []])
def test_labels_and_compression_round_trip(labels, tmp_path):
    h = Hypergraph([labels] if len(labels) else [])
    write_trace(solve(h, "permutation"), tmp_path / "trace.gz")
    assert (tmp_path / "trace.gz").read_bytes().startswith(b"\x1f\x8b")
    assert replay(h, tmp_path / "trace.gz")


def test_a_label_without_a_json_form_leaves_the_file_as_it_was(file):
    path = file("old")
    with pytest.raises(InputError, match="integers or strings"):
        write_trace(solve(Hypergraph([[(1, 2)]])), path)
    assert path.read_text() == "old"


@pytest.mark.parametrize("algorithm", ["greedy", "permutation"])
def test_a_kept_order_gives_a_trace_of_linear_size(algorithm, tmp_path):
    h = families.path(600)
    run = solve(h, algorithm, order=h.vertices)
    write_trace(run, tmp_path / "trace")
    assert run.rounds >= h.n / 2
    assert (tmp_path / "trace").stat().st_size < 60 * h.n
    assert replay(h, tmp_path / "trace")
