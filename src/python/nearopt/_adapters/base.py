"""What the client needs of a modelling library."""

from abc import ABC, abstractmethod
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path
from typing import Any, ClassVar

import pandas as pd

from .._config import Config
from .._errors import InputError


@dataclass(frozen=True)
class Draft:
    """An LP file whose variables are called x0, x1 and so on, and whose objective follows a line 'obj:'.

    Attributes:
        variables: The distinct name that the user knows each label by.
        config: The keys to run it with.
        offset: A constant that the run adds to the library's own objective.
        cycle_rows: The labels of rows that state a basis of a network's cycles, which differs between processes.
    """

    path: Path
    variables: dict[int, str]
    config: Config
    offset: float = 0.0
    cycle_rows: range = range(0)


class Adapter(ABC):
    library: ClassVar[str]

    def __init__(self, model: Any) -> None:
        self.model = model

    @abstractmethod
    def write(self, path: Path, config: Config) -> Draft:
        """Writes the model with its sense and its constant, and leaves it unchanged."""

    @abstractmethod
    def load(self, values: pd.Series, objective: float, has_zeros: bool) -> None:
        """Leaves the model as a solver would. Without has_zeros, a variable that has no value is zero."""


def align(values: pd.Series, variables: Collection[str], has_zeros: bool) -> list[float]:
    """The values in the order of a model's variables. Refuses a plan of another model."""
    remedy = "Load the plan into the model that was passed to nearopt.run."
    unknown = values.index.difference(list(variables))
    if len(unknown):
        raise InputError(f"The plan has a variable '{unknown[0]}', and the model has none. {remedy}")
    if has_zeros and len(values) < len(variables):
        missing = next(name for name in variables if name not in values.index)
        raise InputError(f"The model has a variable '{missing}', and the plan has none. {remedy}")
    aligned: list[float] = values.reindex(list(variables), fill_value=0.0).tolist()
    return aligned
