namespace NearOpt.Infrastructure;

/// <summary>A share of a run's independent searches, by their numbers.</summary>
/// <param name="First">The first search.</param>
/// <param name="Step">The distance from each to the next.</param>
/// <param name="End">All are below this.</param>
public sealed record Slice(int First, int Step, int End)
{
    internal bool Holds(int search) => search >= First && (search - First) % Step == 0;
}
