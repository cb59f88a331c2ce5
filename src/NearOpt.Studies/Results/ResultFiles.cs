using System.Text;
using System.Text.RegularExpressions;

namespace NearOpt.Studies;

/// <summary>The names in a result folder, and writing that never leaves half a file.</summary>
internal static partial class ResultFiles
{
    public const string Manifest = "run.json",
        Alternatives = "alternatives.csv",
        Searches = "searches.csv",
        Ranges = "ranges.csv",
        Journal = "journal.jsonl",
        Report = "report.html",
        Solutions = "solutions",
        Sweep = "sweep.json",
        Summary = "summary.csv",
        Slices = "slices";

    private const string Unfinished = ".tmp";

    public static Encoding Utf8 { get; } = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

    /// <summary>A slice's own result folder, inside the run's.</summary>
    public static string FolderIn(this Slice slice, string run) =>
        Path.Combine(run, Slices, Invariant.Text($"from-{slice.First}-step-{slice.Step}"));

    public static string Solution(string folder, int id) =>
        Path.Combine(folder, Solutions, FormattableString.Invariant($"{id}.sol"));

    /// <summary>
    /// The files in a folder that have the names of a run's results. The manifest comes last, so that it is deleted
    /// last.
    /// </summary>
    public static IEnumerable<string> Present(string folder)
    {
        var solutions = Path.Combine(folder, Solutions);
        string[] names = [Journal, Alternatives, Searches, Ranges, Report, Manifest];
        return names
            .SelectMany(name => new[] { name + Unfinished, name })
            .Select(name => Path.Combine(folder, name))
            .Where(File.Exists)
            .Concat(
                Directory.Exists(solutions)
                    ? Directory.GetFiles(solutions).Where(file => SolutionName().IsMatch(Path.GetFileName(file)))
                    : []
            )
            .OrderBy(file => Path.GetFileName(file) == Manifest);
    }

    /// <summary>Whether a file is the leftover of a write that was cut off.</summary>
    public static bool IsUnfinished(string path) => path.EndsWith(Unfinished, StringComparison.Ordinal);

    /// <summary>
    /// Replaces a file in one step. With <paramref name="durable"/>, its content reaches the disk first.
    /// </summary>
    public static void Write(string path, Action<TextWriter> write, bool durable = true) => Guard(path, () =>
        {
            try
            {
                using (
                    var file = new FileStream(
                        path + Unfinished,
                        FileMode.Create,
                        FileAccess.Write,
                        FileShare.Read,
                        bufferSize: 0
                    )
                )
                {
                    using var writer = new StreamWriter(file, Utf8, 1 << 16) { NewLine = "\n" };
                    write(writer);
                    writer.Flush();
                    file.Flush(durable);
                }
                File.Move(path + Unfinished, path, overwrite: true);
            }
            catch (IOException)
            {
                File.Delete(path + Unfinished);
                throw;
            }
        });

    /// <summary>Turns a failure of the file system into a message with a remedy.</summary>
    public static void Guard(string path, Action action)
    {
        try
        {
            action();
        }
        catch (Exception error)
            when (error
                    is IOException
                        or UnauthorizedAccessException
                        or ArgumentOutOfRangeException { ParamName: "value" }
            )
        {
            // A file beyond the size quota shows as an argument out of range.
            throw new InputException(
                $"Cannot write {path}: {error.Message.TrimEnd('.')}. Free some space, correct the permissions or choose another folder with --out. Finished work is kept, and the same command continues it.",
                error
            );
        }
    }

    public static void RemoveIfEmpty(string folder)
    {
        if (Directory.Exists(folder) && !Directory.EnumerateFileSystemEntries(folder).Any())
            Directory.Delete(folder);
    }

    [GeneratedRegex(@"^(0|[1-9][0-9]*)\.sol(\.tmp)?$")]
    private static partial Regex SolutionName();
}
