using System.Text;

namespace NearOpt.Studies;

/// <summary>Writing that never leaves half a file, and that says what to do when it fails.</summary>
internal static class Disk
{
    /// <summary>Ends the name of a file while it is being written.</summary>
    public const string Unfinished = ".tmp";

    private const int BufferSize = 1 << 16;

    public static Encoding Utf8 { get; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Whether a file is the leftover of a write that was cut off.</summary>
    public static bool IsUnfinished(string path) => path.EndsWith(Unfinished, StringComparison.Ordinal);

    /// <summary>Opens a file that a run may be appending to, or replacing.</summary>
    public static FileStream OpenShared(string path) =>
        new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    /// <summary>
    /// Replaces a file in one step. With <paramref name="durable"/>, its content reaches the disk first.
    /// </summary>
    public static void Write(string path, Action<TextWriter> write, bool durable = true) =>
        Replace(path, unfinished => Create(unfinished, write, durable));

    /// <summary>Replaces a file in one step, without waiting for the disk.</summary>
    public static void WriteBytes(string path, byte[] bytes) =>
        Replace(path, unfinished => File.WriteAllBytes(unfinished, bytes));

    /// <summary>Turns a failure of the file system into a message with a remedy.</summary>
    public static void Guard(string path, Action action) => Guard(path, () =>
        {
            action();
            return true;
        });

    /// <inheritdoc cref="Guard(string, Action)"/>
    public static T Guard<T>(string path, Func<T> action)
    {
        try
        {
            return action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException || IsOverQuota(error))
        {
            throw new InputException(
                $"Cannot write {path}: {error.Message.TrimEnd('.')}. "
                    + "Free some space, correct the permissions or choose another folder with --out. "
                    + "Finished work is kept, and the same command continues it.",
                error
            );
        }
    }

    /// <summary>A file beyond the size quota shows as an argument out of range.</summary>
    public static bool IsOverQuota(Exception error) => error is ArgumentOutOfRangeException { ParamName: "value" };

    public static void RemoveIfEmpty(string folder)
    {
        if (Directory.Exists(folder) && !Directory.EnumerateFileSystemEntries(folder).Any())
            Directory.Delete(folder);
    }

    private static void Replace(string path, Action<string> create) => Guard(path, () =>
        {
            try
            {
                create(path + Unfinished);
                File.Move(path + Unfinished, path, overwrite: true);
            }
            catch (IOException)
            {
                File.Delete(path + Unfinished);
                throw;
            }
        });

    private static void Create(string path, Action<TextWriter> write, bool durable)
    {
        using var file = new FileStream(path, FileMode.Create, FileAccess.Write, FileShare.Read, bufferSize: 0);
        using var writer = new StreamWriter(file, Utf8, BufferSize) { NewLine = "\n" };
        write(writer);
        writer.Flush();
        file.Flush(durable);
    }
}
