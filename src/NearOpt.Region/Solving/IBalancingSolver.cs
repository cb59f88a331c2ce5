namespace NearOpt.Region;

/// <summary>
/// A solver that must see a model in its own units. It applies any <see cref="Balance"/> itself, further down.
/// </summary>
internal interface IBalancingSolver : ISolverBackend;
