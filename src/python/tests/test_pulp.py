from pathlib import Path
from typing import Any

import pulp
import pytest
from pytest import approx

import nearopt


def workshop(profit: float = 3) -> pulp.LpProblem:
    """At most 4 chairs and 10 pieces. The optimum is 124, with 4 chairs and 6 tables."""
    problem = pulp.LpProblem("workshop", pulp.LpMaximize)
    chairs = pulp.LpVariable("garden chairs", 0, 4, pulp.LpInteger)
    tables = pulp.LpVariable("tables-été", 0)
    problem += profit * chairs + 2 * tables + 100
    problem += chairs + tables <= 10
    return problem


def test_a_maximisation_with_a_constant_goes_there_and_back() -> None:
    problem = workshop()
    before = problem.toDict()

    result = nearopt.run(problem, gap=0.05, alternatives=2)

    assert problem.toDict() == before
    assert (result.optimum, result.budget) == approx((124, 117.8))
    assert list(result.alternatives.columns) == ["objective", "garden_chairs", "tables_été"]
    assert list(result.alternatives.index) == [0, 1, 2]
    for id, row in result.alternatives.iterrows():
        nearopt.open(result.folder).load(id, problem)
        assert pulp.value(problem.objective) == approx(row["objective"])
        assert [variable.varValue for variable in problem.variables()] == approx(list(row)[1:])
    assert pulp.LpStatus[problem.status] == "Optimal"

    # They were not asked for, so they are computed now.
    assert list(result.ranges.loc["tables_été"]) == approx([6, 2.9, 10])


def test_the_same_call_extends_its_folder_and_another_gap_gets_its_own() -> None:
    first = nearopt.run(workshop(), alternatives=1)
    kept = first.alternatives

    more = nearopt.run(workshop(), alternatives=2)
    other = nearopt.run(workshop(), alternatives=0, absolute_gap=1)

    assert more.folder == first.folder != other.folder
    assert more.alternatives.loc[:1].equals(kept)
    assert len(more.alternatives) == 3
    assert other.budget == approx(123)


def test_another_model_is_refused_without_harm_until_it_overwrites() -> None:
    nearopt.run(workshop(), out="plans", alternatives=0)
    files = {path: path.read_bytes() for path in Path("plans").glob("model-*")}

    with pytest.raises(nearopt.InputError, match="another experiment"):
        nearopt.run(workshop(profit=4), out="plans", alternatives=0)
    assert {path: path.read_bytes() for path in Path("plans").glob("model-*")} == files

    assert nearopt.run(workshop(profit=4), out="plans", alternatives=0, overwrite=True).optimum == approx(128)
    assert not any(path.exists() for path in files)


def test_a_run_that_cannot_write_keeps_its_model_and_continues() -> None:
    obstacle = Path("plans/solutions/2.sol")
    obstacle.mkdir(parents=True)

    with pytest.raises(nearopt.InputError):
        nearopt.run(workshop(), out="plans", alternatives=2)
    assert nearopt.open("plans").solution(0).to_dict() == approx({"garden_chairs": 4, "tables_été": 6})
    assert len(list(Path("plans").glob("model-*.lp"))) == 1

    obstacle.rmdir()
    assert nearopt.run(workshop(), out="plans", alternatives=2).status == "complete"


def test_a_plan_is_not_loaded_into_another_model() -> None:
    result = nearopt.run(workshop(), alternatives=0)
    larger = workshop()
    larger += pulp.LpVariable("stools") <= 1

    with pytest.raises(nearopt.InputError, match="model has a variable 'stools'"):
        result.load(0, larger)
    with pytest.raises(nearopt.InputError, match="plan has a variable 'garden_chairs'"):
        result.load(0, pulp.LpProblem("empty"))
    assert all(variable.varValue is None for variable in larger.variables())


def test_an_infeasible_model_raises() -> None:
    problem = workshop()
    problem += pulp.lpSum(problem.variables()) >= 11

    with pytest.raises(nearopt.NoOptimumError, match="infeasible"):
        nearopt.run(problem)


def test_two_variables_of_one_name_are_refused() -> None:
    problem = workshop()
    problem += pulp.LpVariable("garden-chairs") <= 1

    with pytest.raises(nearopt.InputError, match="2 variables are called 'garden_chairs'"):
        nearopt.run(problem)


def test_a_sweep_gives_its_runs() -> None:
    problem = workshop()

    sweep = nearopt.run(problem, alternatives=0, sweep={"absolute_gap": [1, 2]})

    assert list(sweep.summary["budget"]) == approx([123, 122])
    assert [result.budget for result in sweep.values()] == approx([123, 122])
    sweep[sweep.summary.index[1]].load(0, problem)
    assert pulp.value(problem.objective) == approx(124)


def test_a_higher_time_limit_continues_the_folder() -> None:
    solvers: list[Any] = [None, {"time_limit": 60}, {"time_limit": 600}]

    folders = {nearopt.run(workshop(), alternatives=0, solver=solver).folder for solver in solvers}
    other = nearopt.run(workshop(), alternatives=0, solver={"time_limit": 60, "options": {"mip_rel_gap": 0.1}})

    assert len(folders) == 1
    assert other.folder not in folders


def test_the_default_folder_of_the_second_release_is_continued() -> None:
    former = Path("results/pulp-c15931efa307").absolute()
    former.mkdir(parents=True)

    assert nearopt.run(workshop(), alternatives=0, solver={"time_limit": 60}).folder == former


def test_a_plan_is_refused_by_a_problem_with_other_numbers() -> None:
    result = nearopt.run(workshop(), alternatives=0)
    smaller, busier = workshop(), workshop()
    smaller.variables()[0].upBound = 3
    busier += pulp.lpSum(busier.variables()) <= 9, "hours"

    for other, message in [(smaller, "'garden_chairs'"), (busier, "'hours'.*10 is not"), (workshop(4), "but 128")]:
        with pytest.raises(nearopt.InputError, match=message):
            result.load(0, other)
        assert all(variable.varValue is None for variable in other.variables())


def test_a_load_clears_the_duals_and_slacks_of_an_earlier_solve() -> None:
    problem = workshop()
    problem.assignVarsDj({"garden_chairs": 1.0})
    problem.assignConsPi({"_C1": 2.0})
    problem.assignConsSlack({"_C1": 0.0})

    nearopt.run(problem, alternatives=1).load(1, problem)

    row = problem.constraints["_C1"]
    assert (problem.variables()[0].dj, row.pi, row.slack) == (None, None, None)


def test_a_variable_may_be_in_an_ordered_set_alone() -> None:
    problem = workshop()
    stools = pulp.LpVariable("stools", 1, 2)
    problem.sos1["seats"] = {problem.variables()[0]: 1, stools: 2}

    result = nearopt.run(problem, alternatives=0)
    result.load(0, problem)

    assert result.optimum == approx(120)
    assert stools.varValue >= 1
