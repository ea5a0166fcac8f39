"""Record what a release offers: `python -m release.recorder CHECKOUT FOLDER`.

Run it with the release and tests/ on the path. The tests observe today's code in the same way.
"""

import contextlib
import doctest
import io
import json
import pickle
import re
import shutil
import sys
import tempfile
from pathlib import Path

from hypermis import families, write
from hypermis.formats import FORMATS
from hypermis.traces import write_trace
from release import behaviour, interface
from release.behaviour import RUNS, command, instances, solved

GRAPH = families.uniform(9, 20, 2, seed=3)
CORPUS_OPTIONS = ["--min-vertices", "2", "--max-vertices", "2", "--no-singletons"]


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
    (folder / "graph").mkdir()
    for format in FORMATS:
        write(GRAPH, folder / f"graph/graph.{format}", format, renumber=True)
    for format in "list", "pace", "flags":
        answer = folder / f"graph/answer.{format}"
        command("solve", folder / "graph/graph.hs", "--solution-format", format, "-o", answer)
    (folder / "hypergraphs.pickle").write_bytes(pickle.dumps(instances(), protocol=4))
    if "--corpus" in interface.options()["oracle"]:
        command("oracle", *CORPUS_OPTIONS, "--corpus", folder / "corpus", "--", "echo", "1", "2")


def record(checkout, folder):
    with tempfile.TemporaryDirectory() as scratch, contextlib.chdir(scratch):
        store(checkout, folder / "stored")
        examples = {
            name: working_examples(text) for name, text in interface.pages(checkout).items()
        }
        parts = {
            "names": {
                name: interface.describe(interface.imported(name))
                for name in interface.public_names(checkout)
            },
            "exports": interface.exports(checkout),
            "options": interface.options(),
            "reports": behaviour.reports(),
            "attributes": behaviour.attributes(),
            "generated": behaviour.generated(),
            "limits": interface.limits(checkout),
            "checks": behaviour.check_ids(),
            "runs": behaviour.seeded_runs(),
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
