using System.Text;
using System.Text.Json;

namespace NearOpt.Reporting;

/// <summary>The embedded files that pages are made of.</summary>
internal static class PageAssets
{
    // By their paths under Assets. A build on Windows names them with backslashes.
    private static readonly Dictionary<string, string> Resources = typeof(PageAssets)
        .Assembly.GetManifestResourceNames()
        .ToDictionary(name => name.Replace('\\', '/'));

    public static string Read(string path)
    {
        using var reader = new StreamReader(typeof(PageAssets).Assembly.GetManifestResourceStream(Resources[path])!);
        return reader.ReadToEnd();
    }

    /// <summary>
    /// An import map that holds the modules of some folders themselves. They then import each other by their paths
    /// within one file, and the build needs no bundler.
    /// </summary>
    public static string ImportMap(params string[] folders)
    {
        var imports = Resources
            .Keys.Where(path => folders.Contains(path.Split('/')[0]))
            .Order(StringComparer.Ordinal)
            .ToDictionary(path => path, AsAddress);
        return JsonSerializer.Serialize(new { imports });
    }

    // The last line gives the module its name in a browser's debugger.
    private static string AsAddress(string path)
    {
        var source = Encoding.UTF8.GetBytes($"{Read(path)}//# sourceURL={path}\n");
        return $"data:text/javascript;base64,{Convert.ToBase64String(source)}";
    }
}
