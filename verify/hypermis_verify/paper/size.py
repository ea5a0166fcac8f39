"""A number of vertices as people write it: 1000000, 1e9 or 2^2^800. The text is never run."""

import re
from dataclasses import dataclass
from functools import reduce

from flint import arb, ctx, fmpq, fmpz

from hypermis import InputError
from hypermis.support.limits import Limit
from hypermis_verify.kernel.enclosures import Number, logarithm, power
from hypermis_verify.paper.engine.evaluation import base_named
from hypermis_verify.paper.engine.eventually import least_n

LOG_LOG_N = Limit("HYPERMIS_MAX_LOG_LOG_N", 10**15, "log log n")

PRECISION = 256  # bits, enough for log n to be sharp up to that limit
_MOST_EXPONENT_DIGITS = 40

_NUMBER = re.compile(
    r"(?P<whole>\d{1,3}(?:,\d{3})+|\d+(?:_\d+)*)(?:\.(?P<fraction>\d*))?(?:[eE]\+?(?P<tens>\d+))?",
    re.ASCII,
)


@dataclass(frozen=True)
class Size:
    """n = levels[0]^levels[1]^…, grouped from the right."""

    text: str
    levels: tuple[Number, ...]
    file: str | None = None

    @property
    def exact(self) -> Number | None:
        """n itself, if it is rational and short enough to write down."""
        value = _tower(self.levels)
        return value if isinstance(value, fmpq) else None

    def log(self, base: str) -> Number:
        """log n, for an n that has the paper's parameters."""
        b, n, least = base_named(base), self.exact, least_n(base)
        if n is not None and n.q != 1:
            raise InputError(f"n must be a whole number, and {self.text} is not")
        if _tower(self.levels) < least or self.levels[0] <= 1:
            raise InputError(
                "the paper's parameters divide by log log log n, which in base "
                f"{base} is positive only from n = {least}, and n is {self.text}",
                self.file,
            )
        if n is not None:
            return logarithm(n, b)
        log_n = _tower(self.levels[1:]) * logarithm(self.levels[0], b)
        x = arb(logarithm(log_n, b))
        LOG_LOG_N.check(int(float(x)) if x < 1e24 else 10**24)
        return log_n


def size_of(n: int, file: str) -> Size:
    return Size(f"{n:,}", (fmpq(n),), file)


def parse_size(text: str) -> Size | None:
    """None if `text` is not a number or a tower of them."""
    tower = re.sub(r"\s*(?:\^|\*\*)\s*", "^", text.strip())
    brackets = tower.count("^(")
    if brackets and tower.endswith(")" * brackets):  # They only restate grouping from the right.
        tower = tower[:-brackets].replace("^(", "^")
    with ctx.workprec(PRECISION):
        levels = tuple(map(_level, tower.split("^")))
    return None if any(level is None for level in levels) else Size(text.strip(), levels)


def _level(text: str) -> Number | None:
    if text == "e":
        return base_named("e")
    match = _NUMBER.fullmatch(text)
    if match is None:
        return None
    if len(match["tens"] or "") > _MOST_EXPONENT_DIGITS:
        raise InputError("the exponent after e is too long; write a tower, such as 10^10^50")
    fraction = match["fraction"] or ""
    digits = fmpz(re.sub("[,_]", "", match["whole"]) + fraction)
    if digits == 0:
        return fmpq(0)
    return digits * power(fmpq(10), fmpq(fmpz(match["tens"] or "0") - len(fraction)))


def _tower(levels: tuple[Number, ...]) -> Number:
    return reduce(lambda exponent, level: power(level, exponent), reversed(levels), fmpq(1))
