namespace NearOpt;

/// <summary>What to look for, and how. The properties match the keys of a config file.</summary>
public sealed record ExploreOptions
{
    /// <summary>How much worse than the optimum a solution may be, as a share of the optimum's size.</summary>
    public double Gap { get; init; } = 0.1;

    /// <summary>The same in the objective's own units. It takes the place of <see cref="Gap"/>.</summary>
    public double? AbsoluteGap { get; init; }

    /// <summary>How many alternatives to find.</summary>
    public int Alternatives { get; init; } = 10;

    /// <summary>The run ends after this many searches in a row that bring nothing new.</summary>
    public int Patience { get; init; } = 25;

    /// <summary>Fixes all randomness.</summary>
    public long Seed { get; init; } = 1;

    /// <summary>Drops integrality.</summary>
    public bool Relax { get; init; }

    /// <summary>The axes; every variable when empty.</summary>
    public IReadOnlyList<AxisSelection> Explore { get; init; } = [];

    /// <summary>Quantities that are reported for every plan and can be limited, but are not explored.</summary>
    public IReadOnlyList<AxisSelection> Track { get; init; } = [];

    /// <summary>
    /// At how many budgets each search's direction is solved, for <see cref="Explorer.FrontsAsync"/>.
    /// </summary>
    public int Levels { get; init; } = 1;

    /// <summary>How those budgets are spread.</summary>
    public LevelSpacing Spacing { get; init; }

    /// <summary>Names or patterns of variables that keep their values in the optimum.</summary>
    public IReadOnlyList<string> Fixed { get; init; } = [];

    /// <summary>Bounds on axes, or on tracked quantities.</summary>
    public IReadOnlyList<AxisLimit> Limits { get; init; } = [];

    /// <summary>Divides each axis by its width in the region, which takes up to two solves per axis.</summary>
    public bool ScaleByRange { get; init; }

    /// <summary>Runs each alternative as cheaply as its axis values allow.</summary>
    public bool Cheapest { get; init; } = true;

    /// <summary>Trims each alternative to the cheapest plan that has no more of any axis.</summary>
    public bool Lean { get; init; }

    /// <summary>
    /// The share of some axis's range by which a new plan differs from each earlier one. Above 0 it takes up to two
    /// solves per axis.
    /// </summary>
    public double Distinct { get; init; }

    /// <summary>A method or a metaheuristic.</summary>
    public PluginChoice Method { get; init; } = PluginDefaults.Method;

    /// <summary>The distance metric; null leaves the choice to the method.</summary>
    public PluginChoice? Metric { get; init; }

    /// <summary>The fitness rule; null for the default.</summary>
    public PluginChoice? Fitness { get; init; }

    /// <summary>What the model's names mean. It helps cuts to find the design.</summary>
    public PluginChoice Naming { get; init; } = PluginDefaults.Naming;

    /// <summary>What a metaheuristic searches; null to choose from the model.</summary>
    public SearchSpaceKind? Space { get; init; }

    /// <summary>The solver.</summary>
    public PluginChoice Solver { get; init; } = PluginDefaults.Solver;

    /// <summary>The time allowed for the optimum, and for each search.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>How the model is solved again for each search.</summary>
    public ResolveMode Resolve { get; init; }

    /// <summary>The share of its possible gain that a search may leave; 0 for exact searches.</summary>
    public double Tolerance { get; init; }

    /// <summary>How many independent searches run at once. Each worker holds its own copy of the model.</summary>
    public int Workers { get; init; } = Environment.ProcessorCount;

    /// <summary>
    /// What the key <c>auto</c> chooses for a model: its capacities by technology as the axes, and lean, distinct plans
    /// that lie far apart. Change the rest with <c>with</c>.
    /// </summary>
    public static ExploreOptions Auto(LinearModel model) => new Explorer().Auto(model, PluginDefaults.Naming);
}
