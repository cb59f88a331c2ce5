"""Writes the model, chooses the result folder and runs the command."""

import json
import math
import os
import warnings
from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, overload

import pandas as pd

from . import _fingerprint, _labels, _model_file, _scenarios
from ._adapters import Draft, adapter_for
from ._command import Job
from ._config import Config, from_keywords, with_file_names
from ._errors import InputError
from ._expressions import with_terms
from ._result import Result
from ._sweep import Sweep, is_sweep

Folder = str | os.PathLike[str] | None

# Changing these extends a run, so they have no part in the name of its folder.
EXTENDING_KEYS = ("alternatives", "patience", "ranges", "curves", "levels", "spacing", "audit", "workers",
                  "solver:timeLimit")

# Two solves of one MILP may each end 1e-4 from its optimum, which is the solvers' default gap.
SAME_OPTIMUM = 2e-4


@overload
def run(model: object, *, out: Folder = None, overwrite: bool = False, sweep: None = None, **config: Any) -> Result:
    ...


@overload
def run(
    model: object, *, out: Folder = None, overwrite: bool = False, sweep: Mapping[str, Any], **config: Any
) -> Sweep:
    ...


def run(model: object, *, out: Folder = None, overwrite: bool = False, **config: Any) -> Result | Sweep:
    """Finds alternatives, and leaves the model unchanged. After an interruption, the same call continues.

    Args:
        model: A PyPSA network; a linopy, Pyomo, PuLP or cobrapy model; or the path of a model or config file.
            A dict of names and models gives plans that are near-optimal in each of these scenarios.
        out: The result folder. By default each experiment gets its own under ``results``.
        overwrite: Starts afresh in a folder that holds results.
        config: The config's keys, in snake case or as they are, such as ``gap``, ``alternatives`` and ``explore``.
            A PyPSA network also takes ``slack``, a gap that is a share of its total cost. ``explore`` and
            ``track`` also take a dict of names and the model's own expressions, and ``labels`` a DataFrame.

    Raises:
        InputError: The model, a keyword or the folder is not usable.
        NoOptimumError: The model is infeasible or unbounded.
        NearOptError: The command failed or was stopped.
    """
    has_table = isinstance(config.get("labels"), (pd.DataFrame, list))
    table = config.pop("labels") if has_table else None
    try:
        if isinstance(model, (str, os.PathLike)):
            return _run_file(Path(model).absolute(), from_keywords(config), table, out, overwrite)
        if isinstance(model, Mapping):
            return _run_scenarios(model, config, table, out, overwrite)
        return _run_model(model, config, table, out, overwrite)
    except OSError as error:
        raise InputError(f"Cannot use {error.filename or 'the disk'}: {error.strerror}.") from None


def _run_file(source: Path, keys: Config, table: Any, out: Folder, overwrite: bool) -> Result | Sweep:
    labels = None if table is None else _labels.as_text(table, names=None)
    folder = _folder(out, source.name.split(".")[0], _fingerprint.of_file(source), keys, labels)
    job = Job(source, _with_labels(keys, labels, folder), folder)
    job.execute("run", overwrite)
    return _result_of(job)


def _run_model(model: object, keywords: Config, table: Any, out: Folder, overwrite: bool) -> Result | Sweep:
    adapter = adapter_for(model)
    keys = from_keywords(with_terms(keywords, adapter))
    with TemporaryDirectory() as scratch:
        draft = adapter.write(Path(scratch, "draft.lp"), keys if table is None else {**keys, "labels": None})
        _warn(draft.warnings)
        named = Path(scratch, "named.lp")
        notes = _model_file.write_named(draft, named)
        config = with_file_names(draft.config, notes.names)
        fingerprint = _fingerprint.of_model(named, draft.cycle_rows, draft.is_shuffled)
        table = draft.labels if table is None else table
        labels = None if table is None else _labels.as_text(table, notes.names)
        folder = _folder(out, adapter.library, fingerprint, config, labels)

        # Named by its content, so that it never replaces the model of an experiment that the folder holds.
        model_file = folder / f"model-{fingerprint}.lp"
        is_new = not model_file.exists()
        if is_new:
            _model_file.store(named, notes, model_file)

    job = Job(model_file, _with_labels(config, labels, folder), folder)
    try:
        job.execute("run", overwrite)
    except InputError:
        if is_new and not _model_file.is_in_use(model_file):
            _model_file.remove(model_file)
        raise
    if overwrite:
        for replaced in set(folder.glob(f"model-{'[0-9a-f]' * _fingerprint.LENGTH}.lp")) - {model_file}:
            _model_file.remove(replaced)

    result = _result_of(job)
    doubts = _other_optima(draft, result)
    _warn(doubts)
    if isinstance(result, Result):
        result.warnings[:0] = doubts + draft.warnings
    return result


def _run_scenarios(
    models: Mapping[Any, object], keywords: Config, table: Any, out: Folder, overwrite: bool
) -> Result | Sweep:
    with TemporaryDirectory() as scratch:
        scenarios, config = _scenarios.write(models, keywords, Path(scratch))
        drafts = [scenario.written[0] for scenario in scenarios if scenario.written]
        _warn([warning for draft in drafts for warning in draft.warnings])
        names = None
        if first := scenarios[0].written:
            table, names = first[0].labels if table is None else table, first[1].names
        labels = None if table is None else _labels.as_text(table, names)
        fingerprint = json.dumps([[scenario.name, scenario.fingerprint] for scenario in scenarios])
        folder = _folder(out, "scenarios", fingerprint, config, labels)
        files = [scenario.keep_in(folder) for scenario in scenarios]

    entries = [{"name": scenario.name, "model": str(file)} for scenario, file in zip(scenarios, files)]
    job = Job(files[0], {**_with_labels(config, labels, folder), "scenarios": entries}, folder)
    job.execute("run", overwrite)
    return _result_of(job)


def _with_labels(config: Config, labels: str | None, folder: Path) -> Config:
    return config if labels is None else {**config, "labels": _labels.store(labels, folder)}


def _result_of(job: Job) -> Result | Sweep:
    return Sweep(job.folder) if is_sweep(job.folder) else Result(job.folder, job.execute)


def _other_optima(draft: Draft, result: Result | Sweep) -> list[str]:
    """The last guard against exploring another model than the user solved, unless the keys ask for one."""
    solved = draft.solved_optimum
    keys = {**draft.config, **draft.config.get("sweep", {})}
    if solved is None or keys.get("relax") or "sense" in keys:
        return []
    runs = result.values() if isinstance(result, Sweep) else [result]
    optima = {run.optimum - draft.offset for run in runs if run.optimum is not None}
    return [
        f"This may not be the model that you solved: its optimum is {optimum:.10g}, and yours was {solved:.10g}. "
        "Unless you have changed it since, or your solve stopped early, create the model with your options and "
        "constraints, and run again."
        for optimum in sorted(optima)
        # The absolute tolerance is a solver's noise around an optimum of zero.
        if not math.isclose(optimum, solved, rel_tol=SAME_OPTIMUM, abs_tol=1e-6)
    ]


def _warn(messages: list[str]) -> None:
    for message in messages:
        # The level is that of the user's call of run.
        warnings.warn(message, stacklevel=4)


def _folder(out: Folder, name: str, fingerprint: str, config: Config, labels: str | None) -> Path:
    if out is not None:
        return Path(out).absolute()

    def folder_for(keys: Config) -> Path:
        experiment = _fingerprint.of_text(fingerprint + json.dumps(keys, sort_keys=True))
        return Path("results", f"{name}-{experiment}").absolute()

    keys = {key: value for key, value in config.items() if key not in EXTENDING_KEYS}
    if labels is not None:
        keys["labels"] = _labels.name_of(labels)
    # Release 0.2.0 counted the time limit.
    if (former := folder_for(keys)).exists():
        return former
    if isinstance(keys.get("solver"), dict):
        keys["solver"] = {key: value for key, value in keys["solver"].items() if key != "timeLimit"}
    return folder_for({key: value for key, value in keys.items() if value != {}})
