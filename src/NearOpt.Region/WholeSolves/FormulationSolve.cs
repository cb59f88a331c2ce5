namespace NearOpt.Region;

/// <summary>Answers a <see cref="Formulation"/> with the whole model, each from the basis of the one before.</summary>
internal sealed class FormulationSolve(SearchSetup setup, IAlgorithmChoice algorithm)
{
    private readonly RegionShape shape = setup.Shape;
    private Basis? latest;

    // The axes, then what is spent.
    private SparseMatrix Sums => field ??= WithSpending();

    private double AnchorCost => shape.Objective.SolverValueOf(setup.Anchor.Values.AsSpan());

    public Answer Run(Formulation own, Limits limits)
    {
        var (model, constant, factor) = Impose(own);
        var rowFactors = RowFactorsOf(own);
        var fits = latest?.Variables.Length == model.VariableCount && latest.Rows.Length == model.RowCount;
        var basis = fits ? latest : setup.Anchor.Basis?.ExtendedTo(model.VariableCount, model.RowCount);
        using var session = setup.Solver.Load(model);
        var answer = algorithm.Solve([], basis is not null, Attempt, found => own.ValueOf(found.Own));
        if (answer.Termination.Reason == SolveStatus.Failed)
            answer = Attempt(new() { FromScratch = true, Careful = true }).Answer;
        return answer.Termination.Reason == SolveStatus.InfeasibleOrUnbounded ? TellApart(model, limits) : answer;

        (Answer Answer, SolveResult Raw) Attempt(SolveRequest request)
        {
            // With the offset, a MILP's gap is a share of the query's own objective.
            request = request with { Basis = request.FromScratch ? null : basis, Offset = factor * constant };
            var count = shape.Model.VariableCount;
            var solve = new VerifiedSolve(model, values => shape.FaultOf(values.AsSpan(0, count)), setup.Solver);
            var result = solve.Run(session, request, limits);
            latest = result.Raw.Basis ?? latest;
            if (result.Values.IsEmpty || result.Termination.Reason == SolveStatus.Unbounded)
                return (new(result.Termination with { Bound = null }), result.Raw);

            var found = Answer.Of(shape, result).Within(own, setup, result.Values[count..]);
            var duals = result
                .Raw.RowDuals.Skip(shape.WithBudget.RowCount)
                .Zip(rowFactors, (dual, row) => dual * row / factor);
            var isSolved = found.Termination.IsOptimal;
            var bound = constant + result.Termination.Bound / factor ?? (isSolved ? own.ValueOf(found.Own) : null);
            return (
                found.WithBound(bound) with
                {
                    Basis = null,
                    Duals = isSolved && !model.HasIntegers ? [.. duals] : [],
                },
                result.Raw
            );
        }
    }

    // The draft's costs are the objective less the constant, times the factor.
    private (LinearModel Model, double Constant, double Factor) Impose(Formulation own)
    {
        var region = shape.WithBudget;
        var most = Math.Min(region.RowUpper[^1], AnchorCost + own.MostSpent * setup.SpendingUnit);
        var draft = new ModelDraft(region.With(rowUpper: region.RowUpper.SetItem(region.RowCount - 1, most)));
        var constant = own.Impose(
            draft,
            Sums,
            [.. new double[own.AxisCount], -AnchorCost / setup.SpendingUnit],
            RowFactorsOf(own)
        );
        var largest = draft.Costs.Max(Math.Abs);
        var factor =
            own.CostWeight != 0 ? setup.SpendingUnit / Math.Abs(own.CostWeight)
            : largest > 0 ? 1 / largest
            : 1;
        var model = draft.Build();
        return (model.With(costs: [.. model.Costs.Select(cost => factor * cost)]), constant, factor);
    }

    // A row that holds the cost gets the units of the budget's row, which suit the solver.
    private ImmutableArray<double> RowFactorsOf(Formulation own)
    {
        var rows = own.Model.Rows;
        return [.. Enumerable.Range(0, own.Model.RowCount).Select(FactorOf)];

        double FactorOf(int row) =>
            rows.ColumnsOf(row).IndexOf(own.Spent) is >= 0 and var at
                ? setup.SpendingUnit / Math.Abs(rows.ValuesOf(row)[at])
                : 1;
    }

    private SparseMatrix WithSpending()
    {
        var draft = new ModelDraft();
        for (var i = 0; i < shape.Axes.Count; i++)
        {
            draft.AddTerms(shape.Axes.Terms.ColumnsOf(i), shape.Axes.Terms.ValuesOf(i));
            draft.EndRow(0, 0);
        }

        var budget = shape.WithBudget.RowCount - 1;
        draft.AddTerms(
            shape.WithBudget.Rows.ColumnsOf(budget),
            shape.WithBudget.Rows.ValuesOf(budget),
            1 / setup.SpendingUnit
        );
        draft.EndRow(0, 0);
        return draft.Build().Rows;
    }

    // Without an objective, a model cannot be unbounded.
    private Answer TellApart(LinearModel model, Limits limits)
    {
        using var session = setup.Solver.Load(model.With(costs: new double[model.VariableCount].Freeze()));
        var result = session.Solve(new(), limits);
        return new(
            result.Status switch
            {
                SolveStatus.Optimal => new(SolveStatus.Unbounded),
                SolveStatus.InfeasibleOrUnbounded => new(SolveStatus.Infeasible),
                _ => Termination.Of(result) with { Bound = null },
            }
        );
    }
}
