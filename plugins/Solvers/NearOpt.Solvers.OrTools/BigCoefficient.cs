using System.Globalization;

namespace NearOpt.Solvers.OrTools;

/// <summary>
/// Finds the big-M of a row, beside which CBC's preprocessing can take a feasible model for infeasible.
/// </summary>
internal static class BigCoefficient
{
    // From here on, an integer that is off by CBC's tolerance moves its row by a whole unit.
    private const double Threshold = 1e6;

    /// <summary>The largest coefficient of an integer variable, in words; null if none is big.</summary>
    public static string? Describe(LinearModel model)
    {
        var largest = Threshold;
        string? description = null;
        for (var i = 0; i < model.RowCount; i++)
        {
            for (var k = model.Rows.Starts[i]; k < model.Rows.Starts[i + 1]; k++)
            {
                var j = model.Rows.Columns[k];
                if (!model.IsInteger[j] || Math.Abs(model.Rows.Values[k]) <= largest)
                    continue;
                largest = Math.Abs(model.Rows.Values[k]);
                description = string.Create(
                    CultureInfo.InvariantCulture,
                    $"the coefficient {largest:G4} of '{model.VariableNames[j]}' in row '{model.RowNames[i]}'"
                );
            }
        }
        return description;
    }
}
