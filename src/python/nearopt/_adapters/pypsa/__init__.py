"""PyPSA: the linopy model that the user solved or built, with axes by carrier and a budget on the total cost."""

import sys
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..._config import Config
from ..base import Adapter, Draft, NamedTerms
from ..linopy import LinopyAdapter
from ..plan import Plan
from . import history
from .axes import labels_of, with_axes
from .choice import Choice
from .slack import with_slack

VOLTAGE_LAW = "Kirchhoff-Voltage-Law"


class PypsaAdapter(Adapter):
    library = "pypsa"

    def write(self, path: Path, config: Config) -> Draft:
        choice = Choice(self.model)
        if choice.replaces_own_model:
            print("building the model from the tables, since network.model is out of date", file=sys.stderr)

        # A solve tidies a model's rows. The one from the tables is the same file before and after.
        network = self.model if choice.overrides else choice.tables
        model = network.model
        draft = LinopyAdapter(model).write(path, config)
        draft = replace(
            draft,
            config=with_axes(config, network, draft.variables),
            labels=labels_of(network, draft.variables) if "by" in config and "labels" not in config else None,
            cycle_rows=range(*model.constraints[VOLTAGE_LAW].range) if VOLTAGE_LAW in model.constraints else range(0),
            # PyPSA takes the losses of lines and of transformers in the order of a set.
            is_shuffled=draft.is_shuffled or "Transformer-loss" in model.variables,
            overrides=choice.overrides,
            solved_optimum=history.solved_optimum(self.model),
            warnings=list(choice.warnings()),
        )
        return with_slack(draft, network)

    def _linear_form(self, expression: Any) -> tuple[NamedTerms, float]:
        return LinopyAdapter(expression.model)._linear_form(expression)

    def load(self, plan: Plan) -> None:
        network = self.model
        choice = Choice(network)
        solved_optimum = history.solved_optimum(network)
        if not choice.keeps_own_model:
            # A plan of another network is refused before anything changes.
            LinopyAdapter(choice.tables.model).load(plan)
            history.create_model(network, choice.options)
        elif choice.overrides and plan.overrides is not None:
            # The model does not follow the tables, which may since have been given other weather, say.
            LinopyAdapter(choice.tables.model).check_rows(plan, skipped=plan.overrides)

        LinopyAdapter(network.model).load(plan)
        _drop_shadow_prices(network)
        network.optimize.assign_solution()
        network.optimize.post_processing()
        history.record_load(network, solved_optimum, is_plain=not choice.overrides)


def _drop_shadow_prices(network: Any) -> None:
    """Those of an earlier solve belong to another plan."""
    for name in network.all_components:
        series = network.components[name].dynamic
        for attribute in list(series):
            if attribute == "marginal_price" or attribute.startswith("mu_"):
                series[attribute] = series[attribute].iloc[:, :0].copy()
    network.components["GlobalConstraint"].static["mu"] = float("nan")
