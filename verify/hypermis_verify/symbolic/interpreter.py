"""Runs the Python of `allowed_python` on symbolic values, along one path.

It knows names, calls and control flow. What the values are, and what may be done with them, is left
to a subclass: there is one each for rounds, loops, turns and arrays. Whatever a subclass does not
give a meaning to is refused.
"""

import ast
import builtins
import operator
from collections.abc import Callable, Generator, Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from types import FunctionType, GeneratorType
from typing import Any, NoReturn

from hypermis_verify.symbolic.allowed_python import (
    COMPARISONS,
    OPERATORS,
    Definition,
    allowed_definition,
    assigned,
    is_constant,
    own_nodes,
    place,
    shown,
)
from hypermis_verify.symbolic.branching import Branching, NoReturnError, UnseenError

Value = Any
Function = Callable[..., Any]
Names = dict[str, Value]

REPLACED: ContextVar[Mapping[Function, Function]] = ContextVar("replaced")
"""Set only while a wrong variant is tried: the function to run in place of each real one."""

_RUN: ContextVar[dict[str, None]] = ContextVar("run")


@contextmanager
def functions_run() -> Iterator[dict[str, None]]:
    """Gathers the names of the functions that are run inside, which a theorem says it covers."""
    token = _RUN.set({})
    try:
        yield _RUN.get()
    finally:
        _RUN.reset(token)


class Text(str):
    """What an f-string gives, with "…" for each unknown part. Code can only pass it on."""


@dataclass(eq=False)
class Frame:
    """The names of one call. Those of `own` that are not in `values` cannot be read."""

    function: FunctionType
    own: set[str] = field(default_factory=set)
    values: Names = field(default_factory=dict)
    parent: "Frame | None" = None


@dataclass(frozen=True, eq=False)
class Closure:
    """A function with the frame that it was made in. `given` holds `self`, for a method."""

    node: Definition
    frame: Frame
    defaults: Names = field(default_factory=dict)
    given: tuple[Value, ...] = ()

    def entered(self, arguments: list[Value], keywords: Names) -> Frame:
        listed, arguments = self.node.args, [*self.given, *arguments]
        in_order = [each.arg for each in listed.args]
        names = {*in_order, *(each.arg for each in listed.kwonlyargs)}
        if listed.kwarg:
            rest = {name: value for name, value in keywords.items() if name not in names}
            keywords = {name: value for name, value in keywords.items() if name in names}
            keywords[listed.kwarg.arg] = rest
            names.add(listed.kwarg.arg)
        values = self.defaults | dict(zip(in_order, arguments, strict=False)) | keywords
        is_plain = not listed.vararg and not listed.posonlyargs
        if not is_plain or len(arguments) > len(in_order) or values.keys() != names:
            raise UnseenError("the arguments of a call must match plain, named parameters")
        own = names | assigned(own_nodes(self.node))
        return Frame(self.frame.function, own, values, self.frame)


@dataclass(frozen=True)
class _Jump:
    """A `break`, `continue` or `return` on its way out."""

    statement: type[ast.stmt]
    value: Value = None


# Statements run as generators, so that a `yield` in the code is a `yield` here.
_Running = Generator[Value, None, _Jump | None]


def load(real: FunctionType) -> Closure:
    """A function of the real program, once all of it is known to be on the list."""
    real = REPLACED.get({}).get(real, real)  # type: ignore[assignment]
    if type(real) is not FunctionType or real.__closure__:
        raise UnseenError(f"`{getattr(real, '__name__', real)}` is not a plain function")
    code = real.__code__
    last_first = reversed(code.co_varnames[: code.co_argcount])
    defaults = dict(zip(last_first, reversed(real.__defaults__ or ()), strict=False))
    defaults |= real.__kwdefaults__ or {}
    if not all(map(is_constant, defaults.values())):
        raise UnseenError(f"`{real.__name__}` has a default that is no constant")
    return Closure(allowed_definition(code), Frame(real), defaults)


def exhaust(generator: Value, on_yield: Callable[[Value], None]) -> Value:
    """Run a generator to its end, and give what it returns."""
    if not isinstance(generator, GeneratorType):
        raise UnseenError("this needs a generator")
    while True:
        try:
            yielded = next(generator)
        except StopIteration as end:
            return end.value
        on_yield(yielded)


class Interpreter:
    def __init__(self, path: Branching) -> None:
        self.path = path
        self._running: set[Definition] = set()

    # A subclass overrides these to give values their meaning.

    def imported(self, real: object) -> Value:
        """What an object of the real program stands for, when a global name holds it."""
        if isinstance(real, FunctionType):
            return load(real)
        raise UnseenError("this name has no contract")

    def attribute(self, owner: Value, name: str) -> Value:
        raise UnseenError(f"`{name}` is no attribute that it knows")

    def operate(self, operation: Function, *operands: Value) -> Value:
        """An operator, a comparison, an index, or an assignment to an item or attribute."""
        raise UnseenError(f"it has no meaning for `{operation.__name__}` here")

    def apply(self, function: Value, arguments: list[Value], keywords: Names) -> Value:
        """A call of anything but the program's own functions."""
        raise UnseenError("it cannot see what this call does")

    def truth(self, value: Value) -> bool:
        raise UnseenError("it cannot branch on this")

    def is_none(self, value: Value) -> bool:
        raise UnseenError("it cannot branch on this")

    def items(self, value: Value) -> Iterable[Value]:
        """What a `for` goes through."""
        raise UnseenError("it cannot go through this")

    def candidates(self, function: Value, source: Value) -> Iterable[Value]:
        """The entries of `source` that decide `function(... for ... in source)`."""
        raise UnseenError("it cannot go through this")

    def head(self, entry: Names) -> tuple[Names, Callable[[Names], None]]:
        """From the variables that a `while` assigns, their values after any number of turns.

        Also returns what to do with their values at the end of one more turn.
        """
        raise UnseenError("a `while` has no meaning here")

    def throw(self, error: Value) -> NoReturn:
        raise UnseenError("a `raise` has no meaning here")

    # The rest is Python's own meaning.

    def call(self, function: Value, arguments: list[Value], keywords: Names) -> Value:
        if not isinstance(function, Closure):
            return self.apply(function, arguments, keywords)
        if (name := function.frame.function.__qualname__) != "<lambda>":
            _RUN.get({})[name] = None
        body = self._body(function.node, function.entered(arguments, keywords))
        if any(isinstance(node, ast.Yield | ast.YieldFrom) for node in own_nodes(function.node)):
            return body
        return exhaust(body, on_yield=lambda _: None)

    def _body(self, node: Definition, frame: Frame) -> Generator[Value, None, Value]:
        if node in self._running:
            raise UnseenError("a function calls itself")
        self._running.add(node)
        try:
            if isinstance(node, ast.Lambda):
                return self._value_or_generator(node.body, frame)
            jump = yield from self._block(node.body, frame)
            return jump.value if jump else None
        finally:
            self._running.remove(node)

    def _block(self, statements: list[ast.stmt], frame: Frame) -> _Running:
        for statement in statements:
            self.path.place = place(frame.function.__code__, statement)
            with _placing_refusals(statement, frame):
                if jump := (yield from self._statement(statement, frame)):
                    return jump
        return None

    def _statement(self, node: ast.stmt, frame: Frame) -> _Running:
        match node:
            case ast.Expr(ast.Yield(ast.expr() as part)):
                value = self._value(part, frame)
                self.path.place = place(frame.function.__code__, node)
                yield value
            case ast.Expr(part):
                yield from self._result(part, frame)
            case ast.Assign(targets, part):
                value = _not_a_generator((yield from self._result(part, frame)))
                for target in targets:
                    self._assign(target, value, frame)
            case ast.AnnAssign(target, _, ast.expr() as part):
                self._assign(target, self._value(part, frame), frame)
            case ast.AugAssign(ast.Name(name), ast.Add(), part):
                operands = self._read(name, frame), self._value(part, frame)
                frame.values[name] = self.operate(operator.iadd, *operands)
            case ast.FunctionDef(name):
                frame.values[name] = Closure(node, frame)
            case ast.If(test, body, otherwise):
                chosen = body if self._test(test, frame) else otherwise
                return (yield from self._block(chosen, frame))
            case ast.While():
                return (yield from self._while(node, frame))
            case ast.For():
                return (yield from self._for(node, frame))
            case ast.Return(part):
                return _Jump(ast.Return, (yield from self._result(part, frame)) if part else None)
            case ast.Break() | ast.Continue():
                return _Jump(type(node))
            case ast.Raise(ast.expr() as error):
                self.throw(self._value(error, frame))
            case _ if not isinstance(node, ast.Pass):
                raise UnseenError("this kind of statement has no rule")
        return None

    def _while(self, node: ast.While, frame: Frame) -> _Running:
        """One turn stands for all, so a path that completes it ends there."""
        names = sorted(assigned(own_nodes(node)) & frame.values.keys())
        any_turn, end_turn = self.head({name: frame.values.pop(name) for name in names})
        frame.values.update(any_turn)
        if not self._test(node.test, frame):
            return None
        jump = yield from self._block(node.body, frame)
        if jump is None or jump.statement is ast.Continue:
            end_turn({name: frame.values[name] for name in any_turn})
            raise NoReturnError
        return None if jump.statement is ast.Break else jump

    def _for(self, node: ast.For, frame: Frame) -> _Running:
        source = self._value_or_generator(node.iter, frame)
        for name in assigned(own_nodes(node)):
            frame.values.pop(name, None)
        for item in source if isinstance(source, tuple) else self.items(source):
            self._assign(node.target, item, frame)
            jump = yield from self._block(node.body, frame)
            if jump and jump.statement is not ast.Continue:
                return None if jump.statement is ast.Break else jump
        return None

    def _result(self, node: ast.expr, frame: Frame) -> Generator[Value, None, Value]:
        if not isinstance(node, ast.YieldFrom):
            return self._value_or_generator(node, frame)
        generator = self._value_or_generator(node.value, frame)
        if not isinstance(generator, GeneratorType):
            raise UnseenError("`yield from` needs a generator")
        return (yield from generator)

    def _assign(self, target: ast.expr, value: Value, frame: Frame) -> None:
        match target:
            case ast.Name(name):
                frame.values[name] = value
            case ast.Tuple(parts) if isinstance(value, tuple) and len(value) == len(parts):
                for part, each in zip(parts, value, strict=True):
                    self._assign(part, each, frame)
            case ast.Attribute(owner, name):
                self.operate(setattr, self._value(owner, frame), name, value)
            case ast.Subscript(owner, key):
                where = self._value(owner, frame), self._value(key, frame)
                self.operate(operator.setitem, *where, value)
            case _:
                raise UnseenError("only a tuple of the right length may be unpacked")

    def _read(self, name: str, frame: Frame) -> Value:
        if name in frame.own:
            if name not in frame.values:
                raise UnseenError(f"`{name}` is not known here")
            return frame.values[name]
        if frame.parent is not None:
            return self._read(name, frame.parent)
        for names in (frame.function.__globals__, vars(builtins)):
            if name in names:
                return self.imported(names[name])
        raise UnseenError(f"`{name}` is not defined")

    def _test(self, node: ast.expr, frame: Frame) -> bool:
        match node:
            case ast.UnaryOp(ast.Not(), operand):
                return not self._test(operand, frame)
            case ast.BoolOp(symbol, parts):
                join = all if isinstance(symbol, ast.And) else any
                return join(self._test(part, frame) for part in parts)
        taken = self.path.taken
        with _placing_refusals(node, frame):
            outcome = self.truth(self._value(node, frame))
        if self.path.taken > taken:
            self.path.branches.append(f"`{shown(node)}` is {str(outcome).lower()}")
        return outcome

    def _value(self, node: ast.expr, frame: Frame) -> Value:
        return _not_a_generator(self._value_or_generator(node, frame))

    def _value_or_generator(self, node: ast.expr, frame: Frame) -> Value:
        with _placing_refusals(node, frame):
            return self._evaluate(node, frame)

    def _evaluate(self, node: ast.expr, frame: Frame) -> Value:
        def value(part: ast.expr | None) -> Value:
            return None if part is None else self._value(part, frame)

        match node:
            case ast.Constant(constant):
                return constant
            case ast.Name(name):
                return self._read(name, frame)
            case ast.Attribute(owner, name):
                return self.attribute(value(owner), name)
            case ast.Subscript(owner, key):
                return self.operate(operator.getitem, value(owner), value(key))
            case ast.Slice(start, stop, step):
                return slice(value(start), value(stop), value(step))
            case ast.Tuple(parts):
                return tuple(map(value, parts))
            case ast.BinOp(left, symbol, right):
                return self.operate(OPERATORS[type(symbol)], value(left), value(right))
            case ast.UnaryOp(ast.Not()):
                return self._test(node, frame)
            case ast.UnaryOp(sign, part):
                return self.operate(OPERATORS[type(sign)], value(part))
            case ast.BoolOp(symbol, [*parts, last]):
                for result in map(value, parts):
                    if self.truth(result) == isinstance(symbol, ast.Or):
                        return result
                return value(last)
            case ast.Compare(part, [ast.Is() | ast.IsNot() as relation]):
                return self.is_none(value(part)) == isinstance(relation, ast.Is)
            case ast.Compare(part, [ast.In() | ast.NotIn() as relation], [among]):
                entry = value(part)
                is_among = self.truth(self.operate(operator.contains, value(among), entry))
                return is_among == isinstance(relation, ast.In)
            case ast.Compare(first, relations, others):
                left, holds = value(first), None
                for link, (each, other) in enumerate(zip(relations, others, strict=True)):
                    if link and not self.truth(holds):
                        return False
                    right = value(other)
                    left, holds = right, self.operate(COMPARISONS[type(each)], left, right)
                return holds
            case ast.IfExp(test, one, other):
                return value(one if self._test(test, frame) else other)
            case ast.JoinedStr(parts):
                return Text("".join(map(value, parts)))
            case ast.FormattedValue(part, conversion, form):
                inserted, is_as_it_is = value(part), value(form) is None and conversion == -1
                return inserted if is_as_it_is and isinstance(inserted, str) else "…"
            case ast.Lambda():
                return Closure(node, frame)
            case ast.Call(function, [ast.GeneratorExp(term, [clause])], []):
                called, terms = value(function), []
                for entry in self.candidates(called, value(clause.iter)):
                    inner = Frame(frame.function, assigned(ast.walk(clause.target)), {}, frame)
                    self._assign(clause.target, entry, inner)
                    terms.append(self._value(term, inner))
                return self.call(called, terms, {})
            case ast.Call(function, parts, named):
                called, arguments = value(function), list(map(value, parts))
                keywords: Names = {}
                for keyword in named:
                    given = value(keyword.value)
                    if not keyword.arg and type(given) is not dict:
                        raise UnseenError("`**` may only pass on a function's own keywords")
                    keywords |= {keyword.arg: given} if keyword.arg else given
                return self.call(called, arguments, keywords)
        raise UnseenError("this kind of expression has no rule")


def _not_a_generator(value: Value) -> Value:
    """A stored generator would carry its position from turn to turn, unseen by any invariant."""
    if isinstance(value, GeneratorType):
        raise UnseenError("a generator must be run or returned where it is made, and never stored")
    return value


@contextmanager
def _placing_refusals(node: ast.expr | ast.stmt, frame: Frame) -> Iterator[None]:
    """Add the innermost piece of code to a refusal."""
    try:
        yield
    except UnseenError as error:
        if not error.is_placed:
            error.args = (f"{error} (`{shown(node)}`, {place(frame.function.__code__, node)})",)
            error.is_placed = True
        raise
