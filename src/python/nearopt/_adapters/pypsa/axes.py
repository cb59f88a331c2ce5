"""A network's own axes: its extendable capacities, summed by component and carrier."""

import re
from collections import defaultdict
from fnmatch import fnmatchcase
from typing import Any

from ..._config import Config
from ..linopy import MASKED

CAPACITY = re.compile(r"(?P<component>\w+)-[pse]_nom")
Axes = dict[str, list[str]]


def with_axes(config: Config, network: Any, variables: dict[int, str]) -> Config:
    """Explores them by default, and spells out those that a key names."""
    axes = _capacities(network, variables)
    if "explore" not in config and axes:
        config = {**config, "explore": list(axes)}
    config = {key: _spelt_out(key, value, axes) for key, value in config.items()}
    if isinstance(config.get("sweep"), dict):
        config["sweep"] = {
            key: [_spelt_out(key, value, axes) for value in values] if isinstance(values, list) else values
            for key, values in config["sweep"].items()
        }
    return config


def _capacities(network: Any, variables: dict[int, str]) -> Axes:
    members: Axes = defaultdict(list)
    for name, family in network.model.variables.items():
        if not (match := CAPACITY.fullmatch(name)):
            continue
        component = match["component"]
        # A stochastic network lists each asset once per scenario.
        carriers = network.components[component].static.reindex(columns=["carrier"], fill_value="")["carrier"]
        carrier_of = dict(zip(carriers.index.get_level_values(-1), carriers))
        for asset, label in family.labels.to_series().items():
            if label != MASKED:
                members[f"{component} {carrier_of.get(asset, '')}".strip()].append(variables[label])
    return members


def _spelt_out(key: str, value: Any, axes: Axes) -> Any:
    if key not in ("explore", "track", "fixed", "sum"):
        return value
    entries = value if isinstance(value, list) else [value]
    spelt: list[Any] = []
    for entry in entries:
        names = _matching(entry, axes) if isinstance(entry, str) else []
        if isinstance(entry, dict):
            spelt.append({inner: _spelt_out(inner, item, axes) for inner, item in entry.items()})
        elif not names:
            spelt.append(entry)
        elif key in ("fixed", "sum"):
            spelt += [variable for name in names for variable in axes[name]]
        else:
            spelt += [{"name": name, "sum": axes[name]} for name in names]
    return value if spelt == entries else spelt


def _matching(pattern: str, axes: Axes) -> list[str]:
    """A pattern is of axes only if its first word is a component, so that '*wind*' still stands for variables."""
    if pattern in axes:
        return [pattern]
    component = pattern.partition(" ")[0]
    plain_brackets = pattern.replace("[", "[[]")
    return [name for name in axes if name.partition(" ")[0] == component and fnmatchcase(name, plain_brackets)]
