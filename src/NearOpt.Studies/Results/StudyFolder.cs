namespace NearOpt.Infrastructure;

/// <summary>
/// The results of a run or of a sweep, finished or not. Members throw <see cref="InputException"/> for a damaged file.
/// </summary>
public abstract class StudyFolder
{
    private protected StudyFolder(string path) => Path = System.IO.Path.GetFullPath(path);

    /// <summary>In full.</summary>
    public string Path { get; }

    /// <summary>Where its report is, once written.</summary>
    public string ReportPath => PathOf(ResultFiles.Report);

    /// <summary>Gives a <see cref="ResultFolder"/> or a <see cref="SweepFolder"/>.</summary>
    /// <exception cref="InputException">The folder holds neither.</exception>
    public static StudyFolder Open(string path) =>
        ResultFiles.Has(path, ResultFiles.Sweep) ? new SweepFolder(path) : new ResultFolder(path);

    /// <summary>Keeps other processes from writing to a folder until it is disposed.</summary>
    public static IDisposable Lock(string path) => new FolderLock(path);

    /// <summary>Replaces the report in one step. The caller holds the lock.</summary>
    public void WriteReport(Action<TextWriter> write) => Disk.Write(ReportPath, write, durable: false);

    private protected string PathOf(string name) => System.IO.Path.Combine(Path, name);
}
