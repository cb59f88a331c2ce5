"""Runs the command, shows its progress and raises its errors."""

import json
import subprocess
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from nearopt_command import executable

from ._config import Config
from ._errors import BY_EXIT_CODE, NearOptError
from ._names import with_spaces

ERROR_LABEL = "error: "
CONFIG_SUFFIXES = (".json", ".jsonc")


@dataclass(frozen=True)
class Job:
    """A model or config file, the keys to set, and the result folder. Both paths are absolute.

    The key scenarios takes the place of a model file.
    """

    source: Path
    config: Config
    folder: Path

    def execute(self, verb: str, overwrite: bool = False) -> None:
        flags = ["--out", str(self.folder)]
        if overwrite:
            flags.append("--overwrite")

        if self.source.suffix.lower() in CONFIG_SUFFIXES:
            settings = [f"--set={key}={json.dumps(value)}" for key, value in self.config.items()]
            _call(verb, self.source, [*flags, *settings])
            return

        # The axes of a large model would not fit on a command line.
        with TemporaryDirectory() as scratch:
            config_file = Path(scratch, "config.json")
            model = {} if "scenarios" in self.config else {"model": str(self.source)}
            config_file.write_text(json.dumps({**self.config, **model}), encoding="utf-8")
            _call(verb, config_file, flags)


def blend(folder: Path, flags: list[str]) -> None:
    _call("blend", folder, flags)


def _call(verb: str, config_file: Path, flags: list[str]) -> None:
    with _start([executable(), verb, str(config_file), *flags]) as process:
        assert process.stderr is not None
        try:
            errors = _relay(process.stderr)
        except BaseException:
            # A notebook's interrupt may reach only Python, so the command has to be told.
            process.terminate()
            _relay(process.stderr)
            process.wait()
            raise

    if process.returncode != 0:
        message = "\n".join(errors).replace(f"{config_file}: ", "")
        failure = BY_EXIT_CODE.get(process.returncode, NearOptError)
        raise failure(message or f"The command stopped with exit code {process.returncode}. The same call continues.")


def _start(arguments: list[str]) -> "subprocess.Popen[str]":
    try:
        return subprocess.Popen(
            arguments,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            encoding="utf-8",
            errors="replace",
        )
    except OSError as error:
        remedy = "Install the wheel for this platform, or name a command in NEAROPT_COMMAND."
        raise NearOptError(f"Cannot start {arguments[0]}: {error.strerror}. {remedy}") from None


def _relay(lines: Iterable[str]) -> list[str]:
    """Returns the errors, and prints the rest through sys.stderr, which a notebook shows too."""
    errors = []
    for line in lines:
        text = with_spaces(line.rstrip())
        if text.startswith(ERROR_LABEL):
            errors.append(text.removeprefix(ERROR_LABEL))
        else:
            print(text, file=sys.stderr, flush=True)
    return errors
