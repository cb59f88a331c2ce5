"""What a network remembers of its last solve. PyPSA keeps most of that in private attributes."""

import inspect
import math
import re
import warnings
from typing import Any

# Fixed at the capital cost of the extendable plant that exists, which PyPSA subtracts from its objective.
SUNK_COST = "objective_constant"
TANGENT = re.compile(r"\w+-loss_tangents-(?P<number>\d+)-")

# What load leaves in network.meta, which is exported with the network, and in the model, which a new one replaces.
LOADED_PLAN = "nearopt"
PLAIN_PLAN = "nearopt_plain_plan"


def own_model(network: Any) -> Any:
    # The public property logs a warning when there is none.
    return network._model


def build_options(network: Any) -> dict[str, Any]:
    """The keywords with which the network's last model was created. One that had none gets all its periods."""
    own = own_model(network)
    if own is None and not network.is_solved:
        return {"multi_investment_periods": not network.investment_periods.empty, "include_objective_constant": True}

    options = {
        "multi_investment_periods": bool(network._multi_invest),
        "linearized_unit_commitment": bool(network._linearized_uc),
        "committable_big_m": getattr(network, "_committable_big_m", None),
        "include_objective_constant": network._objective_constant != 0 or _has_frozen_lines(network),
    }
    if own is not None:
        options |= {"snapshots": _snapshots(network), "transmission_losses": _losses(own)}
    return options


def create_model(network: Any, options: dict[str, Any]) -> None:
    known = inspect.signature(network.optimize.create_model).parameters
    # The user has already heard of any option that is deprecated.
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", FutureWarning)
        network.optimize.create_model(**{key: value for key, value in options.items() if key in known})


def is_left_by_mga(network: Any) -> bool:
    """optimize_mga replaces the objective, and leaves its value in network.objective."""
    own = own_model(network)
    return "slack" in network.meta and (own is None or "budget" in own.constraints)


def solved_optimum(network: Any) -> float | None:
    """The least cost that the user's last solve found, also once a loaded plan has replaced network.objective."""
    own = own_model(network)
    if not network.is_solved or is_left_by_mga(network) or (own is not None and own.status != "ok"):
        return None
    loaded = network.meta.get(LOADED_PLAN, {})
    holds_plan = loaded.get("objective") == network.objective
    optimum: float | None = loaded["solved_optimum"] if holds_plan else network.objective
    return optimum


def holds_plain_plan(model: Any) -> bool:
    """Whether the model holds a loaded plan, and said no more than the tables when that was loaded."""
    return bool(model.parameters.attrs.get(PLAIN_PLAN, math.nan) == model.objective.value)


def record_load(network: Any, solved_optimum: float | None, is_plain: bool) -> None:
    network.meta[LOADED_PLAN] = {"objective": network.objective, "solved_optimum": solved_optimum}
    network.model.parameters.attrs[PLAIN_PLAN] = network.objective if is_plain else math.nan


def _snapshots(network: Any) -> Any:
    """None stands for all, also where the network has since been given other snapshots."""
    solved = own_model(network).parameters.snapshots.to_index()
    is_solved = network.snapshots.isin(list(solved))
    return network.snapshots[is_solved] if is_solved.sum() == len(solved) < len(is_solved) else None


def _losses(model: Any) -> int | bool:
    """The number of tangents, or True for secants."""
    numbers = [int(match["number"]) for match in map(TANGENT.match, model.constraints) if match]
    return max(numbers, default="Line-loss" in model.variables or "Transformer-loss" in model.variables)


def _has_frozen_lines(network: Any) -> bool:
    """Iterated grid expansion ends so, and leaves the existing lines out of network.objective."""
    own = own_model(network)
    return own is not None and "Line-s_nom" not in own.variables and bool(network.lines.s_nom_extendable.any())
