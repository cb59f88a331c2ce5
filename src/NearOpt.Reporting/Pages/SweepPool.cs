namespace NearOpt.Reporting;

/// <summary>
/// Gives the runs that searched the same region one outer set, so that their bounds differ by their solutions alone.
/// </summary>
internal static class SweepPool
{
    /// <summary>Replaces each entry whose bound the others' searches tighten.</summary>
    public static void Tighten(SweepEntry[] runs)
    {
        var poolable = Enumerable.Range(0, runs.Length).Where(i => runs[i].Data is not null);
        foreach (var region in poolable.GroupBy(i => RegionOf(runs[i])).Where(region => region.Count() > 1))
        {
            var bounds = Coverage.Pooled([.. region.Select(i => runs[i].Data!)]);
            foreach (var (i, pooled) in region.Zip(bounds))
            {
                if (runs[i].Missed is null || pooled < runs[i].Missed)
                    runs[i] = runs[i] with { Missed = pooled };
            }
        }
    }

    /// <summary>Gives each entry its progress, by the yardstick of all runs on its region.</summary>
    public static void Score(SweepEntry[] runs)
    {
        var poolable = Enumerable.Range(0, runs.Length).Where(i => runs[i].Data is not null);
        foreach (var (number, region) in poolable.GroupBy(i => RegionOf(runs[i])).Index())
        {
            var yardstick = new Yardstick([.. region.Select(i => runs[i].Data!)]);
            foreach (var i in region)
            {
                var steps = yardstick.ProgressOf(runs[i].Data!);
                runs[i] = runs[i] with { Progress = new(number, yardstick.IsProven, yardstick.DirectionCount, steps) };
            }
        }
    }

    // Another solver may find another optimum, which moves the budget and the fixed values.
    private static (string? Problem, double Budget, string Solver) RegionOf(SweepEntry run) =>
        (run.Problem, run.Data!.Budget, ResultJson.Show(run.Data.Manifest.Config["solver"]));
}
