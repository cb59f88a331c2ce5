"""A sweep's folder, and opening a folder of either kind."""

import os
from collections.abc import Iterator, Mapping
from pathlib import Path

import pandas as pd

from ._result import Result


class Sweep(Mapping[str, Result]):
    """The runs of a sweep, by the names of their folders.

    Attributes:
        folder: The sweep's folder.
        report: The path of its ``report.html``.
    """

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.report = folder / "report.html"
        self._runs = sorted(manifest.parent.name for manifest in folder.glob("*/run.json"))

    @property
    def summary(self) -> pd.DataFrame:
        """One row per run, with the swept keys and the measures."""
        return pd.read_csv(self.folder / "summary.csv", index_col="folder", float_precision="round_trip")

    def __getitem__(self, name: str) -> Result:
        if name not in self._runs:
            raise KeyError(name)
        return Result(self.folder / name)

    def __iter__(self) -> Iterator[str]:
        return iter(self._runs)

    def __len__(self) -> int:
        return len(self._runs)

    def __repr__(self) -> str:
        return f"A sweep of the runs {', '.join(self)}\nReport: {self.report}"


def is_sweep(folder: Path) -> bool:
    return (folder / "sweep.json").exists()


def open(folder: str | os.PathLike[str]) -> Result | Sweep:
    """Reads a result folder, whether Python or the command wrote it. It runs nothing."""
    path = Path(folder).absolute()
    return Sweep(path) if is_sweep(path) else Result(path)
