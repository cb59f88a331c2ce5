using System.Diagnostics;
using Microsoft.Extensions.Logging;

namespace NearOpt.Studies;

/// <summary>
/// Keeps the planes of a run's cuts in its folder. They are a cache, so a file that cannot be read or written is no
/// error.
/// </summary>
internal sealed class PlaneKeeper : IRunListener, IDisposable
{
    // The file is written whole each time. A kill loses the planes of about this long.
    private static readonly TimeSpan SaveInterval = TimeSpan.FromSeconds(10);

    private readonly Stopwatch sinceSave = Stopwatch.StartNew();
    private readonly string path;
    private readonly ILogger logger;
    private byte[] saved;

    /// <summary>Starts from the folder's own planes, or else from those of the runs with the same optimum.</summary>
    public PlaneKeeper(Workspace workspace, RunSetup run)
    {
        logger = workspace.Logger;
        path = Path.Combine(run.Folder, ResultFiles.Planes);
        saved = Read(path);
        var stored = PlaneCache.FromBytes(saved);
        if (stored.IsEmpty && run.IsSlice)
            stored = PlaneCache.FromBytes(Read(Path.Combine(run.WholeFolder, ResultFiles.Planes)));
        Planes = workspace.SharePlanes(run, stored);
    }

    public PlaneCache Planes { get; }

    public void StageBegan(RunStage stage) => SaveIfDue();

    public void SearchRecorded(SearchEntry entry, Solution? solution) => SaveIfDue();

    public void RangeEndSettled(RangeEnd rangeEnd) => SaveIfDue();

    /// <summary>Saves, however the run has ended.</summary>
    public void Dispose() => Save();

    private byte[] Read(string file)
    {
        try
        {
            return File.Exists(file) ? File.ReadAllBytes(file) : [];
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            logger.LogDebug(error, "The planes could not be read.");
            return [];
        }
    }

    private void SaveIfDue()
    {
        if (sinceSave.Elapsed > SaveInterval)
            Save();
    }

    private void Save()
    {
        sinceSave.Restart();
        if (Planes.IsEmpty)
            return;
        var bytes = Planes.ToBytes();
        if (bytes.AsSpan().SequenceEqual(saved))
            return;
        try
        {
            Disk.WriteBytes(path, bytes);
            saved = bytes;
        }
        catch (InputException error)
        {
            logger.LogDebug(error, "The planes could not be saved.");
        }
    }
}
