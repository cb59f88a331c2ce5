"""Several models that share a design, as the files of the key scenarios."""

from collections.abc import Mapping
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import Any

from . import _fingerprint, _model_file
from ._adapters import Draft, adapter_for
from ._config import Config, from_keywords, with_file_names
from ._errors import InputError
from ._expressions import with_terms
from ._model_file import Notes


@dataclass(frozen=True)
class Scenario:
    """A model file: the user's own, or one in a scratch folder with its draft and its notes."""

    name: str
    path: Path
    fingerprint: str
    written: tuple[Draft, Notes] | None = None

    def keep_in(self, folder: Path) -> Path:
        """Where the command is to read it. A written file is named by its content, as that of a single model is."""
        if self.written is None:
            return self.path
        kept = folder / f"model-{self.fingerprint}.lp"
        if not kept.exists():
            _model_file.store(self.path, self.written[1], kept)
        return kept


def write(models: Mapping[Any, object], keywords: Config, scratch: Path) -> tuple[list[Scenario], Config]:
    """The scenarios, and the config in the first one's spelling. Expressions among the keys are that model's."""
    if not models:
        raise InputError("The dict of scenarios is empty. Give each model under its name.")
    if keywords.get("slack") is not None:
        raise InputError("slack would differ between scenarios. Give gap, a share of each one's own optimum.")

    first = next(iter(models.values()))
    keys = from_keywords(keywords if _is_path(first) else with_terms(keywords, adapter_for(first)))
    scenarios = [_write(str(name), model, keys, scratch / str(k)) for k, (name, model) in enumerate(models.items())]
    if scenarios[0].written is None:
        return scenarios, keys
    draft, notes = scenarios[0].written
    return scenarios, with_file_names(draft.config, notes.names)


def _is_path(model: object) -> bool:
    return isinstance(model, (str, PathLike))


def _write(name: str, model: Any, keys: Config, scratch: Path) -> Scenario:
    if _is_path(model):
        path = Path(model).absolute()
        return Scenario(name, path, _fingerprint.of_file(path))

    scratch.mkdir()
    draft = adapter_for(model).write(scratch / "draft.lp", keys)
    named = scratch / "named.lp"
    notes = _model_file.write_named(draft, named)
    return Scenario(name, named, _fingerprint.of_model(named, draft.cycle_rows, draft.is_shuffled), (draft, notes))
