"""PuLP. Its own writers round to 12 digits, drop the constant and may add a variable to the problem."""

from collections import Counter
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pulp

from .._config import Config
from .._errors import InputError
from .base import Adapter, Draft, NamedTerms
from .lp_writer import LpWriter, Terms
from .plan import Plan, check_limits

# PuLP leaves this variable in a problem that it solved with an empty row or objective.
PLACEHOLDER = "__dummy"


class PulpAdapter(Adapter):
    library = "pulp"

    def write(self, path: Path, config: Config) -> Draft:
        writer = LpWriter()
        for name, variable in self._variables().items():
            writer.add_variable(name, variable.lowBound, variable.upBound, variable.cat == pulp.LpInteger)

        for row in self._rows():
            writer.add_row(_terms(row), *_sides(row))

        for kind, members in self._ordered_sets():
            writer.add_ordered_set(kind, _terms(members))

        objective = self.model.objective
        maximize = self.model.sense == pulp.LpMaximize
        if objective is None:
            writer.set_objective({}, 0, maximize)
        else:
            writer.set_objective(_terms(objective), objective.constant, maximize)
        return writer.write(path, config)

    def load(self, plan: Plan) -> None:
        variables = self._variables()
        values = plan.values_of(variables)
        for name, variable in variables.items():
            check_limits(name, [values[name]], variable.lowBound, variable.upBound)
        for number, row in enumerate(self._rows(), start=1):
            check_limits(row.name or f"row {number}", _evaluated(row, values), *_sides(row))
        if (objective := self.model.objective) is not None:
            plan.check_cost([objective.constant, *_evaluated(objective, values)])

        for name, variable in variables.items():
            variable.varValue = values[name]
            variable.dj = None
        for row in self._rows():
            row.pi = row.slack = None
        self.model.assignStatus(pulp.LpStatusOptimal)

    def _linear_form(self, expression: Any) -> tuple[NamedTerms, float]:
        linear = pulp.lpSum([expression])
        return list(_terms(linear).items()), linear.constant

    def _variables(self) -> dict[str, Any]:
        # PuLP does not list a variable that is only in an ordered set.
        members = [variable for _, weights in self._ordered_sets() for variable in weights]
        by_id = {id(variable): variable for variable in [*self.model.variables(), *members]}
        variables = [variable for variable in by_id.values() if variable.name != PLACEHOLDER]
        for name, count in Counter(variable.name for variable in variables).items():
            if count > 1:
                raise InputError(f"{count} variables are called '{name}'. Give each its own name.")
        return {variable.name: variable for variable in variables}

    def _rows(self) -> list[Any]:
        # A dict up to PuLP 3.3, and a method from then on.
        rows = self.model.constraints
        return list(rows() if callable(rows) else rows.values())

    def _ordered_sets(self) -> list[tuple[int, Any]]:
        if hasattr(self.model, "sos1"):
            by_kind = {1: self.model.sos1, 2: self.model.sos2}
            return [(kind, members) for kind, sets in by_kind.items() for members in sets.values()]
        if self.model.has_sos():
            raise InputError("PuLP 4 does not hand out its special ordered sets. Run the file from writeLP.")
        return []


def _sides(row: Any) -> tuple[float | None, float | None]:
    lower = None if row.sense == pulp.LpConstraintLE else -row.constant
    upper = None if row.sense == pulp.LpConstraintGE else -row.constant
    return lower, upper


def _evaluated(expression: Any, values: Mapping[str, float]) -> list[float]:
    return [factor * values[name] for name, factor in _terms(expression).items()]


def _terms(expression: Any) -> Terms:
    return {variable.name: factor for variable, factor in expression.items() if variable.name != PLACEHOLDER}
