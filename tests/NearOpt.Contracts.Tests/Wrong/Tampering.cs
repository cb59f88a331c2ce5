using Microsoft.Extensions.Logging.Abstractions;
using NearOpt.Testing;

namespace NearOpt.Contracts.Tests.Wrong;

/// <summary>A right solver, whose requests and results the wrong ones change.</summary>
internal abstract class Tampering : ISolverBackend
{
    private static readonly ISolverBackend Right = (ISolverBackend)
        new PluginScope(SmallRun.BuiltIn, [], NullLogger.Instance)
            .Create(PluginKind.Solver, PluginDefaults.Solver)
            .Instance;

    public virtual SolverCapabilities Capabilities => Right.Capabilities;

    protected virtual bool AddsRows => true;

    public virtual ISolverSession Load(LinearModel model) => new Session(Right.Load(model), this);

    protected virtual SolveResult Solve(ISolverSession session, SolveRequest request, CancellationToken cancellation) =>
        Change(session.Solve(Change(request), cancellation));

    protected virtual SolveRequest Change(SolveRequest request) => request;

    protected virtual SolveResult Change(SolveResult result) => result;

    protected static ImmutableArray<double> Negated(ImmutableArray<double> values) =>
        [.. values.Select(value => -value)];

    private sealed class Session(ISolverSession session, Tampering owner) : ISolverSession
    {
        public void SetCosts(ReadOnlySpan<double> costs) => session.SetCosts(costs);

        public void SetBounds(ReadOnlySpan<int> variables, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
            session.SetBounds(variables, lower, upper);

        public void SetRowBounds(ReadOnlySpan<int> rows, ReadOnlySpan<double> lower, ReadOnlySpan<double> upper) =>
            session.SetRowBounds(rows, lower, upper);

        public void AddRow(ReadOnlySpan<int> variables, ReadOnlySpan<double> coefficients, double lower, double upper)
        {
            if (owner.AddsRows)
                session.AddRow(variables, coefficients, lower, upper);
        }

        public SolveResult Solve(SolveRequest request, CancellationToken cancellation) =>
            owner.Solve(session, request, cancellation);

        public void Dispose() => session.Dispose();
    }
}
