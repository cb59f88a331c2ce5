namespace NearOpt.Formats;

/// <summary>Puts the system's failures to read a file into the user's terms.</summary>
internal static class ReadFailures
{
    /// <summary>The cause and the remedy; null for a failure that is not the file's.</summary>
    public static string? Explain(Exception failure, string path) =>
        failure switch
        {
            IOException or UnauthorizedAccessException when Directory.Exists(path) =>
                "this is a folder. Give the path of a file in it.",
            FileNotFoundException or DirectoryNotFoundException when Path.IsPathFullyQualified(path) =>
                "the file does not exist. Check the path.",
            FileNotFoundException or DirectoryNotFoundException =>
                $"the file does not exist. Check the path; it stands for {Path.GetFullPath(path)}.",
            UnauthorizedAccessException =>
                "there is no permission to read the file. Change its permissions, or use a copy.",
            OutOfMemoryException => "the content does not fit in memory. Use a machine with more, or a smaller model.",
            InvalidDataException => "the gzip data is damaged or truncated. Copy or pack the file again.",
            IOException => $"the file cannot be read. {failure.Message} "
                + "Check the path and the disk, and close any program that is writing it.",
            _ => null,
        };
}
