"""The bundled command. It is a package of its own, so that starting it does not import pandas."""

import os
import subprocess
import sys
from pathlib import Path


def executable() -> str:
    """The command in the wheel, or the one that the environment variable NEAROPT_COMMAND names."""
    name = "nearopt.exe" if os.name == "nt" else "nearopt"
    return os.environ.get("NEAROPT_COMMAND") or str(Path(__file__).parent / "bin" / name)


def main() -> None:
    """Hands this process over to the command, with its streams, signals and exit code."""
    arguments = [executable(), *sys.argv[1:]]
    try:
        if os.name == "nt":
            # Windows cannot replace a process.
            sys.exit(subprocess.call(arguments))
        os.execv(arguments[0], arguments)
    except OSError as error:
        sys.exit(f"error: cannot start {arguments[0]}: {error.strerror}.")
