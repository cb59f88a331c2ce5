namespace NearOpt.EndToEnd.Tests.Promises;

internal static class Folders
{
    /// <summary>Copies all that is under <paramref name="source"/> to a place in the scratch folder.</summary>
    public static void CopyFrom(this TempFolder folder, string source, string place = "")
    {
        foreach (var file in Directory.GetFiles(source, "*", SearchOption.AllDirectories))
        {
            var copy = folder[Path.Combine(place, Path.GetRelativePath(source, file))];
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }
    }
}
