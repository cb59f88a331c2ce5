"""PuLP. Its own writers round to 12 digits, drop the constant and may add a variable to the problem."""

from collections import Counter
from pathlib import Path
from typing import Any

import pandas as pd
import pulp

from .._config import Config
from .._errors import InputError
from .base import Adapter, Draft, align
from .lp_writer import LpWriter, Terms

# PuLP leaves this variable in a problem that it solved with an empty row or objective.
PLACEHOLDER = "__dummy"


class PulpAdapter(Adapter):
    library = "pulp"

    def write(self, path: Path, config: Config) -> Draft:
        writer = LpWriter()
        for name, variable in self._variables().items():
            writer.add_variable(name, variable.lowBound, variable.upBound, variable.cat == pulp.LpInteger)

        for row in self._rows():
            lower = None if row.sense == pulp.LpConstraintLE else -row.constant
            upper = None if row.sense == pulp.LpConstraintGE else -row.constant
            writer.add_row(_terms(row), lower, upper)

        for kind, weights in self._ordered_sets():
            writer.add_ordered_set(kind, weights)

        objective = self.model.objective
        maximize = self.model.sense == pulp.LpMaximize
        if objective is None:
            writer.set_objective({}, 0, maximize)
        else:
            writer.set_objective(_terms(objective), objective.constant, maximize)
        return writer.write(path, config)

    def load(self, values: pd.Series, objective: float, has_zeros: bool) -> None:
        variables = self._variables()
        for variable, value in zip(variables.values(), align(values, variables, has_zeros)):
            variable.varValue = value
        self.model.assignStatus(pulp.LpStatusOptimal)

    def _variables(self) -> dict[str, Any]:
        variables = [variable for variable in self.model.variables() if variable.name != PLACEHOLDER]
        for name, count in Counter(variable.name for variable in variables).items():
            if count > 1:
                raise InputError(f"{count} variables are called '{name}'. Give each its own name.")
        return {variable.name: variable for variable in variables}

    def _rows(self) -> list[Any]:
        # A dict up to PuLP 3.3, and a method from then on.
        rows = self.model.constraints
        return list(rows() if callable(rows) else rows.values())

    def _ordered_sets(self) -> list[tuple[int, Terms]]:
        if hasattr(self.model, "sos1"):
            by_kind = {1: self.model.sos1, 2: self.model.sos2}
            return [(kind, _terms(members)) for kind, sets in by_kind.items() for members in sets.values()]
        if self.model.has_sos():
            raise InputError("PuLP 4 does not hand out its special ordered sets. Run the file from writeLP.")
        return []


def _terms(expression: Any) -> Terms:
    return {variable.name: factor for variable, factor in expression.items() if variable.name != PLACEHOLDER}
