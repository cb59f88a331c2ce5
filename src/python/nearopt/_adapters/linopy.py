"""linopy, through its export by labels, which is many times as fast as the one with names."""

import itertools
from pathlib import Path
from typing import Any

import pandas as pd

from .._config import Config
from .._names import distinct
from .base import Adapter, Draft, align

MASKED = -1


class LinopyAdapter(Adapter):
    library = "linopy"

    def write(self, path: Path, config: Config) -> Draft:
        self.model.to_file(path, progress=False)
        return Draft(path, self.variables(), config)

    def load(self, values: pd.Series, objective: float, has_zeros: bool) -> None:
        variables = self.variables()
        by_label = pd.Series(align(values, variables.values(), has_zeros), index=list(variables), dtype=float)

        # The duals of an earlier solve belong to another plan.
        self.model.reset_solution()
        self.model.status = "ok"
        self.model.termination_condition = "optimal"
        self.model.objective.set_value(objective)
        for _, family in self.model.variables.items():
            labels = family.labels
            solution = by_label.reindex(labels.values.ravel()).to_numpy()
            family.solution = labels.copy(data=solution.reshape(labels.shape))

    def variables(self) -> dict[int, str]:
        """Names such as Generator-p[2030-01-01 00:00:00,wind], by label."""
        names: dict[int, str] = {}
        for name, family in self.model.variables.items():
            labels = family.labels
            dimensions = [[_text(key) for key in labels.get_index(dimension)] for dimension in labels.dims]
            for label, keys in zip(labels.values.ravel().tolist(), itertools.product(*dimensions)):
                if label != MASKED:
                    names[label] = f"{name}[{','.join(keys)}]" if keys else name
        return dict(zip(names, distinct(names.values())))


def _text(key: Any) -> str:
    return ",".join(map(str, key)) if isinstance(key, tuple) else str(key)
