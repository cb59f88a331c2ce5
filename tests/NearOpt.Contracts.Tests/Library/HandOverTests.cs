using System.Diagnostics;
using Google.OrTools.LinearSolver;

namespace NearOpt.Contracts.Tests.Library;

internal sealed class HandOverTests
{
    private const double Infinity = double.PositiveInfinity;

    [Test]
    public void The_copy_has_exactly_the_solvers_numbers()
    {
        using var solver = Solver.CreateSolver("SCIP");
        var a = solver.MakeNumVar(-Infinity, Math.PI, "a b[*]");
        var b = solver.MakeIntVar(-3, Infinity, "V0");
        var c = solver.MakeBoolVar("");
        var d = solver.MakeNumVar(1e-7 / 3, 2, "C1");
        solver.MakeIntVar(2, 5, "unused and whole");
        solver.MakeIntVar(0, Infinity, "unused and open");
        solver.MakeNumVar(0, 1, "unused");
        solver.Add(a / 3 + 1e-9 * d + Math.E * b <= 0.1 + 0.2);
        solver.MakeConstraint(-Infinity, Infinity, "free").SetCoefficient(c, 7);
        solver.MakeConstraint(1.0 / 7, 2, "empty");
        solver.Maximize(a / 7 - c + 1.0 / 3);

        var model = solver.ToLinearModel();

        Assert.That(model.VariableNames, Is.EqualTo(solver.variables().Select(variable => variable.Name())));
        Assert.That(model.IsInteger, Is.EqualTo([false, true, true, false, true, true, false]));
        Assert.That(model.Lower, Is.EqualTo([-Infinity, -3, 0, 1e-7 / 3, 2, 0, 0]));
        Assert.That(model.Upper, Is.EqualTo([Math.PI, Infinity, 1, 2, 5, Infinity, 1]));
        Assert.That(model.Costs, Is.EqualTo([1.0 / 7, 0, -1, 0, 0, 0, 0]));
        Assert.That((model.Sense, model.Constant), Is.EqualTo((ObjectiveSense.Maximize, 1.0 / 3)));
        Assert.That(
            model.RowLower.Zip(model.RowUpper),
            Is.EqualTo([(-Infinity, 0.1 + 0.2), (-Infinity, Infinity), (1.0 / 7, 2)])
        );
        Assert.That(model.Rows.Starts, Is.EqualTo([0, 3, 4, 4]));
        Assert.That(
            model.Rows.Columns.Zip(model.Rows.Values),
            Is.EqualTo([(0, 1.0 / 3), (1, Math.E), (3, 1e-9), (2, 7)])
        );
    }

    [Test]
    public void Positions_hold_beyond_one_digit()
    {
        using var solver = Solver.CreateSolver("GLOP");
        var x = solver.MakeNumVarArray(120, 0, 1);
        for (var i = 0; i < 110; i++)
            solver.Add(x[i + 7] * (i + 1) >= 1);

        Assert.That(solver.ToLinearModel().Rows.Columns, Is.EqualTo(Enumerable.Range(7, 110)));
    }

    [TestCase("highs")]
    [TestCase("glop")]
    public async Task Variables_and_expressions_serve_as_axes(string backend)
    {
        using var solver = Solver.CreateSolver("GLOP");
        var x = solver.MakeNumVar(0, Infinity, "x*");
        var y = solver.MakeNumVar(0, Infinity, "xy");
        solver.Add(x + y >= 10);
        solver.Minimize(x + 2 * y);
        var options = new ExploreOptions
        {
            Gap = 0.5,
            Alternatives = 2,
            Method = "random-vector",
            Solver = backend,
            Explore = [x.AsAxis(), (x + y).AsAxis("both")],
        };

        var all = await new Explorer().ExploreAsync(solver.ToLinearModel(), options).ToListAsync();

        Assert.That(
            all.Select(plan => (Math.Round(plan.Axes["x*"], 6), Math.Round(plan.Axes["both"], 6))),
            Is.EquivalentTo([(10.0, 10.0), (15, 15), (5, 10)])
        );
        Assert.That(
            all.Select(plan => plan.ValueOf(2 * y + 1) + plan.ValueOf(x)),
            Is.EqualTo([11.0, 16, 16]).Within(1e-6)
        );
        Assert.That((solver.Solve(), solver.Objective().Value()), Is.EqualTo((Solver.ResultStatus.OPTIMAL, 10.0)));
        using var process = Process.GetCurrentProcess();
        var loadedFiles = process.Modules.Cast<ProcessModule>().Select(module => module.FileName).Distinct();
        Assert.That(loadedFiles.Select(Path.GetFileName), Has.One.Contains("highs."), "One copy of HiGHS is loaded.");
    }

    [Test]
    public void What_cannot_be_handed_over_is_refused()
    {
        using var solver = Solver.CreateSolver("GLOP");
        var x = solver.MakeNumVar(0, 1, "x");
        Assert.That(() => (x + 1).AsAxis("shifted"), Throws.ArgumentException.With.Message.Contains("constant term"));

        solver.MakeConstraint(0, 1, "odd").SetCoefficient(x, double.NaN);
        Assert.That(
            solver.ToLinearModel,
            Throws.TypeOf<InputException>().With.Message.Match("coefficient.* not (a finite number|numbers)").IgnoreCase
        );

        solver.Constraint(0).SetCoefficient(x, 1);
        solver.MakeNumVar(0, 1, "x");
        Assert.That(solver.ToLinearModel, Throws.TypeOf<InputException>().With.Message.Contains("named 'x'"));
    }
}
