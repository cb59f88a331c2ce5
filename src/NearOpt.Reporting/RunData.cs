namespace NearOpt.Reporting;

/// <summary>
/// A run's folder, read once for everything that is made from it. All values are in the user's units.
/// </summary>
internal sealed class RunData
{
    /// <exception cref="InputException">A file is damaged, or the model was never solved.</exception>
    public RunData(ResultFolder folder)
    {
        Manifest = folder.Manifest;
        Rows = folder.ReadAlternatives();
        Journal = folder.ReadJournal();
        Audit = folder.ReadAudit();
        ScenarioCosts = folder.ReadScenarioCosts();
        if (Rows.Count == 0 || Manifest is not { Optimum: { } optimum, Budget: { } budget })
        {
            throw new InputException(
                $"{folder.Path} holds no solution: its run ended before the model was solved. Run it again."
            );
        }
        Optimum = optimum;
        Budget = budget;
        Settings = new(Manifest.Config);
        Axes = [.. Manifest.Axes.Select(ToAxis)];

        OptimumIsInside = Axes.Zip(Rows[0].Point, IsWithinBounds).All(isWithin => isWithin);
        Inside = OptimumIsInside || Rows.Count == 1 ? Rows : Rows[1..];

        // A run that was stopped while it found its ranges shows what it knows of each.
        var wantsRanges = (bool?)Manifest.Config["ranges"] == true;
        var ends = Journal.Select(line => line.End).OfType<RangeEnd>();
        Ranges = AxisRange.Of(Axes, ends, wantsRanges ? Inside.ConvertAll(row => row.Point) : null);
        var largest = AxisNoise.SizeOf(Rows.SelectMany(row => row.Point));
        Spreads = [.. Enumerable.Range(0, Axes.Length).Select(i => new AxisSpread(i, this, largest))];
    }

    public RunManifest Manifest { get; }

    public RunSettings Settings { get; }

    public double Optimum { get; }

    public double Budget { get; }

    /// <summary>The one name that a report has for the objective.</summary>
    public string CostName =>
        IsRegret ? "Worst regret"
        : Manifest.Sense == "max" ? "Objective"
        : "Cost";

    /// <summary>The optimum, then the alternatives.</summary>
    public List<AlternativeRow> Rows { get; }

    /// <summary>The same without an optimum that breaks a limit, unless it is the only solution.</summary>
    public List<AlternativeRow> Inside { get; }

    public List<JournalLine> Journal { get; }

    /// <summary>Empty if the run was not audited.</summary>
    public List<AuditedDirection> Audit { get; }

    /// <summary>Empty for a run on one model.</summary>
    public List<ScenarioRow> ScenarioCosts { get; }

    /// <summary>Whether the run has scenarios, so that its objective is the worst regret.</summary>
    public bool IsRegret => Manifest.Scenarios is not null;

    public IEnumerable<SearchEntry> Searches => Journal.Select(line => line.Search).OfType<SearchEntry>();

    /// <summary>Their bounds allow for the limits and the fixed variables.</summary>
    public ImmutableArray<Axis> Axes { get; }

    /// <summary>False when the optimum breaks a limit, and so says nothing about the region.</summary>
    public bool OptimumIsInside { get; }

    /// <summary>Null for an axis with an end that was not computed.</summary>
    public ImmutableArray<AxisRange?> Ranges { get; }

    public ImmutableArray<AxisSpread> Spreads { get; }

    /// <summary>In percent or in the objective's units, as the gap is, and with solver noise as 0.</summary>
    public string ShowRegret(double regret)
    {
        var shown = Math.Abs(regret) > Tolerances.Noise * Budget ? regret : 0;
        return Settings.IsGapAbsolute ? Figures.Show(shown) : Figures.Percent(shown);
    }

    /// <summary>A solution as a reader is shown it, with solver noise as 0.</summary>
    public AlternativeRow Denoised(AlternativeRow row) =>
        row with
        {
            Point = [.. row.Point.Select((value, i) => Spreads[i].Denoised(value))],
        };

    /// <summary>Each solution, the optimum first, on the axes that are not open and on which any two differ.</summary>
    public double[][] VaryingPoints()
    {
        int[] kept = [.. Enumerable.Range(0, Axes.Length).Where(i => !Axes[i].IsOpen && Spreads[i].HasChanges)];
        return [.. Rows.Select(row => Array.ConvertAll(kept, i => row.Point[i]))];
    }

    /// <summary>The widest first. Open axes, whose values are arbitrary, come last.</summary>
    public IEnumerable<int> ByWidth() =>
        Enumerable
            .Range(0, Axes.Length)
            .OrderBy(i => Axes[i].IsOpen)
            .ThenByDescending(WidthOf)
            .ThenByDescending(i => Math.Abs(Spreads[i].Most));

    // Among lean plans a range would put first whatever is cheapest to build and leave idle.
    private double WidthOf(int axis)
    {
        var spread = Spreads[axis];
        if (!Settings.IsLean && spread.RangeWidth is { } width)
            return width;
        return spread.Varies ? spread.Most - spread.Least : 0;
    }

    private static bool IsWithinBounds(Axis axis, double value) => Verifier.IsWithin(axis.Lower, value, axis.Upper, 1);

    private static Axis ToAxis(AxisEntry entry) =>
        new(entry.Name)
        {
            Lower = entry.Lower ?? double.NegativeInfinity,
            Upper = entry.Upper ?? double.PositiveInfinity,
            Cost = entry.Cost,
            IsOpenBelow = entry.OpenBelow,
            IsOpenAbove = entry.OpenAbove,
        };
}
