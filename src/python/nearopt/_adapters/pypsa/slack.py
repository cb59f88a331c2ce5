"""The keyword slack: a gap that is a share of the total cost, with all existing plant.

The total does not come from network.statistics, which leaves out fixed O&M and weighs periods by PyPSA's version.
"""

from dataclasses import replace
from typing import Any

from pypsa.descriptors import nominal_attrs

from ..._config import Config
from ..._errors import InputError
from ..base import Draft
from .history import SUNK_COST


def with_slack(draft: Draft, network: Any) -> Draft:
    config = _as_gap(draft.config)
    if isinstance(config.get("sweep"), dict):
        config["sweep"] = _as_gap(config["sweep"])
    if config == draft.config:
        return draft
    if getattr(network, "has_scenarios", False):
        raise InputError("slack is not defined for a network with scenarios. Give a gap.")
    return replace(draft, config=config, offset=_sunk_cost(network.model) + _fixed_plant_cost(network))


def _as_gap(keys: Config) -> Config:
    if "slack" in keys and ("gap" in keys or "absoluteGap" in keys):
        raise InputError("slack and a gap are both given. Keep one.")
    return {"gap" if key == "slack" else key: value for key, value in keys.items()}


def _sunk_cost(model: Any) -> float:
    """What the objective subtracts, if anything, for the extendable plant that exists."""
    return float(model.variables[SUNK_COST].lower) if SUNK_COST in model.variables else 0.0


def _fixed_plant_cost(network: Any) -> float:
    """What the objective would charge for the plant whose capacity is no variable."""
    model = network.model
    total = 0.0
    for name, capacity in nominal_attrs.items():
        component = network.components[name]
        assets = component.static
        if assets.empty:
            continue
        # From PyPSA 1.1 on, the cost has fixed O&M and may be an annuity.
        price = component.periodized_cost.to_series() if hasattr(component, "periodized_cost") else assets.capital_cost
        costs = price * assets[capacity] * _weight(network, component)
        family = f"{name}-{capacity}"
        chosen = model.variables[family].labels.to_series().index if family in model.variables else []
        total += costs[~costs.index.isin(chosen)].sum()
    return float(total)


def _weight(network: Any, component: Any) -> Any:
    """How often each asset is paid for: in every period of the model in which it stands, or else once."""
    if not network._multi_invest:
        return component.get_active_assets(list(network.investment_periods) or None)
    weights = network.investment_period_weightings.objective
    periods = {period for period, _ in network.model.parameters.snapshots.to_index()}
    return sum(component.get_active_assets(period) * weights[period] for period in sorted(periods))
