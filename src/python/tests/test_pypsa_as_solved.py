"""A run explores the model that the user solved, and a plan goes only into a network that it fits."""

from collections.abc import Callable
from typing import Any

import pandas as pd
import pytest
from pytest import approx

import nearopt

pypsa = pytest.importorskip("pypsa", minversion="1.1", reason="PyPSA 1.1 or later is not installed.")
pytestmark = pytest.mark.filterwarnings("ignore::FutureWarning")

OPTIMUM_ONLY = {"alternatives": 0, "workers": 1}
ONE_PLAN = {"alternatives": 1, "workers": 1, "method": "random-vector"}
GROWS = {"p_nom_extendable": True}


def town(wind: tuple[float, ...] = (1, 0.5), periods: tuple[int, ...] = (), gas: float = 20) -> Any:
    """Wind is worth building up to the load. Some gas stands, and coal is fixed."""
    n = pypsa.Network()
    n.set_snapshots(range(2))
    if periods:
        n.investment_periods = list(periods)
        n.investment_period_weightings["objective"] = [10.0, 5.0]
    available = pd.Series(wind * max(1, len(periods)), index=n.snapshots)
    n.add("Carrier", ["AC", "coal", "gas", "wind"])
    n.add("Bus", "town")
    n.add("Load", "demand", bus="town", p_set=100)
    n.add("Generator", "coal", bus="town", carrier="coal", p_nom=10, capital_cost=5, marginal_cost=1)
    n.add("Generator", "gas", bus="town", carrier="gas", p_nom=gas, capital_cost=10, marginal_cost=8, **GROWS)
    n.add("Generator", "wind", bus="town", carrier="wind", p_max_pu=available, capital_cost=15, **GROWS)
    return n


def solved(n: Any, **options: Any) -> Any:
    assert n.optimize(log_to_console=False, **options) == ("ok", "optimal")
    return n


def carbon_price(n: Any, _: Any) -> None:
    n.model.objective = n.model.objective.expression + 25 * n.model["Generator-p"].sel(name="gas").sum()


def doubled_costs(n: Any, _: Any) -> None:
    n.model.objective = 2 * n.model.objective.expression


def few_sites(n: Any, _: Any) -> None:
    n.model["Generator-p_nom"].upper = pd.Series({"gas": 500.0, "wind": 30.0}).rename_axis("name")


def less_load(n: Any, _: Any) -> None:
    n.model.constraints["Bus-nodal_balance"].rhs = 80


@pytest.mark.parametrize(
    "change, part",
    [(carbon_price, "objective"), (doubled_costs, "objective"), (few_sites, "p_nom"), (less_load, "nodal_balance")],
)
def test_what_extra_functionality_changed_holds_before_and_after_a_load(change: Callable[..., None], part: str) -> None:
    n = solved(town(), extra_functionality=change)
    optimum = n.objective

    with pytest.warns(UserWarning, match=f"differs from the tables in [^,]*{part}\\."):
        result = nearopt.run(n, **ONE_PLAN)
        result.load(1, n)
        again = nearopt.run(n, **ONE_PLAN)

    assert result.optimum == approx(optimum)
    assert again.folder == result.folder
    assert len(again.warnings) == 1


def committed(**unit: Any) -> Any:
    n = town()
    n.add("Generator", "unit", bus="town", committable=True, marginal_cost=0.5, start_up_cost=1, **unit)
    return n


@pytest.mark.parametrize(
    "network, options",
    [
        (town, {"snapshots": [1]}),
        (town, {"include_objective_constant": False}),
        (lambda: town(periods=(2030, 2040), gas=0), {"multi_investment_periods": False}),
        (lambda: committed(p_nom=400, p_min_pu=0.5), {"linearized_unit_commitment": True}),
        (lambda: committed(capital_cost=1, **GROWS), {"committable_big_m": 40}),
    ],
)
def test_the_options_of_a_solve_hold_before_and_after_a_load(network: Callable[[], Any], options: Any) -> None:
    n = solved(network(), **options)
    optimum = n.objective

    result = nearopt.run(n, **ONE_PLAN)
    result.load(1, n)
    again = nearopt.run(n, **ONE_PLAN)

    assert result.optimum == approx(optimum)
    assert again.folder == result.folder
    assert again.warnings == []


def test_a_network_from_a_file_keeps_its_options_and_says_when_its_optimum_is_another() -> None:
    plain = solved(committed(p_nom=400, p_min_pu=0.5), linearized_unit_commitment=True)
    plain.export_to_netcdf("plain.nc")
    solved(town(), extra_functionality=carbon_price).export_to_netcdf("priced.nc")

    assert nearopt.run(pypsa.Network("plain.nc"), **OPTIMUM_ONLY).optimum == approx(plain.objective)
    with pytest.warns(UserWarning, match="may not be the model that you solved"):
        result = nearopt.run(pypsa.Network("priced.nc"), slack=0.1, **OPTIMUM_ONLY)
    assert "may not be the model that you solved" in result.warnings[0]


def test_tables_that_were_edited_after_a_load_count() -> None:
    n = town()
    nearopt.run(n, **ONE_PLAN).load(1, n)
    n.loads.loc["demand", "p_set"] = 150

    result = nearopt.run(n, **OPTIMUM_ONLY)

    assert result.optimum == approx(solved(n).objective)


def test_a_rolling_horizon_is_not_silently_cut_to_its_last_window() -> None:
    n = town()
    n.optimize.optimize_with_rolling_horizon(horizon=1, log_to_console=False)

    with pytest.warns(UserWarning, match="only 1 of the solved snapshots"):
        nearopt.run(n, **OPTIMUM_ONLY)


def cap_on_dear(n: Any, _: Any) -> None:
    n.model.add_constraints(n.model["Generator-p_nom"].loc["dear"] <= 5, name="few dear")


def iterated_grid(standing: float, **options: Any) -> Any:
    n = pypsa.Network()
    n.add("Bus", ["a", "b"], v_nom=380)
    grows = {"s_nom": standing, "s_nom_min": standing, "s_nom_extendable": True}
    n.add("Line", "ab", bus0="a", bus1="b", type="Al/St 240/40 4-bundle 380.0", length=10, capital_cost=5, **grows)
    n.add("Load", "demand", bus="b", p_set=100)
    names = ["cheap", "dear"]
    n.add("Generator", names, bus=["a", "b"], carrier=names, capital_cost=[10, 20], **GROWS)
    n.optimize.optimize_transmission_expansion_iteratively(max_iterations=1, log_to_console=False, **options)
    return n


@pytest.mark.parametrize("standing", [20, 100])
def test_lines_are_still_a_choice_after_iterated_grid_expansion(standing: float) -> None:
    result = nearopt.run(iterated_grid(standing), slack=0.1, **OPTIMUM_ONLY)

    assert result.optimum == approx(100 * (10 + 5))
    assert result.alternatives.loc[0, "Line AC"] == approx(100)
    assert result.warnings == []


def test_rows_that_a_new_model_lacks_are_named() -> None:
    with pytest.warns(UserWarning, match="Leaving out few dear\\."):
        nearopt.run(iterated_grid(20, extra_functionality=cap_on_dear), **OPTIMUM_ONLY)


def test_a_plan_is_refused_by_another_weather_year_and_by_other_costs() -> None:
    result = nearopt.run(town(), **OPTIMUM_ONLY)
    calm, dear, calm_since_its_solve = town(wind=(0.2, 0.5)), town(), solved(town())
    dear.generators.loc["wind", "capital_cost"] = 16
    calm_since_its_solve.generators_t.p_max_pu["wind"] = [0.2, 0.5]

    for network in (calm, calm_since_its_solve):
        with pytest.raises(nearopt.InputError, match=r"breaks 'Generator-ext-p-upper\[0,wind\]'"):
            result.load(0, network)
    with pytest.raises(nearopt.InputError, match="plan's objective is"):
        result.load(0, dear)
    assert not calm.is_solved and not dear.is_solved


def test_the_total_cost_has_fixed_om_and_annuities() -> None:
    n = town()
    n.generators.loc[["coal", "gas"], "fom_cost"] = [20, 3]
    n.add("Store", "tank", bus="town", e_nom=1, overnight_cost=8760, discount_rate=0, lifetime=1)
    n.add("Generator", "shut", bus="town", p_nom=50, capital_cost=7, active=False)

    result = nearopt.run(n, slack=0.1, **OPTIMUM_ONLY)

    # The annuity is for two hours of a year.
    assert result.optimum == approx(solved(n).objective + 10 * (5 + 20) + 20 * (10 + 3) + 2)


@pytest.mark.parametrize("solved_periods, coal_weight", [((), 10), ((2030, 2040), 10), ((2040,), 0)])
def test_the_total_cost_counts_plant_in_its_periods(solved_periods: tuple[int, ...], coal_weight: float) -> None:
    n = town(periods=(2030, 2040))
    n.generators.loc["coal", ["build_year", "lifetime"]] = [2000, 35]
    options = {"multi_investment_periods": True, "include_objective_constant": False}
    if solved_periods:
        solved(n, snapshots=n.snapshots[n.snapshots.isin(solved_periods, level="period")], **options)

    result = nearopt.run(n, slack=0.1, **OPTIMUM_ONLY)

    objective = n.objective if solved_periods else solved(n, **options).objective
    assert result.optimum == approx(objective + coal_weight * 10 * 5)
    assert result.warnings == []


def test_slack_is_swept() -> None:
    total = solved(town()).objective + 10 * 5 + 20 * 10

    sweep = nearopt.run(town(), sweep={"slack": [0.05, 0.1]}, **OPTIMUM_ONLY)

    assert list(sweep.summary["budget"]) == approx([1.05 * total, 1.1 * total])


def test_axes_are_chosen_by_their_own_names() -> None:
    explore = ["Generator w*", {"name": "all", "sum": ["Generator wind", "Generator gas"]}, "*p_nom[gas]"]

    ranges = nearopt.run(town(), explore=explore, fixed="Generator gas", ranges=True, **OPTIMUM_ONLY).ranges
    sweep = nearopt.run(town(), sweep={"explore": ["Generator wind", "Generator gas"]}, **OPTIMUM_ONLY)

    assert list(ranges.index) == ["Generator wind", "all", "Generator-p_nom[gas]"]
    assert ranges.loc["all", "optimum"] == approx(ranges["optimum"].drop("all").sum())
    assert ranges.loc["Generator-p_nom[gas]", "min"] == approx(ranges.loc["Generator-p_nom[gas]", "max"])
    assert {run.alternatives.columns[1] for run in sweep.values()} == {"Generator wind", "Generator gas"}
