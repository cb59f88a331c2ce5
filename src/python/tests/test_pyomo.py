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


def test_a_plan_is_refused_by_a_model_with_other_numbers() -> None:
    result = nearopt.run(plants(), alternatives=0)
    shorter, smaller, richer, wider = plants(), plants(), plants(), plants()
    shorter.coast.set_value(shorter.cap["off-shore wind", 2030] <= 3)
    smaller.cap["solaire été", 2030].setub(5)
    richer.existing.fix(55)
    wider.spare = pyo.Constraint(expr=wider.unused >= 1)

    for other, message in [(shorter, "'coast'"), (smaller, "solaire"), (richer, "but 136"), (wider, "'spare'")]:
        with pytest.raises(nearopt.InputError, match=message):
            result.load(0, other)
        assert other.site.bonus.value is None


def test_a_load_clears_the_duals_of_an_earlier_solve_and_keeps_the_users_suffixes() -> None:
    model = plants()
    model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    model.site.rc = pyo.Suffix(direction=pyo.Suffix.IMPORT_EXPORT)
    model.remark = pyo.Suffix(direction=pyo.Suffix.LOCAL)
    model.dual[model.coast] = model.site.rc[model.site.bonus] = model.remark[model.coast] = 1

    nearopt.run(model, alternatives=1).load(1, model)

    assert (len(model.dual), len(model.site.rc), len(model.remark)) == (0, 0, 1)
