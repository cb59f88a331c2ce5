namespace NearOpt.Studies;

/// <summary>Restates options, whose names are those in the files, for the stack of those files.</summary>
internal sealed class StackedOptions(ScenarioStack stack, ExploreOptions options)
{
    private readonly Problems problems = new();

    /// <summary>The worst regret that a plan may have.</summary>
    public static double BudgetOf(ExploreOptions options) => options.AbsoluteGap ?? options.Gap;

    /// <summary>A quantity of the dispatch is tracked in each scenario, and a limit on it holds in each.</summary>
    /// <exception cref="InputException">With every name that does not fit.</exception>
    public ExploreOptions Restate()
    {
        List<Sum> axes = [.. options.Explore.DefaultIfEmpty<AxisSelection>("*").SelectMany(SharedAxes)];
        List<Sum> tracked = [.. TrackedSums().GroupBy(sum => sum.Name).SelectMany(Merged)];
        CheckFixed();
        problems.ThrowIfAny();
        return options with
        {
            Explore = axes.ConvertAll(Selection),
            Track = tracked.ConvertAll(Selection),
            Limits = [.. options.Limits.SelectMany(limit => InEachScenario(limit, axes, tracked))],
        };
    }

    private static IEnumerable<AxisLimit> InEachScenario(AxisLimit limit, List<Sum> axes, List<Sum> tracked)
    {
        var limited = axes.Exists(IsNamed) ? [] : tracked.FindAll(IsNamed);
        return limited.Select(sum => limit with { Axis = sum.Title }).DefaultIfEmpty(limit);

        bool IsNamed(Sum sum) => Names.Matches(limit.Axis, sum.Name);
    }

    // The dispatch of each plan is solved again, which would move an axis that holds any of it.
    private List<Sum> SharedAxes(AxisSelection selection)
    {
        var selected = SumsOf(AxisResolver.Resolve(stack.Scenarios[0].Model, [selection], problems), scenario: 0);
        var shared = selected.FindAll(sum => sum.Terms.Any(term => stack.IsShared(term.Column)));
        var ofDispatch = (shared.Count == 0 ? selected : shared).Find(sum =>
            !sum.Terms.All(term => stack.IsShared(term.Column))
        );
        if (ofDispatch is not null)
        {
            problems.Add(
                $"explore: '{ofDispatch.Name}' holds variables that are not shared, so it differs between scenarios. "
                    + "Move it to \"track\", or add its variables to \"shared\"."
            );
        }
        return shared;
    }

    private IEnumerable<Sum> TrackedSums() =>
        stack.Scenarios.SelectMany((scenario, s) => problems.Try(() => SumsOf(scenario.Track(options.Track), s), []));

    private IEnumerable<Sum> Merged(IEnumerable<Sum> versions)
    {
        var first = versions.First();
        return versions.All(sum => sum.Terms.SequenceEqual(first.Terms) && stack.IsShared(sum.Terms[^1].Column))
            ? [first]
            : versions.Select(sum => sum with { Title = stack.Scenarios[sum.Scenario].Qualify(sum.Name) });
    }

    private void CheckFixed()
    {
        var held = AxisResolver.Fixed(stack.Model, options.Fixed, problems);
        if (held.Where(column => !stack.IsShared(column)).ToList() is [var own, ..])
            problems.Add($"fixed: '{stack.Model.VariableNames[own]}' is not shared. Fix only shared variables.");
    }

    private List<Sum> SumsOf(AxisSet sums, int scenario)
    {
        return [.. sums.Names.Select((name, i) => new Sum(name, scenario, [.. TermsOf(i).Order()]))];

        IEnumerable<(int, double)> TermsOf(int i) =>
            sums
                .Terms.ColumnsOf(i)
                .ToArray()
                .Select(j => stack.Columns[scenario][j])
                .Zip(sums.Terms.ValuesOf(i).ToArray());
    }

    private AxisSelection Selection(Sum sum) =>
        AxisResolver.Exactly(
            sum.Title,
            Array.ConvertAll(sum.Terms, term => (stack.Model.VariableNames[term.Column], term.Coefficient))
        );

    /// <summary>An axis or a tracked quantity of one scenario, over the stack's columns in their order.</summary>
    private sealed record Sum(string Name, int Scenario, (int Column, double Coefficient)[] Terms)
    {
        /// <summary>Its name in the results.</summary>
        public string Title { get; init; } = Name;
    }
}
