"""PyPSA: the network's linopy model, with axes by carrier and the budget of optimize_mga."""

import copy
import inspect
import re
import warnings
from collections import defaultdict
from dataclasses import replace
from pathlib import Path
from typing import Any

import pandas as pd

from .._config import Config
from .._errors import InputError
from .base import Adapter, Draft
from .linopy import MASKED, LinopyAdapter

CAPACITY = re.compile(r"(?P<component>\w+)-[pse]_nom")
SHADOW_PRICE = re.compile(r"marginal_price|mu_\w+")

# Fixed at the capital cost of the extendable plant that exists, which PyPSA subtracts from its objective.
SUNK_COST = "objective_constant"
VOLTAGE_LAW = "Kirchhoff-Voltage-Law"


class PypsaAdapter(Adapter):
    library = "pypsa"

    def write(self, path: Path, config: Config) -> Draft:
        rebuilt = self._rebuilt_copy()
        network = self.model if self._keeps_own_model(rebuilt.model) else rebuilt
        draft = LinopyAdapter(network.model).write(path, config)
        draft = replace(draft, cycle_rows=_cycle_rows(network.model))

        config = dict(config)
        if "explore" not in config and (axes := _capacity_axes(network, draft.variables)):
            config["explore"] = axes
        if "slack" not in config:
            return replace(draft, config=config)

        # optimize_mga takes a share of the total cost, with all existing plant.
        if "gap" in config or "absoluteGap" in config:
            raise InputError("slack and a gap are both given. Keep one.")
        if getattr(network, "has_scenarios", False):
            raise InputError("slack is not defined for a network with scenarios. Give a gap.")
        config["gap"] = config.pop("slack")
        offset = _installed_cost(network)
        if SUNK_COST not in network.model.variables:
            offset -= rebuilt.objective_constant
        return replace(draft, config=config, offset=float(offset))

    def load(self, values: pd.Series, objective: float, has_zeros: bool) -> None:
        network = self.model
        own = self._own_model()
        if own is None or not self._fits(own, values):
            # A plan of another network is refused before anything changes.
            LinopyAdapter(self._rebuilt_copy().model).load(values, objective, has_zeros)
            _create_model(network)
        LinopyAdapter(network.model).load(values, objective, has_zeros)
        _drop_shadow_prices(network)
        network.optimize.assign_solution()
        network.optimize.post_processing()

    @staticmethod
    def _fits(model: Any, values: pd.Series) -> bool:
        return set(LinopyAdapter(model).variables().values()) == set(values.index)

    def _own_model(self) -> Any:
        # The public property logs a warning when there is none.
        return self.model._model

    def _rebuilt_copy(self) -> Any:
        """Building changes a network. Network.copy would refuse one that holds a solver, so the model is left out."""
        network = copy.deepcopy(self.model, memo={id(self._own_model()): None})
        # pandas drops this name when it copies the snapshots of several investment periods.
        network.snapshots.name = self.model.snapshots.name
        _create_model(network)
        return network

    def _keeps_own_model(self, rebuilt: Any) -> bool:
        """Whether the network's model says more than its tables. A solved one may well be out of date."""
        own = self._own_model()
        if own is None:
            return False
        if own.status == "initialized":
            return True

        additions = sorted({*own.variables, *own.constraints} - {*rebuilt.variables, *rebuilt.constraints})
        if "budget" in additions and "slack" in self.model.meta:
            # optimize_mga has replaced its objective.
            additions.remove("budget")
            if additions:
                warnings.warn(f"Leaving out {', '.join(additions)}. Create the model again and add them to keep them.")
            return False
        if additions:
            warnings.warn(f"Using network.model, which adds {', '.join(additions)}. It lacks any later changes.")
        return bool(additions)


def _create_model(network: Any) -> None:
    options = {"multi_investment_periods": not network.investment_periods.empty}
    if "include_objective_constant" in inspect.signature(network.optimize.create_model).parameters:
        options["include_objective_constant"] = True
    network.optimize.create_model(**options)


def _cycle_rows(model: Any) -> range:
    if VOLTAGE_LAW not in model.constraints:
        return range(0)
    return range(*model.constraints[VOLTAGE_LAW].range)


def _capacity_axes(network: Any, variables: dict[int, str]) -> list[Config]:
    members: dict[str, list[str]] = defaultdict(list)
    for name, family in network.model.variables.items():
        if not (match := CAPACITY.fullmatch(name)):
            continue
        component = match["component"]
        # A stochastic network lists each asset once per scenario.
        carriers = network.components[component].static.reindex(columns=["carrier"], fill_value="")["carrier"]
        carrier_of = dict(zip(carriers.index.get_level_values(-1), carriers))
        for asset, label in family.labels.to_series().items():
            if label != MASKED:
                members[f"{component} {carrier_of[asset]}".strip()].append(variables[label])
    return [{"name": axis, "sum": capacities} for axis, capacities in members.items()]


def _installed_cost(network: Any) -> float:
    cost = network.statistics.installed_capex().sum()
    if network._multi_invest:
        cost = (cost * network.investment_period_weightings.objective).sum()
    return float(cost)


def _drop_shadow_prices(network: Any) -> None:
    """Those of an earlier solve belong to another plan."""
    for name in network.all_components:
        series = network.components[name].dynamic
        for attribute in filter(SHADOW_PRICE.fullmatch, list(series)):
            series[attribute] = series[attribute].iloc[:, :0].copy()
    network.components["GlobalConstraint"].static["mu"] = float("nan")
