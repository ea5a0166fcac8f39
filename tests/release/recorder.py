"""Record what a release offers: `python tests/release/recorder.py CHECKOUT FOLDER`.

Run it with the release on the path. The tests observe today's code with the same functions.
"""

import contextlib
import dataclasses
import doctest
import hashlib
import inspect
import io
import json
import re
import shutil
import sys
import tempfile
from importlib import import_module
from pathlib import Path

from hypermis import Hypergraph, families, solve, write
from hypermis.traces import write_trace
from hypermis_verify.cli.main import group, run

RUNS = {
    "sbl": ("sbl", {}),
    "sbl-redraws": ("sbl", {"p": 0.4, "d": 2}),
    "sbl-restarts": ("sbl", {"p": 0.3, "d": 2, "on_fail": "restart"}),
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
    "right.txt": "2 3\n",
    "dependent.txt": "1 2\n",
    "short.txt": "2\n",
    "sets.txt": "1\n2 3\n2 3\n",
}
COMMAND_LINES = [
    "verify --only duality --only paper.algorithm-2 --jobs 1",
    "solve star.hgr",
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


def pages(checkout):
    found = [checkout / "README.md", *checkout.glob("docs/*.md"), *checkout.glob("specs/**/*.md")]
    return {str(page.relative_to(checkout)): page.read_text("utf-8") for page in sorted(found)}


def public_names(checkout):
    """`module:name` for each name in an `__all__`, and each import that the manual shows."""
    names = set()
    for top in "reference", "verify":
        for file in (checkout / top).rglob("*.py"):
            if re.search(r"^__all__", file.read_text("utf-8"), re.MULTILINE):
                parts = file.relative_to(checkout / top).with_suffix("").parts
                module = ".".join(parts).removesuffix(".__init__")
                names |= {f"{module}:{name}" for name in import_module(module).__all__}
    for text in pages(checkout).values():
        for module, listed in re.findall(r"from (hypermis[\w.]*) import ([\w, ]+)", text):
            names |= {f"{module}:{name.strip()}" for name in listed.split(",")}
        for path in re.findall(r"`(hypermis\w*(?:\.\w+)+)", text):
            names.add(":".join(path.rsplit(".", 1)))
    return sorted(names)


def imported(name):
    module, attribute = name.split(":")
    return getattr(__import__(module, fromlist=[attribute]), attribute)


def describe(value):
    """The parameters of a function; those of a class and of its members; or a table's entries."""
    if isinstance(value, tuple):
        return {"entries": list(value)}
    if inspect.isclass(value):
        own = [vars(kind) for kind in value.__mro__ if kind.__module__.startswith("hypermis")]
        names = {name for each in own for name in [*each, *each.get("__annotations__", ())]}
        members = {
            name: parameters(getattr(value, name, None)) for name in sorted(names) if name[0] != "_"
        }
        return {"parameters": parameters(value.__init__), "members": members}
    return {"parameters": parameters(value)}


def parameters(function):
    """`place:name=default`, where the place is a position, or `*` for a keyword."""
    if not inspect.isfunction(function):
        return []
    listed = inspect.signature(function).parameters.values()
    if any(each.name.startswith("_") for each in listed):
        return []
    return [
        f"{'*' if each.kind >= each.KEYWORD_ONLY else place}:{each.name}{_default(each)}"
        for place, each in enumerate(listed)
    ]


def _default(parameter):
    value = parameter.default
    if parameter.kind in (parameter.VAR_KEYWORD, parameter.VAR_POSITIONAL):
        return "=many"
    if value is parameter.empty:
        return ""
    return f"={value!r}" if isinstance(value, int | float | str | tuple | None) else "=..."


def options():
    """For each command, its flags, each with the words that it takes and whether it repeats."""
    return {
        name: {
            flag: [
                "flag" if getattr(each, "is_flag", False) else "value",
                *["repeats"] * each.multiple,
                *getattr(each.type, "choices", ()),
            ]
            for each in group.get_command(None, name).params
            for flag in each.opts
            if flag.startswith("-")
        }
        for name in group.list_commands(None)
    }


def command(*arguments):
    out = io.TextIOWrapper(io.BytesIO(), "utf-8", write_through=True)
    with contextlib.redirect_stdout(out), contextlib.redirect_stderr(io.StringIO()):
        return int(run([str(each) for each in arguments])), out.buffer.getvalue().decode()


def check_ids():
    listed = json.loads(command("verify", "--list", "--json")[1])
    return list(listed["available"])


def reports():
    """The exit code and the JSON keys of each command line. It writes to the current folder."""
    for name, text in FILES.items():
        Path(name).write_text(text)
    command("solve", "star.hgr", "-a", "greedy", "--trace", "wrong.jsonl")
    wrong = Path("wrong.jsonl")
    wrong.write_text(wrong.read_text().replace('"red":[2]', '"red":[]'))
    found = {}
    for line in COMMAND_LINES:
        name, *rest = line.split()
        code, out = command(name, "--json", *rest)
        found[line] = {"exit": code, "keys": sorted(set(_keys(json.loads(out))))}
    return found


def _keys(value, path=""):
    if isinstance(value, dict):
        for key, inner in value.items():
            yield f"{path}.{key}"
            yield from _keys(inner, f"{path}.{key}")
    elif isinstance(value, list):
        for inner in value:
            yield from _keys(inner, f"{path}[]")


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


def working_examples(text):
    """The Python examples of a page that run without its shell commands, and without an error."""
    blocks = re.findall(r"^```pycon\n(.*?)^```", text, re.DOTALL | re.MULTILINE)
    names, kept = {}, []
    for example in doctest.DocTestParser().get_examples("\n".join(blocks)):
        with contextlib.suppress(Exception), contextlib.redirect_stdout(io.StringIO()):
            exec(example.source, names)
            kept.append(example.source)
    return kept


def store(checkout, folder):
    """Files of each kind that users keep."""
    shutil.copytree(checkout / "specs/vectors", folder, ignore=shutil.ignore_patterns("*.md"))
    for label in "mixed", "named":
        h, instance = instances()[label], folder / f"{label}.hif.json"
        write(h, instance)
        for name in RUNS if label == "mixed" else ["sbl", "greedy"]:
            write_trace(solved(h, name, 7), folder / f"{label}.{name}.jsonl")
    for name, flags in ("independent", []), ("hitting", ["--hitting-set"]):
        command("solve", instance, "-o", "answer", *flags)
        certificate = folder / f"{name}.certificate.json"
        command("certify", instance, "answer", *flags, "--certificate", certificate)


def record(checkout, folder):
    with tempfile.TemporaryDirectory() as scratch, contextlib.chdir(scratch):
        store(checkout, folder / "stored")
        examples = {name: working_examples(text) for name, text in pages(checkout).items()}
        parts = {
            "names": {name: describe(imported(name)) for name in public_names(checkout)},
            "options": options(),
            "reports": reports(),
            "checks": check_ids(),
            "runs": seeded_runs(),
            "examples": {name: kept for name, kept in examples.items() if kept},
        }
    for name, part in parts.items():
        entries = [
            json.dumps(key) + (f": {json.dumps(part[key])}" if isinstance(part, dict) else "")
            for key in part
        ]
        opening, closing = "{}" if isinstance(part, dict) else "[]"
        (folder / f"{name}.json").write_text("\n".join([opening, ",\n".join(entries), closing, ""]))


if __name__ == "__main__":
    record(*(Path(argument).resolve() for argument in sys.argv[1:]))
