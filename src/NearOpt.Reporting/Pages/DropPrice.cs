namespace NearOpt.Reporting;

/// <summary>What it costs to do without an axis.</summary>
/// <param name="Objective">That of the best known plan without it.</param>
/// <param name="IsLeast">No plan without it is better. Otherwise one may be.</param>
internal sealed record DropPrice(double Objective, bool IsLeast)
{
    /// <summary>From the axis's cost curve, or else from the plans; null if none is known to lack it.</summary>
    public static DropPrice? Of(RunData run, IEnumerable<CostCurve> curves, int axis)
    {
        var spread = run.Spreads[axis];
        var onCurve = curves
            .Where(curve => curve.Axis == run.Axes[axis].Name)
            .SelectMany(curve => curve.Points)
            .Where(point => spread.Denoised(point.Value) == 0)
            .Select(point => new DropPrice(point.Objective, IsLeast: true));
        var inPlans = run
            .Inside.Where(row => spread.Denoised(row.Point[axis]) == 0)
            .OrderBy(row => Math.Abs(row.Objective - run.Optimum))
            .Select(row => new DropPrice(row.Objective, IsLeast: false));
        return onCurve.Concat(inPlans).FirstOrDefault();
    }

    public string InWords(RunData run)
    {
        var price = run.IsRegret ? $"{run.ShowRegret(Objective)} of regret" : ExtraCost.Of(Objective, run.Optimum);
        return IsLeast ? $"for {price}" : $"for at most {price}";
    }
}
