using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using NearOpt.Contracts.Tests.DropIn;
using NearOpt.Testing;

namespace NearOpt.Contracts.Tests.Library;

internal sealed class ExplorerTests
{
    private static readonly Explorer Explorer = new();
    private static readonly ModelBuilder Builder = new();
    private static readonly Variable X = Builder.AddVariable("x");
    private static readonly Variable Y = Builder.AddVariable("y");

    /// <summary>With a gap of 50%, its region has the corners (10, 0), (15, 0) and (5, 5).</summary>
    private static readonly LinearModel Triangle = Builder.Add(X + Y >= 10).Minimize(X + 2 * Y).Build();

    private static readonly ExploreOptions Corners = new()
    {
        Gap = 0.5,
        Alternatives = 2,
        Method = "random-vector",
    };

    [Test]
    public async Task It_streams_the_optimum_and_then_the_alternatives()
    {
        var all = await Explorer
            .ExploreAsync(Triangle, Corners with { Explore = [X, AxisSelection.Of("both", X + Y)] })
            .ToListAsync();

        Assert.That(
            all.Select(plan => (plan.Id, Math.Round(plan.Objective, 6))),
            Is.EqualTo([(0, 10.0), (1, 15), (2, 15)])
        );
        Assert.That(
            all.Select(plan => (Math.Round(plan["x"], 6), Math.Round(plan.Axes["both"], 6))),
            Is.EquivalentTo([(10.0, 10.0), (15, 15), (5, 10)])
        );
        Assert.That(all.Select(plan => plan.ValueOf(X + 2 * Y + 1)), Is.EqualTo([11.0, 16, 16]).Within(1e-6));
    }

    [Test]
    public async Task Runs_at_the_same_time_do_not_disturb_each_other()
    {
        // The built-in random strategies are independent, so all their weights are drawn before another run can step
        // in.
        var dll = Dlls.Strategy(Path.Combine(TestHome.NewFolder(), "Stepwise.dll"), "stepwise");
        var explorer = new Explorer(pluginFolders: [dll]);
        var options = Corners with { Alternatives = 3, Method = "stepwise" };
        int[] seeds = [1, 2, 3];
        var alone = new List<List<double[]>>();
        foreach (var seed in seeds)
            alone.Add(await Start(seed).ToListAsync());

        // In lockstep, every run is under way while each of the others takes a step.
        var together = await Start(seeds[0]).Zip(Start(seeds[1]), Start(seeds[2])).ToListAsync();
        var onThreads = await Task.WhenAll(seeds.Select(seed => Start(seed).ToListAsync().AsTask()));

        Assert.That(alone, Is.Unique.And.All.Count.EqualTo(4));
        Assert.That(together.Select(step => step.First), Is.EqualTo(alone[0]));
        Assert.That(together.Select(step => step.Third), Is.EqualTo(alone[2]));
        Assert.That(onThreads, Is.EqualTo(alone));

        IAsyncEnumerable<double[]> Start(int seed) =>
            explorer
                .ExploreAsync(SmallRun.Supply(), options with { Seed = seed })
                .Select(plan => plan.Values.ToArray());
    }

    [TestCase(1)]
    [TestCase(2)]
    public async Task It_reports_progress_and_searches_only_as_far_as_it_is_read(int read)
    {
        var reports = new List<ExploreProgress>();
        var plans = Explorer.ExploreAsync(
            SmallRun.Supply(),
            Corners with
            {
                Alternatives = 5,
            },
            new Listener(reports.Add)
        );

        await plans.Take(1 + read).CountAsync();

        Assert.That(reports.Select(report => report.Found).Distinct(), Is.EqualTo(Enumerable.Range(0, 1 + read)));
        Assert.That(reports.Select(report => report.Wanted), Is.All.EqualTo(5));
        Assert.That(reports[^1].Searches, Is.AtLeast(read));
        Assert.That(await plans.CountAsync(), Is.EqualTo(6), "Reading on finds more.");
    }

    [TestCase("solving the model", 0)]
    [TestCase("searching", 1)]
    public async Task Cancellation_stops_the_work_under_way(string activity, int plansBefore)
    {
        using var source = new CancellationTokenSource();
        var canceller = new Listener(report =>
        {
            if (report.Activity == activity)
                source.Cancel();
        });
        await using var plans = Explorer.ExploreAsync(Triangle, Corners, canceller, source.Token).GetAsyncEnumerator();
        for (var plan = 0; plan < plansBefore; plan++)
            Assert.That(await plans.MoveNextAsync());

        Assert.That(
            () => plans.MoveNextAsync().AsTask().GetAwaiter().GetResult(),
            Throws.InstanceOf<OperationCanceledException>()
        );
    }

    [Test]
    public async Task Cancellation_ends_the_stream()
    {
        using var source = new CancellationTokenSource();
        await using var plans = Explorer.ExploreAsync(Triangle, Corners).GetAsyncEnumerator(source.Token);
        Assert.That(await plans.MoveNextAsync());
        await source.CancelAsync();

        Assert.That(
            () => plans.MoveNextAsync().AsTask().GetAwaiter().GetResult(),
            Throws.InstanceOf<OperationCanceledException>()
        );
    }

    [Test]
    public void Bad_input_and_a_model_without_an_optimum_have_their_own_exceptions()
    {
        var other = new ModelBuilder();
        var z = other.AddVariable("z");

        Assert.That(
            () => Run(Triangle, Corners with { Gap = -1, Explore = [z] }),
            Throws
                .TypeOf<InputException>()
                .With.Message.Contains("gap is -1")
                .And.Message.Contains("'z' belongs to another model")
        );
        Assert.That(
            () => Run(Triangle, Corners with { Method = new("hsj", new { cumulativ = true }) }),
            Throws.TypeOf<InputException>().With.Message.Contains("'cumulative'")
        );
        Assert.That(() => Run(other.Maximize(z).Build(), Corners), Throws.TypeOf<NoOptimumException>());

        static List<Alternative> Run(LinearModel model, ExploreOptions options) =>
            [.. Explorer.ExploreAsync(model, options).ToBlockingEnumerable()];
    }

    [Test]
    public async Task The_service_is_shared_and_uses_the_given_plugins_and_the_applications_logging()
    {
        var recorder = new LogRecorder();
        var dll = Dlls.Strategy(Path.Combine(TestHome.NewFolder(), "Mine.dll"), "mine");
        await using var services = new ServiceCollection()
            .AddLogging(logging => logging.AddProvider(recorder))
            .AddNearOpt([dll])
            .BuildServiceProvider();
        var explorer = services.GetRequiredService<Explorer>();

        await explorer.ExploreAsync(Triangle, Corners with { Method = "mine", Alternatives = 9 }).ToListAsync();

        Assert.That(services.GetRequiredService<Explorer>(), Is.SameAs(explorer));
        Assert.That(recorder.Messages, Has.One.Contains("Found 2 of the 9"));
    }

    [Test]
    public async Task The_service_needs_no_logging()
    {
        await using var services = new ServiceCollection().AddNearOpt().BuildServiceProvider();

        Assert.That(
            await services.GetRequiredService<Explorer>().ExploreAsync(Triangle, Corners).CountAsync(),
            Is.EqualTo(3)
        );
    }

    // Progress<T> would report later, on another thread.
    private sealed class Listener(Action<ExploreProgress> listen) : IProgress<ExploreProgress>
    {
        public void Report(ExploreProgress value) => listen(value);
    }

    private sealed class LogRecorder : ILoggerProvider, ILogger
    {
        public List<string> Messages { get; } = [];

        public void Log<TState>(
            LogLevel logLevel,
            EventId eventId,
            TState state,
            Exception? exception,
            Func<TState, Exception?, string> formatter
        ) => Messages.Add(formatter(state, exception));

        public bool IsEnabled(LogLevel logLevel) => true;

        public IDisposable? BeginScope<TState>(TState state)
            where TState : notnull => null;

        public ILogger CreateLogger(string categoryName) => this;

        public void Dispose() { }
    }
}
