using Microsoft.Extensions.Logging;

namespace NearOpt.Studies;

/// <summary>
/// Keeps a run's cuts in its folder, each as it is made. They are a cache, so a file that cannot be read or written is
/// no error.
/// </summary>
internal sealed class CutKeeper : IDisposable
{
    private readonly Lock gate = new();
    private readonly string path;
    private readonly ILogger logger;
    private FileStream? file;
    private bool hasFailed;

    /// <summary>
    /// Starts from the cuts of the folder and its slices, or else from those of the runs with the same optimum.
    /// </summary>
    public CutKeeper(Workspace workspace, RunSetup run)
    {
        logger = workspace.Logger;
        path = Path.Combine(run.Folder, ResultFiles.Cuts);
        var stored = Read(run.Folder, logger);
        if (stored.IsEmpty && run.IsSlice)
            stored = Read(run.WholeFolder, logger);
        foreach (var slice in run.IsSlice ? [] : ResultFiles.SliceFolders(run.Folder))
            stored.Merge(Read(slice, logger));
        Cuts = workspace.ShareCuts(run, stored);

        // Writing them afresh drops a torn end, and those that the pool has let go.
        if (!Cuts.IsEmpty || File.Exists(path))
            Try(() => Disk.WriteBytes(path, Cuts.Save()));
        Cuts.Journal = record => Try(() => Append(record));
    }

    public CutPool Cuts { get; }

    public void Dispose()
    {
        Cuts.Journal = null;
        Try(() => file?.Dispose());
    }

    /// <summary>Empty if there are none.</summary>
    public static CutPool Read(string folder, ILogger logger)
    {
        var source = Path.Combine(folder, ResultFiles.Cuts);
        try
        {
            return CutPool.Load(File.Exists(source) ? File.ReadAllBytes(source) : []);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            logger.LogDebug(error, "The cuts could not be read.");
            return new();
        }
    }

    // Unbuffered, so that a kill loses none.
    private void Append(byte[] record)
    {
        if (hasFailed)
            return;
        file ??= new(path, FileMode.Append, FileAccess.Write, FileShare.Read, bufferSize: 0);
        file.Write(record);
    }

    private void Try(Action write)
    {
        lock (gate)
        {
            try
            {
                write();
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException or InputException)
            {
                hasFailed = true;
                logger.LogDebug(error, "The cuts could not be saved.");
            }
        }
    }
}
