"""What a release offered still works. Each folder here is the record of the commit that names it.

A record cannot be edited to suit a change: a test makes it again from that commit.
"""

import json
import os
import pickle
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from hypermis import Hypergraph, read
from hypermis.formats import dumps
from hypermis_verify import replay
from release import behaviour, interface, recorder
from support.vectors import KINDS, document

HERE = Path(__file__).parent
RELEASES = ["e4f9e48", "8e5dc9b"]


@pytest.fixture(params=RELEASES)
def release(request):
    return HERE / request.param


def recorded(release, part):
    return json.loads((release / f"{part}.json").read_text("utf-8"))


def lost(old, new, path=""):
    """What `new` lacks of `old`. It may have more, but no new parameter without a default."""
    if isinstance(old, dict):
        for key, inner in old.items():
            yield from lost(inner, new[key], f"{path}/{key}") if key in new else [f"{path}/{key}"]
    elif isinstance(old, list):
        # A keyword may gain a position, and a parameter a default.
        offered = {*new, *(f"*:{each.partition(':')[2]}" for each in new)}
        offered |= {each.partition("=")[0] for each in offered}
        yield from (f"{path}/{each}" for each in old if each not in offered)
        needed = [each for each in new if ":" in each and "=" not in each] if old else []
        known = {each.partition(":")[2] for each in old}
        yield from (f"{path} needs {e}" for e in needed if e.partition(":")[2] not in known)
    elif old != new:
        yield f"{path} was {old}, and is {new}"


@pytest.mark.parametrize(
    ("new", "is_kept"),
    [
        ({"f": ["0:h", "*:seed=0"], "exit": 1, "more": 2}, True),
        ({"f": ["0:h=None", "1:seed=0", "*:extra=1"], "exit": 1}, True),
        ({"f": ["0:h", "*:seed=1"], "exit": 1}, False),
        ({"f": ["0:graph", "*:seed=0"], "exit": 1}, False),
        ({"f": ["*:h", "*:seed=0"], "exit": 1}, False),
        ({"f": ["0:h", "*:seed=0", "*:extra"], "exit": 1}, False),
        ({"f": ["0:h", "*:seed=0"], "exit": 0}, False),
        ({"exit": 1}, False),
    ],
)
def test_the_comparison_allows_additions_only(new, is_kept):
    assert (not list(lost({"f": ["0:h", "*:seed=0"], "exit": 1}, new))) == is_kept


def test_names_and_their_parameters(release):
    old = recorded(release, "names")
    new = {name: interface.describe(interface.imported(name)) for name in old}
    assert list(lost(old, new)) == []


def test_no_name_leaves_its_all(release, root):
    assert list(lost(recorded(release, "exports"), interface.exports(root))) == []


def test_commands_and_options(release):
    assert list(lost(recorded(release, "options"), interface.options())) == []


def test_exit_codes_and_json(release, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert list(lost(recorded(release, "reports"), behaviour.reports())) == []


def test_the_attributes_of_results(release, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    assert list(lost(recorded(release, "attributes"), behaviour.attributes())) == []


def test_no_limit_is_renamed_or_lowered(release, root):
    old, new = recorded(release, "limits"), interface.limits(root)
    assert old
    assert [name for name in old if new.get(name, 0) < old[name]] == []


def test_the_hypergraph_of_a_seed(release):
    assert list(lost(recorded(release, "generated"), behaviour.generated())) == []


def test_check_ids(release):
    assert list(lost(recorded(release, "checks"), behaviour.check_ids())) == []


def test_the_answer_and_rounds_of_a_seed(release):
    assert list(lost(recorded(release, "runs"), behaviour.seeded_runs())) == []


def test_the_examples_of_its_manual_run(release, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    pages = recorded(release, "examples")
    assert pages
    for page, sources in pages.items():
        exec(compile("".join(sources), page, "exec"), {})


def test_its_traces_replay(release):
    traces = [*release.glob("stored/*.jsonl")]
    assert len(traces) > len(behaviour.RUNS)
    for trace in traces:
        h = read(trace.with_name(f"{trace.name.partition('.')[0]}.hif.json"))
        assert replay(h, trace).agrees, trace.name


@pytest.mark.parametrize("kind", ["independent", "hitting"])
def test_its_certificates_are_valid(release, kind, cli):
    stored = release / "stored"
    assert cli("certify", stored / "named.hif.json", stored / f"{kind}.certificate.json").code == 0


def test_its_pickled_hypergraphs_load(release):
    loaded = pickle.loads((release / "stored/hypergraphs.pickle").read_bytes())
    assert {name: (h.vertices, h.edges) for name, h in loaded.items()} == {
        name: (h.vertices, h.edges) for name, h in behaviour.instances().items()
    }


def test_its_files_are_read_and_written_as_before(release, cli):
    files, answers = ([*release.glob(f"stored/graph/{stem}.*")] for stem in ("graph", "answer"))
    assert files
    assert answers
    for file in files:
        h = read(file)
        assert h.vertices in (tuple(range(9)), tuple(range(1, 10))), file.name
        numbered = [[h.vertices.index(v) + 1 for v in edge] for edge in h.edges]
        assert Hypergraph(numbered, range(1, 10)) == recorder.GRAPH, file.name
        assert dumps(recorder.GRAPH, file.suffix[1:], renumber=True) == file.read_text("utf-8")
    for answer in answers:
        line = answer.with_name("graph.hs"), answer, "--solution-format", answer.suffix[1:]
        assert cli("certify", *line).code == 0


@pytest.mark.parametrize("corpus", sorted(HERE.glob("*/stored/corpus")), ids=lambda p: p.parts[-3])
def test_its_corpus_is_run(corpus, cli, tmp_path):
    copy = shutil.copytree(corpus, tmp_path / "corpus")
    (entry,) = copy.glob("*.hs")
    result = cli("oracle", "--json", "--only-instances", "--corpus", copy, "--", "echo", "1", "2")
    assert (result.code, result.json["finding"]["found_in"]) == (1, str(entry))


@pytest.mark.parametrize("kind", KINDS)
def test_its_vectors_are_among_those_that_the_tests_run(release, kind):
    old, new = recorded(release, f"stored/{kind}"), document(kind)
    assert old["version"] == new["version"]
    assert [vector["id"] for vector in old["vectors"] if vector not in new["vectors"]] == []


@pytest.mark.slow
def test_the_record_is_what_that_commit_gives(release, root, tmp_path):
    checkout, again = tmp_path / "checkout", tmp_path / "again"
    try:
        archive = subprocess.check_output(["git", "archive", release.name], cwd=root)
    except (OSError, subprocess.CalledProcessError):
        pytest.skip(f"the history of this checkout does not reach {release.name}")
    checkout.mkdir()
    subprocess.run(["tar", "-x"], input=archive, cwd=checkout, check=True)
    path = os.pathsep.join(map(str, [checkout / "reference", checkout / "verify", HERE.parent]))
    subprocess.run(
        [sys.executable, "-m", recorder.__name__, checkout, again],
        env=os.environ | {"PYTHONPATH": path},
        check=True,
    )

    def contents(folder):
        return {file.relative_to(folder): file.read_bytes() for file in folder.rglob("*.*")}

    assert contents(release) == contents(again)
