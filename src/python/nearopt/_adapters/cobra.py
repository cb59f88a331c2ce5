"""cobrapy. Its solver splits each flux into a forward and a reverse part; here each reaction is one variable."""

from collections import defaultdict
from pathlib import Path
from typing import Any

from .._config import Config
from .._errors import InputError
from .base import Adapter, Draft
from .lp_writer import LpWriter, Terms
from .plan import REMEDY, Plan, check_limits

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
            # The parts hold the reaction's bounds, and any that the user has set on them.
            forward, reverse = reaction.forward_variable, reaction.reverse_variable
            writer.add_variable(reaction.id, _minus(forward.lb, reverse.ub), _minus(forward.ub, reverse.lb))
            if reaction.reverse_id in used:
                writer.add_variable(reverse.name, reverse.lb, reverse.ub)
                writer.add_row({reaction.id: 1, reverse.name: 1}, forward.lb, forward.ub)
        for variable in self._added_variables():
            writer.add_variable(variable.name, variable.lb, variable.ub, variable.type != "continuous")

        for row, terms, shift in rows:
            writer.add_row(terms, _minus(row.lb, shift), _minus(row.ub, shift))
        writer.set_objective(costs, constant, self.model.objective_direction == "max")
        return writer.write(path, config)

    def load(self, plan: Plan) -> None:
        """cobrapy reads fluxes from its solver alone, so the model is solved with every variable held."""
        names = [*self._reverse_of, *(variable.name for variable in self._added_variables())]
        names += [name for name in self._reverse_of.values() if name in plan.values.index]
        values = plan.values_of(names)
        held = dict(values)
        for reaction in self.model.reactions:
            flux, forward, reverse = values[reaction.id], reaction.forward_variable, reaction.reverse_variable
            held.setdefault(reverse.name, max(reverse.lb or 0.0, (forward.lb or 0.0) - flux))
            held[forward.name] = flux + held[reverse.name]

        for variable in self.model.variables:
            check_limits(variable.name, [held[variable.name]], variable.lb, variable.ub)
        costs, constant = self._over_fluxes(self.model.objective)
        plan.check_cost([constant, *(cost * values.get(name, held[name]) for name, cost in costs.items())])
        if not any(self._solve_holding(held, leeway) for leeway in LEEWAYS):
            raise InputError(f"The plan is not feasible in this model. {REMEDY}")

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


def _minus(first: float | None, second: float | None) -> float | None:
    """None is no bound."""
    return None if first is None or second is None else first - second
