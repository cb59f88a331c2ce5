"""Chooses between a network's own model and the one that its tables give now.

PyPSA does not record whether a difference comes from extra_functionality or from a later edit of the tables.
So the own model is kept, with a warning, unless it is plainly out of date.
"""

import copy
import re
from collections.abc import Iterator
from typing import Any

from . import history
from .comparison import OBJECTIVE, differences

# PyPSA's own limits on dispatch, which change their name when an asset is frozen or made extendable.
DISPATCH_LIMIT = re.compile(r"\w+-(fix|ext)-\w+-(lower|upper)")


class Choice:
    """Leaves the network unchanged.

    Attributes:
        options: Those of the network's last model.
        tables: A copy of the network, with a new model of those options.
        keeps_own_model: Whether the network has a model that is not out of date.
        overrides: The families of variables and rows in which a model that is kept departs from the tables.
    """

    def __init__(self, network: Any) -> None:
        self._network = network
        self._own = history.own_model(network)
        self.options = history.build_options(network)
        self.tables = _copy_without_model(network)
        history.create_model(self.tables, self.options)

        self._differences = [] if self._own is None else differences(self._own, self.tables.model)
        self.keeps_own_model = self._own is not None and not self._is_out_of_date()
        self.overrides = self._differences if self.keeps_own_model else []

    @property
    def replaces_own_model(self) -> bool:
        return self._own is not None and not self.keeps_own_model

    def warnings(self) -> Iterator[str]:
        remedy = "call network.optimize.create_model"
        if self.replaces_own_model and (additions := self._additions()):
            yield f"Leaving out {', '.join(additions)}. To keep them, {remedy} and add them again."
        if self._own is None or self._own.status == "initialized":
            return
        if self.overrides:
            yield (
                f"Using network.model, which differs from the tables in {', '.join(self.overrides)}. "
                f"If you have changed the tables since it was built, solve again or {remedy}."
            )
        # As after a rolling horizon, whose last window is all that the model holds.
        snapshots = self.options["snapshots"]
        if snapshots is not None and self._network.loads_t.p.drop(snapshots).fillna(0).any(axis=None):
            yield f"The last solve covered only {len(snapshots)} of the solved snapshots. For all, {remedy}."

    def _is_out_of_date(self) -> bool:
        if self._own.status == "initialized" or not self._differences:
            return False
        if history.is_left_by_mga(self._network) or self._has_other_assets():
            return True
        return self._has_other_costs() or (history.holds_plain_plan(self._own) and not self._additions())

    def _has_other_assets(self) -> bool:
        """As after adding a generator, or after iterated grid expansion, whose last model has its lines frozen."""
        own = self._own.variables
        return any(
            name not in own or not own[name].labels.coords.equals(family.labels.coords)
            for name, family in self.tables.model.variables.items()
            if name != history.SUNK_COST
        )

    def _has_other_costs(self) -> bool:
        """Whether just some of the costs differ. extra_functionality would add terms, or scale them all."""
        own, built = self._own.objective.expression, self.tables.model.objective.expression
        if set(self._differences) - {OBJECTIVE, history.SUNK_COST} or not own.vars.equals(built.vars):
            return False
        changed = (own.coeffs != built.coeffs).values[built.coeffs.fillna(0).values != 0]
        return bool(changed.any() and not changed.all())

    def _additions(self) -> list[str]:
        names = set(self._own.constraints) - set(self.tables.model.constraints)
        if history.is_left_by_mga(self._network):
            names.remove("budget")
        return sorted(name for name in names if not DISPATCH_LIMIT.fullmatch(name))


def _copy_without_model(network: Any) -> Any:
    """Network.copy would refuse a network that holds a solver."""
    twin = copy.deepcopy(network, memo={id(history.own_model(network)): None})
    # pandas drops this name when it copies the snapshots of several investment periods.
    twin.snapshots.name = network.snapshots.name
    return twin
