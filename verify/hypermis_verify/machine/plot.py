"""A sweep as a picture."""

from collections.abc import Sequence
from importlib.util import find_spec
from itertools import cycle
from pathlib import Path

from hypermis import InputError
from hypermis.running.plan import ALGORITHMS
from hypermis.support.output import atomic_output
from hypermis_verify.machine.sweep import Row

_KINDS = ("png", "svg", "pdf")
_PANELS = {
    "time": "time (steps)",
    "work": "work (processor-steps)",
    "processors": "peak processors",
}
# Okabe and Ito's colours, with a marker each so that grey print works too.
_COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#555555")
_STYLES = dict(zip(ALGORITHMS, zip(cycle(_COLOURS), cycle("os^Dxv*P")), strict=False))


def require_plottable(path: str) -> None:
    """Refuse a plot that cannot be made, before the sweep is run."""
    if _kind(path) not in _KINDS:
        raise InputError("the name of a plot must end in .png, .svg or .pdf", path)
    if find_spec("matplotlib") is None:
        raise InputError("a plot needs matplotlib: pip install 'hypermis[plot]'")


def write_plot(rows: Sequence[Row], title: str, path: str) -> None:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(11, 4), layout="constrained")
    figure.suptitle(title)
    for axes, (measure, label) in zip(figure.subplots(1, 3), _PANELS.items(), strict=True):
        for algorithm, (colour, marker) in _STYLES.items():
            points = [(r.n, r.means[measure]) for r in rows if r.algorithm == algorithm and r.means]
            if points:
                xs, ys = zip(*points, strict=True)
                axes.plot(xs, ys, color=colour, marker=marker, fillstyle="none", label=algorithm)
        axes.set_xscale("log", base=2)
        axes.xaxis.set_major_formatter("{x:,.0f}")
        axes.set(yscale="log", xlabel="vertices", title=label)
        axes.grid(alpha=0.3)
    figure.legend(handles=figure.axes[0].lines, loc="outside lower center", ncols=5, frameon=False)
    with atomic_output(path) as stream:
        figure.savefig(stream, format=_kind(path), dpi=130)


def _kind(path: str) -> str:
    return Path(path).suffix.lower().removeprefix(".")
