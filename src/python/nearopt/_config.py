"""Turns keywords into the command's config. The command alone checks the keys and knows their defaults."""

import math
import os
import re
from collections.abc import Iterable, Mapping
from typing import Any

from ._errors import InputError
from ._names import Names

Config = dict[str, Any]

# The keys under it are a solver's own, such as mip_rel_gap.
VERBATIM_KEY = "options"

# The command would take these paths as relative to the config file, which is a temporary one.
PATH_KEYS = ("plugins", "library", "labels")


def from_keywords(keywords: Mapping[str, Any]) -> Config:
    """The keywords as JSON values under camel-case keys. None stands for a key that is not given."""
    given = {key: value for key, value in keywords.items() if value is not None}
    config: Config = _to_json(given, path=[])
    return config


def with_file_names(config: Config, names: Names) -> Config:
    """The config with its patterns, which users write against their own names, spelt as in the model file."""
    declared_axes = set(_declared_names(config))

    def translate(key: str, value: Any) -> Any:
        if isinstance(value, dict):
            return {inner: translate(inner.split(":")[-1], item) for inner, item in value.items()}
        if isinstance(value, list):
            return [translate(key, item) for item in value]
        if not isinstance(value, str):
            return value
        if key in ("explore", "fixed", "shared", "track", "sum", "cost", "except", "variables"):
            return names.variable_pattern(value)
        if key == "axis" and value not in declared_axes:
            return names.axis_pattern(value)
        if key == "groupBy":
            return names.regular_expression(value)
        return value

    translated: Config = translate("", config)
    return translated


def _declared_names(value: Any) -> Iterable[str]:
    if isinstance(value, dict):
        if isinstance(value.get("name"), str):
            yield value["name"]
        value = list(value.values())
    if isinstance(value, list):
        for item in value:
            yield from _declared_names(item)


def _to_json(value: Any, path: list[str]) -> Any:
    if hasattr(value, "tolist"):
        # A number or an array of NumPy or pandas.
        value = value.tolist()
    if isinstance(value, os.PathLike) or (isinstance(value, str) and path[-1] in PATH_KEYS):
        return os.path.abspath(value)
    if isinstance(value, Mapping):
        return _to_json_object(value, path)
    if isinstance(value, (set, frozenset)):
        # A set's order changes between sessions, which would make another experiment of the same call.
        value = sorted(value, key=str)
    if isinstance(value, Iterable) and not isinstance(value, str):
        return [_to_json(item, path) for item in value]
    if isinstance(value, float) and not math.isfinite(value):
        raise InputError(f"{':'.join(path)} is {value}. Give a finite number, or leave it out.")
    if value is None or isinstance(value, (str, int, float)):
        return value
    raise InputError(f"{':'.join(path)} has the type {type(value).__name__}. Give text, numbers, lists or dicts.")


def _to_json_object(entries: Mapping[Any, Any], path: list[str]) -> Config:
    converted: Config = {}
    for key, value in entries.items():
        # In a sweep, one key may reach through several levels, as in solver:time_limit.
        levels: list[str] = []
        for level in str(key).split(":"):
            levels.append(level if VERBATIM_KEY in path + levels else _camel_case(level))
        name = ":".join(levels)
        if name in converted:
            raise InputError(f"{name} is given twice. Keep one spelling.")
        converted[name] = _to_json(value, path + levels)
    return converted


def _camel_case(key: str) -> str:
    return re.sub("_([a-z])", lambda match: match[1].upper(), key)
