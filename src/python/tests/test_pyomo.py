from typing import Any

import pytest
from pytest import approx

import nearopt

pyo = pytest.importorskip("pyomo.environ", reason="Pyomo is not installed.")


def plants() -> Any:
    """The optimum is 131: 4 of wind, 6 of solar and the bonus."""
    model = pyo.ConcreteModel()
    model.cap = pyo.Var(["off-shore wind", "solaire été"], [2030], bounds=(0, None))
    wind, solar = model.cap.values()
    model.site = pyo.Block()
    model.site.bonus = pyo.Var(within=pyo.Binary)
    model.existing = pyo.Var()
    model.existing.fix(50)
    model.unused = pyo.Var(bounds=(1, 2))
    model.land = pyo.Constraint(expr=(1, wind + solar, 10))
    model.coast = pyo.Constraint(expr=wind <= 4)
    model.trivial = pyo.Constraint(expr=model.existing <= 60)
    profit = 3 * wind + 2 * solar + 7 * model.site.bonus + model.existing + 50
    model.profit = pyo.Objective(expr=profit, sense=pyo.maximize)
    return model


def test_a_maximisation_with_a_constant_goes_there_and_back() -> None:
    model = plants()

    result = nearopt.run(model, gap=0.1, alternatives=2)

    assert model.site.bonus.value is None
    assert result.optimum == approx(131)
    assert list(result.alternatives.columns) == [
        "objective", "cap[off-shore wind,2030]", "cap[solaire été,2030]", "site.bonus"
    ]
    result.load(2, model)
    assert pyo.value(model.profit) == approx(result.alternatives.loc[2, "objective"])
    assert model.cap["solaire été", 2030].value == result.solution(2)["cap[solaire été,2030]"]
    assert (model.existing.value, model.unused.value) == (50, None)


def test_a_model_without_rows_runs() -> None:
    model = pyo.ConcreteModel()
    model.x = pyo.Var(bounds=(1, 2))
    model.cost = pyo.Objective(expr=model.x - 5)

    assert nearopt.run(model, alternatives=0).optimum == approx(-4)


def test_a_nonlinear_model_is_refused() -> None:
    model = plants()
    model.curve = pyo.Constraint(expr=pyo.exp(model.unused) <= 5)

    with pytest.raises(nearopt.InputError, match="curve.*nonlinear"):
        nearopt.run(model)
