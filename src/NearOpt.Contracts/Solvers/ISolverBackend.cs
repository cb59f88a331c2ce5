namespace NearOpt;

/// <summary>A solver. Export it with <see cref="SolverAttribute"/>.</summary>
public interface ISolverBackend
{
    /// <summary>What this solver can do beyond solving an LP. The host relies on nothing else.</summary>
    SolverCapabilities Capabilities { get; }

    /// <summary>
    /// Loads a model for repeated solves. A session always minimises <see cref="LinearModel.Costs"/>: the model's sense
    /// and constant are the caller's business. Called from several threads at once; the caller disposes each session.
    /// </summary>
    /// <exception cref="InputException">
    /// The model has integers and the solver lacks <see cref="SolverCapabilities.Integers"/>.
    /// </exception>
    ISolverSession Load(LinearModel model);
}
