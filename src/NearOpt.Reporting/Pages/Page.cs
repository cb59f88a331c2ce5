using System.Text.Json;
using System.Text.Json.Serialization;

namespace NearOpt.Reporting;

/// <summary>
/// One self-contained HTML file. Its policy forbids every request, so it cannot come to depend on a network.
/// </summary>
/// <param name="Title">Plain text.</param>
/// <param name="Summary">The words that come first. They need no script.</param>
/// <param name="Layout">The asset that holds the sections that the scripts fill.</param>
/// <param name="Scripts">Assets, in order. They find <paramref name="Data"/> in the constant <c>data</c>.</param>
/// <param name="Data">Written as JSON.</param>
internal sealed record Page(string Title, Markup Summary, string Layout, ImmutableArray<string> Scripts, object Data)
{
    // More than any chart or table shows, and few enough to keep the file small.
    private const int StoredDigits = 8;

    // The default encoder escapes angle brackets, so no name can end the script element.
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    private Markup Head =>
        Markup.Of(
            $"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data: blob:">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>{Title}</title>
            """
        );

    private Markup Opening =>
        Markup.Of(
            $"""
            <body>
            <main>
            <h1>{Title}</h1>
            {Summary}
            <noscript><p>The charts and tables below need JavaScript.</p></noscript>
            """
        );

    /// <summary>A number for the scripts; null for an infinity.</summary>
    public static double? Number(double value) => double.IsFinite(value) ? Figures.Round(value, StoredDigits) : null;

    public void Write(TextWriter writer)
    {
        var json = JsonSerializer.Serialize(Data, Json);
        writer.WriteLine(Head);
        Copy(writer, "<style>", "</style>\n</head>", "page.css", "charts.css");
        writer.WriteLine(Opening);
        Copy(writer, "", "</main>", Layout);
        writer.WriteLine($"<script type=\"application/json\" id=\"data\">{json}</script>");
        Copy(writer, "<script>", "</script>", "plotly.min.js.LICENSE.txt", "plotly.min.js");
        Copy(
            writer,
            "<script>\n'use strict';",
            "</script>\n</body>\n</html>",
            ["common.js", "table.js", "save.js", "chart.js", "data-table.js", "panels.js", .. Scripts]
        );
    }

    private static void Copy(TextWriter writer, string before, string after, params string[] assets)
    {
        writer.WriteLine(before);
        foreach (var asset in assets)
        {
            using var reader = new StreamReader(typeof(Page).Assembly.GetManifestResourceStream(asset)!);
            writer.WriteLine(reader.ReadToEnd());
        }
        writer.WriteLine(after);
    }
}
