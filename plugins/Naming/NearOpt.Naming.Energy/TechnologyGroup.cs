namespace NearOpt.Naming.Energy;

/// <summary>The capacities of one family that are summed.</summary>
/// <param name="Family">Where they belong.</param>
/// <param name="Technology">What their indices call them; empty where the stem says it all.</param>
/// <param name="Members">In the order of the model.</param>
internal sealed record TechnologyGroup(CapacityFamily Family, string Technology, NamedCapacity[] Members);
