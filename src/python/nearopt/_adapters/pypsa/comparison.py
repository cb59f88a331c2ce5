"""Compares two linopy models part by part, of which one may have been solved."""

from typing import Any

import numpy as np

from ..linopy import MASKED

OBJECTIVE = "the objective"

# A solve drops the terms up to this size from its model.
LINOPY_ZERO = 1e-10


def differences(own: Any, built: Any) -> list[str]:
    """The names of the families of variables and rows that differ, and OBJECTIVE if that does."""
    names = []
    for first, second, content in [
        (own.variables, built.variables, _variable_content),
        (own.constraints, built.constraints, _row_content),
    ]:
        for name in sorted({*first, *second}):
            if name not in first or name not in second or not _are_equal(content(first[name]), content(second[name])):
                names.append(name)
    if not _are_equal(_objective_content(own.objective), _objective_content(built.objective)):
        names.append(OBJECTIVE)
    return names


def _are_equal(first: list[Any], second: list[Any]) -> bool:
    return all(np.array_equal(one, other) for one, other in zip(first, second))


def _variable_content(family: Any) -> list[Any]:
    used = family.labels.values != MASKED
    kind = repr(sorted(family.attrs.items()))
    return [kind, used, family.lower.values[used], family.upper.values[used]]


def _row_content(rows: Any) -> list[Any]:
    """Without what a solve drops: rows with no finite side, and terms of zero."""
    used = (rows.labels != MASKED) & np.isfinite(rows.rhs)
    terms = (abs(rows.coeffs) > LINOPY_ZERO) & (rows.vars != MASKED) & used
    parts = [rows.sign.where(used, ""), rows.rhs.where(used, 0), rows.vars.where(terms, 0), rows.coeffs.where(terms, 0)]
    return [part.values for part in parts]


def _objective_content(objective: Any) -> list[Any]:
    return [objective.sense, objective.expression.vars.values, objective.expression.coeffs.fillna(0).values]
