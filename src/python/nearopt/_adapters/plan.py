"""A plan on its way back into a model, and the checks that refuse another model."""

import math
from collections.abc import Collection
from dataclasses import dataclass

import pandas as pd

from .._errors import InputError

# As a share of max(1, the largest term). Ten times the command's own, since a library may state a row differently.
TOLERANCE = 1e-5
REMEDY = "Load the plan into the model that was passed to nearopt.run, with the same data."


@dataclass(frozen=True)
class Plan:
    """One solution by variable names.

    Attributes:
        objective: In the library's own terms.
        is_whole: Whether the client wrote the model. The plan of another file lacks its zeros, and maybe a constant.
        overrides: As in the run's draft.
    """

    values: pd.Series
    objective: float
    is_whole: bool
    overrides: list[str] | None

    def values_of(self, variables: Collection[str]) -> dict[str, float]:
        self.check_variables(variables)
        return dict(zip(variables, self.values.reindex(list(variables), fill_value=0.0).tolist()))

    def check_variables(self, variables: Collection[str]) -> None:
        unknown = self.values.index.difference(list(variables))
        if len(unknown):
            raise InputError(f"The plan has a variable '{unknown[0]}', and the model has none. {REMEDY}")
        if self.is_whole and len(self.values) < len(variables):
            missing = next(name for name in variables if name not in self.values.index)
            raise InputError(f"The model has a variable '{missing}', and the plan has none. {REMEDY}")

    def check_cost(self, terms: Collection[float]) -> None:
        """Refuses a model in which the plan's cost, the sum of the terms, is not what the run found."""
        if self.is_whole and not _is_within(terms, self.objective, self.objective):
            costs = f"The plan's objective is {self.objective:.10g}, but {sum(terms):.10g} in this model."
            raise InputError(f"{costs} {REMEDY}")


def check_limits(name: str, terms: Collection[float], lower: float | None, upper: float | None) -> None:
    """Refuses a model whose row or variable of this name the plan breaks. None is no limit."""
    least = -math.inf if lower is None else lower
    most = math.inf if upper is None else upper
    if not _is_within(terms, least, most):
        limits = f"{sum(terms):.10g} is not between {least:.10g} and {most:.10g}"
        raise InputError(f"The plan breaks '{name}' in this model: {limits}. {REMEDY}")


def _is_within(terms: Collection[float], least: float, most: float) -> bool:
    room = TOLERANCE * max(1.0, max(map(abs, terms), default=0.0))
    return least - room <= sum(terms) <= most + room
