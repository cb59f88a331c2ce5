namespace NearOpt.Core.Tests;

/// <summary>The dual simplex against HiGHS, on seeded LPs with small whole coefficients, which tie often.</summary>
internal sealed class SimplexTests
{
    [Test]
    public void From_cold_and_after_bounds_move_it_agrees_with_highs([Values(6, 40)] int size)
    {
        var seen = new Dictionary<SolveStatus, int>();
        foreach (var seed in Enumerable.Range(0, 150))
        {
            var random = new Random(seed);
            var model = RandomLp(random, size);
            var lp = new ScaledLp(model);
            var simplex = new DualSimplex(lp, perturbation: 1e-9);
            for (var move = 0; move < 4; move++, model = WithMovedRows(model, random))
            {
                using var highs = Regions.Highs.Load(model);
                var truth = highs.Solve(new() { Careful = true }, default);
                SetBounds(simplex, lp, model);
                var hasBasis = move > 0 || simplex.Start(null) || (truth.Basis is { } basis && simplex.Start(basis));
                if (!hasBasis)
                {
                    // No basis of an unbounded LP is dual feasible, and the simplex must not take one.
                    Assert.That(truth.Status, Is.Not.EqualTo(SolveStatus.Optimal), $"seed {seed}");
                    Assert.That(simplex.Solve(double.PositiveInfinity, new()).Reason, Is.EqualTo(SolveStatus.Failed));
                    seen[SolveStatus.Unbounded] =
                        seen.GetValueOrDefault(SolveStatus.Unbounded) + (truth.Status == SolveStatus.Unbounded ? 1 : 0);
                    break;
                }

                var status = simplex.Solve(double.PositiveInfinity, new()).Reason;

                Assert.That(status, Is.EqualTo(truth.Status), $"seed {seed}");
                seen[status] = seen.GetValueOrDefault(status) + 1;
                if (status == SolveStatus.Optimal)
                    AssertOptimal(simplex, lp, model, Regions.Dot(model.Costs, truth.Values));
                else
                    AssertRayProves(simplex);
            }
        }
        Assert.That(seen, Has.Count.EqualTo(3).And.All.Property("Value").GreaterThan(3));
    }

    [Test]
    public void A_solve_that_is_cut_off_bounds_the_optimum_and_can_go_on()
    {
        var model = RandomModels.Expansion(2, 100);
        var lp = new ScaledLp(model);
        var simplex = new DualSimplex(lp, perturbation: 1e-9);
        SetBounds(simplex, lp, model);
        var optimum = Regions.OptimumOf(model).Value;
        Assert.That(simplex.Start(null), Is.True);

        var early = simplex.Solve(optimum / 2, new());
        Assert.That(early.Limit, Is.EqualTo(SolveLimit.Cutoff));
        Assert.That(early.Bound, Is.InRange(optimum / 2, optimum));

        Assert.That(simplex.Solve(double.PositiveInfinity, new Limits().Within(TimeSpan.Zero)).IsOutOfTime);
        Assert.That(simplex.Solve(double.PositiveInfinity, new()).Reason, Is.EqualTo(SolveStatus.Optimal));
        AssertOptimal(simplex, lp, model, optimum);
    }

    private static void AssertOptimal(DualSimplex simplex, ScaledLp lp, LinearModel model, double optimum)
    {
        double[] values =
        [
            .. simplex.Values.ToArray().Take(lp.Structurals).Zip(lp.Units, (value, unit) => value * unit),
        ];
        Assert.That(Verifier.FaultOf(model, values), Is.Null);
        Assert.That(Regions.Dot(model.Costs, values), Is.EqualTo(optimum).Within(1e-6 * (1 + Math.Abs(optimum))));
    }

    // The rows make the ray's terms sum to zero, which the bounds do not allow.
    private static void AssertRayProves(DualSimplex simplex)
    {
        var terms = simplex.Ray().Where(term => Math.Abs(term.Rate) > 1e-9);
        var least = terms.Sum(term => term.Rate * (term.Rate > 0 ? simplex.Lower : simplex.Upper)[term.Variable]);
        Assert.That(least, Is.Positive);
    }

    private static void SetBounds(DualSimplex simplex, ScaledLp lp, LinearModel model)
    {
        double[] lower = [.. model.Lower, .. model.RowLower];
        double[] upper = [.. model.Upper, .. model.RowUpper];
        for (var j = 0; j < lp.Size; j++)
        {
            simplex.Lower[j] = lower[j] / lp.Units[j];
            simplex.Upper[j] = upper[j] / lp.Units[j];
        }
    }

    private static LinearModel RandomLp(Random random, int size)
    {
        var draft = new ModelDraft();
        for (var j = 0; j < size; j++)
        {
            var lower = random.Next(12) == 0 ? double.NegativeInfinity : 0;
            var upper = random.Next(4) == 0 ? double.PositiveInfinity : random.Next(1, 6);
            draft.AddVariable(lower, upper, random.Next(-1, 3));
        }
        for (var i = 0; i < 2 * size / 3; i++)
        {
            foreach (var j in Enumerable.Range(0, 4).Select(_ => random.Next(size)).Distinct())
                draft.AddTerm(j, random.Next(-3, 4));
            var kind = random.Next(4);
            draft.EndRow(kind == 0 ? double.NegativeInfinity : 0, kind == 1 ? double.PositiveInfinity : 0);
        }
        return draft.Build();
    }

    private static LinearModel WithMovedRows(LinearModel model, Random random)
    {
        double[] shifts = [.. model.RowLower.Select(_ => random.Next(model.RowCount) < 2 ? random.Next(-3, 4) : 0.0)];
        return model.With(rowLower: Shifted(model.RowLower), rowUpper: Shifted(model.RowUpper));

        ImmutableArray<double> Shifted(ImmutableArray<double> bounds) =>
            [.. bounds.Zip(shifts, (bound, shift) => bound + shift)];
    }
}
