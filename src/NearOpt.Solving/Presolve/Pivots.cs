namespace NearOpt.Solving;

/// <summary>
/// Chooses equations that define a variable, such that no definition uses a variable that another defines.
/// </summary>
internal sealed class Pivots
{
    // Dividing by a coefficient this much smaller than its row's others would blow their errors up.
    private const double LeastRelativePivot = 1e-3;

    // Longer than any one period's balance.
    private const int LongRow = 100;

    private readonly LinearModel model;
    private readonly bool[] isKept;
    private readonly int[] columnLengths;
    private readonly bool[] isDefined;
    private readonly bool[] isUsed;

    private Pivots(LinearModel model, bool[] isKept)
    {
        this.model = model;
        this.isKept = isKept;
        columnLengths = new int[model.VariableCount];
        foreach (var j in model.Rows.Columns)
            columnLengths[j]++;
        isDefined = new bool[model.VariableCount];
        isUsed = new bool[model.VariableCount];
    }

    /// <summary>
    /// Each chosen row, ascending, with the position in the matrix of the entry that it is solved for.
    /// </summary>
    public static List<(int Row, int Entry)> Choose(LinearModel model, bool[] isKept)
    {
        var pivots = new Pivots(model, isKept);
        var chosen = new List<(int Row, int Entry)>();
        var equations = Enumerable.Range(0, model.RowCount).Where(row => model.RowLower[row] == model.RowUpper[row]);
        // A total of costs holds most variables, so it would wait for ever for a round in which none of them is
        // defined.
        foreach (var row in equations.OrderByDescending(row => model.Rows.ColumnsOf(row).Length >= LongRow))
        {
            if (pivots.BestEntry(row) is not { } entry)
                continue;
            chosen.Add((row, entry));
            pivots.isDefined[model.Rows.Columns[entry]] = true;
            foreach (var j in model.Rows.ColumnsOf(row))
                pivots.isUsed[j] = true;
        }
        chosen.Sort();
        return chosen;
    }

    // A free variable leaves no row behind, and a short column causes little fill.
    private int? BestEntry(int row)
    {
        var (first, end) = (model.Rows.Starts[row], model.Rows.Starts[row + 1]);
        var length = 0;
        var largest = 0.0;
        for (var k = first; k < end; k++)
        {
            var j = model.Rows.Columns[k];
            if (isDefined[j])
                return null;
            if (isKept[j])
                continue;
            length++;
            largest = Math.Max(largest, Math.Abs(model.Rows.Values[k]));
        }

        var total = TotalOf(row);
        int? best = null;
        var bestRank = (IsBounded: true, Length: int.MaxValue);
        for (var k = first; k < end; k++)
        {
            var j = model.Rows.Columns[k];
            var isStable = columnLengths[j] == 1 || Math.Abs(model.Rows.Values[k]) >= LeastRelativePivot * largest;
            if (isKept[j] || isUsed[j] || !isStable || !Shrinks(row, k, length, total))
                continue;
            var rank = (IsBounded: !IsFree(j), Length: columnLengths[j]);
            if (rank.CompareTo(bestRank) < 0)
                (best, bestRank) = (k, rank);
        }
        return best;
    }

    // With two variables or fewer, the bounds of one become bounds of the other. With more they would stay as a row.
    private bool Shrinks(int row, int entry, int length, int total)
    {
        var j = model.Rows.Columns[entry];
        if (length <= 2)
            return true;
        var fill = (long)(length - 1) * (columnLengths[j] - 1);
        return fill <= length + columnLengths[j] - 1 && (IsFree(j) || (j == total && IsImpliedFree(row, entry)));
    }

    private bool IsFree(int variable) =>
        double.IsInfinity(model.Lower[variable]) && double.IsInfinity(model.Upper[variable]);

    // The other terms' bounds keep it within its own.
    private bool IsImpliedFree(int row, int entry)
    {
        var j = model.Rows.Columns[entry];
        var rest = Activity.Of(model, row, except: j);
        var first = (model.RowLower[row] - rest.Min) / model.Rows.Values[entry];
        var second = (model.RowLower[row] - rest.Max) / model.Rows.Values[entry];
        return Math.Min(first, second) >= model.Lower[j] && Math.Max(first, second) <= model.Upper[j];
    }

    // The variable whose sign sets it apart from all others in the row, as in cost = a + b; -1 if there is none.
    private int TotalOf(int row)
    {
        var values = model.Rows.ValuesOf(row);
        int positives = 0,
            lastPositive = 0,
            lastNegative = 0;
        for (var k = 0; k < values.Length; k++)
        {
            if (values[k] > 0)
                (positives, lastPositive) = (positives + 1, k);
            else
                lastNegative = k;
        }
        if (positives == 1)
            return model.Rows.ColumnsOf(row)[lastPositive];
        return positives == values.Length - 1 ? model.Rows.ColumnsOf(row)[lastNegative] : -1;
    }
}
