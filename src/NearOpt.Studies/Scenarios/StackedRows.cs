namespace NearOpt.Studies;

/// <summary>
/// The variables and rows of all scenarios side by side, without costs. The shared variables come first, once each and
/// under their own names.
/// </summary>
internal sealed class StackedRows
{
    private readonly ScenarioSet set;

    public StackedRows(ScenarioSet set)
    {
        this.set = set;
        var first = set.Scenarios[0];
        foreach (var (k, (lower, upper)) in set.Bounds.Index())
            Draft.AddVariable(lower, upper, 0, first.Model.IsInteger[first.Design[k]], set.Shared[k]);
        Columns = [.. set.Scenarios.Select(Add)];
    }

    /// <summary>For the caller to add the objective to.</summary>
    public ModelDraft Draft { get; } = new();

    /// <summary>For each scenario, where each of its variables is in the stack.</summary>
    public ImmutableArray<ImmutableArray<int>> Columns { get; }

    /// <summary>The draft as it stands, with each scenario's either-or choices.</summary>
    public LinearModel Build()
    {
        var placed = set.Scenarios.Zip(Columns, (scenario, columns) => (scenario, columns)).ToList();
        var sets =
            from own in placed
            from sos in own.scenario.Model.SpecialOrderedSets
            select sos with
            {
                Name = own.scenario.Qualify(sos.Name),
                Variables = [.. sos.Variables.Select(j => own.columns[j])],
            };
        var indicators =
            from own in placed
            from row in own.scenario.Model.IndicatorRows
            select row with
            {
                Name = own.scenario.Qualify(row.Name),
                Binary = own.columns[row.Binary],
                Columns = [.. row.Columns.Select(j => own.columns[j])],
            };
        var semis =
            from own in placed
            from semi in own.scenario.Model.SemiContinuousVariables
            select semi with
            {
                Variable = own.columns[semi.Variable],
            };
        return Draft
            .Build()
            .With(
                specialOrderedSets: [.. sets],
                indicatorRows: [.. indicators],
                semiContinuousVariables: [.. semis.Distinct().OrderBy(semi => semi.Variable)]
            );
    }

    private ImmutableArray<int> Add(Scenario scenario)
    {
        var model = scenario.Model;
        var shared = scenario.Design.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        ImmutableArray<int> columns = [.. model.VariableNames.Select(Place)];
        for (var row = 0; row < model.RowCount; row++)
        {
            for (var k = model.Rows.Starts[row]; k < model.Rows.Starts[row + 1]; k++)
                Draft.AddTerm(columns[model.Rows.Columns[k]], model.Rows.Values[k]);
            Draft.EndRow(model.RowLower[row], model.RowUpper[row], scenario.Qualify(model.RowNames[row]));
        }
        return columns;

        int Place(string name, int j) =>
            shared.TryGetValue(j, out var column)
                ? column
                : Draft.AddVariable(model.Lower[j], model.Upper[j], 0, model.IsInteger[j], scenario.Qualify(name));
    }
}
