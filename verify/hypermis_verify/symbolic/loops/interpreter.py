"""A small part of Python, executed on symbolic values along one path. All else is refused."""

import ast
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass

from hypermis_verify.symbolic.branching import NoReturnError, UnseenError
from hypermis_verify.symbolic.loops import objects, operations
from hypermis_verify.symbolic.loops.heads import Head
from hypermis_verify.symbolic.loops.operations import plain
from hypermis_verify.symbolic.loops.path import Path
from hypermis_verify.symbolic.loops.source import Closure, Frame, imported, scope
from hypermis_verify.symbolic.loops.values import ENDLESS, UNKNOWN, Known, Value
from hypermis_verify.symbolic.syntax import Definition, shown

Guesses = dict[Hashable, set[Hashable]]
"""For each loop, as reached through some calls, the guesses at its head that are ruled out."""

_REDUCTIONS = (max, min, sum, any, all)


@dataclass(frozen=True)
class _Jump:
    """A `break`, `continue` or `return` on its way out."""

    statement: type[ast.stmt]
    value: Value = None


@dataclass(eq=False)
class _Generator:
    """It can run once, and only inside `loops`, where it was made; None once it has."""

    node: Definition
    frame: Frame
    loops: tuple[object, ...] | None


class Interpreter:
    """The public methods give values their meaning. `times` overrides them to know numbers too."""

    def __init__(self, path: Path, guesses: Guesses) -> None:
        self._path, self._guesses = path, guesses
        self._calls: tuple[tuple[str, Definition], ...] = ()
        self._loops: tuple[object, ...] = ()

    def imported(self, real: object) -> Value:
        return imported(real)

    def attribute(self, owner: Value, name: str) -> Value:
        return objects.attribute(owner, name)

    def binary(self, symbol: ast.operator, left: Value, right: Value) -> Value:
        return operations.binary(symbol, left, right)

    def truth(self, value: Value) -> bool:
        return operations.truth(self._path, value)

    def comparison(self, symbol: ast.cmpop, left: Value, right: Value) -> bool:
        return operations.comparison(self._path, symbol, left, right)

    def head(self, loop: ast.While | ast.For, frame: Frame) -> Callable[[], None]:
        """Make the values those of any turn. Returns what to do at the end of one."""
        ruled_out = self._guesses.setdefault((self._calls, loop), set())
        return Head(self._path, frame.values, ruled_out).close

    def call(self, function: Value, arguments: list[Value], keywords: dict[str, Value]) -> Value:
        if not isinstance(function, Closure):
            return objects.call(self._path, function, arguments, keywords)
        frame = function.entered(arguments, keywords)
        if scope(function.node)[1]:
            return _Generator(function.node, frame, self._loops)
        return self._run(function.node, frame)

    def exhaust(self, generator: Value) -> Value:
        """`yield from generator`."""
        if not isinstance(generator, _Generator) or generator.loops != self._loops:
            raise UnseenError("steps must come from a loop that has not been started yet")
        generator.loops = None
        return self._run(generator.node, generator.frame)

    def _run(self, node: Definition, frame: Frame) -> Value:
        if any(node is caller for _, caller in self._calls):
            raise UnseenError("a function calls itself")
        outer, self._calls = self._calls, (*self._calls, (self._path.place, node))
        if isinstance(node, ast.Lambda):
            jump: _Jump | None = _Jump(ast.Return, self._value(node.body, frame))
        else:
            jump = self._block(node.body, frame)
        self._calls = outer
        return jump and jump.value

    def _block(self, statements: list[ast.stmt], frame: Frame) -> _Jump | None:
        return next(filter(None, (self._statement(each, frame) for each in statements)), None)

    def _statement(self, node: ast.stmt, frame: Frame) -> _Jump | None:
        self._path.place = frame.place(node)
        match node:
            case ast.Expr(value):
                self._value(value, frame)
            case ast.Assign(targets, value):
                assigned = self._value(value, frame)
                for target in targets:
                    assign(target, assigned, frame)
            case ast.AnnAssign(target, _, value) if value:
                assign(target, self._value(value, frame), frame)
            case ast.AugAssign(ast.Name(name), symbol, value):
                left = frame.read(name, self.imported)
                frame.values[name] = self.binary(symbol, left, self._value(value, frame))
            case ast.FunctionDef(name):
                frame.values[name] = self._closure(node, frame)
            case ast.If(test, body, otherwise):
                return self._block(body if self._test(test, frame) else otherwise, frame)
            case ast.For(ast.Name(name), steps, [ast.Expr(ast.Yield(ast.Name(same)))], []) if (
                name == same
            ):
                generator = self._value(steps, frame)
                frame.values.pop(name, None)  # A closure might read it while the steps go by.
                self.exhaust(generator)
            case ast.While() | ast.For():
                return self._loop(node, frame)
            case ast.Return(value):
                return _Jump(ast.Return, value and self._value(value, frame))
            case ast.Break() | ast.Continue():
                return _Jump(type(node))
            case ast.Raise(error, cause):
                raise NoReturnError(*self._values([part for part in (error, cause) if part], frame))
            case ast.Assert(test):
                if self._path.either() and not self._test(test, frame):  # `python -O` skips it.
                    raise NoReturnError
        return None

    def _loop(self, node: ast.While | ast.For, frame: Frame) -> _Jump | None:
        """One turn stands for all. A path that completes it ends there."""
        if isinstance(node, ast.For):
            if isinstance(items := self._value(node.iter, frame), tuple):
                return self._unrolled(node, items, frame)
            plain(items)
        close, steps = self.head(node, frame), len(self._path.steps)
        outer, self._loops = self._loops, (*self._loops, object())
        if isinstance(node, ast.While):
            turns = self._test(node.test, frame)
        else:
            turns = items is ENDLESS or self._path.either()
        if not turns:
            self._loops = outer
            return self._block(node.orelse, frame)
        if isinstance(node, ast.For):
            assign(node.target, UNKNOWN, frame)
        jump = self._block(node.body, frame)
        if jump is None or jump.statement is ast.Continue:
            is_of_rounds = any(isinstance(part, ast.Yield) for part in ast.walk(node))
            self._path.idles = is_of_rounds and len(self._path.steps) == steps
            close()
            raise NoReturnError
        self._loops = outer
        return None if jump.statement is ast.Break else jump

    def _unrolled(self, node: ast.For, items: tuple[Value, ...], frame: Frame) -> _Jump | None:
        for each in items:
            assign(node.target, each, frame)
            if (jump := self._block(node.body, frame)) and jump.statement is not ast.Continue:
                return None if jump.statement is ast.Break else jump
        return self._block(node.orelse, frame)

    def _test(self, node: ast.expr, frame: Frame) -> bool:
        match node:
            case ast.UnaryOp(ast.Not(), operand):
                return not self._test(operand, frame)
            case ast.BoolOp(symbol, parts):
                join = all if isinstance(symbol, ast.And) else any
                return join(self._test(part, frame) for part in parts)
        taken, value = self._path.taken, self._value(node, frame)
        with _at(node, frame):
            outcome = self.truth(value)
        if self._path.taken > taken:
            self._path.branches.append(f"`{shown(node)}` is {str(outcome).lower()}")
        return outcome

    def _value(self, node: ast.expr, frame: Frame) -> Value:
        with _at(node, frame):
            return self._evaluate(node, frame)

    def _evaluate(self, node: ast.expr, frame: Frame) -> Value:
        def value(part: ast.expr) -> Value:
            return self._value(part, frame)

        match node:
            case ast.Constant(constant):
                return constant
            case ast.Name(name):
                return frame.read(name, self.imported)
            case ast.Attribute(owner, name):
                return self.attribute(value(owner), name)
            case ast.Subscript(owner, key):
                return objects.item(value(owner), value(key))
            case ast.Tuple(parts):
                return tuple(self._values(parts, frame))
            case ast.NamedExpr(target, part):
                assign(target, assigned := value(part), frame)
                return assigned
            case ast.BinOp(left, symbol, right):
                return self.binary(symbol, value(left), value(right))
            case ast.UnaryOp(ast.Not()):
                return self._test(node, frame)
            case ast.UnaryOp(ast.USub(), part):
                return self.binary(ast.Sub(), 0, value(part))
            case ast.UnaryOp(_, part):
                return plain(value(part))
            case ast.BoolOp(symbol, [*parts, last]):
                for result in map(value, parts):
                    if self.truth(result) == isinstance(symbol, ast.Or):
                        return result
                return value(last)
            case ast.Compare(first, symbols, others):
                earlier = value(first)
                for relation, later in zip(symbols, map(value, others), strict=True):
                    if not self.comparison(relation, earlier, later):
                        return False
                    earlier = later
                return True
            case ast.IfExp(test, one, other):
                return value(one if self._test(test, frame) else other)
            case ast.JoinedStr(parts) | ast.List(parts):
                return plain(*map(value, parts))
            case ast.FormattedValue(part, _, form):
                return plain(value(part), form and value(form))
            case ast.Lambda():
                return self._closure(node, frame)
            case ast.Call(function, [ast.GeneratorExp() as items], []):
                return self.reduction(value(function), items, frame)
            case ast.Call(function, parts, named) if all(each.arg for each in named):
                called, arguments = value(function), self._values(parts, frame)
                keywords = {str(each.arg): value(each.value) for each in named}
                return self.call(called, arguments, keywords)
            case ast.Yield(part):
                step = part and value(part)
                self._path.place = frame.place(node)
                self._path.step(step)
                return UNKNOWN
            case ast.YieldFrom(part):
                return self.exhaust(value(part))
        raise UnseenError("this kind of expression has no rule")

    def _values(self, nodes: list[ast.expr], frame: Frame) -> list[Value]:
        values = []
        for node in nodes:
            if not isinstance(node, ast.Starred):
                values.append(self._value(node, frame))
            elif isinstance(several := self._value(node.value, frame), tuple):
                values += several
            else:
                raise UnseenError("only a tuple may be unpacked")
        return values

    def reduction(self, function: Value, items: ast.GeneratorExp, frame: Frame) -> Value:
        """Such as `max(... for ...)`, over plain values. There may be none, so none may raise."""
        clause, *more = items.generators
        if more or not (isinstance(function, Known) and function.is_one_of(*_REDUCTIONS)):
            raise UnseenError("only `max`, `min`, `sum`, `any` and `all` may take a generator")
        names = {each.id for each in ast.walk(clause.target) if isinstance(each, ast.Name)}
        inner = Frame(frame.function, frozenset(names), frame)
        assign(clause.target, plain(self._value(clause.iter, frame)), inner)
        outer = self._calls, self._loops
        with suppress(NoReturnError):
            plain(*(self._value(part, inner) for part in (*clause.ifs, items.elt)))
        self._calls, self._loops = outer
        return UNKNOWN

    def _closure(self, node: Definition, frame: Frame) -> Closure:
        if node.args.defaults or any(node.args.kw_defaults):
            raise UnseenError("an inner function has defaults")
        return Closure(node, frame, {})


def assign(target: ast.expr, value: Value, frame: Frame) -> None:
    match target:
        case ast.Name(name):
            frame.values[name] = value
        case ast.Tuple(parts) if value is UNKNOWN:
            assign(target, (UNKNOWN,) * len(parts), frame)
        case ast.Tuple(parts) if isinstance(value, tuple) and len(value) == len(parts):
            for part, each in zip(parts, value, strict=True):
                assign(part, each, frame)
        case _:
            raise UnseenError(f"there is no rule for an assignment to `{shown(target)}`")


@contextmanager
def _at(node: ast.expr, frame: Frame) -> Iterator[None]:
    """Add the innermost expression to a refusal."""
    try:
        yield
    except UnseenError as error:
        if len(error.args) == 1:
            error.args += (f"`{shown(node)}`, {frame.place(node)}",)
        raise
