namespace NearOpt.Studies;

/// <summary>Keeps a second process out of a folder. The system releases it however its holder ends.</summary>
internal sealed class FolderLock : IDisposable
{
    private FileStream? file;

    /// <summary>Creates the folder if need be.</summary>
    /// <exception cref="InputException">The folder is in use, or cannot be written.</exception>
    public FolderLock(string folder) => ResultFiles.Guard(folder, () =>
        {
            if (File.Exists(folder))
                throw new InputException($"{folder} is a file, but results need a folder. Name one with --out.");
            Directory.CreateDirectory(folder);
            try
            {
                file = new(
                    Path.Combine(folder, ".lock"),
                    FileMode.OpenOrCreate,
                    FileAccess.ReadWrite,
                    FileShare.None,
                    0,
                    FileOptions.DeleteOnClose
                );
            }
            catch (IOException error) when (IsHeld(error))
            {
                throw new InputException(
                    $"{folder} is in use by another NearOpt process. Wait for it to end, or choose another folder with --out.",
                    error
                );
            }
        });

    public void Dispose() => file?.Dispose();

    // EWOULDBLOCK on Linux and on macOS, and a sharing violation on Windows.
    private static bool IsHeld(IOException error) =>
        error.HResult
        == (
            OperatingSystem.IsWindows() ? unchecked((int)0x80070020)
            : OperatingSystem.IsLinux() ? 11
            : 35
        );
}
