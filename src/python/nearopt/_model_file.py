"""A Python model as an LP file under its own names, with the notes that map solutions back."""

import json
import re
import shutil
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from ._adapters import Draft
from ._names import Names

# This comment selects the dialect in which only a blank ends a name, so that dashes and colons can stay.
HEADER = "\\ LP format - for model browsing. Written by NearOpt's Python client.\n"
LABEL = re.compile(r"\b(x\d+)\b")
CHARACTERS_AT_ONCE = 1 << 22
NOTES_SUFFIX = ".names.json"


@dataclass(frozen=True)
class Notes:
    """Every variable in the file, and the offset and the overrides of its draft."""

    names: Names
    offset: float
    overrides: list[str] | None

    def save(self, model_file: Path) -> None:
        content = {"offset": self.offset, "overrides": self.overrides, "names": self.names.in_file}
        model_file.with_suffix(NOTES_SUFFIX).write_text(json.dumps(content), encoding="utf-8")

    @classmethod
    def beside(cls, model_file: Path) -> "Notes | None":
        """None for a file that the client did not write."""
        path = model_file.with_suffix(NOTES_SUFFIX)
        if not path.is_file():
            return None
        content = json.loads(path.read_text(encoding="utf-8"))
        return cls(Names(content["names"]), content["offset"], content.get("overrides"))


def write_named(draft: Draft, path: Path) -> Notes:
    """Copies a draft to the path, with names in place of its labels."""
    names = Names.choose(list(draft.variables.values()))

    # The blanks keep a name apart from an operator, and from the margin, where it could pass for a heading.
    spellings = {f"x{label}": f" {names.in_file[name]} " for label, name in draft.variables.items()}
    written: set[str] = set()

    with draft.path.open(encoding="utf-8") as source, path.open("w", encoding="utf-8", newline="\n") as target:
        target.write(HEADER)
        for line in iter(source.readline, ""):
            target.write(line)
            if line.startswith("obj:"):
                break
        if draft.offset:
            target.write(f"{draft.offset:+}\n")
        while lines := source.readlines(CHARACTERS_AT_ONCE):
            pieces = LABEL.split("".join(lines))
            labels = pieces[1::2]
            written.update(labels)
            pieces[1::2] = [spellings[label] for label in labels]
            target.write("".join(pieces))

    used = {name: names.in_file[name] for label, name in draft.variables.items() if f"x{label}" in written}
    return Notes(Names(used), draft.offset, draft.overrides)


def store(named: Path, notes: Notes, model_file: Path) -> None:
    """A later call trusts the file if it exists, so it gets its name last."""
    model_file.parent.mkdir(parents=True, exist_ok=True)
    notes.save(model_file)
    unfinished = model_file.with_suffix(".part")
    shutil.move(named, unfinished)
    unfinished.replace(model_file)


def is_in_use(model_file: Path) -> bool:
    """Whether a run in its folder has started on it. A full disk, say, may have stopped that run."""
    folder = model_file.parent
    manifests = [*folder.glob("run.json"), *folder.glob("*/run.json")]
    return any(model_file.name.encode() in manifest.read_bytes() for manifest in manifests)


def remove(model_file: Path) -> None:
    """Removes the file and its notes, and the folder if that leaves it empty."""
    model_file.unlink()
    model_file.with_suffix(NOTES_SUFFIX).unlink(missing_ok=True)
    with suppress(OSError):
        model_file.parent.rmdir()
