namespace NearOpt.Infrastructure;

/// <summary>Checks the shape of what a solver returns, and names the solver if it misbehaves.</summary>
public sealed class GuardedSolver(LivePlugin plugin) : ISolverBackend
{
    private readonly ISolverBackend backend = (ISolverBackend)plugin.Instance;

    public SolverCapabilities Capabilities => Guard(plugin.Descriptor, () => backend.Capabilities);

    public ISolverSession Load(LinearModel model) =>
        new Session(Guard(plugin.Descriptor, () => backend.Load(model)), plugin.Descriptor, model);

    private static T Guard<T>(PluginDescriptor descriptor, Func<T> call, CancellationToken cancellation = default)
    {
        try
        {
            return call() ?? throw descriptor.Blame("returned null");
        }
        catch (Exception error) when (PluginDescriptor.IsOwnFault(error, cancellation))
        {
            throw descriptor.Blame("failed", error);
        }
    }

    private sealed class Session(ISolverSession session, PluginDescriptor descriptor, LinearModel model)
        : ISolverSession
    {
        private readonly int columns = model.VariableCount;
        private int rows = model.RowCount;

        private delegate void Change(
            ISolverSession session,
            ReadOnlySpan<int> positions,
            ReadOnlySpan<double> first,
            ReadOnlySpan<double> second
        );

        public void SetCosts(ReadOnlySpan<double> costs) =>
            Apply(static (to, _, costs, _) => to.SetCosts(costs), [], costs, []);

        public void SetBounds(ReadOnlySpan<int> variables, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
            Apply(
                static (to, variables, lower, upper) => to.SetBounds(variables, lower, upper),
                variables,
                lower,
                upper
            );

        public void SetRowBounds(ReadOnlySpan<int> rows, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
            Apply(static (to, rows, lower, upper) => to.SetRowBounds(rows, lower, upper), rows, lower, upper);

        public void AddRow(ReadOnlySpan<int> variables, ReadOnlySpan<double> coefficients, double lower, double upper)
        {
            Apply(
                static (to, variables, coefficients, bounds) =>
                    to.AddRow(variables, coefficients, bounds[0], bounds[1]),
                variables,
                coefficients,
                [lower, upper]
            );
            rows++;
        }

        public SolveResult Solve(SolveRequest request, CancellationToken cancellation)
        {
            var result = Guard(descriptor, () => session.Solve(request, cancellation), cancellation);
            var fits =
                Fits(result.Values, columns)
                && Fits(result.ReducedCosts, columns)
                && Fits(result.RowDuals, rows)
                && Fits(result.Ray, result.Status == SolveStatus.Infeasible ? rows : columns)
                && (
                    result.Basis is null
                    || (result.Basis.Variables.Length == columns && result.Basis.Rows.Length == rows)
                )
                && !(result.Status == SolveStatus.Optimal && result.Values.Length != columns);
            return fits ? result : throw descriptor.Blame("returned a result whose lengths do not fit the model");

            static bool Fits(ImmutableArray<double> values, int length) =>
                !values.IsDefault && (values.IsEmpty || values.Length == length);
        }

        public void Dispose() => session.Dispose();

        private void Apply(
            Change change,
            ReadOnlySpan<int> positions,
            ReadOnlySpan<double> first,
            ReadOnlySpan<double> second
        )
        {
            try
            {
                change(session, positions, first, second);
            }
            catch (Exception error) when (PluginDescriptor.IsOwnFault(error))
            {
                throw descriptor.Blame("failed", error);
            }
        }
    }
}
