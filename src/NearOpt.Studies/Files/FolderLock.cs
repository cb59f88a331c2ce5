namespace NearOpt.Studies;

/// <summary>Keeps a second process out of a folder. The system releases it however its holder ends.</summary>
internal sealed class FolderLock : IDisposable
{
    private const int SharingViolationOnWindows = unchecked((int)0x80070020);
    private const int WouldBlockOnLinux = 11;
    private const int WouldBlockOnMacOS = 35;

    private readonly FileStream file;

    /// <summary>Creates the folder if need be.</summary>
    /// <exception cref="InputException">The folder is in use, or cannot be written.</exception>
    public FolderLock(string folder) => file = Disk.Guard(folder, () => Take(folder));

    public void Dispose() => file.Dispose();

    private static FileStream Take(string folder)
    {
        if (File.Exists(folder))
            throw new InputException($"{folder} is a file, but results need a folder. Name one with --out.");
        Directory.CreateDirectory(folder);
        try
        {
            var path = Path.Combine(folder, ".lock");
            return new(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, 0, FileOptions.DeleteOnClose);
        }
        catch (IOException error) when (IsHeld(error))
        {
            throw new InputException(
                $"{folder} is in use by another NearOpt process. "
                    + "Wait for it to end, or choose another folder with --out.",
                error
            );
        }
    }

    private static bool IsHeld(IOException error)
    {
        if (OperatingSystem.IsWindows())
            return error.HResult == SharingViolationOnWindows;
        return error.HResult == (OperatingSystem.IsLinux() ? WouldBlockOnLinux : WouldBlockOnMacOS);
    }
}
