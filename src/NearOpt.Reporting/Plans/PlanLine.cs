using NearOpt.Reporting;

namespace NearOpt.Infrastructure;

/// <summary>What one plan is, in a line.</summary>
/// <param name="Row">Its values, with solver noise as 0.</param>
/// <param name="ExtraCost">Its objective against the optimum's, such as <c>+6.1%</c>; or its worst regret.</param>
/// <param name="Changes">Its main changes from the optimum, such as <c>imports -87%, depots +1,160</c>.</param>
public sealed record PlanLine(AlternativeRow Row, string ExtraCost, string Changes)
{
    /// <summary>The optimum, then each alternative.</summary>
    /// <exception cref="InputException">A file is damaged, or the model was never solved.</exception>
    public static IEnumerable<PlanLine> Of(ResultFolder folder)
    {
        var run = new RunData(folder);
        return run.Rows.Select(new PlanDescriber(run).Describe);
    }
}
