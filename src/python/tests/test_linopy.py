from typing import Any

import pandas as pd
import pytest
from pytest import approx

import nearopt

linopy = pytest.importorskip("linopy", reason="linopy is not installed.")


def test_a_masked_model_goes_there_and_back() -> None:
    sites = pd.Index(["Île-de-Ré", "north sea"], name="site")
    years = pd.Index([2030, 2040], name="year")
    allowed = pd.DataFrame([[True, True], [False, True]], index=sites, columns=years)
    model = linopy.Model()
    capacity = model.add_variables(0, 4, coords=[sites, years], name="wind-cap", mask=allowed)
    permit = model.add_variables(binary=True, name="permit")
    model.add_constraints(capacity.sum() - 10 * permit <= 0)
    model.add_objective(2 * capacity.sum() - permit, sense="max")

    result = nearopt.run(model, explore="wind-cap[*,2040]", alternatives=2)

    assert model.status == "initialized"
    assert result.optimum == approx(19)
    assert list(result.alternatives.columns[1:]) == ["wind-cap[Île-de-Ré,2040]", "wind-cap[north sea,2040]"]
    result.load(2, model)
    plan = result.alternatives.loc[2]
    loaded = capacity.solution.to_pandas()
    assert list(loaded[2040]) == list(plan.iloc[1:])
    assert pd.isna(loaded.loc["north sea", 2030])
    assert model.objective.value == plan["objective"] == approx(2 * loaded.sum().sum() - float(permit.solution))


def sizes(most: float = 1, need: float = 1, price: float = 1) -> Any:
    """Each of twelve sites takes one of three sizes."""
    model = linopy.Model()
    coordinates = [pd.RangeIndex(12, name="site"), pd.RangeIndex(3, name="size")]
    share = model.add_variables(0, most, coords=coordinates, name="share")
    model.add_sos_constraints(share, sos_type=1, sos_dim="size")
    model.add_constraints(share.sum("size") >= need, name="need")
    model.add_objective(price * share.sum())
    return model


def test_the_same_call_continues_although_linopy_writes_its_sets_in_any_order() -> None:
    folders = {nearopt.run(sizes(), alternatives=0).folder for _ in range(3)}

    assert len(folders) == 1
    assert nearopt.run(sizes(need=0.5), alternatives=0).folder not in folders


def test_a_plan_is_refused_by_a_model_with_other_numbers() -> None:
    result = nearopt.run(sizes(), alternatives=0)

    for change, message in [({"most": 0.5}, r"'share\[0,"), ({"need": 2}, r"'need\[0\]'"), ({"price": 2}, "but 24")]:
        other = sizes(**change)
        with pytest.raises(nearopt.InputError, match=message):
            result.load(0, other)
        assert other.status == "initialized"


def test_a_plan_with_a_quadratic_cost_and_a_unit_that_is_off_loads() -> None:
    model = linopy.Model()
    gas = model.add_variables(0, 5, name="gas")
    unit = model.add_variables(4, 9, name="unit", semi_continuous=True)
    model.add_constraints(gas + unit >= 2)
    model.add_objective(gas * gas + gas + 10 * unit)

    nearopt.run(model, alternatives=0).load(0, model)

    assert (float(gas.solution), float(unit.solution)) == approx((2, 0), abs=1e-4)
