namespace NearOpt.Reporting.Tests;

/// <summary>What a run really misses, from solves of its model. It shares no geometry with the measure.</summary>
internal static class TrueWidths
{
    /// <summary>
    /// The mean share of the true width that the stored solutions miss, with the axes that are not open scaled by their
    /// true ranges.
    /// </summary>
    public static double Missed(StoredRun run, int directions)
    {
        var folder = run.Folder;
        var shape = folder.ReadRegion(folder.ReadModel(null, default).Model);
        var inside = folder
            .ReadAlternatives()
            .FindAll(row => shape.FaultOf(folder.ReadSolution(row.Id, shape.Model)) is null);
        using var session = StoredRun.Solver.Load(shape.WithBudget);
        var all = Enumerable.Range(0, shape.Axes.Count).ToArray();
        var ranges = Array.ConvertAll(all, i =>
            folder.Manifest.Axes[i] is { OpenAbove: false, OpenBelow: false }
                ? Width(Array.ConvertAll(all, k => k == i ? 1.0 : 0))
                : 0
        );
        var random = new Random(2718);
        return Enumerable
            .Range(0, directions)
            .Average(_ =>
            {
                // A sum of twelve uniform numbers is close to normal.
                var weights = Array.ConvertAll(ranges, range =>
                    range > 1e-6 ? (Enumerable.Range(0, 12).Sum(_ => random.NextDouble()) - 6) / range : 0
                );
                var values = inside.ConvertAll(row => row.Point.Zip(weights, (value, weight) => value * weight).Sum());
                return 1 - (values.Max() - values.Min()) / Width(weights);
            });

        double Width(double[] weights) => -Least(weights) - Least(Array.ConvertAll(weights, weight => -weight));

        double Least(double[] weights)
        {
            var size = weights.Max(Math.Abs);
            var costs = shape.Axes.Spread(
                Array.ConvertAll(weights, weight => weight / size),
                shape.Model.VariableCount
            );
            session.SetCosts(costs);
            var result = session.Solve(new() { Algorithm = LpAlgorithm.PrimalSimplex }, default);
            Assert.That(result.Status, Is.EqualTo(SolveStatus.Optimal));
            return size * result.Values.Zip(costs, (value, cost) => value * cost).Sum();
        }
    }
}
