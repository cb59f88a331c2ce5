namespace NearOpt.Testing;

public abstract partial class SolverContract
{
    /// <summary>
    /// With <see cref="SolverCapabilities.Integers"/> it solves MILPs, from any start, and its bounds are true.
    /// Without, it refuses them.
    /// </summary>
    [Test]
    public void Integers_are_solved_or_refused()
    {
        using var tested = Instantiate();
        var solver = tested.Plugin;
        if (!solver.Capabilities.HasFlag(SolverCapabilities.Integers))
        {
            Assert.That(
                () => solver.Load(KnownModels.IntegerInfeasible).Dispose(),
                Throws.TypeOf<InputException>(),
                "A solver without Integers must refuse a MILP, not relax it."
            );
            return;
        }
        foreach (var (name, model, optimum) in KnownModels.Integer)
        {
            var start = model.VariableCount == 2 ? ImmutableArray.Create(0.0, 0) : [0, 0, 6];
            var withHints = new SolveRequest
            {
                Start = start,
                AbsoluteGap = 0.01,
                NodeLimit = 1_000_000,
            };
            foreach (var request in Requests.Append(withHints))
            {
                var result = Solve(solver, model, request);
                Certificates.AssertOptimum(model, result, optimum, Where(name, request));
                Assert.That(
                    result.Bound ?? optimum,
                    Is.AtMost(optimum + Certificates.Noise),
                    $"The bound ({Where(name, request)})."
                );
            }
        }
        Assert.That(Solve(solver, KnownModels.IntegerInfeasible, new()).Status, IsInfeasible);
    }

    /// <summary>
    /// With <see cref="SolverCapabilities.Duals"/>, its duals prove each optimum. Without, it gives none.
    /// </summary>
    [Test]
    public void Duals_are_right_or_absent()
    {
        using var tested = Instantiate();
        var solver = tested.Plugin;
        foreach (var (model, result, where) in OptimalResults(solver))
        {
            if (solver.Capabilities.HasFlag(SolverCapabilities.Duals))
                Certificates.AssertDuals(model, result, where);
            else
                Assert.That(result.RowDuals, Is.Empty, "It gives duals, so it should declare Duals.");
        }
    }

    /// <summary>
    /// With <see cref="SolverCapabilities.Rays"/>, a ray proves each infeasible or unbounded LP, cold or warm. Without,
    /// asking does no harm.
    /// </summary>
    [Test]
    public void Rays_are_right_or_absent()
    {
        using var tested = Instantiate();
        var solver = tested.Plugin;
        foreach (var (seed, request) in Requests.Select(request => request with { WantRay = true }).Index())
        {
            var model = RandomModels.Feasible(seed);
            using var session = solver.Load(model);
            var optimum = Certificates.AssertSolved(model, Solve(session, request), Where("asked for a ray", request));
            var infeasible = RandomModels.Infeasible(model, optimum);
            var unbounded = RandomModels.Unbounded(model);
            foreach (var (name, other) in KnownModels.Infeasible.Append(("random", infeasible)))
                Check(Certificates.AssertInfeasibilityRay, other, Solve(solver, other, request), Where(name, request));
            foreach (var (name, other) in KnownModels.Unbounded.Append(("random", unbounded)))
                Check(Certificates.AssertImprovingRay, other, Solve(solver, other, request), Where(name, request));

            int[] all = [.. Enumerable.Range(0, model.VariableCount)];
            session.SetBounds(all, unbounded.Lower.AsSpan(), unbounded.Upper.AsSpan());
            Check(
                Certificates.AssertImprovingRay,
                unbounded,
                Solve(session, request),
                Where("after SetBounds", request)
            );
            session.SetBounds(all, model.Lower.AsSpan(), model.Upper.AsSpan());
            session.AddRow(all, model.Costs.AsSpan(), infeasible.RowLower[^1], infeasible.RowUpper[^1]);
            Check(
                Certificates.AssertInfeasibilityRay,
                infeasible,
                Solve(session, request),
                Where("after AddRow", request)
            );
        }

        void Check(Action<LinearModel, SolveResult, string> prove, LinearModel model, SolveResult result, string where)
        {
            if (solver.Capabilities.HasFlag(SolverCapabilities.Rays))
                prove(model, result, where);
            else
                Assert.That(result.Ray, Is.Empty, "It gives rays, so it should declare Rays.");
        }
    }

    /// <summary>
    /// With <see cref="SolverCapabilities.Basis"/>, a basis describes each optimum, and a new session starts from it.
    /// Without, it gives none.
    /// </summary>
    [Test]
    public void A_basis_is_right_or_absent()
    {
        using var tested = Instantiate();
        var solver = tested.Plugin;
        Basis? earlier = null;
        foreach (var (model, result, where) in OptimalResults(solver))
        {
            if (!solver.Capabilities.HasFlag(SolverCapabilities.Basis))
            {
                Assert.That(result.Basis, Is.Null, "It gives a basis, so it should declare Basis.");
                continue;
            }
            Certificates.AssertBasis(model, result, where);
            var optimum = Certificates.Cost(model, result.Values);
            var warm = Solve(solver, model, new() { Basis = result.Basis, Algorithm = LpAlgorithm.DualSimplex });
            Certificates.AssertOptimum(model, warm, optimum, $"from its own basis; {where}");
            Assert.That(warm.Iterations, Is.Zero, $"The iterations from an optimal basis ({where}).");
            if (model.VariableCount > 2 && earlier?.Rows.Length == model.RowCount)
                Certificates.AssertOptimum(
                    model,
                    Solve(solver, model, new() { Basis = earlier }),
                    optimum,
                    $"from an earlier basis; {where}"
                );
            earlier = model.VariableCount > 2 ? result.Basis : null;
        }
    }

    /// <summary>
    /// With <see cref="SolverCapabilities.Iterations"/>, each solve counts its own iterations and keeps to their limit.
    /// Without, a limit does no harm.
    /// </summary>
    [Test]
    public void Iterations_are_counted_and_limited_or_ignored()
    {
        using var tested = Instantiate();
        var solver = tested.Plugin;
        const int Limit = 5;
        var model = RandomModels.Feasible(1, 90, 60);
        var optimum = Certificates.AssertSolved(model, Solve(solver, model, new()), "without a limit");
        foreach (var algorithm in new[] { LpAlgorithm.DualSimplex, LpAlgorithm.PrimalSimplex })
        {
            using var session = solver.Load(model);
            var request = new SolveRequest { Algorithm = algorithm };
            if (!solver.Capabilities.HasFlag(SolverCapabilities.Iterations))
            {
                var result = Solve(session, request with { IterationLimit = Limit });
                if (result.Status != SolveStatus.LimitReached)
                    Certificates.AssertOptimum(model, result, optimum, Where("with a limit", request));
                continue;
            }
            for (var attempt = 0; attempt < 2; attempt++)
            {
                var limited = Solve(session, request with { IterationLimit = Limit });
                Assert.That(limited.Status, Is.EqualTo(SolveStatus.LimitReached), Where("with a limit", request));
                Assert.That(
                    limited.Iterations,
                    Is.InRange(1, Limit),
                    Where($"the iterations of limited solve {attempt + 1}", request)
                );
                if (!limited.Values.IsEmpty)
                    Certificates.AssertFeasible(model, limited, Where("at the limit", request));
            }
            var rest = Solve(session, request);
            Certificates.AssertOptimum(model, rest, optimum, Where("after a limit", request));
            Assert.That(rest.Iterations, Is.GreaterThan(Limit), Where("the iterations after a limit", request));
            Assert.That(
                Solve(session, request with { FromScratch = true }).Iterations,
                Is.GreaterThan(Limit),
                Where("the iterations from scratch", request)
            );
        }
    }

    private IEnumerable<(LinearModel Model, SolveResult Result, string Where)> OptimalResults(ISolverBackend solver)
    {
        foreach (var ((name, model, _), request) in WithRequests(KnownModels.Linear))
            yield return Checked(model, Solve(solver, model, request), Where(name, request));
        foreach (var (seed, request) in Requests.Index())
        {
            var first = RandomModels.Feasible(seed);
            using var session = solver.Load(first);
            foreach (var (change, model, _) in ModelChanges.Apply(session, first, seed).Where(step => step.IsFeasible))
                yield return Checked(model, Solve(session, request), Where($"after {change}", request));
        }

        static (LinearModel, SolveResult, string) Checked(LinearModel model, SolveResult result, string where)
        {
            Certificates.AssertSolved(model, result, where);
            return (model, result, where);
        }
    }
}
