"""Writes the table of the key labels for a model whose names the file spells otherwise."""

from pathlib import Path
from typing import Any

import pandas as pd

from . import _fingerprint
from ._errors import InputError
from ._names import Names


def as_text(labels: Any, names: Names | None) -> str:
    """The CSV text of a DataFrame or a list of dicts, with the variable in a column or as the index."""
    table = pd.DataFrame(labels)
    if "variable" not in table.columns:
        table = table.rename_axis("variable").reset_index()
    if "technology" not in table.columns:
        raise InputError("labels needs the column 'technology', and may have place, period and size.")
    if names:
        table["variable"] = [names.variable_pattern(str(name)) for name in table["variable"]]
    return str(table.to_csv(index=False))


def name_of(text: str) -> str:
    """By its content, so that it never replaces the table of an experiment that a folder holds."""
    return f"labels-{_fingerprint.of_text(text)}.csv"


def store(text: str, folder: Path) -> str:
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / name_of(text)
    path.write_text(text, encoding="utf-8")
    return str(path)
