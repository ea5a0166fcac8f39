from unittest import mock

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from hypermis import Hypergraph, InputError
from hypermis.formats.solutions import SOLUTION_FORMATS, dumps_solution, loads_solution
from hypermis.formats.solutions.readings import text_readings
from hypermis.formats.solutions.words import Words

FOUR = Hypergraph(vertices=range(1, 5))
AWKWARD = [0, 1, 2, -1, 2**70, "0", "1", "01", "+1", "s", "vc", "c", "#", "%", "", " ", "a", "b"]
AWKWARD += ["a b", "a,b", "0 1", '"a"', '"a" "b"', "(a", "b)", "[", "{}", "\n", "\\", "\ud800"]
LABELS = st.lists(st.sampled_from(AWKWARD) | st.text(max_size=3), unique=True, max_size=6)


def readings(text, labels=range(1, 5), format=None, hitting_set=False, pace_instance=False):
    options = {"format": format, "hitting_set": hitting_set, "pace_instance": pace_instance}
    return [
        (reading.format, {labels[v] for v in reading.mask.nonzero()[0]})
        for reading in text_readings(text, labels, name="s", **options)
    ]


def test_the_three_formats():
    texts = [dumps_solution(FOUR, {4, 2}, format) for format in SOLUTION_FORMATS]
    assert texts == ["2 4\n", "2\n2\n4\n", "0\n1\n0\n1\n"]
    assert dumps_solution(Hypergraph([[1, "1", "a", "b c"]]), [1, "1", "a", "b c"]) == (
        '1 "1" a "b c"\n'
    )


@settings(max_examples=400)
@given(LABELS, st.integers(0, 63))
@example([0, 1], 1)
@example([0, 1], 3)
@example([0], 1)
@example([1], 0)
@example(["s", "vc", 4, 0], 15)
@example(["a", "b", "a b"], 3)
@example(["a", "b", "a,b", '"a,b"'], 4)
@example(["(a", "b)", "a", "b"], 3)
@example(["c", 1], 3)
def test_what_is_written_reads_back_and_a_list_has_no_other_reading(labels, bits):
    h = Hypergraph(vertices=labels)
    chosen = {label for index, label in enumerate(labels) if bits >> index & 1}
    for format in SOLUTION_FORMATS:
        text = dumps_solution(h, chosen, format).encode().decode()
        assert loads_solution(h, text, format) == chosen
    line = dumps_solution(h, chosen)
    assert len(line.splitlines()) == 1
    for hitting_set in (False, True):
        assert readings(line, h.vertices, None, hitting_set, True) == [("list", chosen)]


def test_other_labels_are_written_as_they_print():
    h = Hypergraph([[(0, 0), (0, 1), None, 2.5, True]])
    assert loads_solution(h, dumps_solution(h, h.vertices)) == set(h.vertices)
    with pytest.raises(InputError, match="cannot be told from another"):
        dumps_solution(Hypergraph([[None, "None"]]), [None])


@pytest.mark.parametrize(
    "text",
    [
        *("2 4", "4\t2\r\n", "2,4", "2; 4;", "\n\n4\n\n2\n", "2 4 2", '"2","4"', "02 +4"),
        *("[2, 4]", "{2, 4}\n", "(2, 4)", "[2 4]", "2\xa04", "c found 3\n2 4\n# 1\n% 3\n"),
    ],
)
def test_lists_as_people_write_them(text):
    assert readings(text) == [("list", {2, 4})]


@pytest.mark.parametrize(
    "text", ["New York,Rome", "New York\nRome\n", "New York\tRome", '["New York", "Rome"]']
)
def test_names_with_spaces_need_no_quotes(text):
    assert readings(text, ("New York", "Oslo", "Rome")) == [("list", {"New York", "Rome"})]


def test_names_that_split_in_two_ways_give_two_readings():
    assert readings("a b\nc\n", ("a", "b", "a b", "c")) == [
        ("list", {"a", "b", "c"}),
        ("list", {"a b", "c"}),
    ]


def test_among_names_c_is_no_comment():
    with pytest.raises(InputError, match="line 3: 'c' is not a vertex"):
        readings("# found\na\nc\n", ("a", "b"))


def test_a_count_is_taken_for_granted_only_in_a_pace_hitting_set():
    text = "c two\n2\n1\n3\n"
    assert readings(text, hitting_set=True, pace_instance=True) == [("pace", {1, 3})]
    both = [("list", {1, 2, 3}), ("pace", {1, 3})]
    assert readings(text, hitting_set=True) == readings(text, pace_instance=True) == both
    assert readings(text, format="list", hitting_set=True, pace_instance=True) == both[:1]
    assert readings(text, format="pace") == both[1:]
    assert readings("0\n", hitting_set=True, pace_instance=True) == [("pace", set())]


def test_flags_rival_the_labels_0_and_1():
    for text in ("1\n0\n1\n", "1 0 1\n", "[1, 0, 1]"):
        assert readings(text, (0, 1, 2)) == [("list", {0, 1}), ("flags", {0, 2})]


def test_a_vertex_cover_announces_itself():
    assert readings("c best\ns vc 4 2\n1\n3\n", hitting_set=True) == [("pace", {1, 3})]
    with pytest.raises(InputError, match="can be read with --hitting-set"):
        readings("s vc 4 2\n1\n3\n")


@pytest.mark.parametrize(
    ("text", "format", "message"),
    [
        ("1\n0\n1\n0\n", None, "line 2: 0 is not a vertex.*--solution-format flags"),
        ("0\n", None, "line 1: 0 is not a vertex.*--solution-format pace"),
        ("0 2\n", None, "off by one"),
        ("1\n\n9\n3", None, "line 3: 9 is not a vertex of the hypergraph; its vertices are 1 to 4"),
        (f"{2**64 + 1}", None, "18446744073709551617 is not a vertex"),
        ("9" * 5000, None, r"9\.\.\. is not a vertex"),
        ("vertex\n1\n", None, "line 1: 'vertex' is not a vertex"),
        ("1.5", None, "'1.5' is not a vertex.*its vertices are integers"),
        ("2\n#N/A,4\n", None, "line 2: '#N/A' is not a vertex"),
        ("[1, 2", None, r"'\[1' is not a vertex"),
        ("1_0 ٢", None, "'1_0' is not a vertex"),
        ("", "pace", "starts with its size"),
        ("3\n1\n2\n", "pace", "line 1: the size is given as 3, but 2 vertices follow"),
        ("1\n1\n2\n", "pace", "given as 1, but 2"),
        ("2\n1\n1\n", "pace", "only 1 vertices differ"),
        ("2 1\n3\n", "pace", "line 1: the size must stand on a line of its own"),
        ("2\n1\n7\n", "pace", "line 3: 7 is not a vertex"),
        ("s vc 5 1\n1\n", "pace", "for 5 vertices, but the instance has 4"),
        ("s vc 4 2\n1\n", None, "given as 2, but 1"),
        ("1\n0\n1\n", "flags", "3 flags for 4 vertices"),
        ("1\n0\n2\n0\n", "flags", "line 3: a flag is 0 or 1, not '2'"),
    ],
)
def test_errors_name_line_and_cause(text, format, message):
    with pytest.raises(InputError, match=message):
        readings(text, format=format, hitting_set=True)


def test_unknown_formats_and_vertices_are_not_written():
    with pytest.raises(InputError, match="choose from list, pace, flags"):
        dumps_solution(FOUR, [1], "csv")
    with pytest.raises(InputError, match="5 is not a vertex"):
        dumps_solution(FOUR, [5])


@settings(max_examples=400)
@given(
    st.lists(st.sampled_from([*"0011223", "01", "9" * 19, *" \n\n\n\t,;", "\r\n"]), max_size=9),
    st.sampled_from([range(1, 4), range(1, 1), (0, 1), (3, 11, 1, 0), (1, 2**70), ("1", 1, "01")]),
    st.sampled_from([None, *SOLUTION_FORMATS]),
    st.sampled_from(["", "\n"]),
)
def test_the_fast_path_changes_nothing(pieces, labels, format, glue):
    def outcome():
        try:
            return readings(glue.join(pieces), labels, format)
        except InputError as error:
            return str(error)

    fast = outcome()
    with mock.patch.object(Words, "_rows", None):
        assert outcome() == fast


def test_a_zero_based_answer_shifts_its_vertices_but_not_its_count():
    assert loads_solution(FOUR, "0 3", zero_based=True) == {1, 4}
    assert loads_solution(FOUR, "2\n0\n3\n", "pace", zero_based=True) == {1, 4}
    assert loads_solution(Hypergraph([[9, 5]]), "8", zero_based=True) == {9}
    with pytest.raises(InputError, match=r"4 is not a vertex of the hypergraph, counted from 0"):
        loads_solution(FOUR, "0 4", zero_based=True)
    for labels in ([0, 1], ["a", 1]):
        with pytest.raises(InputError, match="needs an instance that counts from 1"):
            loads_solution(Hypergraph([labels]), "0", zero_based=True)


def test_among_names_with_spaces_the_misspelt_one_is_blamed():
    with pytest.raises(InputError, match=r"line 2: 'rome' is not a vertex.*'Rome'"):
        readings("New York\nrome\n", ("New York", "Oslo", "Rome"))
