namespace NearOpt.Region;

/// <summary>The thresholds by which engines are chosen and given up. They change speed, and no answer.</summary>
internal sealed record PolicyTuning
{
    public const string TooSmall = "the design's values are so small that the master's tolerances would blur them";

    /// <summary>The master is dense, so its cost grows with the cube of the design's size.</summary>
    public int MostDesignVariables { get; init; } = 1000;

    /// <summary>
    /// A larger design's optimum takes cuts hundreds of steps, so the simplex has its try before them.
    /// </summary>
    public int MostVariablesForCutsFirst { get; init; } = 150;

    /// <summary>Cuts pay when each variable of the design stands over many rows.</summary>
    public int FewestRowsPerVariable { get; init; } = 40;

    /// <summary>An axis with this many terms in the dispatch is a sum over periods.</summary>
    public int FewestTermsOfSum { get; init; } = 24;

    /// <summary>A smaller model's searches take the solver milliseconds.</summary>
    public int FewestRows { get; init; } = 1000;

    /// <summary>A smaller model's optimum takes the solver a second or so.</summary>
    public int FewestRowsForOptimum { get; init; } = 10_000;

    /// <summary>
    /// The subproblems are much easier than the model only if each keeps at most this share of its rows.
    /// </summary>
    public double MostRowsLeft { get; init; } = 0.5;

    /// <summary>The master's tolerances are absolute, so some variable of a design must be at least this.</summary>
    public double SmallestDesign { get; init; } = 0.1;

    /// <summary>Cuts may waste this part of a whole solve, and of a time limit, on the optimum.</summary>
    public double OptimumTrial { get; init; } = 0.5;

    /// <summary>On a model that falls into blocks they nearly always win, and get this many whole solves.</summary>
    public double OptimumTrialOfBlocks { get; init; } = 3;

    /// <summary>
    /// Bounds within this share by then mostly meet sooner than a whole solve would, and get that long.
    /// </summary>
    public double NearlyThere { get; init; } = 0.02;

    /// <summary>
    /// The first searches make the cuts that later ones use, so they get this many whole solves more.
    /// </summary>
    public double HeadStart { get; init; } = 2;

    /// <summary>Cuts may fail this often, and on <see cref="FailureShare"/> of their queries beside.</summary>
    public int FreeFailures { get; init; } = 3;

    public double FailureShare { get; init; } = 0.25;

    /// <summary>
    /// Simplex iterations get dearer with their number, so from here on the barrier may be the faster.
    /// </summary>
    public int FewestRowsForBarrier { get; init; } = 50_000;

    /// <summary>Such a model's optimum gets this many for each row, which cost little beside the barrier.</summary>
    public double IterationsPerRow { get; init; } = 1.0 / 3;

    public BendersTuning Benders { get; init; } = new();

    public bool IsLargeEnough(double[] design) => design.Any(value => Math.Abs(value) >= SmallestDesign);
}
