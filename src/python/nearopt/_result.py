"""A result folder as pandas objects."""

import html
import io
import json
from collections.abc import Callable, Iterable
from functools import cached_property
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import pandas as pd

from . import _command, _curves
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

    def __init__(self, folder: Path, execute: Callable[[str], None] | None = None) -> None:
        manifest = _read_manifest(folder)
        self.folder = folder
        self.report = folder / "report.html"
        self.status: str = manifest["status"]
        self.optimum: float | None = manifest.get("optimum")
        self.budget: float | None = manifest.get("budget")
        self.warnings: list[str] = manifest.get("warnings", [])
        self._manifest = manifest
        self._execute = execute

    @cached_property
    def alternatives(self) -> pd.DataFrame:
        """One row per plan by id, with the objective and then the axes. Row 0 is the optimum."""
        columns = ["objective", *self._axes]
        table = _read_numbers(self.folder / "alternatives.csv", len(columns))
        return table.set_axis(columns, axis="columns").set_axis(table.index.astype(int).rename("id"))

    @cached_property
    def ranges(self) -> pd.DataFrame:
        """The optimum, min and max of each axis. A result of ``run`` computes them when first asked."""
        path = self._computed("ranges")
        columns = ["optimum", "min", "max"]
        table = _read_numbers(path, len(columns))
        return table.set_axis(columns, axis="columns").set_axis(pd.Index(self._axes, name="axis"))

    @cached_property
    def curves(self) -> pd.DataFrame:
        """The axis, value and objective of each point. A result of ``run`` computes them when first asked."""
        table = pd.read_csv(self._computed("curves"), dtype={"axis": str}, keep_default_na=False,
                            float_precision="round_trip")
        spellings = [axis["name"] for axis in self._manifest["axes"]]
        own = {f"{mark}{spelling}": name for mark in ("'", "") for spelling, name in zip(spellings, self._axes)}
        return table.assign(axis=table["axis"].map(own)).astype({"value": float, "objective": float})

    @cached_property
    def fronts(self) -> pd.DataFrame:
        """The objective and the axes by search and level; empty unless the run had ``levels`` above 1."""
        table = _read_numbers(self.folder / "fronts.csv", 2 + len(self._axes))
        levels = [table.index.astype(int), table.iloc[:, 0].astype(int)]
        index = pd.MultiIndex.from_arrays(levels, names=["search", "level"])
        return table.iloc[:, 1:].set_axis(["objective", *self._axes], axis="columns").set_axis(index)

    @cached_property
    def tracked(self) -> pd.DataFrame:
        """One row per plan by id, with a column for each tracked quantity."""
        columns = [self._own(name) for name in self._manifest.get("tracked") or []]
        table = _read_numbers(self.folder / "tracked.csv", len(columns))
        return table.set_axis(columns, axis="columns").set_axis(table.index.astype(int).rename("id"))

    @cached_property
    def scenarios(self) -> pd.DataFrame:
        """One row per plan by id, with its objective in each scenario. It is empty for a run on one model."""
        columns = list(self._scenarios)
        table = _read_numbers(self.folder / "scenarios.csv", len(columns))
        return table.set_axis(columns, axis="columns").set_axis(table.index.astype(int).rename("id"))

    def plot(self, axes: Iterable[str] | None = None) -> Any:
        """A matplotlib figure of the curves, of all axes or of those named."""
        return _curves.plot(self.curves, self.optimum or 0.0, self._axes if axes is None else axes)

    def blend(self, *where: str, minimize: str | None = None, maximize: str | None = None,
              exact: bool = False) -> pd.Series:
        """Every variable's value in a verified plan that meets conditions such as ``"wind<=5000"``.

        It is a mix of the run's plans, or with ``exact`` the best of the whole model. ``attrs["objective"]`` holds
        its objective, and ``load`` takes it in place of an id.

        Raises:
            NoOptimumError: No such plan is within the budget.
        """
        flags = [f"--where={self._in_condition(condition)}" for condition in where]
        aims = {"minimize": minimize, "maximize": maximize}
        flags += [f"--{aim}={self._spelling(name)}" for aim, name in aims.items() if name is not None]
        with TemporaryDirectory() as scratch:
            path = Path(scratch, "blend.sol")
            _command.blend(self.folder, [*flags, *(["--exact"] if exact else []), "--out", str(path)])
            plan = self._read_solution(path, self._notes if not self._scenarios else None).rename("blend")
            plan.attrs["objective"] = float(path.read_text(encoding="utf-8").partition("\n")[0].split()[-1])
        return plan

    def solution(self, id: int, scenario: str | None = None) -> pd.Series:
        """Every variable's value in one plan. For a model given as a file, zeros outside the axes are left out."""
        if id not in self.alternatives.index:
            raise InputError(f"{self.folder} has no plan {id!r}. The ids are in result.alternatives.index.")
        notes = self._notes_of(scenario)
        folder = self.folder / "solutions" / ("" if scenario is None else str(scenario))
        return self._read_solution(folder / f"{int(id)}.sol", notes).rename(id)

    def _read_solution(self, path: Path, notes: Notes | None) -> pd.Series:
        if notes:
            spellings = list(notes.names.in_file.values())
        else:
            spellings = [variable for axis in self._manifest["axes"] for variable in axis["variables"]]

        values = dict.fromkeys(spellings, 0.0)
        with path.open(encoding="utf-8") as lines:
            for line in lines:
                if line.strip() and not line.startswith("#"):
                    spelling, _, value = line.strip(" \n").rpartition(" ")
                    values[spelling] = float(value)
        own = notes.names.own if notes else self._own
        return pd.Series({own(spelling): value for spelling, value in values.items()}, dtype=float)

    def load(self, id: int | pd.Series, model: object, scenario: str | None = None) -> None:
        """Puts one plan, or a blend, into the model that was run, as if it had been solved.

        A run on scenarios needs the name of the one that the model is, and loads only its own plans.

        Raises:
            InputError: The model has other variables, or the plan is infeasible in it or has another cost.
        """
        notes = self._notes_of(scenario)
        if isinstance(id, pd.Series):
            if self._scenarios:
                raise InputError("A blend of scenarios holds all of them, and fits no single model. Load a plan by id.")
            values, objective = id, id.attrs["objective"]
        else:
            values = self.solution(id, scenario)
            objectives = self.alternatives.iloc[:, 0] if scenario is None else self.scenarios[str(scenario)]
            objective = float(objectives.loc[id])
        offset, overrides = (notes.offset, notes.overrides) if notes else (0.0, None)
        adapter_for(model).load(Plan(values, objective - offset, notes is not None, overrides))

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
    def _scenarios(self) -> dict[str, Path]:
        """The model file of each, by name."""
        return {entry["name"]: self.folder / entry["relativePath"] for entry in self._manifest.get("scenarios") or []}

    def _notes_of(self, scenario: str | None) -> Notes | None:
        if scenario is None and not self._scenarios:
            return self._notes
        if scenario is None or str(scenario) not in self._scenarios:
            names = ", ".join(map(repr, self._scenarios))
            raise InputError(f"Give scenario, as one of {names}." if names else "This run has no scenarios.")
        return Notes.beside(self._scenarios[str(scenario)])

    @cached_property
    def _axes(self) -> list[str]:
        """From run.json, since the CSV files mark names that look like formulas."""
        return [self._own(axis["name"]) for axis in self._manifest["axes"]]

    def _computed(self, name: str) -> Path:
        """The table that the command of this name writes."""
        path = self.folder / f"{name}.csv"
        if not path.exists() and self._execute:
            self._execute(name)
        if not path.exists():
            raise InputError(f"{self.folder} holds no {name}. Run it again with {name}=True.")
        return path

    def _spelling(self, name: str) -> str:
        spellings = [*(axis["name"] for axis in self._manifest["axes"]), *(self._manifest.get("tracked") or [])]
        return next((spelling for spelling in spellings if self._own(spelling) == name), name)

    def _in_condition(self, condition: str) -> str:
        name, sign, number = condition.rpartition("=")
        bare = name.rstrip("<>=")
        return f"{self._spelling(bare.strip())}{name[len(bare):]}{sign}{number}"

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
