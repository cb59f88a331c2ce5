"""Draws cost curves. Only this needs matplotlib."""

import math
from collections.abc import Iterable
from typing import Any

import pandas as pd

from ._errors import InputError

COLUMNS = 4
PANEL_INCHES = (3.0, 2.4)


def plot(curves: pd.DataFrame, optimum: float, axes: Iterable[str]) -> Any:
    try:
        from matplotlib import pyplot
    except ImportError:
        raise InputError("plot needs matplotlib. Install it, or draw result.curves yourself.") from None

    names = [axes] if isinstance(axes, str) else list(axes)
    if unknown := [name for name in names if name not in set(curves["axis"])]:
        raise InputError(f"There is no curve of '{unknown[0]}'. The names are in result.curves.axis.")
    columns = min(COLUMNS, len(names))
    rows = math.ceil(len(names) / columns)
    size = (columns * PANEL_INCHES[0], rows * PANEL_INCHES[1])
    figure, panels = pyplot.subplots(rows, columns, figsize=size, sharey=True, squeeze=False, layout="constrained")

    for panel, name in zip(panels.flat, names):
        curve = curves[curves["axis"] == name]
        extra = (curve["objective"] - optimum).abs()
        panel.plot(curve["value"], 100 * extra / abs(optimum) if optimum else extra, marker=".")
        panel.set_xlabel(name, parse_math=False)
    for panel in panels.flat[len(names):]:
        panel.set_visible(False)
    figure.supylabel("Worse than the optimum" + (", %" if optimum else ""))
    return figure
