"""What a release does: its reports, the objects that it returns, and what a seed gives."""

import contextlib
import dataclasses
import hashlib
import io
import json
from pathlib import Path

import hypermis_verify as verify
from hypermis import Hypergraph, families, output_distribution, solve
from hypermis.traces import write_trace
from hypermis_verify.cli.main import run

RUNS = {
    "sbl": ("sbl", {}),
    "sbl-redraws": ("sbl", {"p": 0.4, "d": 2}),
    "sbl-restarts": ("sbl", {"p": 0.3, "d": 2, "on_fail": "restart", "max_failures": 100}),
    "sbl-line-3": ("sbl", {"p": 0.3, "d": 5}),
    "sbl-paper": ("sbl", {"parameters": "paper"}),
    "bl": ("bl", {}),
    "bl-fixed-p": ("bl", {"fixed_p": True}),
    "kuw": ("kuw", {}),
    "permutation": ("permutation", {}),
    "permutation-kept": ("permutation", {"order": "reversed"}),
    "greedy": ("greedy", {}),
    "greedy-reversed": ("greedy", {"order": "reversed"}),
}
FILES = {
    "star.hgr": "p hs 3 2\n1 2\n1 3\n",
    "path.hgr": "p hs 12 11\n" + "".join(f"{v} {v + 1}\n" for v in range(1, 12)),
    "order.txt": "3 2 1\n",
    "right.txt": "2 3\n",
    "dependent.txt": "1 2\n",
    "short.txt": "2\n",
    "sets.txt": "1\n2 3\n2 3\n",
}
COMMAND_LINES = [
    "verify --only duality --only paper.algorithm-2 --jobs 1",
    "solve star.hgr",
    "solve path.hgr --seed 5 --p 0.4 --d 1 --on-fail restart",
    "solve path.hgr -a bl --fixed-p --seed 5",
    "solve star.hgr -a greedy --order order.txt",
    "solve star.hgr -a kuw --hitting-set --trace run.jsonl",
    "certify star.hgr right.txt --z3 --certificate proof.json",
    "certify star.hgr proof.json",
    "certify star.hgr dependent.txt",
    "certify star.hgr short.txt --hitting-set",
    "replay star.hgr run.jsonl",
    "replay star.hgr wrong.jsonl",
    "distribution star.hgr -a kuw",
    "distribution star.hgr -a bl --samples sets.txt",
    "enumerate star.hgr",
    "enumerate star.hgr --count",
    "enumerate star.hgr --check sets.txt",
    "cost star.hgr -a kuw --processors 2",
    "cost star.hgr",
    "cost --sweep path --sizes 4 -a kuw --processors 2",
    "params 1e9",
    "oracle --max-vertices 1 --min-vertices 1 --no-singletons --repeat 1 -- echo 1",
    "oracle --max-vertices 2 --min-vertices 2 --no-singletons --save failure.hs -- echo 1 2",
]
# What the others count may change with a better search, proof or program for the machine.
EXACT = "solve", "certify", "replay", "distribution", "enumerate", "params"
FAMILIES = [
    "uniform -n 30 -m 40 -d 3",
    "mixed -n 30 -m 40 -d 5 --seed 7",
    "linear -n 30 -m 12 -d 3 --seed 7",
    "matching -m 5",
    "sunflower -m 5 -d 4",
    "path -m 5 -d 3",
    "complete -n 5",
]


def command(*arguments):
    out = io.TextIOWrapper(io.BytesIO(), "utf-8", write_through=True)
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(io.StringIO()):
        return int(run([str(each) for each in arguments])), out.buffer.getvalue().decode()


def check_ids():
    listed = json.loads(command("verify", "--list", "--json")[1])
    return list(listed["available"])


def reports():
    """The exit code and the JSON of each command line. It writes to the current folder."""
    for name, text in FILES.items():
        Path(name).write_text(text)
    command("solve", "star.hgr", "-a", "greedy", "--trace", "wrong.jsonl")
    wrong = Path("wrong.jsonl")
    wrong.write_text(wrong.read_text().replace('"red":[2]', '"red":[]'))
    found = {}
    for line in COMMAND_LINES:
        name, *rest = line.split()
        code, out = command(name, "--json", *rest)
        values = {}
        for path, value in _entries(json.loads(out)):
            values.setdefault(path, set()).add(_shown(value, exactly=name in EXACT))
        found[line] = {"exit": code} | {path: " ".join(sorted(values[path])) for path in values}
    return found


def _entries(value, path=""):
    yield path, value
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from _entries(inner, f"{path}.{key}")
    elif isinstance(value, list):
        for inner in value:
            yield from _entries(inner, f"{path}[]")


def _shown(value, exactly):
    """The value, or only its type where it is free to change, as wording is."""
    if not exactly or isinstance(value, dict | list) or " " in str(value):
        return type(value).__name__
    return f"{value:.6g}" if isinstance(value, float) else json.dumps(value)


def attributes():
    """Those of the results whose classes are in no `__all__`. It writes to the current folder."""
    h, exact = Hypergraph([[1, 2]]), output_distribution(Hypergraph([[1, 2]]), "kuw")
    write_trace(solve(h), "pair.jsonl")
    results = {
        "check_certificate": verify.check_certificate(h, verify.make_certificate(h, {1})),
        "check_enumeration": verify.check_enumeration(h, [[1]]),
        "check_samples": verify.check_samples(exact, [[1], [2]]),
        "replay": verify.replay(h, "pair.jsonl"),
    }
    try:
        verify.check_solver(lambda h: h.vertices, max_vertices=2, isolate=False)
    except verify.SolverError as error:
        results |= {"error": error, "finding": error.finding, "report": error.report}
        results["coverage"] = error.report.coverage
    inherited = dir(Exception)
    return {
        label: [name for name in dir(result) if name[0] != "_" and name not in inherited]
        for label, result in results.items()
    }


def generated():
    return {line: _digest(command("generate", *line.split())) for line in FAMILIES}


def instances():
    names = [f"v{number}" for number in range(14)]
    named = [[names[i], names[i * i % 13], names[(3 * i + 1) % 11]] for i in range(12)]
    return {
        "named": Hypergraph([*named, ["Zoë"], [-2, "v1"]], [*names, "Zoë", -2]),
        "mixed": families.mixed(40, 60, 4, seed=1),
        "uniform": families.uniform(700, 900, 3, seed=2),
    }


def solved(h, name, seed):
    algorithm, given = RUNS[name]
    order = {"order": h.vertices[::-1]} if "order" in given else {}
    return solve(h, algorithm, seed=seed, **given | order)


def seeded_runs():
    """The counts of each run, and a digest of its answer and of all its rounds."""
    found = {}
    for label, h in instances().items():
        for name in ["sbl", "bl", "kuw", "permutation", "greedy"] if h.n > 100 else RUNS:
            for seed in 0, 7:
                done = solved(h, name, seed)
                answer = [v for v in h.vertices if v in done.independent_set]
                rounds = [_round(each) for each in done.records()]
                found[f"{label} {name} {seed}"] = (
                    f"size {len(answer)}, rounds {done.rounds}, stages {done.bl_stages}, "
                    f"FAILs {done.failures}, answer {_digest(answer)}, records {_digest(rounds)}"
                )
    return found


def _round(record):
    fields = dataclasses.asdict(record)
    kept = [fields[name] for name in ("number", "kind", "blue", "red", "marked", "order")]
    return [*kept, record.restarted, [_round(stage) for stage in record.stages]]


def _digest(value):
    return hashlib.sha256(json.dumps(value).encode()).hexdigest()[:12]
