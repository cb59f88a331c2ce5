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
