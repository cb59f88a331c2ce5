namespace NearOpt.Reporting;

/// <summary>What a run holds beside its plans: curves, fronts, tracked quantities and a method's measures.</summary>
internal sealed class RunExtras
{
    public RunExtras(ResultFolder folder, RunData run)
    {
        Curves = folder.ReadCurves();
        Fronts = folder.ReadFronts();
        MethodMeasures = folder.ReadMethodMeasures();
        TrackedById = folder.ReadTracked().DistinctBy(row => row.Id).ToDictionary(row => row.Id, row => row.Values);

        // A run that was killed between two files lists a plan without them, until it is continued.
        var isWhole = run.Rows.TrueForAll(row => TrackedById.ContainsKey(row.Id));
        Tracked = isWhole ? run.Manifest.Tracked ?? [] : [];
    }

    public List<CostCurve> Curves { get; }

    public List<FrontRow> Fronts { get; }

    public List<MethodMeasure> MethodMeasures { get; }

    /// <summary>The names of the tracked quantities.</summary>
    public IReadOnlyList<string> Tracked { get; }

    private Dictionary<int, ImmutableArray<double>> TrackedById { get; }

    public ImmutableArray<double> TrackedIn(AlternativeRow row) => Tracked.Count > 0 ? TrackedById[row.Id] : [];
}
