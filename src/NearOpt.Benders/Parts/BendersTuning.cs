namespace NearOpt.Infrastructure;

/// <summary>The choices that change how fast the decomposition is, and not what it finds.</summary>
public sealed record BendersTuning
{
    /// <summary>How far from the incumbent towards the master's design the first candidate lies.</summary>
    public double FirstStep { get; init; } = 0.5;

    /// <summary>The step grows by this while candidates succeed, up to <see cref="LongestStep"/>.</summary>
    public double StepGrowth { get; init; } = 1.5;

    /// <summary>A design far beyond the budget takes many pivots to reach.</summary>
    public double LongestStep { get; init; } = 0.6;

    /// <summary>The step shrinks by this when a candidate fails, down to <see cref="ShortestStep"/>.</summary>
    public double StepShrinkage { get; init; } = 0.8;

    /// <summary>A shorter step gives cuts that say little that is new.</summary>
    public double ShortestStep { get; init; } = 0.15;

    /// <summary>From this many variables on, a design is stabilised by level sets.</summary>
    public int FewestForLevels { get; init; } = 150;

    /// <summary>The level lies this share of the way from the incumbent's objective to the bound.</summary>
    public double LevelGain { get; init; } = 0.5;

    /// <summary>
    /// How far towards that level the candidate lies. The level's own point is on the edge of the feasibility cuts.
    /// </summary>
    public double LevelStep { get; init; } = 0.4;

    /// <summary>Within this many times the allowed gap, every other candidate is the master's own vertex.</summary>
    public double NearGap { get; init; } = 10;

    /// <summary>
    /// A vertex, or a gain, takes about a step for each variable of the design. It gets this many more.
    /// </summary>
    public int SpareSteps { get; init; } = 10;

    /// <summary>A problem that may be dropped is, once it has made no clear progress for this many steps.</summary>
    public int CreepingSteps { get; init; } = 60;

    /// <summary>Progress is clear when the gap has fallen to this share.</summary>
    public double ClearProgress { get; init; } = 0.9;

    /// <summary>A loop has stalled once it has taken the steps for this many vertices.</summary>
    public int MostVertices { get; init; } = 100;

    /// <summary>An infeasible subproblem goes on until it has this many.</summary>
    public int MostCutsPerSolve { get; init; } = 16;

    /// <summary>Each adds a cut to every step of the loop.</summary>
    public int MostBlocks { get; init; } = 24;

    /// <summary>With fewer variables, a block's solve is mostly overhead.</summary>
    public int SmallestBlock { get; init; } = 2000;

    /// <summary>A model stays one block if its largest would hold more than this share of it.</summary>
    public double LargestBlockShare { get; init; } = 0.6;

    /// <summary>Each gives the master one more variable for each block.</summary>
    public int MostLinkingRows { get; init; } = 8;

    /// <summary>
    /// Sharing a row out, or cutting a series, takes more steps, which fewer blocks do not make up for.
    /// </summary>
    public int FewestLinkedBlocks { get; init; } = 5;

    /// <summary>
    /// A variable at a cut through a time series joins the master, whose loop then takes more steps. The shorter
    /// subproblems make up for that while there is one such variable for this many of theirs.
    /// </summary>
    public int VariablesPerBoundary { get; init; } = 2500;

    /// <summary>How many blocks are solved at once.</summary>
    public int Threads { get; init; } = 1;

    /// <summary>Breaks every tie between a subproblem's costs, and hardly ever outweighs a real difference.</summary>
    public double Perturbation { get; init; } = 1e-8;
}
