namespace NearOpt.Region;

/// <summary>
/// Finds the variables that a model measures in so large a unit that all their values look like solver noise, as in
/// <c>cobalt = 1e-7·growth</c>. Their rows tell them from variables that are merely unused.
/// </summary>
internal static class TraceUnits
{
    // A variable whose values are below this has hardly any digits above a solver's tolerance.
    private const double Trace = 1e-3;

    /// <summary>Each variable's size: its optimal value, and at least 1 unless it is in tiny units.</summary>
    public static double[] UsualValues(LinearModel model, ImmutableArray<double> optimum) =>
        [.. ScalingSolver.UnitsOf(model).Zip(optimum, (unit, value) => Math.Max(Math.Min(1, unit), Math.Abs(value)))];

    /// <summary>The usual size of each trace variable behind the axes.</summary>
    public static Dictionary<int, double> Of(
        LinearModel model,
        AxisSet axes,
        ImmutableArray<double> optimum,
        double[] usual
    )
    {
        var small = axes.Terms.Columns.Where(j => !model.IsInteger[j] && Math.Abs(optimum[j]) < Trace).ToHashSet();
        var sizes = new Dictionary<int, double>();
        var caps = new Dictionary<int, double>();
        for (var i = 0; i < model.RowCount && small.Count > 0; i++)
        {
            var terms = new RowTerms(model, i, usual);
            for (var k = model.Rows.Starts[i]; k < model.Rows.Starts[i + 1]; k++)
            {
                var j = model.Rows.Columns[k];
                if (!small.Contains(j) || terms.LargestBeside(j) is not (> 0 and var beside))
                    continue;

                // One row explains a tiny value, or caps it. Otherwise all of its rows must call it a trace.
                var size = beside / Math.Abs(model.Rows.Values[k]);
                sizes[j] = Math.Max(sizes.GetValueOrDefault(j), size);
                if (optimum[j] != 0 || Caps(model, i, j, model.Rows.Values[k]))
                    caps[j] = Math.Min(caps.GetValueOrDefault(j, size), size);
            }
        }
        return small.Select(j => (Variable: j, Size: SizeOf(j))).Where(entry => entry.Size < Trace).ToDictionary();

        double SizeOf(int j)
        {
            var declared = Math.Max(Math.Abs(model.Lower[j]), Math.Abs(model.Upper[j]));
            var size = Math.Min(caps.GetValueOrDefault(j, sizes.GetValueOrDefault(j, 1)), declared > 0 ? declared : 1);
            return Math.Max(size, Math.Abs(optimum[j]));
        }
    }

    // Whether a row stops a variable in each direction in which it can leave zero.
    private static bool Caps(LinearModel model, int row, int variable, double coefficient)
    {
        return (model.Upper[variable] <= 0 || Stops(coefficient))
            && (model.Lower[variable] >= 0 || Stops(-coefficient));

        bool Stops(double change) => double.IsFinite(change > 0 ? model.RowUpper[row] : model.RowLower[row]);
    }

    /// <summary>A row's two largest terms, with each variable at its usual value, and its bounds among them.</summary>
    private readonly struct RowTerms
    {
        private readonly int leader = -1;
        private readonly double largest;
        private readonly double second;

        public RowTerms(LinearModel model, int row, double[] usual)
        {
            largest = Math.Max(Finite(model.RowLower[row]), Finite(model.RowUpper[row]));
            for (var k = model.Rows.Starts[row]; k < model.Rows.Starts[row + 1]; k++)
            {
                var j = model.Rows.Columns[k];
                var term = Math.Abs(model.Rows.Values[k]) * usual[j];
                second = Math.Max(second, Math.Min(largest, term));
                leader = term > largest ? j : leader;
                largest = Math.Max(largest, term);
            }
        }

        public double LargestBeside(int variable) => variable == leader ? second : largest;

        private static double Finite(double bound) => double.IsFinite(bound) ? Math.Abs(bound) : 0;
    }
}
