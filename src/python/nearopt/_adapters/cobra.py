"""cobrapy. Its solver splits each flux into a forward and a reverse part; here each reaction is one variable."""

from collections import defaultdict
from pathlib import Path
from typing import Any

import pandas as pd

from .._config import Config
from .._errors import InputError
from .base import Adapter, Draft, align
from .lp_writer import LpWriter, Terms

# How far a loaded value may move, as a share of max(1, value). The second is the command's own tolerance, for a
# plan that the model's stricter solver does not accept exactly.
LEEWAYS = (0.0, 1e-6)


class CobraAdapter(Adapter):
    library = "cobra"

    def __init__(self, model: Any) -> None:
        super().__init__(model)
        self._reverse_of = {reaction.id: reaction.reverse_id for reaction in model.reactions}

    def write(self, path: Path, config: Config) -> Draft:
        costs, constant = self._over_fluxes(self.model.objective)
        rows = [(row, *self._over_fluxes(row)) for row in self.model.constraints]
        used = set(costs).union(*(terms for _, terms, _ in rows))

        writer = LpWriter()
        for reaction in self.model.reactions:
            writer.add_variable(reaction.id, *reaction.bounds)
            if reaction.reverse_id in used:
                forward, reverse = reaction.forward_variable, reaction.reverse_variable
                writer.add_variable(reverse.name, reverse.lb, reverse.ub)
                writer.add_row({reaction.id: 1, reverse.name: 1}, forward.lb, forward.ub)
        for variable in self._added_variables():
            writer.add_variable(variable.name, variable.lb, variable.ub, variable.type != "continuous")

        for row, terms, shift in rows:
            lower, upper = (None if side is None else side - shift for side in (row.lb, row.ub))
            writer.add_row(terms, lower, upper)
        writer.set_objective(costs, constant, self.model.objective_direction == "max")
        return writer.write(path, config)

    def load(self, values: pd.Series, objective: float, has_zeros: bool) -> None:
        """cobrapy reads fluxes from its solver alone, so the model is solved with every variable held."""
        names = [*self._reverse_of, *(variable.name for variable in self._added_variables())]
        names += [name for name in self._reverse_of.values() if name in values.index]
        held = dict(zip(names, align(values, names, has_zeros)))
        for flux, reverse in self._reverse_of.items():
            held.setdefault(reverse, max(0.0, -held[flux]))
            held[flux] += held[reverse]

        if not any(self._solve_holding(held, leeway) for leeway in LEEWAYS):
            raise InputError("The plan is not feasible in this model. Load it into the model that was run.")

    def _solve_holding(self, held: dict[str, float], leeway: float) -> bool:
        bounds = [(variable, variable.lb, variable.ub) for variable in self.model.variables]
        try:
            for variable, _, _ in bounds:
                value = held[variable.name]
                room = leeway * max(1.0, abs(value)) if variable.type == "continuous" else 0.0
                variable.set_bounds(value - room, value + room)
            return bool(self.model.solver.optimize() == "optimal")
        finally:
            for variable, lower, upper in bounds:
                variable.set_bounds(lower, upper)

    def _added_variables(self) -> list[Any]:
        parts = {*self._reverse_of, *self._reverse_of.values()}
        return [variable for variable in self.model.variables if variable.name not in parts]

    def _over_fluxes(self, row: Any) -> tuple[Terms, float]:
        """The terms and the constant of a row or an objective, with each forward part as flux + reverse part."""
        if not row.is_Linear or getattr(row, "indicator_variable", None) is not None:
            raise InputError(f"'{row.name}' is not linear. Only linear cobrapy models can be run.")
        terms: dict[str, float] = defaultdict(float)
        constant = 0.0
        for symbol, factor in row.expression.expand().as_coefficients_dict().items():
            if symbol.is_Number:
                constant += float(symbol * factor)
                continue
            terms[symbol.name] += float(factor)
            if symbol.name in self._reverse_of:
                terms[self._reverse_of[symbol.name]] += float(factor)
        return {name: factor for name, factor in sorted(terms.items()) if factor}, constant
