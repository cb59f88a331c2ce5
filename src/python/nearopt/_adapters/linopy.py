"""linopy, through its export by labels, which is many times as fast as the one with names."""

import itertools
from collections.abc import Collection
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np

from .._config import Config
from .._names import distinct
from .base import Adapter, Draft, NamedTerms
from .plan import Plan, check_limits

MASKED = -1
TERM = "_term"


class LinopyAdapter(Adapter):
    library = "linopy"

    def write(self, path: Path, config: Config) -> Draft:
        self.model.to_file(path, progress=False)
        has_ordered_sets = bool(list(getattr(self.model.variables, "sos", ())))
        return Draft(path, self.variables, config, is_shuffled=has_ordered_sets)

    def load(self, plan: Plan) -> None:
        plan.check_variables(self.variables.values())
        self.check_rows(plan)
        solution = self._by_label(plan)
        self._check_bounds(solution)
        plan.check_cost(_terms(self.model.objective.expression, solution).values)

        # The duals of an earlier solve belong to another plan.
        self.model.reset_solution()
        self.model.status = "ok"
        self.model.termination_condition = "optimal"
        self.model.objective.set_value(plan.objective)
        for _, family in self.model.variables.items():
            family.solution = _at(family.labels, solution)

    def check_rows(self, plan: Plan, skipped: Collection[str] = ()) -> None:
        solution = self._by_label(plan)
        for name, rows in self.model.constraints.items():
            if name not in skipped and not getattr(rows, "is_indicator", False):
                sides = rows.rhs.where(rows.labels != MASKED)
                lower, upper = sides.where(rows.sign != "<="), sides.where(rows.sign != ">=")
                _check_family(name, _terms(rows, solution), lower, upper)

    @cached_property
    def variables(self) -> dict[int, str]:
        """Names such as Generator-p[2030-01-01 00:00:00,wind], by label."""
        names: dict[int, str] = {}
        for name, family in self.model.variables.items():
            labels = family.labels
            dimensions = [[_text(key) for key in labels.get_index(dimension)] for dimension in labels.dims]
            for label, keys in zip(labels.values.ravel().tolist(), itertools.product(*dimensions)):
                if label != MASKED:
                    names[label] = _name(name, keys)
        return dict(zip(names, distinct(names.values())))

    def _linear_form(self, expression: Any) -> tuple[NamedTerms, float]:
        linear = 1 * expression
        if "_factor" in linear.vars.dims:
            raise ValueError
        terms = zip(linear.vars.values.ravel().tolist(), linear.coeffs.broadcast_like(linear.vars).values.ravel())
        named = [(self.variables[label], float(factor)) for label, factor in terms if label != MASKED]
        return [term for term in named if not np.isnan(term[1])], float(linear.const.sum())

    def _by_label(self, plan: Plan) -> Any:
        """An array of the values. Its last entry, which the label MASKED finds, is NaN."""
        solution = np.full(max(self.variables) + 2, np.nan)
        solution[list(self.variables)] = plan.values.reindex(list(self.variables.values()), fill_value=0.0)
        return solution

    def _check_bounds(self, solution: Any) -> None:
        for name, family in self.model.variables.items():
            lower = family.lower * 0 if family.attrs.get("semi_continuous") else family.lower
            _check_family(name, _at(family.labels, solution).expand_dims(TERM), lower, family.upper)


def _at(labels: Any, solution: Any) -> Any:
    return labels.copy(data=solution[labels.values])


def _terms(expression: Any, solution: Any) -> Any:
    """What each term comes to. A quadratic expression has two factors a term, of which one may be masked."""
    factors = _at(expression.vars, solution)
    if "_factor" in factors.dims:
        factors = factors.prod("_factor", min_count=1)
    return (expression.coeffs * factors).fillna(0.0)


def _check_family(name: str, terms: Any, lower: Any, upper: Any) -> None:
    """Checks the member that is the most off for its size. NaN is no limit."""
    total = terms.sum(TERM, skipna=False)
    size = abs(terms).reduce(np.max, TERM, initial=1.0)
    excess = np.fmax(lower - total, total - upper) / size
    if not (excess > 0).any():
        return
    worst = dict(zip(excess.dims, np.unravel_index(np.nanargmax(excess), excess.shape)))
    keys = [_text(excess.get_index(dimension)[position]) for dimension, position in worst.items()]
    least = lower.fillna(-np.inf).broadcast_like(excess).isel(worst)
    most = upper.fillna(np.inf).broadcast_like(excess).isel(worst)
    check_limits(_name(name, keys), terms.isel(worst).values, float(least), float(most))


def _name(family: str, keys: Collection[str]) -> str:
    return f"{family}[{','.join(keys)}]" if keys else family


def _text(key: Any) -> str:
    return ",".join(map(str, key)) if isinstance(key, tuple) else str(key)
