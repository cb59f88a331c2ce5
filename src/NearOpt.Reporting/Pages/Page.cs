using System.Text.Json;
using System.Text.Json.Serialization;

namespace NearOpt.Reporting;

/// <summary>
/// One self-contained HTML file. Its policy forbids every request, so it cannot come to depend on a network.
/// </summary>
/// <param name="Title">Plain text.</param>
/// <param name="Summary">The words that come first. They need no script.</param>
/// <param name="Kind">
/// Among the assets, <c>KIND.html</c> holds the sections, and <c>KIND/main.js</c> fills them from the data.
/// </param>
/// <param name="Data">Written as JSON.</param>
internal sealed record Page(string Title, Markup Summary, string Kind, object Data)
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
              content="default-src 'none'; script-src 'unsafe-inline' data:;
                style-src 'unsafe-inline'; img-src data: blob:">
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
        Copy(writer, "<style>", "</style>\n</head>", "page.css", "charts.css", "media.css");
        writer.WriteLine(Opening);
        Copy(writer, "", "</main>", $"{Kind}.html");
        writer.WriteLine($"<script type=\"application/json\" id=\"data\">{json}</script>");
        Copy(writer, "<script>", "</script>", "plotly.min.js.LICENSE.txt", "plotly.min.js");
        writer.WriteLine($"<script type=\"importmap\">{PageAssets.ImportMap("shared", Kind)}</script>");
        writer.WriteLine($"<script type=\"module\">import '{Kind}/main.js';</script>\n</body>\n</html>");
    }

    private static void Copy(TextWriter writer, string before, string after, params string[] assets)
    {
        writer.WriteLine(before);
        foreach (var asset in assets)
            writer.WriteLine(PageAssets.Read(asset));
        writer.WriteLine(after);
    }
}
