import linopy
import pandas as pd
import pulp
import pyomo.environ as pyo
import pypsa
import pytest
from pytest import approx

import nearopt


def with_pulp():
    problem = pulp.LpProblem("sources")
    sun, gas, oil = pulp.LpVariable("sun", 0), pulp.LpVariable("gas", 0, 4), pulp.LpVariable("oil", 0)
    problem += 4 * sun + 6 * gas + 9 * oil
    problem += sun + gas + oil >= 10
    return problem, sun, gas + 3 * oil


def with_pyomo():
    model = pyo.ConcreteModel()
    model.sun, model.gas, model.oil = pyo.Var(bounds=(0, None)), pyo.Var(bounds=(0, 4)), pyo.Var(bounds=(0, None))
    model.cost = pyo.Objective(expr=4 * model.sun + 6 * model.gas + 9 * model.oil)
    model.demand = pyo.Constraint(expr=model.sun + model.gas + model.oil >= 10)
    return model, model.sun, model.gas + 3 * model.oil


def with_linopy():
    model = linopy.Model()
    sun, gas = model.add_variables(0, name="sun"), model.add_variables(0, 4, name="gas")
    oil = model.add_variables(0, name="oil")
    model.add_objective(4 * sun + 6 * gas + 9 * oil)
    model.add_constraints(sun + gas + oil >= 10)
    return model, sun, gas + 3 * oil


@pytest.mark.parametrize("build", [with_pulp, with_pyomo, with_linopy])
def test_the_models_own_expressions_are_explored_and_tracked(build) -> None:
    model, sun, smoke = build()

    result = nearopt.run(model, explore={"solar power": sun}, track={"CO2": smoke}, gap=0.6, method="hsj", levels=3)

    assert list(result.alternatives["solar power"]) == approx([10, 2.8])
    assert list(result.tracked["CO2"]) == approx([0, 13.6])
    assert list(result.fronts.loc[1]["objective"]) == approx([48, 56, 64])


def test_an_expression_with_a_constant_is_refused() -> None:
    model, sun, _ = with_pulp()

    with pytest.raises(nearopt.InputError, match="'more' has the constant"):
        nearopt.run(model, explore={"more": sun + 1})


def test_curves_come_when_they_are_asked_for_and_can_be_drawn() -> None:
    result = nearopt.run(with_pulp()[0], explore="sun", gap=0.6, alternatives=0)

    assert list(result.curves["value"]) == approx([2.8, 6, 10, 16])
    assert list(result.plot().axes[0].lines[0].get_ydata()) == approx([60, 20, 0, 60])


def test_an_exact_blend_can_be_loaded_into_the_model() -> None:
    model, sun, smoke = with_pulp()
    result = nearopt.run(model, explore="sun", track={"CO2": smoke}, gap=0.6, alternatives=0)

    plan = result.blend("CO2<=3", minimize="sun", exact=True)
    result.load(plan, model)

    assert (plan.attrs["objective"], sun.varValue) == approx((46, 7))
    with pytest.raises(nearopt.NoOptimumError, match="78"):
        result.blend("sun<=0", exact=True)


def test_labels_may_be_a_table() -> None:
    labels = pd.DataFrame({"technology": ["fossil", "fossil", "clean"], "size": [1, 2, 1]}, index=["gas", "oil", "sun"])

    result = nearopt.run(with_pulp()[0], labels=labels, alternatives=0)

    assert set(result.alternatives.columns) == {"objective", "fossil", "clean"}


def test_a_network_supplies_its_own_carriers_buses_and_lengths() -> None:
    network = pypsa.Network()
    network.add("Bus", ["north", "south"])
    network.add("Load", "town", bus="south", p_set=10)
    for bus, cost in [("north", 1), ("south", 9)]:
        network.add("Generator", f"{bus} farm", bus=bus, carrier="wind", p_nom_extendable=True, capital_cost=cost)
    network.add("Link", "cable", bus0="north", bus1="south", carrier="DC", length=50, p_nom_extendable=True,
                capital_cost=1)

    result = nearopt.run(network, by=["technology", "place"], alternatives=0)

    expected = {"objective": 20, "Generator wind north": 10, "Generator wind south": 0, "Link DC north": 500}
    assert result.alternatives.loc[0].to_dict() == approx(expected)
