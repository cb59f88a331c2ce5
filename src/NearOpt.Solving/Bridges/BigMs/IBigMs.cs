namespace NearOpt.Solving;

/// <summary>Gives the bridges their big-Ms.</summary>
internal interface IBigMs : IDisposable
{
    /// <summary>The most that an excess is allowed: finite, and not negative.</summary>
    /// <exception cref="InputException">A variable needs a bound.</exception>
    double Most(Excess excess);
}
