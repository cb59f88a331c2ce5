import cobra
import pytest
from cobra.flux_analysis import flux_variability_analysis
from cobra.flux_analysis.parsimonious import add_pfba
from pytest import approx

import nearopt


@pytest.fixture
def textbook() -> cobra.Model:
    # It comes with cobrapy, so nothing is downloaded.
    return cobra.io.load_model("textbook", cache=False)


def test_ranges_agree_with_flux_variability_analysis(textbook: cobra.Model) -> None:
    expected = flux_variability_analysis(textbook, fraction_of_optimum=0.9, processes=1)

    ranges = nearopt.run(textbook, gap=0.1, alternatives=0, ranges=True).ranges

    assert list(ranges.index) == list(expected.index)
    assert list(ranges["min"]) == approx(list(expected["minimum"]), abs=1e-5)
    assert list(ranges["max"]) == approx(list(expected["maximum"]), abs=1e-5)


def test_a_loaded_plan_gives_the_fluxes_and_leaves_the_bounds(textbook: cobra.Model) -> None:
    optimum = textbook.slim_optimize()
    result = nearopt.run(textbook, explore="EX_*", method="random-vector", alternatives=1)

    result.load(1, textbook)

    assert {reaction.id: reaction.flux for reaction in textbook.reactions} == approx(result.solution(1).to_dict())
    assert textbook.objective.value == approx(result.alternatives.loc[1, "objective"])
    assert textbook.slim_optimize() == approx(optimum)


def test_added_rows_and_costs_on_absolute_fluxes_count(textbook: cobra.Model) -> None:
    spare = textbook.problem.Variable("spare", lb=3)
    row = textbook.problem.Constraint(textbook.reactions.PGI.flux_expression + spare, lb=1, ub=2)
    textbook.add_cons_vars([spare, row])
    add_pfba(textbook, fraction_of_optimum=0.9)
    optimum = textbook.slim_optimize()

    result = nearopt.run(textbook, explore="EX_*", method="random-vector", alternatives=1)
    result.load(1, textbook)

    assert result.optimum == approx(optimum)
    assert textbook.objective.value == approx(result.alternatives.loc[1, "objective"])
    assert spare.primal == approx(result.solution(1)["spare"])


@pytest.mark.parametrize(
    "name, part, lower, upper",
    [("CYTBD", "forward", 0, 20), ("EX_glc__D_e", "reverse", 0, 5), ("PGI", "reverse", 2, 3)],
)
def test_a_bound_on_one_direction_counts(textbook: cobra.Model, name: str, part: str, lower: int, upper: int) -> None:
    variable = getattr(textbook.reactions.get_by_id(name), f"{part}_variable")
    variable.set_bounds(lower, upper)
    optimum = textbook.slim_optimize()

    result = nearopt.run(textbook, alternatives=0)
    result.load(0, textbook)

    assert result.optimum == approx(optimum)
    assert lower - 1e-6 <= variable.primal <= upper + 1e-6


def test_a_plan_is_refused_by_another_medium(textbook: cobra.Model) -> None:
    result = nearopt.run(textbook, alternatives=0)
    textbook.reactions.EX_o2_e.lower_bound = 0

    with pytest.raises(nearopt.InputError, match="breaks 'EX_o2_e"):
        result.load(0, textbook)
