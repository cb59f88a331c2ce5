namespace NearOpt.Solving;

/// <summary>
/// Big-Ms from the bounds and rows, cut down to a cap. That loses solutions and adds none, so it serves for finding
/// one.
/// </summary>
internal sealed class TrialBigMs(LinearModel model, double cap) : IBigMs
{
    private readonly ImpliedBounds bounds = new(model, mostCost: double.PositiveInfinity);

    /// <summary>False while no solution has been lost.</summary>
    public bool HasCapped { get; private set; }

    public double Most(Excess excess)
    {
        var most = excess.MostWithin(bounds);
        HasCapped |= most > cap;
        return Math.Min(most, cap);
    }

    public void Dispose() { }
}
