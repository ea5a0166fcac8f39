"""The report's log-log charts. They are laid out here so that it needs no plotting extra."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from hypermis.analysis import parameters_at
from hypermis_verify.machine.sweep import sweep

LEFT, RIGHT, TOP, BOTTOM = 52, 350, 12, 212
_PRAM_SIZES = (16, 32, 64, 128)
_PRAM_TITLES = {"time": "Time (steps)", "work": "Work", "rounds": "Rounds"}

Points = Sequence[tuple[float, float]]


@dataclass(frozen=True)
class Chart:
    """All in SVG coordinates. A tick is a position and its text."""

    title: str
    x_label: str
    lines: Mapping[str, Points]
    x_ticks: list[tuple[float, str]]
    y_ticks: list[tuple[float, str]]


def parameter_charts() -> list[Chart]:
    at = {2 ** (step / 4): parameters_at(2 ** (step / 4)) for step in range(8, 45)}
    exponents = {
        "SBL, 2α": [(x, 2 * value.alpha) for x, value in at.items()],
        "KUW, 1/2": [(x, 0.5) for x in at],
    }
    sizes = {
        "d": [(x, value.d) for x, value in at.items()],
        "β": [(x, value.beta) for x, value in at.items()],
        "α": [(x, value.alpha) for x, value in at.items()],
    }
    return [
        _chart("The parameters", "x = log log n", sizes, y_base=10),
        _chart("The exponent of n in the running time", "x = log log n", exponents, y_base=2),
    ]


def cost_charts() -> list[Chart]:
    rows = [row for row in sweep("uniform", _PRAM_SIZES, dimension=3) if row.means]
    charts = []
    for measure, title in _PRAM_TITLES.items():
        lines: dict[str, list[tuple[float, float]]] = {}
        for row in rows:
            lines.setdefault(row.algorithm, []).append((row.n, row.means[measure]))
        charts.append(_chart(title, "vertices", lines, y_base=10))
    return charts


def _chart(title: str, x_label: str, lines: Mapping[str, Points], y_base: int) -> Chart:
    xs, ys = zip(*(point for line in lines.values() for point in line), strict=True)
    across, up = _Axis(xs, 2, LEFT, RIGHT), _Axis(ys, y_base, BOTTOM, TOP)
    placed = {name: [(across(x), up(y)) for x, y in line] for name, line in lines.items()}
    return Chart(title, x_label, placed, across.ticks(), up.ticks())


class _Axis:
    """A logarithmic axis that runs between whole powers of `base`."""

    def __init__(self, values: Iterable[float], base: int, start: float, end: float) -> None:
        logs = [round(math.log(value, base), 9) for value in values]
        self._low = math.floor(min(logs))
        self._high = max(math.ceil(max(logs)), self._low + 1)
        self._base, self._start, self._end = base, start, end

    def __call__(self, value: float) -> float:
        share = (math.log(value, self._base) - self._low) / (self._high - self._low)
        return round(self._start + share * (self._end - self._start), 1)

    def ticks(self) -> list[tuple[float, str]]:
        powers = (float(self._base**power) for power in range(self._low, self._high + 1))
        return [(self(value), _tick_text(value)) for value in powers]


def _tick_text(value: float) -> str:
    return f"{value:g}" if value < 10_000 else f"{value:.0e}".replace("e+0", "e")
