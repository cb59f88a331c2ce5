namespace NearOpt;

/// <summary>
/// A loaded model that is changed and solved again, warm where the solver can. One thread uses it at a time, though not
/// always the same thread. The same calls must give the same results, unless a time limit strikes.
/// </summary>
public interface ISolverSession : IDisposable
{
    /// <summary>Replaces the objective: one cost per variable, to be minimised.</summary>
    void SetCosts(ReadOnlySpan<double> costs);

    /// <summary>Replaces the bounds of some variables, given in ascending order.</summary>
    void SetBounds(ReadOnlySpan<int> variables, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper);

    /// <summary>Replaces the bounds of some rows, given in ascending order.</summary>
    void SetRowBounds(ReadOnlySpan<int> rows, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper);

    /// <summary>Appends a row.</summary>
    void AddRow(ReadOnlySpan<int> variables, ReadOnlySpan<double> coefficients, double lower, double upper);

    /// <summary>
    /// Solves the model as it stands. Infeasible, unbounded and out of time are results, not exceptions.
    /// </summary>
    /// <exception cref="OperationCanceledException">
    /// Cancellation was asked for. The solver should stop within seconds.
    /// </exception>
    SolveResult Solve(SolveRequest request, CancellationToken cancellation);
}
