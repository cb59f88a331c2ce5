namespace NearOpt.Infrastructure;

/// <summary>Hears of each result folder that a study has finished with.</summary>
public interface IFolderListener
{
    /// <summary>
    /// A run that has its optimum has ended, in whatever way, or has all its plans; or a sweep has ended. The folder is
    /// still locked.
    /// </summary>
    void FolderWritten(string folder);
}
