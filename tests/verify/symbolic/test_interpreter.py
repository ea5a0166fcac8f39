"""The interpreter agrees with Python on what is listed, and refuses all else."""

import linecache
import operator
from itertools import count, product
from textwrap import indent
from types import FunctionType

import pytest

from hypermis_verify.symbolic.allowed_python import is_constant
from hypermis_verify.symbolic.branching import Branching, UnseenError
from hypermis_verify.symbolic.interpreter import Interpreter, exhaust, load

HELPERS = """
def pair(first, second=7, *, scale=1):
    return first * scale, second
def passing_on(first, **rest):
    return pair(first, **rest)
def upto(n):
    for k in (0, 1, 2):
        if k == n:
            return -k
        yield k
    return 9
def again(n):
    return upto(n)
"""
_files = count()


class Concrete(Interpreter):
    """Python's own values, so that the two can be compared."""

    def imported(self, real):
        return load(real) if isinstance(real, FunctionType) else real

    def operate(self, operation, *operands):
        return operation(*operands)

    def items(self, value):
        return value

    def truth(self, value):
        return bool(value)

    def is_none(self, value):
        return value is None


def function_of(body, more=""):
    text = f"{HELPERS}\ndef f(a, b):\n{indent(body, '    ')}\n{more}\n"
    file = f"f-{next(_files)}.py"
    linecache.cache[file] = len(text), None, text.splitlines(keepends=True), file
    exec(compile(text, file, "exec"), names := {})
    return names["f"]


def interpreted(function, *arguments):
    return Concrete(Branching([])).call(load(function), list(arguments), {})


@pytest.mark.parametrize(
    "body",
    [
        "return a + b, a - b, a * b, a // 2, a % 2, a / 2, a**2, a & b, a | b, -a, ~b",
        "return a < b, a <= b, a == b, a != b, a > b, a >= b, 0 < a <= b, a < b < 2 // (b - a)",
        "return a and b, a or b, not a, a or b or None, a if not (a and b) else -b",
        "return a in (1, 2), a not in (b, 0), (a or None) is None, (b or None) is not None",
        "a, b = b, a\nc = d = a\nc += b\ne: int = c\nreturn a, b, c, d, e",
        "return (a, b, 3)[a:], (a, b, 3)[-b], (a, b, 3)[::2]",
        "return pair(a), pair(a, b), pair(second=a, first=b, scale=2), passing_on(a, scale=b)",
        "def late():\n    return a\na = b\nreturn late(), (lambda a: a - b)(5)",
        "if a:\n    return 1\nelif b:\n    pass\nelse:\n    return 2",
        "for k in again(a):\n    if k < b:\n        continue\n    return k\nreturn -1",
        "for k in (0, 1):\n    for j in (1, 2):\n        if j > a:\n            break\n"
        "        if k + j > b:\n            return k, j",
    ],
)
def test_it_computes_what_python_does(body):
    function = function_of(body)
    for arguments in product(range(3), repeat=2):
        assert interpreted(function, *arguments) == function(*arguments)


@pytest.mark.parametrize("a", range(4))
def test_it_yields_what_python_does(a):
    function = function_of("yield b\nend = yield from again(a)\nyield end\nreturn a")
    real, ours = [], []
    assert exhaust(interpreted(function, a, 5), ours.append) == exhaust(function(a, 5), real.append)
    assert ours == real


@pytest.mark.parametrize(
    "code",
    [
        "try: pass\nexcept ValueError: pass",
        "with a: pass",
        "assert a",
        "import os",
        "del a",
        "class C: pass",
        "match a:\n    case 1: pass",
        "raise",
        "a &= b",
        "a.x = 1",
        "c: int",
        "while a: pass\nelse: pass",
        "for k in a: pass\nelse: pass",
        "[a]",
        "{a}",
        "{a: b}",
        "[k for k in a]",
        "(k for k in a)",
        "max(abs(k) for k in a)",
        "max(k for k in a if k)",
        "(c := a)",
        "pair(*a)",
        "a is b",
        "a is None is b",
        "a @ b",
        "+a",
        "f'{a:.4g}'",
        "b'x'",
        "a.__class__",
        "__debug__",
        "c = yield a",
        "pair((yield from a))",
        "def inner(k=a): pass",
        "def inner(k: pair(a)): pass",
        "@pair\ndef inner(): pass",
        "def inner():\n    nonlocal a",
    ],
)
def test_what_is_not_listed_is_refused_even_where_it_never_runs(code):
    with pytest.raises(UnseenError, match=r"line \d+\) is not on its list"):
        load(function_of(f"return 0\n{code}"))


@pytest.mark.parametrize(
    ("body", "reason"),
    [
        ("rest = upto(a)", "never stored"),
        ("rest = again(a)", "never stored"),
        ("rest = 1, upto(a)", "never stored"),
        ("pair(upto(a))", "never stored"),
        ("for k in (1, 2):\n    a = k", "carries `a`"),
        ("c = 0\nfor k in (1, 2):\n    c += k", "carries `c`"),
        ("while a: pass", "`while` has no meaning"),
        ("return f(a, b)", "calls itself"),
        ("return pair(a, b, b)", "must match"),
        ("return pair(**a)", "own keywords"),
        ("c, d = a", "unpacked"),
    ],
)
def test_state_cannot_be_kept_out_of_sight(body, reason):
    with pytest.raises(UnseenError, match=reason):
        interpreted(function_of(body), 1, 2)


@pytest.mark.parametrize("code", ["a + b", "a.x", "a()", "a or b", "a is None", "len", "a[0]"])
def test_without_a_meaning_nothing_can_be_done_to_a_value(code):
    with pytest.raises(UnseenError):
        Interpreter(Branching([])).call(load(function_of(code)), [1, 2], {})


def test_no_other_function_of_the_file_may_change_a_global():
    with pytest.raises(UnseenError, match="`global G`"):
        load(function_of("return G", "def other():\n    global G"))


def test_the_text_of_an_unknown_value_is_no_constant():
    text = interpreted(function_of("return f'{a}: {b!r} and {b}'"), "VALID", operator)
    assert text == "VALID: … and …"
    assert not is_constant(text)
