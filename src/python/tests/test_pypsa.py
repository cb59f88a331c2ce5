import os
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

import pandas as pd
import pytest
from pytest import approx

import nearopt

pypsa = pytest.importorskip("pypsa", reason="PyPSA is not installed.")
pytestmark = pytest.mark.filterwarnings("ignore::FutureWarning")

QUICK = {"method": "random-vector", "alternatives": 2}


def islands() -> Any:
    """Three buses with existing plant, both fixed and extendable, which PyPSA's slack counts and its objective not."""
    n = pypsa.Network()
    n.set_snapshots(pd.date_range("2030-01-01", periods=4, freq="6h"))
    n.snapshot_weightings.loc[:, :] = 6.0

    def series(*values: float) -> pd.Series:
        return pd.Series(values, index=n.snapshots)

    grows = {"p_nom_extendable": True}
    n.add("Carrier", ["AC", "on-wind", "solar", "gas", "battery"], color="grey")
    n.add("Bus", ["Île 1", "Île 2", "port"], carrier="AC")
    n.add("Line", "1-2", bus0="Île 1", bus1="Île 2", x=0.1, r=0.01, s_nom=10, s_nom_extendable=True, capital_cost=20)
    n.add("Transformer", "dock", bus0="Île 2", bus1="port", x=0.1, r=0.01, s_nom=500)
    n.add("Load", "town", bus="port", p_set=series(80, 120, 140, 100))
    for bus, wind in [("Île 1", series(0.9, 0.3, 0.2, 0.7)), ("Île 2", series(0.3, 0.4, 0.1, 0.6))]:
        n.add("Generator", f"{bus} wind", bus=bus, carrier="on-wind", p_max_pu=wind, capital_cost=300, p_nom=9, **grows)
    sun = series(0, 0.6, 0.8, 0.1)
    n.add("Generator", "roofs", bus="Île 2", carrier="solar", p_max_pu=sun, capital_cost=200, **grows)
    n.add("Generator", "old gas", bus="port", carrier="gas", p_nom=60, capital_cost=400, marginal_cost=50)
    n.add("StorageUnit", "cells", bus="port", carrier="battery", max_hours=6, capital_cost=150, **grows)
    return n


def total_cost(n: Any) -> float:
    return n.statistics.capex().sum() + n.statistics.opex().sum()


def test_ranges_at_a_slack_are_those_of_optimize_mga() -> None:
    result = nearopt.run(islands(), slack=0.05, ranges=True, **QUICK)

    assert list(result.ranges.index) == ["Generator on-wind", "Generator solar", "Line AC", "StorageUnit battery"]
    n = islands()
    n.optimize()
    n.optimize.optimize_mga(slack=0.05)
    for carrier in ("on-wind", "solar"):
        members = n.generators.index[n.generators.carrier == carrier]
        for sense in ("min", "max"):
            n.model.add_objective(n.model["Generator-p_nom"].loc[members].sum(), sense=sense, overwrite=True)
            n.model.solve()
            bound = approx(n.model.objective.value, rel=1e-5, abs=1e-4)
            assert result.ranges.loc[f"Generator {carrier}", sense] == bound

    # It now holds the objective of optimize_mga.
    assert nearopt.run(n, slack=0.05, ranges=True, **QUICK).folder == result.folder
    result.load(2, n)
    assert total_cost(n) == approx(result.alternatives.loc[2, "objective"])


def test_a_network_is_unchanged_until_a_plan_is_loaded() -> None:
    n = islands()

    result = nearopt.run(n, slack=0.05, **QUICK)

    assert n.equals(islands())
    result.load(1, n)
    plan = result.alternatives.loc[1]
    assert total_cost(n) == approx(plan["objective"])
    assert n.objective == approx(plan["objective"] - n.statistics.installed_capex().sum())
    assert n.statistics().loc[("Generator", "on-wind"), "Optimal Capacity"] == approx(plan["Generator on-wind"])
    assert n.buses_t.p.sum(axis=1).abs().max() < 1e-6
    _, chart, _ = n.statistics.optimal_capacity.plot.bar()
    assert max(bar.get_width() for bar in chart.patches) > 0


def test_auto_keeps_the_carriers_as_axes_and_gives_plans_that_load() -> None:
    n = islands()

    result = nearopt.run(n, auto=True, gap=0.05, alternatives=4)

    axes = ["Generator on-wind", "Generator solar", "Line AC", "StorageUnit battery"]
    assert list(result.alternatives.columns[1:]) == axes
    assert list(result.alternatives.index) == [0, 1, 2, 3, 4]
    result.load(3, n)
    assert n.generators.p_nom_opt["roofs"] == approx(result.alternatives.loc[3, "Generator solar"])


def test_a_gap_is_a_share_of_the_networks_own_objective() -> None:
    n = islands()
    n.optimize()
    n.generators.loc["roofs", "capital_cost"] = 250

    with pytest.warns(UserWarning, match="may not be the model that you solved"):
        result = nearopt.run(n, gap=0.05, explore="Generator-p_nom[Île *", **QUICK)

    n.optimize()
    assert (result.optimum, result.budget) == approx((n.objective, 1.05 * n.objective))
    assert list(result.alternatives.columns[1:]) == ["Generator-p_nom[Île 1 wind]", "Generator-p_nom[Île 2 wind]"]
    result.load(1, n)
    assert n.buses_t.marginal_price.empty


def test_the_users_own_constraints_hold_before_and_after_a_solve() -> None:
    n = islands()
    model = n.optimize.create_model(snapshots=n.snapshots[:3])
    model.add_constraints(model["Generator-p_nom"].loc["roofs"] == 12, name="few roofs")

    result = nearopt.run(n, **QUICK)

    assert list(result.alternatives["Generator solar"]) == approx([12, 12, 12])
    result.load(1, n)
    with pytest.warns(UserWarning, match="few roofs"):
        assert nearopt.run(n, **QUICK).folder == result.folder

    other = islands()
    with pytest.raises(nearopt.InputError, match="the plan has none"):
        result.load(1, other)
    assert other.equals(islands())


def meshed(reactance: float = 0.1) -> Any:
    n = islands()
    n.add("Bus", "reef", carrier="AC")
    for number, ends in enumerate([("Île 1", "port"), ("reef", "port"), ("reef", "Île 1"), ("reef", "Île 2")]):
        n.add("Line", f"cable {number}", bus0=ends[0], bus1=ends[1], x=reactance + number, r=0.01, s_nom=200)
    return n


def lossy(reactance: float = 0.1) -> Any:
    n = meshed(reactance)
    n.lines["s_nom_max"] = 400
    n.optimize.create_model(transmission_losses=2)
    return n


@pytest.mark.parametrize("network", [meshed, lossy])
def test_another_process_continues_the_folder_although_pypsa_orders_by_chance(network: Callable[..., Any]) -> None:
    script = f"import nearopt, test_pypsa; nearopt.run(test_pypsa.{network.__name__}(), alternatives=0)"
    path = os.pathsep.join([str(Path(__file__).parent), *sys.path])

    for seed in ("1", "2", "3"):
        environment = {**os.environ, "PYTHONPATH": path, "PYTHONHASHSEED": seed}
        subprocess.run([sys.executable, "-c", script], env=environment, check=True)

    assert len(os.listdir("results")) == 1

    nearopt.run(network(reactance=0.2), alternatives=0)
    assert len(os.listdir("results")) == 2


def test_slack_and_gap_exclude_each_other() -> None:
    with pytest.raises(nearopt.InputError, match="Keep one"):
        nearopt.run(islands(), slack=0.05, gap=0.1)
