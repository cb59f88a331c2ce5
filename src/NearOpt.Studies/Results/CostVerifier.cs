namespace NearOpt.Studies;

/// <summary>
/// Checks a run's curves and fronts. They keep no solutions, so they are held to the budget and to the run's plans.
/// </summary>
internal sealed class CostVerifier(ResultFolder folder, RegionShape shape, List<AlternativeRow> rows)
{
    // As a share of the room: what a curve promises.
    private const double CurveError = 0.01;

    private double Sign => Objective.Sign(shape.Model);

    private double Noise =>
        (shape.Model.IsDiscrete() ? 2 * Tolerances.MipGap : Tolerances.Verification)
        * Math.Max(1, Math.Abs(shape.Budget));

    public IEnumerable<string> Faults()
    {
        foreach (var curve in folder.ReadCurves())
        {
            if (FaultOf(curve) is { } fault)
                yield return $"{ResultFiles.Curves}: the curve of '{curve.Axis}' {fault}";
        }

        foreach (var row in folder.ReadFronts().Where(row => !IsWithinBudget(row.Objective)))
            yield return $"{ResultFiles.Fronts}: level {row.Level} of search {row.Search} "
                + "is not between the optimum and the budget";
    }

    private string? FaultOf(CostCurve curve)
    {
        var chords = curve.Points.Zip(curve.Points.Skip(1)).ToList();
        if (chords.Exists(chord => chord.First.Value >= chord.Second.Value))
            return "is not by rising value";
        if (!curve.Points.All(point => IsWithinBudget(point.Objective)))
            return "is not between the optimum and the budget";
        if (shape.Model.IsDiscrete())
            return null;

        var axis = shape.Axes.Names.IndexOf(curve.Axis);
        var allowed = CurveError * Math.Abs(shape.Budget - rows[0].Objective) + Noise;
        // An optimum that breaks a limit is no plan of the region.
        var plans = shape.Settings is { Limits: [], TrackedLimits: [] } ? rows : rows[1..];
        var better = plans.Find(plan =>
            chords.Exists(chord => Sign * (ValueOn(chord, plan.Point[axis]) - plan.Objective) > allowed)
        );
        return better is null ? null : $"is worse than solution {better.Id}";
    }

    // NaN outside the chord.
    private static double ValueOn((CurvePoint Left, CurvePoint Right) chord, double value)
    {
        var share = (value - chord.Left.Value) / (chord.Right.Value - chord.Left.Value);
        return share is > Tolerances.Noise and < 1 - Tolerances.Noise
            ? double.Lerp(chord.Left.Objective, chord.Right.Objective, share)
            : double.NaN;
    }

    private bool IsWithinBudget(double objective) =>
        Sign * (objective - shape.Budget) <= Noise
        && Sign * (rows[0].Objective - objective) <= Math.Max(Noise, UnprovenGap);

    private double UnprovenGap =>
        folder.Manifest.OptimumBound is { } bound ? Math.Abs(rows[0].Objective - bound) : double.PositiveInfinity;
}
