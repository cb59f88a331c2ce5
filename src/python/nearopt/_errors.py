"""The command's exit codes as exceptions."""


class NearOptError(Exception):
    """Any failure. Raised as such for a fault in NearOpt, a plugin or the solver."""


class InputError(NearOptError, ValueError):
    """The model, a keyword or the folder is not usable."""


class NoOptimumError(NearOptError):
    """The model is infeasible or unbounded."""


class Interrupted(NearOptError):
    """The command was stopped from outside. Finished work is kept, and the same call continues it."""


BY_EXIT_CODE: dict[int, type[NearOptError]] = {2: InputError, 3: NoOptimumError, 130: Interrupted, 143: Interrupted}
