from pathlib import Path

import pulp
import pytest

import nearopt

AWKWARD = [
    "wind farm", "wind_farm", "wind-farm", "wind  farm ", "wind\tfarm", " wind", "éolien [Île-de-Ré]", "风", "2030",
    "_2030", "1e5", "2.7.1-RXN", "-x", "=SUM(A1)", "#1", "a:b", "c:", "a<=b", "a*", "ab", "a_", "a\\b", 'a,"b"',
    "(a+b)", "[a", "x0", "x1", "end", "bounds", "st", "free", "inf", "NaN", "<b>$(touch hit)</b>",
]

pytestmark = pytest.mark.filterwarnings("ignore:The name .* has illegal characters")


@pytest.fixture(autouse=True)
def names_as_given(monkeypatch: pytest.MonkeyPatch) -> None:
    """PuLP would replace the spaces and dashes that the other libraries keep."""
    monkeypatch.setattr(pulp.LpElement, "trans", {})


def problem_of(limits: dict[str, int]) -> pulp.LpProblem:
    """In the optimum, each variable is at its limit."""
    problem = pulp.LpProblem("names", pulp.LpMaximize)
    variables = [pulp.LpVariable(name, 0, None, pulp.LpInteger) for name in limits]
    problem += pulp.lpSum(variables)
    for variable, limit in zip(variables, limits.values()):
        problem += variable <= limit
    return problem


def test_awkward_names_map_back_exactly() -> None:
    limits = {name: number for number, name in enumerate(AWKWARD)}

    result = nearopt.run(problem_of(limits), explore=AWKWARD, alternatives=0)

    assert result.solution(0).to_dict() == limits
    assert result.alternatives.drop(columns="objective").loc[0].to_dict() == limits
    assert "<b>" not in result._repr_html_()
    assert not Path("hit").exists()


def test_patterns_are_written_against_the_users_names() -> None:
    problem = problem_of({"on-wind north": 1, "on-wind south": 2, "on-wind_west": 4, "2030 gas": 8, "sun roof": 16})

    result = nearopt.run(
        problem,
        explore=[
            {"name": "all wind", "sum": ["on-wind *"]},
            {"group_by": r"^(\S+ s)outh"},
            {"name": "net", "terms": [{"variables": "2030 *", "coefficient": -1}]},
            "sun r*",
        ],
        fixed=["2030 gas"],
        limits=[{"axis": "all wind", "min": 2}, {"axis": "on-wind s", "min": 1}, {"axis": "sun *", "min": 15}],
        gap=1,
        alternatives=0,
        ranges=True,
    )

    assert result.ranges["optimum"].to_dict() == {"all wind": 3, "on-wind s": 2, "net": -8, "sun roof": 16}
    assert list(result.ranges["min"]) == pytest.approx([2, 1, -8, 15])


def test_messages_use_the_users_names_and_a_refused_run_leaves_nothing() -> None:
    with pytest.raises(nearopt.InputError, match="'wind fram' matches no variable.*'wind farm'"):
        nearopt.run(problem_of({"wind farm": 1}), explore="wind fram", out="plans")
    assert not Path("plans").exists()
