"""A network's own axes: its extendable capacities, summed by component and carrier."""

import re
from collections import defaultdict
from collections.abc import Iterator
from fnmatch import fnmatchcase
from typing import Any

from ..._config import Config
from ..linopy import MASKED

CAPACITY = re.compile(r"(?P<component>\w+)-[pse]_nom")
Axes = dict[str, list[str]]


def with_axes(config: Config, network: Any, variables: dict[int, str]) -> Config:
    """Explores them by default, and spells out those that a key names."""
    axes = _capacities(network, variables)
    if axes and not config.keys() & {"explore", "by", "labels"}:
        config = {**config, "explore": list(axes)}
    config = {key: _spelt_out(key, value, axes) for key, value in config.items()}
    if isinstance(config.get("sweep"), dict):
        config["sweep"] = {
            key: [_spelt_out(key, value, axes) for value in values] if isinstance(values, list) else values
            for key, values in config["sweep"].items()
        }
    return config


def labels_of(network: Any, variables: dict[int, str]) -> list[dict[str, Any]]:
    """A line or a direct-current link counts by its length, so that its axis is a volume."""
    return [
        {
            "variable": variable,
            "technology": technology,
            "place": asset.get("bus") or asset.get("bus0", ""),
            "period": int(asset.get("build_year") or 0) or "",
            "size": asset.get("length") if asset.get("length", 0) > 0 else 1,
        }
        for technology, variable, asset in _assets(network, variables)
    ]


def _capacities(network: Any, variables: dict[int, str]) -> Axes:
    members: Axes = defaultdict(list)
    for technology, variable, _ in _assets(network, variables):
        members[technology].append(variable)
    return members


def _assets(network: Any, variables: dict[int, str]) -> Iterator[tuple[str, str, dict[str, Any]]]:
    """The technology, the variable and the attributes of each extendable asset."""
    for name, family in network.model.variables.items():
        if not (match := CAPACITY.fullmatch(name)):
            continue
        component = match["component"]
        # A stochastic network lists each asset once per scenario.
        table = network.components[component].static
        attributes = dict(zip(table.index.get_level_values(-1), table.to_dict("records")))
        for asset, label in family.labels.to_series().items():
            if label != MASKED:
                own = attributes.get(asset, {})
                yield f"{component} {own.get('carrier', '')}".strip(), variables[label], own


def _spelt_out(key: str, value: Any, axes: Axes) -> Any:
    if key not in ("explore", "track", "fixed", "sum", "cost"):
        return value
    entries = value if isinstance(value, list) else [value]
    spelt: list[Any] = []
    for entry in entries:
        names = _matching(entry, axes) if isinstance(entry, str) else []
        if isinstance(entry, dict):
            spelt.append({inner: _spelt_out(inner, item, axes) for inner, item in entry.items()})
        elif not names:
            spelt.append(entry)
        elif key in ("fixed", "sum", "cost"):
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
