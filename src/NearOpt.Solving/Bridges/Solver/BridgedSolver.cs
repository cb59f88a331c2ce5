namespace NearOpt.Infrastructure;

/// <summary>
/// Makes any solver one for models whose heights lie on or above their parabolas, and whose binaries are exactly whole.
/// Each model that it loads must begin with the variables of the bridged model. Use it from one thread.
/// </summary>
public sealed class BridgedSolver : ISolverBackend
{
    // Every shared tangent is a row in every later solve, so a large model keeps only those of its latest solutions.
    private const int MostSharedRows = 2000;
    private const int FewestSolutions = 2;
    private const int MostSolutions = 50;

    private readonly Queue<Tangent[]> shared = [];
    private readonly ISolverBackend solver;
    private readonly ImmutableArray<Parabola> parabolas;

    internal BridgedSolver(ISolverBackend solver, ImmutableArray<Parabola> parabolas) =>
        (this.solver, this.parabolas) = (solver, parabolas);

    /// <summary>
    /// The tangents are hidden rows, of which a basis, a ray or a count of pivots would have to speak.
    /// </summary>
    public SolverCapabilities Capabilities =>
        solver.Capabilities & (SolverCapabilities.Integers | SolverCapabilities.Duals);

    /// <summary>Has later solves start with the tangents at a solution.</summary>
    public void Share(ImmutableArray<double> values)
    {
        shared.Enqueue([.. parabolas.Select(parabola => parabola.TangentAt(values[parabola.Argument]))]);
        if (shared.Count > Math.Clamp(MostSharedRows / (parabolas.Length + 1), FewestSolutions, MostSolutions))
            shared.Dequeue();
    }

    /// <inheritdoc/>
    public ISolverSession Load(LinearModel model) => new BridgedSession(model, Begin);

    private OuterApproximation Begin(LinearModel model) =>
        new(model, solver, new(parabolas, shared.SelectMany(tangents => tangents)));
}
