"""Short hashes that name a model and an experiment, so that the same call finds its earlier work."""

import hashlib
import re
from collections.abc import Iterator
from pathlib import Path

LENGTH = 12
ROW_OR_HEADING = re.compile(rb"c(?P<row>\d+):|[a-z.-]+$")


def of_text(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:LENGTH]


def of_file(path: Path) -> str:
    digest = hashlib.sha256()
    with path.open("rb") as lines:
        for line in lines:
            digest.update(line)
    return digest.hexdigest()[:LENGTH]


def of_model(path: Path, cycle_rows: range, is_shuffled: bool) -> str:
    """The hash of an LP file, whatever the order of a shuffled one, and whichever basis its cycle rows state.

    Every basis holds the same terms, apart from their signs and their rows, and the other rows fix the topology.
    """
    digest = hashlib.sha256()
    unordered: list[bytes] = []
    cycle_terms: set[bytes] = set()
    for row, lines in _blocks(path):
        if row is not None and row in cycle_rows:
            cycle_terms.update(line.lstrip(b"+-") for line in lines)
        elif is_shuffled:
            # A row's first line is its label, which follows from the order.
            content = lines if row is None else lines[1:]
            unordered.append(hashlib.sha256(b"".join(sorted(filter(bytes.strip, content)))).digest())
        else:
            digest.update(b"".join(lines))
    digest.update(b"".join(sorted(unordered) + sorted(cycle_terms)))
    return digest.hexdigest()[:LENGTH]


def _blocks(path: Path) -> Iterator[tuple[int | None, list[bytes]]]:
    """The lines of each row, with its label, and of each section that holds no rows."""
    row = None
    block: list[bytes] = []
    with path.open("rb") as lines:
        for line in lines:
            if start := ROW_OR_HEADING.match(line):
                yield row, block
                row, block = int(start["row"]) if start["row"] else None, []
            block.append(line)
    yield row, block
