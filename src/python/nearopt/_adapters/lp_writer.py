"""Writes a draft for the libraries whose own writers lose digits, names or the constant."""

import math
from collections.abc import Mapping
from pathlib import Path

from .._config import Config
from .base import Draft

Terms = Mapping[str, float]


class LpWriter:
    """Collects a model by variable names. A variable is added before its first use, and None is no bound."""

    def __init__(self) -> None:
        self._labels: dict[str, int] = {}
        self._objective: list[str] = []
        self._sections: dict[str, list[str]] = {"subject to": [], "bounds": [], "generals": [], "sos": []}

    def add_variable(self, name: str, lower: float | None, upper: float | None, is_integer: bool = False) -> None:
        label = self._labels[name] = len(self._labels)
        least = -math.inf if lower is None else float(lower)
        most = math.inf if upper is None else float(upper)
        self._sections["bounds"].append(f"{least:+} <= x{label} <= {most:+}")
        if is_integer:
            self._sections["generals"].append(f"x{label}")

    def add_row(self, terms: Terms, lower: float | None, upper: float | None) -> None:
        rows = self._sections["subject to"]
        sides = {"=": lower} if lower == upper else {">=": lower, "<=": upper}
        for comparison, side in sides.items():
            if side is not None:
                rows.append(f"c{len(rows)}: {self._sum(terms) or '+0'} {comparison} {float(side):+}")

    def add_ordered_set(self, kind: int, weights: Terms) -> None:
        sets = self._sections["sos"]
        members = " ".join(f"x{self._labels[name]}: {float(weight)}" for name, weight in weights.items())
        sets.append(f"s{len(sets)}: S{kind} :: {members}")

    def set_objective(self, terms: Terms, constant: float, maximize: bool) -> None:
        # Every variable is listed, since one that appears only among the bounds gets a warning.
        costs = {name: terms.get(name, 0.0) for name in self._labels}
        self._objective = ["maximize" if maximize else "minimize", "obj:", f"{self._sum(costs)} {float(constant):+}"]

    def write(self, path: Path, config: Config) -> Draft:
        lines = list(self._objective)
        for heading, entries in self._sections.items():
            if entries:
                lines += [heading, *entries]
        path.write_text("\n".join([*lines, "end\n"]), encoding="utf-8")
        return Draft(path, {label: name for name, label in self._labels.items()}, config)

    def _sum(self, terms: Terms) -> str:
        return "\n".join(f"{float(factor):+} x{self._labels[name]}" for name, factor in terms.items())
