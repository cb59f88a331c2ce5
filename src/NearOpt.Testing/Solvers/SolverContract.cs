using NUnit.Framework.Constraints;

namespace NearOpt.Testing;

/// <summary>The contract of an <see cref="ISolverBackend"/>.</summary>
public abstract partial class SolverContract : PluginContract<ISolverBackend>
{
    /// <summary>Hints that the host gives to any solver, whatever its capabilities.</summary>
    private static IEnumerable<SolveRequest> Requests =>
        [
            .. Enum.GetValues<LpAlgorithm>().Select(algorithm => new SolveRequest { Algorithm = algorithm }),
            new() { FromScratch = true, Careful = true },
        ];

    private static AnyOfConstraint IsInfeasible => Is.AnyOf(SolveStatus.Infeasible, SolveStatus.InfeasibleOrUnbounded);

    /// <summary>Small LPs of every shape have their known optima, under every algorithm.</summary>
    [Test]
    public void It_finds_known_optima()
    {
        using var tested = Instantiate();
        var solver = tested.Plugin;
        foreach (var ((name, model, optimum), request) in WithRequests(KnownModels.Linear))
            Certificates.AssertOptimum(model, Solve(solver, model, request), optimum, Where(name, request));
    }

    /// <summary>An infeasible model is a result, not an exception.</summary>
    [Test]
    public void It_reports_an_infeasible_model()
    {
        using var tested = Instantiate();
        var solver = tested.Plugin;
        foreach (var ((name, model), request) in WithRequests(KnownModels.Infeasible))
            Assert.That(Solve(solver, model, request).Status, IsInfeasible, Where(name, request));
    }

    /// <summary>An unbounded model is a result, not an exception.</summary>
    [Test]
    public void It_reports_an_unbounded_model()
    {
        using var tested = Instantiate();
        var solver = tested.Plugin;
        var models = KnownModels.Unbounded.Append(("random", RandomModels.Unbounded(RandomModels.Feasible(1))));
        foreach (var ((name, model), request) in WithRequests(models))
        {
            var result = Solve(solver, model, request);
            Assert.That(
                result.Status,
                Is.AnyOf(SolveStatus.Unbounded, SolveStatus.InfeasibleOrUnbounded),
                $"{Where(name, request)}; the point is {Samples.Show(result.Values)}"
            );
        }
    }

    /// <summary>
    /// After each kind of change, and after an infeasible spell, a session gives the optimum of a fresh one.
    /// </summary>
    [Test]
    public void A_changed_session_agrees_with_a_fresh_one()
    {
        using var tested = Instantiate();
        var solver = tested.Plugin;
        var models = Requests.Select((request, seed) => (Model: RandomModels.Feasible(seed), Request: request));
        if (solver.Capabilities.HasFlag(SolverCapabilities.Integers))
            models = models.Append((RandomModels.Feasible(9, 12, 6, integers: true), new()));
        foreach (var (first, request) in models)
        {
            using var session = solver.Load(first);
            foreach (var (change, model, isFeasible) in ModelChanges.Apply(session, first, 1))
            {
                var result = Solve(session, request);
                var where = Where($"after {change}", request);
                if (!isFeasible)
                {
                    Assert.That(result.Status, IsInfeasible, where);
                    continue;
                }
                var freshOptimum = Certificates.AssertSolved(model, Solve(solver, model, new()), where);
                Certificates.AssertOptimum(model, result, freshOptimum, where);
            }
        }
    }

    /// <summary>The same calls give the same points, also while other threads use other sessions.</summary>
    [Test]
    public void Sessions_are_repeatable_and_independent()
    {
        using var tested = Instantiate();
        var solver = tested.Plugin;
        var integers = solver.Capabilities.HasFlag(SolverCapabilities.Integers);
        Func<List<double[]>>[] jobs = [() => Points(seed: 0), () => Points(seed: 1), () => Points(seed: 2)];
        var alone = jobs.Select(InTime).ToList();
        Assert.That(
            Deadline.Together(jobs, Patience),
            Is.EqualTo(alone),
            "The points differ from those of the same calls on one thread."
        );

        List<double[]> Points(int seed)
        {
            var model = RandomModels.Feasible(seed, 12, 6, integers: integers && seed > 0);
            using var session = solver.Load(model);
            var changes = ModelChanges.Apply(session, model, seed);
            return [.. changes.Select(_ => session.Solve(new(), default).Values.ToArray())];
        }
    }

    private static IEnumerable<(T Case, SolveRequest Request)> WithRequests<T>(IEnumerable<T> cases) =>
        cases.SelectMany(_ => Requests, (item, request) => (item, request));

    private static string Where(string name, SolveRequest request) =>
        $"{name}; {(request.Careful ? "careful" : request.Algorithm)}";

    private SolveResult Solve(ISolverBackend solver, LinearModel model, SolveRequest request) =>
        InTime(() =>
        {
            using var session = solver.Load(model);
            return session.Solve(request, default);
        });

    private SolveResult Solve(ISolverSession session, SolveRequest request) =>
        InTime(() => session.Solve(request, default));
}
