"""Pyomo, through its LP writer."""

import io
import itertools
import math
from pathlib import Path
from typing import Any

from pyomo.core import Constraint, Objective, Suffix, Var
from pyomo.repn import generate_standard_repn
from pyomo.repn.plugins.lp_writer import LPWriter

from .._config import Config
from .._errors import InputError
from .._names import distinct
from .base import Adapter, Draft, NamedTerms
from .plan import Plan, check_limits

# The writer states a constant as a multiple of this variable, which is none of the user's.
ONE = "ONE_VAR_CONSTANT"


class PyomoAdapter(Adapter):
    library = "pyomo"

    def write(self, path: Path, config: Config) -> Draft:
        if not self.model.is_constructed():
            raise InputError("The Pyomo model is abstract. Pass the result of its create_instance.")
        variables = self._variables()
        labels = {id(variable): f"x{label}" for label, variable in enumerate(variables.values())}
        rows = itertools.count()

        def label_of(component: Any) -> str:
            if component.ctype is Objective:
                return "obj"
            if component.ctype is not Var:
                return f"c{next(rows)}"
            if id(component) in labels:
                return labels[id(component)]
            if component.name == ONE:
                return ONE
            raise ValueError(f"The variable {component.name} is fixed in an ordered set, or not part of the model.")

        # Unlike model.write, this leaves no symbol map behind in the model.
        stream = io.StringIO()
        try:
            LPWriter().write(self.model, stream, labeler=label_of)
        except ValueError as error:
            raise InputError(f"Pyomo cannot write the model: {error}") from None

        text = stream.getvalue().replace(f"1 <= {ONE} <= 1", "").replace(f" {ONE}\n", "\n")
        path.write_text(text, encoding="utf-8")
        return Draft(path, dict(enumerate(variables)), config)

    def load(self, plan: Plan) -> None:
        variables = self._variables()
        if plan.is_whole:
            # The writer leaves out the variables that nothing uses, and a solver would not set them either.
            variables = {name: variable for name, variable in variables.items() if name in plan.values.index}
        values = plan.values_of(variables)

        by_id = {id(variable): values[name] for name, variable in variables.items()}
        for name, variable in variables.items():
            check_limits(name, [values[name]], variable.lb, variable.ub)
        for row in self.model.component_data_objects(Constraint, active=True):
            check_limits(row.name, _evaluated(row.body, by_id), row.lb, row.ub)
        for objective in self.model.component_data_objects(Objective, active=True):
            plan.check_cost(_evaluated(objective.expr, by_id))

        for name, variable in variables.items():
            variable.set_value(values[name], skip_validation=True)
        # Duals, slacks and reduced costs.
        for suffix in self.model.component_objects(Suffix):
            if suffix.import_enabled():
                suffix.clear()

    def _linear_form(self, expression: Any) -> tuple[NamedTerms, float]:
        is_indexed = getattr(expression, "is_indexed", bool)()
        form = generate_standard_repn(sum(expression.values()) if is_indexed else expression)
        if not form.is_linear():
            raise ValueError
        names = {id(variable): name for name, variable in self._variables().items()}
        terms = zip(form.linear_vars, form.linear_coefs)
        return [(names[id(variable)], float(factor)) for variable, factor in terms], float(form.constant)

    def _variables(self) -> dict[str, Any]:
        # A reference lists a variable a second time.
        free = {id(variable): variable for variable in self.model.component_data_objects(Var) if not variable.fixed}
        return dict(zip(distinct(variable.name for variable in free.values()), free.values()))


def _evaluated(expression: Any, by_id: dict[int, float]) -> list[float]:
    """What each term comes to. One that the model of the plan cannot have had is NaN."""
    form = generate_standard_repn(expression)
    products = [*zip(form.linear_coefs, zip(form.linear_vars)), *zip(form.quadratic_coefs, form.quadratic_vars)]
    terms = [factor * math.prod(by_id.get(id(part), math.nan) for part in parts) for factor, parts in products]
    return [*terms, form.constant if form.nonlinear_expr is None else math.nan]
