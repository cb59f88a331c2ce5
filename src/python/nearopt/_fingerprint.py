"""Short hashes that name a model and an experiment, so that the same call finds its earlier work."""

import hashlib
import re
from pathlib import Path

LENGTH = 12
ROW_OR_BOUNDS = re.compile(rb"c(\d+):|bounds$")


def of_text(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:LENGTH]


def of_file(path: Path, cycle_rows: range = range(0)) -> str:
    """The hash of a file, whichever basis of a network's cycles the given rows state.

    Every basis holds the same terms, apart from their signs and their rows, and the other rows fix the topology.
    """
    digest = hashlib.sha256()
    cycle_terms: set[bytes] = set()
    in_cycle = False
    with path.open("rb") as lines:
        for line in lines:
            if cycle_rows and (start := ROW_OR_BOUNDS.match(line)):
                in_cycle = start[1] is not None and int(start[1]) in cycle_rows
            if in_cycle:
                cycle_terms.add(line.lstrip(b"+-"))
            else:
                digest.update(line)
    digest.update(b"".join(sorted(cycle_terms)))
    return digest.hexdigest()[:LENGTH]
