"""What the client needs of a modelling library."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, ClassVar

from .._config import Config
from .._errors import InputError
from .plan import Plan

# Each is the name of a variable, and its coefficient.
NamedTerms = list[tuple[str, float]]


@dataclass(frozen=True)
class Draft:
    """An LP file whose variables are called x0, x1 and so on, and whose objective follows a line 'obj:'.

    Attributes:
        variables: The distinct name that the user knows each label by.
        config: The keys to run it with.
        offset: A constant that the run adds to the library's own objective.
        cycle_rows: The labels of rows that state a basis of a network's cycles, which differs between processes.
        is_shuffled: Whether the order of its rows, terms or sets differs between processes.
        overrides: The parts in which a network's model departs from its tables, if that is known.
        solved_optimum: What the user's own solve found, without the offset.
        labels: What its capacities are, as the rows of the table of the key labels.
        warnings: What the user should know about the choice of this model.
    """

    path: Path
    variables: dict[int, str]
    config: Config
    offset: float = 0.0
    cycle_rows: range = range(0)
    is_shuffled: bool = False
    overrides: list[str] | None = None
    solved_optimum: float | None = None
    labels: list[dict[str, Any]] | None = None
    warnings: list[str] = field(default_factory=list)


class Adapter(ABC):
    library: ClassVar[str]

    def __init__(self, model: Any) -> None:
        self.model = model

    @abstractmethod
    def write(self, path: Path, config: Config) -> Draft:
        """Writes the model with its sense and its constant, and leaves it unchanged."""

    @abstractmethod
    def load(self, plan: Plan) -> None:
        """Leaves the model as a solver would, without duals. A model that it refuses stays unchanged."""

    def terms_of(self, expression: Any, name: str) -> NamedTerms:
        """A linear expression of the library, summed over all its entries."""
        try:
            terms, constant = self._linear_form(expression)
        except (AttributeError, KeyError, TypeError, ValueError):
            raise InputError(f"'{name}' is not a linear expression over the variables of this model.") from None
        if constant != 0:
            raise InputError(f"'{name}' has the constant term {constant:g}. Leave it out.")
        return terms

    def _linear_form(self, expression: Any) -> tuple[NamedTerms, float]:
        """Its terms and its constant. Any error counts as an expression of another kind."""
        raise InputError(f"Expressions of {self.library} cannot be axes. Give the names of their variables.")
