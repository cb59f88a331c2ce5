namespace NearOpt.Testing;

/// <summary>Checks a solver's answers by arithmetic alone, so that no other solver has to be trusted.</summary>
internal static class Certificates
{
    /// <summary>Ten times the feasibility tolerance that solvers have by default.</summary>
    public const double Noise = 1e-6;

    // Twice the relative gap at which MILP solvers stop by default.
    private const double MipGap = 2e-4;

    // The dual bound adds up the noise of every row and variable.
    private const double DualityGap = 10 * Noise;

    public static double Cost(LinearModel model, ImmutableArray<double> values) =>
        model.Costs.Zip(values, (cost, value) => cost * value).Sum();

    public static void AssertFeasible(LinearModel model, SolveResult result, string where) =>
        Assert.That(Verifier.FaultOf(model, result.Values.AsSpan()), Is.Null, $"The point is not feasible ({where}).");

    /// <summary>The status is optimal and the point feasible. Gives its cost.</summary>
    public static double AssertSolved(LinearModel model, SolveResult result, string where)
    {
        Assert.That(result.Status, Is.EqualTo(SolveStatus.Optimal), $"The status ({where}). {result.Message}");
        AssertFeasible(model, result, where);
        return Cost(model, result.Values);
    }

    /// <summary>A MILP may stop at the usual relative gap of 0.01%.</summary>
    public static void AssertOptimum(LinearModel model, SolveResult result, double optimum, string where) =>
        Assert.That(
            AssertSolved(model, result, where),
            Is.EqualTo(optimum).Within((model.HasIntegers ? MipGap : Noise) * Math.Max(1, Math.Abs(optimum))),
            $"The optimum ({where})."
        );

    /// <summary>The duals have the documented signs, and the bound that they prove is the point's cost.</summary>
    public static void AssertDuals(LinearModel model, SolveResult result, string where)
    {
        Assert.That(
            (result.RowDuals.Length, result.ReducedCosts.Length),
            Is.EqualTo((model.RowCount, model.VariableCount)),
            $"The numbers of row duals and reduced costs ({where})."
        );
        var size = Math.Max(1, model.Costs.Max(Math.Abs));
        var cost = Cost(model, result.Values);
        double[] reduced = [.. model.Costs.Zip(WeightedRowSum(model, result.RowDuals), (own, priced) => own - priced)];
        Assert.That(
            result.ReducedCosts.ToArray(),
            Is.EqualTo(reduced).Within(Noise * size),
            $"Reduced costs are the costs less the transposed matrix times the row duals ({where})."
        );
        var proven =
            LeastOverBox(result.RowDuals, model.RowLower, model.RowUpper, size)
            + LeastOverBox(reduced, model.Lower, model.Upper, size);
        Assert.That(
            proven,
            Is.EqualTo(cost).Within(DualityGap * Math.Max(1, Math.Abs(cost))),
            $"The bound that the duals prove ({where}). "
                + "A dual is not negative at a lower bound, and not positive at an upper."
        );
    }

    /// <summary>The rows, added up with these multipliers, ask for more than the variables' bounds can give.</summary>
    public static void AssertInfeasibilityRay(LinearModel model, SolveResult result, string where)
    {
        var ray = Normalised(result, SolveStatus.Infeasible, model.RowCount, where);
        var shortfall =
            LeastOverBox(ray, model.RowLower, model.RowUpper, 1)
            + LeastOverBox([.. WeightedRowSum(model, ray).Select(value => -value)], model.Lower, model.Upper, 1);
        Assert.That(
            shortfall,
            Is.GreaterThan(Noise),
            $"The ray {Samples.Show(ray)} does not prove infeasibility ({where}). It is signed like the row duals."
        );
    }

    /// <summary>The direction lowers the cost, and runs into no bound.</summary>
    public static void AssertImprovingRay(LinearModel model, SolveResult result, string where)
    {
        var ray = Normalised(result, SolveStatus.Unbounded, model.VariableCount, where);
        Assert.That(Cost(model, ray), Is.LessThan(-Noise), $"The cost along the ray {Samples.Show(ray)} ({where}).");
        var cone = model.With(
            lower: Side(model.Lower),
            upper: Side(model.Upper),
            rowLower: Side(model.RowLower),
            rowUpper: Side(model.RowUpper)
        );
        Assert.That(
            Verifier.FaultOf(cone, ray.AsSpan()),
            Is.Null,
            $"The ray {Samples.Show(ray)} runs into a bound ({where})."
        );

        static ImmutableArray<double> Side(ImmutableArray<double> bounds) =>
            [.. bounds.Select(bound => double.IsFinite(bound) ? 0 : bound)];
    }

    /// <summary>It has one basic entry per row, and every other entry sits where its status says.</summary>
    public static void AssertBasis(LinearModel model, SolveResult result, string where)
    {
        Assert.That(
            (result.Basis?.Variables.Length, result.Basis?.Rows.Length),
            Is.EqualTo((model.VariableCount, model.RowCount)),
            $"The lengths of the basis ({where})."
        );
        BasisStatus[] statuses = [.. result.Basis!.Variables, .. result.Basis.Rows];
        double[] values =
        [
            .. result.Values,
            .. Enumerable.Range(0, model.RowCount).Select(i => model.Rows.Dot(i, result.Values.AsSpan())),
        ];
        double[] lower = [.. model.Lower, .. model.RowLower];
        double[] upper = [.. model.Upper, .. model.RowUpper];
        Assert.That(
            statuses.Count(status => status == BasisStatus.Basic),
            Is.EqualTo(model.RowCount),
            $"The number of basic entries ({where})."
        );
        foreach (var (k, status) in statuses.Index().Where(entry => entry.Item != BasisStatus.Basic))
        {
            var place = status switch
            {
                BasisStatus.AtLower => lower[k],
                BasisStatus.AtUpper => upper[k],
                _ => 0,
            };
            var entry = k < model.VariableCount ? $"Variable {k}" : $"Row {k - model.VariableCount}";
            Assert.That(
                values[k],
                Is.EqualTo(place).Within(Noise * Math.Max(1, Math.Abs(values[k]))),
                $"{entry} is said to be {status} ({where})."
            );
        }
    }

    private static ImmutableArray<double> Normalised(SolveResult result, SolveStatus status, int length, string where)
    {
        Assert.That(
            (result.Status, result.Ray.Length),
            Is.EqualTo((status, length)),
            $"The status, and the length of the ray ({where})."
        );
        var size = result.Ray.Max(Math.Abs);
        Assert.That(size is > 0 and < double.PositiveInfinity, $"The ray is {Samples.Show(result.Ray)} ({where}).");
        return [.. result.Ray.Select(value => value / size)];
    }

    private static double[] WeightedRowSum(LinearModel model, ImmutableArray<double> multipliers)
    {
        var columns = model.Rows.Transpose(model.VariableCount);
        return [.. Enumerable.Range(0, model.VariableCount).Select(j => columns.Dot(j, multipliers.AsSpan()))];
    }

    /// <summary>
    /// The least value of a weighted sum over a box. A weight that is only noise does not count against an infinite
    /// side.
    /// </summary>
    private static double LeastOverBox(
        IReadOnlyList<double> weights,
        ImmutableArray<double> lower,
        ImmutableArray<double> upper,
        double size
    )
    {
        var least = 0.0;
        foreach (var (k, weight) in weights.Index())
        {
            var side = weight > 0 ? lower[k] : upper[k];
            var isNoise = double.IsInfinity(side) && Math.Abs(weight) <= Noise * size;
            least += isNoise ? 0 : weight * side;
        }
        return least;
    }
}
