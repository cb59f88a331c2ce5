"""Writes the model, chooses the result folder and runs the command."""

import json
import os
from collections.abc import Mapping
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, overload

from . import _fingerprint, _model_file
from ._adapters import adapter_for
from ._command import Job
from ._config import Config, from_keywords, with_file_names
from ._errors import InputError
from ._result import Result
from ._sweep import Sweep, is_sweep

Folder = str | os.PathLike[str] | None

# Changing these extends a run, so they have no part in the name of its folder.
EXTENDING_KEYS = ("alternatives", "patience", "ranges", "audit", "workers")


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
        out: The result folder. By default each experiment gets its own under ``results``.
        overwrite: Starts afresh in a folder that holds results.
        config: The config's keys, in snake case or as they are, such as ``gap``, ``alternatives`` and ``explore``.
            A PyPSA network also takes ``slack``, as in its ``optimize_mga``.

    Raises:
        InputError: The model, a keyword or the folder is not usable.
        NoOptimumError: The model is infeasible or unbounded.
        NearOptError: The command failed or was stopped.
    """
    keys = from_keywords(config)
    try:
        if isinstance(model, (str, os.PathLike)):
            source = Path(model).absolute()
            folder = _folder(out, source.name.split(".")[0], _fingerprint.of_file(source), keys)
            job = Job(source, keys, folder)
            job.execute("run", overwrite)
        else:
            job = _run_model(model, keys, out, overwrite)
    except OSError as error:
        raise InputError(f"Cannot use {error.filename or 'the disk'}: {error.strerror}.") from None
    return Sweep(job.folder) if is_sweep(job.folder) else Result(job.folder, lambda: job.execute("ranges"))


def _run_model(model: object, keys: Config, out: Folder, overwrite: bool) -> Job:
    adapter = adapter_for(model)
    with TemporaryDirectory() as scratch:
        draft = adapter.write(Path(scratch, "draft.lp"), keys)
        named = Path(scratch, "named.lp")
        notes = _model_file.write_named(draft, named)
        config = with_file_names(draft.config, notes.names)
        fingerprint = _fingerprint.of_file(named, draft.cycle_rows)
        folder = _folder(out, adapter.library, fingerprint, config)

        # Named by its content, so that it never replaces the model of an experiment that the folder holds.
        model_file = folder / f"model-{fingerprint}.lp"
        is_new = not model_file.exists()
        if is_new:
            _model_file.store(named, notes, model_file)

    job = Job(model_file, config, folder)
    try:
        job.execute("run", overwrite)
    except InputError:
        if is_new and not _model_file.is_in_use(model_file):
            _model_file.remove(model_file)
        raise
    if overwrite:
        for replaced in set(folder.glob(f"model-{'[0-9a-f]' * _fingerprint.LENGTH}.lp")) - {model_file}:
            _model_file.remove(replaced)
    return job


def _folder(out: Folder, name: str, fingerprint: str, config: Config) -> Path:
    if out is not None:
        return Path(out).absolute()
    keys = {key: value for key, value in config.items() if key not in EXTENDING_KEYS}
    experiment = _fingerprint.of_text(fingerprint + json.dumps(keys, sort_keys=True))
    return Path("results", f"{name}-{experiment}").absolute()
