import math
import shutil
from pathlib import Path

import numpy as np
import pytest
from pytest import approx

import nearopt


@pytest.fixture
def old_run(repository: Path) -> Path:
    return shutil.copytree(repository / "tests/formats/version-1/run", Path("old"))


def test_a_run_of_the_first_release_opens(old_run: Path) -> None:
    result = nearopt.open(old_run)

    assert result.optimum == 373381144.35986227
    assert list(result.alternatives.index) == [0, 1, 2, 3]
    assert result.ranges.loc["gas", "max"] == 1200
    assert result.solution(2)["cap_wind"] == result.alternatives.loc[2, "wind"]
    assert result.solution(0)["cap_biomass"] == 0
    assert "alternatives: 3 (complete)" in repr(result)
    with pytest.raises(nearopt.InputError, match="no plan 4"):
        result.solution(4)


def test_a_sweep_of_the_first_release_opens(repository: Path) -> None:
    sweep = nearopt.open(repository / "tests/formats/version-1/sweep")

    assert sweep.summary.loc["method-spores", "found"] == 2
    assert len(sweep["method-spores"].alternatives) == 3
    with pytest.raises(nearopt.InputError, match="ranges=True"):
        sweep["method-spores"].ranges


def test_a_torn_last_row_is_left_out(old_run: Path) -> None:
    table = old_run / "alternatives.csv"
    table.write_bytes(table.read_bytes()[:-5])

    assert list(nearopt.open(old_run).alternatives.index) == [0, 1, 2]


@pytest.mark.parametrize("manifest, message", [("{", "damaged"), ('{"formatVersion": 99}', "later NearOpt")])
def test_an_unreadable_manifest_is_refused(manifest: str, message: str) -> None:
    Path("run.json").write_text(manifest)

    with pytest.raises(nearopt.InputError, match=message):
        nearopt.open(".")


def test_a_failed_run_shows_its_error() -> None:
    Path("model.lp").write_text("min\n x\nst\n c: x <= -1\nend\n")
    with pytest.raises(nearopt.NoOptimumError):
        nearopt.run("model.lp", out="plans")

    result = nearopt.open("plans")

    assert result.alternatives.empty
    assert "infeasible" in repr(result)


def test_a_file_runs_with_keys_in_either_spelling(repository: Path) -> None:
    model = shutil.copy(repository / "tests/cases/open_axis.lp", "-my model; $(touch hit).lp")
    solver = {"time_limit": np.float32(60), "options": {"mip_rel_gap": 0.01}}

    result = nearopt.run(model, absoluteGap=2, alternatives=np.int64(0), ranges=True, solver=solver)

    assert result.budget == approx(result.optimum + 2)
    assert math.inf in list(result.ranges["max"])
    assert result.report.is_file()
    assert not Path("hit").exists()


def test_keywords_replace_the_keys_of_a_config_file(repository: Path) -> None:
    result = nearopt.run(repository / "config/max-distance.json", gap="1%", alternatives=0, explore=("cap_wind",))

    assert result.budget == approx(1.01 * result.optimum)
    assert list(result.alternatives.columns) == ["objective", "cap_wind"]


@pytest.mark.parametrize(
    "keywords, message",
    [
        ({"alternativs": 3}, "^unknown key 'alternativs'.*'alternatives'"),
        ({"gap": math.nan}, "gap is nan"),
        ({"method": object()}, "method has the type object"),
        ({"absolute_gap": 1, "absoluteGap": 2}, "given twice"),
    ],
)
def test_bad_keywords_are_explained(repository: Path, keywords: dict[str, object], message: str) -> None:
    with pytest.raises(nearopt.InputError, match=message):
        nearopt.run(repository / "tests/cases/square.lp", **keywords)


@pytest.mark.parametrize("model, message", [("absent.lp", "absent.lp: No such file"), ([], "list is not a PyPSA")])
def test_what_is_no_model_is_refused(model: object, message: str) -> None:
    with pytest.raises(nearopt.InputError, match=message):
        nearopt.run(model)
