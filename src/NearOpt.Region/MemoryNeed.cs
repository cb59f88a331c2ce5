namespace NearOpt.Infrastructure;

/// <summary>About how much memory a run takes at its peak.</summary>
public static class MemoryNeed
{
    // Bytes for each row, variable and entry of the model. Fitted to the runs in docs/performance.md.
    private const double Shared = 200;
    private const double PerWorker = 250;

    private const double Gigabyte = 1 << 30;

    /// <summary>The machine's bytes, or those of the container or cluster job if that has fewer.</summary>
    public static long Available => GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <summary>Null if the run is likely to fit in so many bytes.</summary>
    public static string? WarningFor(LinearModel model, int workers, long available)
    {
        var size = (double)model.RowCount + model.VariableCount + model.Rows.Values.Length;
        var needed = size * (Shared + PerWorker * workers);
        if (needed <= available)
            return null;
        var fitting = (int)((available / size - Shared) / PerWorker);
        var remedy =
            fitting >= 1 ? Invariant.Text($"Set --workers {fitting}.") : "Use a larger machine, or a coarser model.";
        return Invariant.Text(
                $"The run may need {needed / Gigabyte:G2} GB of memory, and has {available / Gigabyte:G2} GB. "
            ) + remedy;
    }
}
