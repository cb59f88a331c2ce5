namespace NearOpt.Core.Tests;

/// <summary>
/// Writes a small capacity-expansion model, to which a test adds the rows of the shape that it is about.
/// </summary>
internal sealed class PlanningModel(int periods = 6)
{
    private readonly List<string> costs = [];
    private readonly List<string> rows = [];
    private readonly List<string> bounds = [];
    private readonly List<string> integers = [];
    private int plants;

    /// <summary>A plant whose output in each period is at most a share of the sum of some variables.</summary>
    public PlanningModel Plant(params string[] capacities)
    {
        var plant = plants++;
        return EachPeriod(t =>
            $"{Output(plant, t)} {string.Concat(capacities.Select(name => $"- 0.{t + 1} {name} "))}<= 0"
        );
    }

    /// <summary>One plant for each capacity, with a cost of its own.</summary>
    public PlanningModel Plants(params string[] capacities)
    {
        foreach (var capacity in capacities)
            Cost(capacity, 100 + plants).Plant(capacity);
        return this;
    }

    /// <summary>A plant that only the rows of the test limit. They call its output <c>g{plant}_{t}</c>.</summary>
    public PlanningModel Unlimited()
    {
        plants++;
        return this;
    }

    public PlanningModel Cost(string variable, double cost) => Add(costs, Invariant.Text($"+ {cost} {variable}"));

    public PlanningModel Row(string row) => Add(rows, row);

    public PlanningModel Bound(string bound) => Add(bounds, bound);

    public PlanningModel Integer(string variable) => Add(integers, variable);

    public PlanningModel EachPeriod(Func<int, string> row)
    {
        rows.AddRange(Enumerable.Range(0, periods).Select(row));
        return this;
    }

    public LinearModel Build()
    {
        var balances = Enumerable
            .Range(0, periods)
            .Select(t =>
                $"shed_{t} {string.Concat(Enumerable.Range(0, plants).Select(p => $"+ {Output(p, t)} "))}= {10 + t}"
            );
        var shedding = Enumerable.Range(0, periods).Select(t => $"+ 1000 shed_{t}");
        string[] lines =
        [
            "Minimize",
            .. costs,
            .. shedding,
            "Subject To",
            .. rows,
            .. balances,
            "Bounds",
            .. bounds,
            "General",
            .. integers,
            "End",
        ];
        return TestRun.Parse(string.Join("\n ", lines));
    }

    private static string Output(int plant, int period) => $"g{plant}_{period}";

    private PlanningModel Add(List<string> section, string line)
    {
        section.Add(line);
        return this;
    }
}
