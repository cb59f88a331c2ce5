namespace NearOpt.Studies;

/// <summary>Writes <c>scenarios.csv</c>, if the run has any. Earlier plans are read from their solutions.</summary>
internal sealed class ScenariosOutput : IRunOutput, IDisposable
{
    private readonly ScenarioStack? stack;
    private readonly GrowingFile? file;

    public ScenariosOutput(RunStart start)
    {
        stack = start.Scenarios?.Stack;
        if (stack is null)
            return;

        var header = ScenarioTable.Header(stack.Scenarios.Select(scenario => scenario.Name));
        var earlier = start.EarlierPlans().Select(plan => LineOf(plan.Id, plan.Values));
        file = new(start.PathOf(ResultFiles.Scenarios), [header, LineOf(0, start.Optimum.Values), .. earlier]);
    }

    public void SearchRecorded(SearchEntry entry, Solution? solution)
    {
        if (solution is not null)
            file?.Append(LineOf(entry.Alternative!.Value, solution.Values));
    }

    public void Dispose() => file?.Dispose();

    private string LineOf(int id, IReadOnlyList<double> values) =>
        ScenarioTable.Format(new(id, stack!.CostsOf(values)));
}
