namespace NearOpt.Studies;

/// <summary>A file that gets a line at a time, each handed to the system at once.</summary>
internal sealed class GrowingFile : IDisposable
{
    private const FileShare Shared = FileShare.ReadWrite | FileShare.Delete;

    private readonly FileStream file;

    /// <summary>Writes the file afresh with the lines so far, which mends a torn end.</summary>
    public GrowingFile(string path, IEnumerable<string> lines)
    {
        Disk.Write(path, writer =>
        {
            foreach (var line in lines)
                writer.Write(line);
        });
        file = Disk.Guard(path, () => new FileStream(path, FileMode.Append, FileAccess.Write, Shared, bufferSize: 0));
    }

    /// <summary>A full disk can take part of a line, which is taken back so that the file stays readable.</summary>
    public void Append(string line) => Disk.Guard(file.Name, () =>
        {
            var length = file.Position;
            try
            {
                file.Write(Disk.Utf8.GetBytes(line));
            }
            catch (Exception error) when (error is IOException || Disk.IsOverQuota(error))
            {
                file.SetLength(length);
                throw;
            }
        });

    public void Sync() => file.Flush(flushToDisk: true);

    public void Dispose() => file.Dispose();
}
