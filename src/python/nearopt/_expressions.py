"""Turns a modelling library's own expressions into entries of explore and track."""

from collections.abc import Mapping
from typing import Any

from ._adapters.base import Adapter

KEYS = ("explore", "track")
JSON_TYPES = (str, int, float, list, tuple, set, frozenset, dict, type(None))


def with_terms(keywords: Mapping[str, Any], adapter: Adapter) -> dict[str, Any]:
    """Each key may hold a dict of names and expressions, alone or among its other entries."""
    return {key: _entries(value, adapter) if key in KEYS else value for key, value in keywords.items()}


def _entries(value: Any, adapter: Adapter) -> Any:
    entries = value if isinstance(value, (list, tuple)) else [value]
    if not any(map(_holds_expressions, entries)):
        return value
    spelt = []
    for entry in entries:
        if _holds_expressions(entry):
            spelt += [_entry(str(name), expression, adapter) for name, expression in entry.items()]
        else:
            spelt.append(entry)
    return spelt


def _holds_expressions(entry: Any) -> bool:
    # PuLP's expressions are dicts of a kind, so the type itself must be asked.
    return type(entry) is dict and bool(entry) and not any(map(_is_plain, entry.values()))


def _is_plain(value: Any) -> bool:
    return type(value) in JSON_TYPES or type(value).__module__.partition(".")[0] in ("numpy", "pandas", "builtins")


def _entry(name: str, expression: Any, adapter: Adapter) -> dict[str, Any]:
    terms = adapter.terms_of(expression, name)
    return {"name": name, "terms": [{"variables": variable, "coefficient": factor} for variable, factor in terms]}
