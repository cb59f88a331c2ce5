"""One adapter per modelling library. Each is imported only when a model of its library turns up."""

import importlib
import sys

from .._errors import InputError
from .base import Adapter, Draft
from .plan import Plan

__all__ = ["Adapter", "Draft", "Plan", "adapter_for"]

# The module and the class of each library's models, and the class of its adapter.
LIBRARIES = [
    ("pypsa", "Network", "PypsaAdapter"),
    ("linopy", "Model", "LinopyAdapter"),
    ("pyomo.core", "Block", "PyomoAdapter"),
    ("pulp", "LpProblem", "PulpAdapter"),
    ("cobra", "Model", "CobraAdapter"),
]


def adapter_for(model: object) -> Adapter:
    for module, model_class, adapter_class in LIBRARIES:
        if isinstance(model, getattr(sys.modules.get(module), model_class, ())):
            adapters = importlib.import_module(f"{__name__}.{module.split('.')[0]}")
            adapter: Adapter = getattr(adapters, adapter_class)(model)
            return adapter
    raise InputError(
        f"A {type(model).__name__} is not a PyPSA network or a linopy, Pyomo, PuLP or cobrapy model. "
        "Write it to an MPS or LP file, and run that."
    )
