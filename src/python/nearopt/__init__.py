"""Finds very different plans that cost little more than a model's optimum, by running the nearopt command."""

from ._errors import InputError, Interrupted, NearOptError, NoOptimumError
from ._result import Result
from ._run import run
from ._sweep import Sweep, open

__all__ = ["InputError", "Interrupted", "NearOptError", "NoOptimumError", "Result", "Sweep", "open", "run"]
