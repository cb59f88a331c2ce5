using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Testing;

/// <summary>
/// A small run of the method under test through the real host, with the built-in solver, metric and fitness rule.
/// </summary>
/// <param name="Method">The plugin under test.</param>
internal sealed record SmallRun(PluginDescriptor Method)
{
    public const int AxisCount = 4;

    private static readonly Lazy<PluginCatalog> Catalog = new(() =>
        new(new[] { PluginCatalog.ApplicationFolder }.Where(Directory.Exists))
    );

    /// <summary>Without the per-user folder, so that a check gives the same result for everyone.</summary>
    public static PluginCatalog BuiltIn => Catalog.Value;

    public LinearModel Model { get; init; } = Supply();

    public double Gap { get; init; } = 0.2;

    public int Alternatives { get; init; } = 3;

    public bool Cheapest { get; init; } = true;

    public bool Lean { get; init; }

    public CancellationToken Cancellation { get; init; }

    public static string AxisName(int axis) => FormattableString.Invariant($"x{axis}");

    /// <summary>
    /// Four sources of rising cost, of which the one optimum uses the first two. With <paramref name="isOpen"/> the
    /// last is free and without bound.
    /// </summary>
    public static LinearModel Supply(bool isInteger = false, bool isOpen = false)
    {
        var builder = new ModelBuilder();
        var x = new Variable[AxisCount];
        for (var i = 0; i < AxisCount; i++)
        {
            var upper = i < 2 ? 12 : double.PositiveInfinity;
            x[i] = builder.AddVariable(AxisName(i), 0, upper, isInteger && i % 2 == 0);
        }
        var bought = builder.AddVariable("bought", 0, 3);
        var last = isOpen ? 0 * x[3] : x[3];
        builder.Add(x[0] + x[1] + x[2] + last + bought >= 20).Add(x[0] - x[2] <= 11).Add(x[1] + 2 * x[2] <= 30);
        return builder.Minimize(10 * x[0] + 11 * x[1] + 12.5 * x[2] + 13 * last + 15 * bought).Build();
    }

    /// <summary>Every search of the run, in order.</summary>
    public List<SearchEntry> Run() => Record().Searches;

    /// <summary>The alternatives of the run, in order.</summary>
    public List<Solution> Plans() => Record().Plans;

    /// <summary>Those that no query of the method's own has kept from being trimmed.</summary>
    public List<Solution> FreePlans()
    {
        var run = Record();
        var finds = run.Searches.Where(search => search.Outcome == Outcome.Found);
        return [.. run.Plans.Zip(finds).Where(plan => plan.Second.IsOfQuery is null).Select(plan => plan.First)];
    }

    /// <summary>The searches that a second attempt adds, after a first that stopped at one alternative.</summary>
    public List<SearchEntry> Resume()
    {
        var first = (this with { Alternatives = 1 }).Record();
        return Record(new(first.Searches, []) { Findings = first.Findings }).Searches;
    }

    private Recorder Record(RunHistory? earlier = null)
    {
        var options = new ExploreOptions
        {
            Method = Method.Name,
            Gap = Gap,
            Alternatives = Alternatives,
            Cheapest = Cheapest,
            Lean = Lean,
            Explore = ["x*"],
            Seed = 7,
            Workers = 1,
        };
        using var experiment = new Experiment(Suited(Model), options, BuiltIn.With(Method), new(NullLogger.Instance));
        var optimum = experiment.FindOptimum(Cancellation);
        var recorder = new Recorder();
        using var loop = new RunLoop(experiment, optimum, earlier ?? RunHistory.None, [recorder], Cancellation);
        recorder.Plans.AddRange(loop.Run().Select(alternative => alternative.Solution));
        return recorder;
    }

    // A method for integer axes gets them.
    private LinearModel Suited(LinearModel model) =>
        Method.Export is MethodAttribute { NeedsIntegerAxes: true }
            ? model.With(isInteger: [.. model.VariableNames.Select(name => name.StartsWith('x'))])
            : model;

    private sealed class Recorder : IRunListener
    {
        public List<SearchEntry> Searches { get; } = [];

        public List<Solution> Plans { get; } = [];

        public List<Finding> Findings { get; } = [];

        public void Found(Finding finding) => Findings.Add(finding);

        public void SearchRecorded(SearchEntry entry, Solution? solution) => Searches.Add(entry);
    }
}
