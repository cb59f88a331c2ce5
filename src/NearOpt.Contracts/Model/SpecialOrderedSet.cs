namespace NearOpt;

/// <summary>Variables of which only one, or only two neighbours, may be other than zero.</summary>
/// <param name="Name">For messages. It may be empty or repeat.</param>
/// <param name="Type">1 or 2: how many consecutive members may be other than zero.</param>
/// <param name="Variables">The members' positions, each once, in the order of their weights.</param>
public sealed record SpecialOrderedSet(string Name, int Type, ImmutableArray<int> Variables);
