namespace NearOpt.Infrastructure;

/// <summary>Checks the shape of what a solver returns, and names the solver if it misbehaves.</summary>
public sealed class GuardedSolver(LivePlugin plugin) : ISolverBackend
{
    private readonly ISolverBackend backend = (ISolverBackend)plugin.Instance;

    /// <inheritdoc/>
    public SolverCapabilities Capabilities => Guard(plugin.Descriptor, () => backend.Capabilities);

    /// <inheritdoc/>
    public ISolverSession Load(LinearModel model) =>
        new Session(Guard(plugin.Descriptor, () => backend.Load(model)), plugin.Descriptor, model);

    private static T Guard<T>(PluginDescriptor solver, Func<T> call, CancellationToken cancellation = default)
    {
        try
        {
            return call() ?? throw solver.Blame("returned null");
        }
        catch (Exception error) when (PluginDescriptor.IsOwnFault(error, cancellation))
        {
            throw solver.Blame("failed", error);
        }
    }

    private sealed class Session(ISolverSession session, PluginDescriptor solver, LinearModel model) : ISolverSession
    {
        private readonly int columnCount = model.VariableCount;
        private int rowCount = model.RowCount;

        public void SetCosts(ReadOnlySpan<double> costs) =>
            Apply((_, costs, _) => session.SetCosts(costs), [], costs, []);

        public void SetBounds(ReadOnlySpan<int> variables, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
            Apply(session.SetBounds, variables, lower, upper);

        public void SetRowBounds(ReadOnlySpan<int> rows, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
            Apply(session.SetRowBounds, rows, lower, upper);

        public void AddRow(ReadOnlySpan<int> variables, ReadOnlySpan<double> coefficients, double lower, double upper)
        {
            Apply((columns, values, _) => session.AddRow(columns, values, lower, upper), variables, coefficients, []);
            rowCount++;
        }

        public SolveResult Solve(SolveRequest request, CancellationToken cancellation)
        {
            var result = Guard(solver, () => session.Solve(request, cancellation), cancellation);
            return FitsModel(result)
                ? result
                : throw solver.Blame("returned a result whose lengths do not fit the model");
        }

        public void Dispose() => session.Dispose();

        private static bool IsEmptyOrHas(ImmutableArray<double> values, int length) =>
            !values.IsDefault && (values.IsEmpty || values.Length == length);

        private bool FitsModel(SolveResult result) =>
            IsEmptyOrHas(result.Values, columnCount)
            && (result.Status != SolveStatus.Optimal || result.Values.Length == columnCount)
            && IsEmptyOrHas(result.ReducedCosts, columnCount)
            && IsEmptyOrHas(result.RowDuals, rowCount)
            && IsEmptyOrHas(result.Ray, result.Status == SolveStatus.Infeasible ? rowCount : columnCount)
            && (
                result.Basis is not { } basis || (basis.Variables.Length, basis.Rows.Length) == (columnCount, rowCount)
            );

        // A lambda cannot capture a span, so the spans are passed through.
        private void Apply(
            Action<ReadOnlySpan<int>, ReadOnlySpan<double>, ReadOnlySpan<double>> change,
            ReadOnlySpan<int> positions,
            ReadOnlySpan<double> first,
            ReadOnlySpan<double> second
        )
        {
            try
            {
                change(positions, first, second);
            }
            catch (Exception error) when (PluginDescriptor.IsOwnFault(error))
            {
                throw solver.Blame("failed", error);
            }
        }
    }
}
