namespace NearOpt.Region;

/// <summary>
/// Finds the variables that a model measures in so large a unit that all their values look like solver noise, as in
/// <c>cobalt = 1e-7·growth</c>. Their rows tell them from variables that are merely unused.
/// </summary>
internal static class TraceUnits
{
    // A variable whose values are below this has hardly any digits above a solver's tolerance.
    private const double Trace = 1e-3;

    /// <summary>The usual size of each trace variable behind the axes.</summary>
    public static Dictionary<int, double> Of(LinearModel model, AxisSet axes, ImmutableArray<double> optimum)
    {
        var small = axes.Terms.Columns.Where(j => !model.IsInteger[j] && Math.Abs(optimum[j]) < Trace).ToHashSet();
        var sizes = new Dictionary<int, double>();
        for (var i = 0; i < model.RowCount && small.Count > 0; i++)
        {
            var terms = new RowTerms(model, i, optimum);
            for (var k = model.Rows.Starts[i]; k < model.Rows.Starts[i + 1]; k++)
            {
                var j = model.Rows.Columns[k];
                if (!small.Contains(j) || terms.LargestBeside(j) is not (> 0 and var beside))
                    continue;

                // One row explains a tiny value. A variable at zero is a trace only if all its rows say so.
                var size = beside / Math.Abs(model.Rows.Values[k]);
                var earlier = sizes.GetValueOrDefault(j, size);
                sizes[j] = optimum[j] == 0 ? Math.Max(earlier, size) : Math.Min(earlier, size);
            }
        }
        return small.Select(j => (Variable: j, Size: SizeOf(j))).Where(entry => entry.Size < Trace).ToDictionary();

        double SizeOf(int j)
        {
            var declared = Math.Max(Math.Abs(model.Lower[j]), Math.Abs(model.Upper[j]));
            var size = Math.Min(sizes.GetValueOrDefault(j, 1), declared > 0 ? declared : 1);
            return Math.Max(size, Math.Abs(optimum[j]));
        }
    }

    /// <summary>A row's two largest terms, with each variable at 1 or more, and its bounds among them.</summary>
    private readonly struct RowTerms
    {
        private readonly int leader = -1;
        private readonly double largest;
        private readonly double second;

        public RowTerms(LinearModel model, int row, ImmutableArray<double> optimum)
        {
            largest = Math.Max(Finite(model.RowLower[row]), Finite(model.RowUpper[row]));
            for (var k = model.Rows.Starts[row]; k < model.Rows.Starts[row + 1]; k++)
            {
                var j = model.Rows.Columns[k];
                var term = Math.Abs(model.Rows.Values[k]) * Math.Max(1, Math.Abs(optimum[j]));
                second = Math.Max(second, Math.Min(largest, term));
                leader = term > largest ? j : leader;
                largest = Math.Max(largest, term);
            }
        }

        public double LargestBeside(int variable) => variable == leader ? second : largest;

        private static double Finite(double bound) => double.IsFinite(bound) ? Math.Abs(bound) : 0;
    }
}
