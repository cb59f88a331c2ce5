"""Pyomo, through its LP writer."""

import io
import itertools
from pathlib import Path
from typing import Any

import pandas as pd
from pyomo.core import Objective, Var
from pyomo.repn.plugins.lp_writer import LPWriter

from .._config import Config
from .._errors import InputError
from .._names import distinct
from .base import Adapter, Draft, align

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

    def load(self, values: pd.Series, objective: float, has_zeros: bool) -> None:
        variables = self._variables()
        if has_zeros:
            # The writer leaves out the variables that nothing uses, and a solver would not set them either.
            variables = {name: variable for name, variable in variables.items() if name in values.index}
        for variable, value in zip(variables.values(), align(values, variables, has_zeros)):
            variable.set_value(value, skip_validation=True)

    def _variables(self) -> dict[str, Any]:
        # A reference lists a variable a second time.
        free = {id(variable): variable for variable in self.model.component_data_objects(Var) if not variable.fixed}
        return dict(zip(distinct(variable.name for variable in free.values()), free.values()))
