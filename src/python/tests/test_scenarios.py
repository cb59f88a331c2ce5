from pathlib import Path
from typing import Any

import pytest
from pytest import approx

import nearopt


def year(sun: float) -> Any:
    """With a sun of 1 the optimum is 20, and with 0.5 it is 30. Together the least worst regret is a quarter."""
    model = pytest.importorskip("linopy", reason="linopy is not installed.").Model()
    solar, diesel, burn = (model.add_variables(0, name=name) for name in ("cap solar", "cap diesel", "burn"))
    model.add_constraints(sun * solar + burn >= 10)
    model.add_constraints(burn - diesel <= 0)
    model.add_objective(2 * solar + diesel + 2 * burn)
    return model


def test_a_plan_loads_into_each_scenario() -> None:
    years = {"sunny": year(1), "dull": year(0.5)}

    result = nearopt.run(years, shared="cap *", gap=0.3, alternatives=2)

    assert result.optimum == approx(0.25)
    assert list(result.scenarios.columns) == ["sunny", "dull"]
    for name, model in years.items():
        result.load(1, model, scenario=name)
        assert model.objective.value == approx(result.scenarios.loc[1, name])
        assert float(model.variables["cap solar"].solution) == approx(result.alternatives.loc[1, "cap solar"])
    assert result.ranges.loc["cap solar", "min"] == approx(8)
    with pytest.raises(nearopt.InputError, match="'sunny', 'dull'"):
        result.load(1, years["dull"])


def test_networks_share_their_capacities() -> None:
    pypsa = pytest.importorskip("pypsa", reason="PyPSA is not installed.")
    networks = {}
    for name, wind in {"windy": [0.9, 0.6, 0.8], "calm": [0.7, 0.4, 0.6]}.items():
        network = networks[name] = pypsa.Network()
        network.set_snapshots(range(3))
        network.add("Bus", "town")
        network.add("Load", "town", bus="town", p_set=10)
        network.add("Generator", "wind", bus="town", p_nom_extendable=True, capital_cost=3, p_max_pu=wind)
        network.add("Generator", "gas", bus="town", p_nom_extendable=True, capital_cost=1, marginal_cost=2)

    result = nearopt.run(networks, gap=0.3, alternatives=2)

    for name, network in networks.items():
        result.load(2, network, scenario=name)
    windy, calm = (network.generators.p_nom_opt for network in networks.values())
    assert list(windy) == list(calm)
    assert networks["calm"].objective == approx(result.scenarios.loc[2, "calm"])


def test_files_are_scenarios_too(repository: Path) -> None:
    files = {name: repository / "config" / "models" / f"town-{name}.lp" for name in ("calm", "cold")}

    result = nearopt.run(files, alternatives=1)

    assert result.solution(1, "calm")["cap_wind"] == result.solution(1, "cold")["cap_wind"] > 0
