"""The proofs of whole algorithms fail for wrong or unseen code, and survive harmless rewrites."""

import pytest

from hypermis import Hypergraph, solve
from hypermis.algorithms import kuw
from hypermis_verify.kernel import solver
from hypermis_verify.suite.sections import catalogue

TO_KUW = "    return (yield from kuw(h, state, choices))"
WHILE = "while h.count(uncoloured(h, state)):"
YIELD = "        yield Step(kind, h, before, state, order=order)\n"
ROUND = "        before, state = state, one_round(h, state, order)\n"
DRAW = "choices.order(h.positions)"


@pytest.fixture
def edit(edit, monkeypatch):
    """The same, by the short name of a module, and with less patience for z3."""
    monkeypatch.setitem(solver.EFFORT, "sets", 300_000)

    def by_name(name, *pairs):
        edit(f"hypermis.{'running' if name == 'plan' else 'algorithms'}.{name}", *pairs)

    return by_name


def outcome(id):
    return catalogue()[id][1].run(False)


def large(statement, indent=4):
    return f"{' ' * indent}if h.n > 1000:\n{' ' * indent}    {statement}\n"


def test_sbl_that_skips_kuw_on_large_inputs(edit):
    edit("sbl", TO_KUW, large("return state") + TO_KUW)
    failed = outcome("sbl.correct")
    assert failed.status == "failed"
    assert "the algorithm can return with a set that is no MIS" in failed.detail
    assert "`h.n > 1000` is true" in failed.detail
    assert failed.example.vertices == (1,)


WRONG = [
    ("bl", "bl", WHILE, WHILE[:-1] + " > h.n // 5000:", "no MIS"),
    ("bl", "bl", WHILE, WHILE[:-1] + " > 1:", "no MIS"),
    ("bl", "sbl", WHILE, WHILE[:-1] + " and not (on_sample and h.n > 999):", "red vertex lies"),
    ("bl", "bl", "marked - h.vertices_of(fully_marked)", "marked", "contains no edge"),
    ("steps", "kuw", YIELD, YIELD + large("break", 8), "no MIS"),
    ("steps", "greedy", WHILE, "for _ in range(10**9):", "carries `state`"),
    ("steps", "greedy", WHILE, WHILE[:-1] + " % 65536:", "no MIS"),
    ("steps", "permutation", "h, before, state, o", "h, state, before, o", "last step yielded"),
    ("steps", "kuw", YIELD, "        if h.n < 1000:\n    " + YIELD, "last step yielded"),
    (
        "steps",
        "kuw",
        "    return state",
        "    return one_round(h, state, next_order())",
        "last step",
    ),
    ("steps", "kuw", WHILE, "while True:", "No path returns"),
    ("sbl", "sbl", "return (yield from bl(h, choices))", "return state", "no MIS"),
    ("sbl", "sbl", "start(h) if", "State(h.no_vertices, state.red, h.edges) if", "invariant"),
    ("sbl", "sbl", "on_sample=True", "on_sample=False", "on_sample"),
    ("steps", "kuw", "order=order", "order=order, on_sample=h.n > 1000", "on_sample"),
    ("sbl", "sbl", "answer.blue", "answer.red", "invariant"),
    ("sbl", "sbl", "sampled.lift(answer.blue)", "answer.blue", "same hypergraph"),
    ("sbl", "sbl", "h.induced(sample, inside)", "h.induced(sample, state.live)", "empty edge"),
    (
        "sbl",
        "sbl",
        '            yield Step("sample"',
        '            Step("sample"',
        "last step yielded",
    ),
    (
        "sbl",
        "sbl",
        "            state = sbl_",
        large("return state", 12) + "            state = sbl_",
        "on a sample",
    ),
    ("sbl", "sbl", TO_KUW, "    kuw(h, state, choices)\n    return state", "no MIS"),
    (
        "sbl",
        "sbl",
        TO_KUW,
        "    rest = kuw(h, state, choices)\n    yield from rest\n    return (yield from rest)",
        "never stored",
    ),
    ("kuw", "kuw", DRAW, f"{DRAW} % 2**32", "only the set operations"),
    ("kuw", "kuw", DRAW, "choices.marking(h.positions, 1)", "untouched keys"),
    (
        "greedy",
        "greedy",
        "start(h), l",
        "accept(start(h), h.first(h.vertices, kept)), l",
        "last step",
    ),
    (
        "table",
        "kuw",
        "kuw(h, start(h)",
        "kuw(h, State(h.no_vertices, h.vertices, h.edges)",
        "last step",
    ),
    (
        "plan",
        "bl",
        "        return TABLE",
        large("return iter(())", 8) + "        return TABLE",
        "`iter(())`",
    ),
]


@pytest.mark.parametrize(("module", "algorithm", "right", "wrong", "reason"), WRONG)
def test_a_wrong_loop_fails(edit, module, algorithm, right, wrong, reason):
    edit(module, right, wrong)
    failed = outcome(f"{algorithm}.correct")
    assert failed.status == "failed"
    assert reason in failed.detail


@pytest.mark.parametrize(
    ("code", "helper", "reason"),
    [
        ("if 0.5 in itertools.count(): break", "import itertools", "`count` is no attribute"),
        ("if 0.5 in ALL: break", "import itertools\nALL = itertools.count()", "`contains`"),
        ("if isinstance(state.blue, frozenset): break", "", "isinstance"),
        ("if state == before: break", "", "only the set operations"),
        ("if not state.live: break", "", "only branch on numbers"),
        ("if len(state.blue) > 999: break", "", "`len(state.blue)`"),
        ("if getattr(h, 'n', 0) > 999: break", "", "getattr"),
        ("if f'{state}' == '…': break", "", "only the set operations"),
        ("state.blue[1000:] = False", "", "`setitem`"),
        ("state.blue.bits.fill(False)", "", "`bits` is no attribute"),
        ("h.positions.fill(0)", "", "`fill` is no attribute"),
        ("SEEN.append(state)", "SEEN = []", "`append`"),
        ("if SEEN: break", "SEEN = []", "only branch on numbers"),
        ("if STOP: break", "STOP = False", "no MIS"),
        ("for _ in STEPS: break", "STEPS = (n for n in range(9))", "go through"),
        ("note(state)", "def note(s):\n    global LAST\n    LAST = s", "`global LAST`"),
        ("note(h.n)", "import sys\ndef note(n):\n    sys._getframe(1)", "`_getframe`"),
        ("note(state)", "import functools\nnote = functools.cache(lambda s: s)", "what this call"),
        ("note(state)", "def note(s):\n    return note(s)", "calls itself"),
        ("note(state)", "def note(s, seen=[]):\n    pass", "no constant"),
        ("if h._origin is None and h.n > 999: break", "", "`_origin` is no attribute"),
        ("if MOST.given is None: break", "MOST = 1", "`given` is no attribute"),
        ("if h.n > 999 and SET['quick']: break", "SET = {}", "no item 'quick'"),
    ],
)
def test_code_that_the_proof_cannot_see_fails(edit, code, helper, reason):
    edit("steps", YIELD, f"{YIELD}        {code}\n", "\nSteps =", f"\n{helper}\nSteps =")
    failed = outcome("kuw.correct")
    assert failed.status == "failed"
    assert reason in failed.detail


@pytest.mark.parametrize(
    ("code", "is_safe"),
    [
        ("h.n / h.m", False),
        ("h.n / h.count(uncoloured(h, state))", False),
        ("h.m**-1", False),
        ("(h.n - 9) ** 0.5", False),
        ("math.log(h.m)", False),
        ("math.sqrt(h.n - 9)", False),
        ("max(j for j, _ in h.largest_degrees(state.live, state.blue).items())", False),
        ("h.n / max(h.m, 1)", True),
        ("math.log(h.m) if h.m > 0 else 0", True),
    ],
)
def test_arithmetic_that_may_raise_leaves_no_running_time_proved(edit, code, is_safe):
    edit("steps", YIELD, f"{YIELD}        {code}\n", "\nSteps =", "\nimport math\nSteps =")
    ends = outcome("kuw.terminates")
    assert (ends.status == "proved") == is_safe
    assert ("rules out an error" in ends.detail) != is_safe


def test_a_limit_must_be_checked_with_the_right_arguments(edit):
    edit("bl", "check(d, advice=USE_SBL)", "check(d, USE_SBL)")
    assert "too many positional arguments" in outcome("bl.terminates").detail


def test_a_wrapper_does_not_pass_for_what_it_wraps(edit):
    wrapper = "\nimport functools\n@functools.wraps(kuw, updated=())\ndef kuw(h, state, choices):\n"
    edit(
        "kuw",
        "h.positions))\n    )\n",
        f"h.positions))\n    )\n{wrapper}    return state\n    yield state\n",
    )
    assert "no MIS" in outcome("kuw.correct").detail


def test_the_source_must_be_the_code_that_runs(monkeypatch):
    code = kuw.kuw_round.__code__
    monkeypatch.setattr(kuw.kuw_round, "__code__", code.replace(co_names=code.co_names[::-1]))
    assert "not the code that runs" in outcome("kuw.correct").detail


@pytest.mark.parametrize(
    ("module", "algorithm", "right", "wrong", "reason"),
    [
        (
            "steps",
            "kuw",
            ROUND,
            ROUND + large("state = one_round(h, state, order)", 8),
            "not a round",
        ),
        ("steps", "kuw", "h, before, state, o", "h, state, state, o", "does not begin"),
        ("kuw", "kuw", DRAW, f"h.positions if h.n > 1000 else {DRAW}", "fresh"),
        ("greedy", "greedy", "order is None", "order is None or h.n > 1000", "asked for"),
        (
            "sbl",
            "sbl",
            "h.below(choices.marking(h.positions, p), threshold(p))",
            "h.vertices",
            "sample",
        ),
        ("sbl", "sbl", 'Step("sample"', 'Step("fail"', "does not redraw"),
        (
            "sbl",
            "sbl",
            "(h) if sampling.restarts",
            "(h) if sampling.restarts and h.n < 999",
            "not restart",
        ),
        ("sbl", "sbl", "kuw(h, state,", "kuw(h, start(h),", "last step yielded"),
        ("steps", "kuw", ROUND, large("continue", 8) + ROUND, "without a step"),
        ("bl", "bl", WHILE, "while h.count(h.vertices - state.blue):", "every vertex has a colour"),
        ("table", "kuw", "kuw(h, start(h), choices)", "bl(h, choices)", "not of the kind"),
    ],
)
def test_a_loop_that_is_not_the_algorithm_fails(edit, module, algorithm, right, wrong, reason):
    edit(module, right, wrong)
    failed = outcome(f"{algorithm}.rule.steps")
    assert failed.status == "failed"
    assert reason in failed.detail


HARMLESS = [
    ("steps", WHILE, "while h.count(uncoloured(h, state)) > 0:"),
    ("steps", WHILE, "while 0 != h.count(h.vertices - (state.red | state.blue)):"),
    ("steps", WHILE, "while h.count(state.blue | state.red) < h.n:"),
    (
        "steps",
        WHILE,
        "while True:\n        if not h.count(uncoloured(h, state)):\n            break",
    ),
    ("steps", WHILE, "if h.n == 0:\n        return state\n    " + WHILE),
    (
        "steps",
        ROUND,
        "        after: State = one_round(h, state, order)\n        before, state = state, after\n",
    ),
    ("steps", WHILE, f"turns = 0\n    {WHILE}\n        turns += 1"),
    (
        "sbl",
        TO_KUW,
        "    final = yield from kuw(h, choices=choices, state=state)\n    return final",
    ),
    ("sbl", TO_KUW, f"    if not h.count(uncoloured(h, state)):\n        return state\n{TO_KUW}"),
]


@pytest.mark.parametrize("rewrite", HARMLESS)
def test_a_harmless_rewrite_is_proved(edit, rewrite):
    algorithm = "sbl" if rewrite[0] == "sbl" else "kuw"
    h = Hypergraph([v, (v + 1) % 30, (v + 7) % 30] for v in range(30))
    expected = solve(h, algorithm)
    edit(*rewrite)
    assert solve(h, algorithm) == expected
    assert outcome(f"{algorithm}.correct").status == "proved"
    assert outcome(f"{algorithm}.rule.steps").status == "proved"
