"""What worked with the client of an earlier release, taken from the git history, works with today's."""

import importlib.util
import inspect
import os
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from types import ModuleType
from typing import Any

import pandas as pd
import pytest
from pytest import approx

import nearopt

# Release 0.1.0 had no client.
COMMITS = {"0.2.0": "8e2fc9a"}


@pytest.fixture(scope="module", params=COMMITS)
def earlier(
    request: pytest.FixtureRequest, repository: Path, tmp_path_factory: pytest.TempPathFactory
) -> Iterator[ModuleType]:
    """That release's package under another name. It runs today's command."""
    commit = COMMITS[request.param]
    folder = tmp_path_factory.mktemp("release")
    archive = ["git", "archive", "--output", str(folder / "client.zip"), f"{commit}:src/python/nearopt"]
    if not shutil.which("git") or subprocess.run(archive, cwd=repository).returncode != 0:
        give_up = pytest.fail if os.environ.get("CI") == "true" else pytest.skip
        give_up(f"needs git, and commit {commit} in the history")
    shutil.unpack_archive(folder / "client.zip", folder)

    spec = importlib.util.spec_from_file_location(f"nearopt_{commit}", folder / "__init__.py")
    assert spec and spec.loader
    sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[spec.name])
    yield sys.modules[spec.name]
    del sys.modules[spec.name]


def public(thing: object) -> set[str]:
    return {name for name in dir(thing) if not name.startswith("_")}


def assert_takes_the_same_calls(before: Any, now: Any) -> None:
    old, new = (inspect.signature(function).parameters for function in (before, now))
    positional = [name for name, each in old.items() if each.kind == each.POSITIONAL_OR_KEYWORD]
    required = {name for name, each in new.items() if each.default is each.empty and each.kind != each.VAR_KEYWORD}

    assert set(old) <= set(new)
    assert list(new)[:len(positional)] == positional
    assert required <= {name for name, each in old.items() if each.default is each.empty}


def test_its_names_and_signatures_remain(earlier: ModuleType) -> None:
    assert set(earlier.__all__) <= set(nearopt.__all__)
    for name in ("run", "open"):
        assert_takes_the_same_calls(getattr(earlier, name), getattr(nearopt, name))
    for name in ("solution", "load"):
        assert_takes_the_same_calls(getattr(earlier.Result, name), getattr(nearopt.Result, name))


@pytest.mark.parametrize("name", ["InputError", "Interrupted", "NoOptimumError", "NearOptError"])
def test_its_errors_are_caught_by_the_same_handlers(earlier: ModuleType, name: str) -> None:
    before, now = ({base.__name__ for base in getattr(client, name).__mro__} for client in (earlier, nearopt))

    assert before <= now


def test_the_same_call_continues_the_run_of_a_file(earlier: ModuleType, repository: Path) -> None:
    model = repository / "tests/formats/release-0.2.0/island.lp"
    keys = {"explore": [{"group_by": "^cap_(.+)"}], "absolute_gap": 2e7, "solver": {"time_limit": 600}}

    before = earlier.run(model, alternatives=1, **keys)
    plans = before.alternatives
    now = nearopt.run(model, alternatives=2, **keys)

    assert now.folder == before.folder
    assert public(before) <= public(now)
    pd.testing.assert_frame_equal(now.alternatives.head(2), plans)


def test_the_same_call_continues_the_run_of_a_built_model(earlier: ModuleType) -> None:
    pulp = pytest.importorskip("pulp")
    problem = pulp.LpProblem("mix")
    wind, gas = pulp.LpVariable("wind", 0, 80), pulp.LpVariable("gas", 0)
    problem += 40 * wind + 60 * gas
    problem += wind + gas >= 100

    before = earlier.run(problem, gap=0.1, alternatives=1)
    now = nearopt.run(problem, gap=0.1, alternatives=2)
    nearopt.open(before.folder).load(1, problem)

    assert now.folder == before.folder
    assert gas.varValue == approx(now.alternatives.loc[1, "gas"])


@pytest.mark.parametrize("run", ["auto", "partial", "sweep/method-spread"])
def test_its_folders_read_the_same(earlier: ModuleType, repository: Path, run: str) -> None:
    before, now = (client.open(repository / "tests/formats/release-0.2.0" / run) for client in (earlier, nearopt))

    assert (now.status, now.optimum, now.budget) == (before.status, before.optimum, before.budget)
    pd.testing.assert_frame_equal(now.alternatives, before.alternatives)
    pd.testing.assert_series_equal(now.solution(1), before.solution(1))


def test_its_sweeps_read_the_same(earlier: ModuleType, repository: Path) -> None:
    before, now = (client.open(repository / "tests/formats/release-0.2.0/sweep") for client in (earlier, nearopt))

    assert list(now) == list(before)
    assert public(before) <= public(now)
    pd.testing.assert_frame_equal(now.summary, before.summary)
