using System.Text.Json.Nodes;

namespace NearOpt.Studies;

/// <summary>The file that a command is given: a config, or a model.</summary>
internal static class ConfigFile
{
    private const long MostBytes = 64 << 20;
    private const int SniffedBytes = 4096;
    private const byte GzipStart = 0x1F;

    /// <summary>Reads a config file, or makes a config that names the file if it is a model.</summary>
    public static ConfigDocument Open(string path)
    {
        if (string.IsNullOrWhiteSpace(path))
            throw new InputException("The path is empty. Name a config or a model file.");
        var full = Path.GetFullPath(path);
        if (!IsConfig(full))
            return new(new() { ["model"] = full }, Directory.GetCurrentDirectory(), file: null);
        return ConfigSyntax.Parse(TextFile.ReadAllText(path, MostBytes), path) is JsonObject keys
            ? new(keys, Path.GetDirectoryName(full)!, path)
            : throw new InputException($"{path}: a config is one JSON object, such as {{ \"model\": \"grid.mps\" }}.");
    }

    public static bool IsConfig(string path)
    {
        if (Path.GetExtension(path).ToUpperInvariant() is ".JSON" or ".JSONC")
            return true;
        try
        {
            using var file = File.OpenRead(path);
            var start = new byte[SniffedBytes];
            var length = file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
            return file.Length > 0 && start[0] != GzipStart && StartsAsJson(start.Take(length));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or NotSupportedException)
        {
            // The model reader explains it.
            return false;
        }
    }

    private static bool StartsAsJson(IEnumerable<byte> start)
    {
        // Skips byte-order marks, the zeros of UTF-16 and blanks.
        var text = string.Concat(start.Select(letter => (char)letter).Where(letter => letter is > ' ' and <= '~'));

        // An LP in the lp_solve language also opens with a comment.
        return text.StartsWith('{') || (text.StartsWith('/') && text.Contains("{\"", StringComparison.Ordinal));
    }
}
