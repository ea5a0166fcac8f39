"""A hypergraph cannot be changed, and its pickle does not depend on the layout of the source."""

import pickle
import pickletools
import struct

import numpy as np
import pytest

import hypermis
from hypermis import Hypergraph, InputError, read, solve
from hypermis.hypergraph import from_incidence, indexed
from hypermis.hypergraph.incidence import Incidence

TEXTS = ["1 2\n2 3\n", "10 200\n200 3000\n", "a b\nb c\n"]


@pytest.fixture(params=TEXTS, ids=["range", "ids", "names"])
def h(request, tmp_path):
    (tmp_path / "edges").write_text(request.param)
    return read(tmp_path / "edges", "edgelist")


def words(*numbers):
    return struct.pack(f"<{len(numbers)}q", *numbers)


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_a_used_hypergraph_survives_pickling(h, protocol):
    fresh = pickle.dumps(h, protocol)
    answer = solve(h).independent_set
    assert (len(h.edges), h.dimension, len(indexed(h).position)) == (2, 2, 3)
    assert pickle.dumps(h, protocol) == fresh
    again = pickle.loads(fresh)
    assert (again.vertices, again.edges) == (h.vertices, h.edges)
    assert solve(again).independent_set == answer


def test_a_pickle_names_only_the_package(h):
    names = [name for _, name, _ in pickletools.genops(pickle.dumps(h)) if isinstance(name, str)]
    assert [name for name in names if "hypermis" in name or "numpy" in name] == ["hypermis"]


def test_version_1_is_pinned():
    stored = 1, ("a", "b", "c"), words(0, 2, 3), words(0, 1, 2)
    h = Hypergraph([["a", "b"], ["c"]])
    assert h.__reduce__() == (hypermis._unpickle_hypergraph, stored)
    assert hypermis._unpickle_hypergraph(*stored) == h


@pytest.mark.parametrize(
    ("stored", "cause"),
    [
        ((2, "anything"), "version 2.*upgrade"),
        ((1, range(2), words(0, 2), words(0, -1)), "damaged"),
        ((1, range(2), words(0, 2), words(0, 2)), "damaged"),
        ((1, range(2), words(0, 1), words(0, 1)), "damaged"),
        ((1, range(2), words(0, 2, 1, 2), words(0, 1)), "damaged"),
        ((1, range(2), b"", b""), "damaged"),
    ],
)
def test_a_newer_or_damaged_pickle_is_refused(stored, cause):
    with pytest.raises(InputError, match=cause):
        hypermis._unpickle_hypergraph(*stored)


@pytest.mark.parametrize(
    "change",
    [
        "arrays.incidence = other",
        "object.__setattr__(arrays, 'incidence', other)",
        "arrays.incidence.members = other.members",
        "arrays.members[0] = 1",
        "arrays.offsets[1] = 0",
        "arrays.incidence.members.flags.writeable = True",
        "arrays.offsets[1:].setflags(write=True)",
        "arrays.labels[0] = -1",
        "arrays.labels.reverse()",
        "h._indexed = None",
        "h.__init__([[1]])",
    ],
)
def test_the_arrays_cannot_be_changed_or_replaced(h, change):
    names = {"h": h, "arrays": indexed(h), "other": Incidence.of_rows(3, [[0]])}
    with pytest.raises((AttributeError, TypeError, ValueError)):
        exec(change, names)


def test_the_maker_of_a_hypergraph_cannot_change_it_later():
    labels, offsets, members = ["a", "b"], np.array([0, 2]), np.array([0, 1])
    h = from_incidence(labels, Incidence(2, offsets, members))
    labels[0], offsets[1], members[0] = "c", 1, 1
    assert h == Hypergraph([["a", "b"]])
