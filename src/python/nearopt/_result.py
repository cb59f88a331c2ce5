"""A result folder as pandas objects."""

import html
import io
import json
from collections.abc import Callable
from functools import cached_property
from pathlib import Path
from typing import Any

import pandas as pd

from ._adapters import Plan, adapter_for
from ._errors import InputError
from ._model_file import Notes

NEWEST_FORMAT = 1


class Result:
    """One run. Get it from ``nearopt.run`` or ``nearopt.open``.

    Attributes:
        folder: The result folder.
        report: The path of its ``report.html``.
        status: ``complete``, ``partial`` or ``failed``.
        optimum: The best objective value, or None if the run ended before it was known.
        budget: The worst objective value that a plan may have, or None likewise.
        warnings: The run's warnings.
    """

    def __init__(self, folder: Path, find_ranges: Callable[[], None] | None = None) -> None:
        manifest = _read_manifest(folder)
        self.folder = folder
        self.report = folder / "report.html"
        self.status: str = manifest["status"]
        self.optimum: float | None = manifest.get("optimum")
        self.budget: float | None = manifest.get("budget")
        self.warnings: list[str] = manifest.get("warnings", [])
        self._manifest = manifest
        self._find_ranges = find_ranges

    @cached_property
    def alternatives(self) -> pd.DataFrame:
        """One row per plan by id, with the objective and then the axes. Row 0 is the optimum."""
        columns = ["objective", *self._axes]
        table = _read_numbers(self.folder / "alternatives.csv", len(columns))
        return table.set_axis(columns, axis="columns").set_axis(table.index.astype(int).rename("id"))

    @cached_property
    def ranges(self) -> pd.DataFrame:
        """The optimum, min and max of each axis. A result of ``run`` computes them when first asked."""
        path = self.folder / "ranges.csv"
        if not path.exists() and self._find_ranges:
            self._find_ranges()
        if not path.exists():
            raise InputError(f"{self.folder} holds no ranges. Run it again with ranges=True.")
        columns = ["optimum", "min", "max"]
        table = _read_numbers(path, len(columns))
        return table.set_axis(columns, axis="columns").set_axis(pd.Index(self._axes, name="axis"))

    def solution(self, id: int) -> pd.Series:
        """Every variable's value in one plan. For a model given as a file, zeros outside the axes are left out."""
        if id not in self.alternatives.index:
            raise InputError(f"{self.folder} has no plan {id!r}. The ids are in result.alternatives.index.")
        if self._notes:
            spellings = list(self._notes.names.in_file.values())
        else:
            spellings = [variable for axis in self._manifest["axes"] for variable in axis["variables"]]

        values = dict.fromkeys(spellings, 0.0)
        with (self.folder / "solutions" / f"{int(id)}.sol").open(encoding="utf-8") as lines:
            for line in lines:
                if line.strip() and not line.startswith("#"):
                    spelling, _, value = line.strip(" \n").rpartition(" ")
                    values[spelling] = float(value)
        return pd.Series({self._own(spelling): value for spelling, value in values.items()}, name=id, dtype=float)

    def load(self, id: int, model: object) -> None:
        """Puts one plan into the model that was run, as if it had been solved.

        Raises:
            InputError: The model has other variables, or the plan is infeasible in it or has another cost.
        """
        values = self.solution(id)
        offset, overrides = (self._notes.offset, self._notes.overrides) if self._notes else (0.0, None)
        objective = float(self.alternatives.iloc[:, 0].loc[id]) - offset
        adapter_for(model).load(Plan(values, objective, self._notes is not None, overrides))

    def __repr__(self) -> str:
        return f"{self._headline}\n{self.alternatives}\nReport: {self.report}"

    def _repr_html_(self) -> str:
        paragraphs = [self._headline, *(f"Warning: {text}" for text in self.warnings), f"Report: {self.report}"]
        text = "".join(f"<p>{html.escape(paragraph)}</p>" for paragraph in paragraphs)
        return f"<div>{text}{self.alternatives.to_html(max_rows=60, max_cols=20)}</div>"

    @property
    def _headline(self) -> str:
        if self.optimum is None:
            return f"A {self.status} run without an optimum. {self._manifest.get('error') or ''}".strip()
        found = sum(self.alternatives.index > 0)
        return f"Optimum {self.optimum:.10g}, budget {self.budget:.10g}, alternatives: {found} ({self.status})"

    @cached_property
    def _notes(self) -> Notes | None:
        model = self._manifest["model"]
        return Notes.beside(self.folder / (model.get("relativePath") or model["path"]))

    @cached_property
    def _axes(self) -> list[str]:
        """From run.json, since the CSV files mark names that look like formulas."""
        return [self._own(axis["name"]) for axis in self._manifest["axes"]]

    def _own(self, spelling: str) -> str:
        return self._notes.names.own(spelling) if self._notes else spelling


def _read_manifest(folder: Path) -> dict[str, Any]:
    path = folder / "run.json"
    try:
        manifest: dict[str, Any] = json.loads(path.read_text(encoding="utf-8"))
        version = int(manifest["formatVersion"])
    except OSError:
        raise InputError(f"{folder} is not a result folder: it has no run.json.") from None
    except (ValueError, KeyError, TypeError):
        raise InputError(f"{path} is damaged, or NearOpt did not write it.") from None
    if version > NEWEST_FORMAT:
        raise InputError(f"{path} has format {version}. Install a later NearOpt to open it.")
    return manifest


def _read_numbers(path: Path, columns: int) -> pd.DataFrame:
    """The rows by their first cell. A last row without its line end was cut off while being written."""
    content = path.read_bytes() if path.exists() else b""
    whole_rows = content[:content.rfind(b"\n") + 1]
    if not whole_rows:
        return pd.DataFrame(columns=range(columns), dtype=float)
    return pd.read_csv(io.BytesIO(whole_rows), index_col=0, float_precision="round_trip").astype(float)
