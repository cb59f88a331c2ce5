using System.Globalization;
using System.Net;

namespace NearOpt.Reporting;

/// <summary>A piece of HTML. The only way to put a string into one escapes it, so a user's text stays text.</summary>
internal sealed class Markup
{
    private readonly string html;

    private Markup(string html) => this.html = html;

    public static Markup Empty { get; } = new("");

    /// <summary>The literal parts are HTML; the holes are text, unless they are <see cref="Markup"/> already.</summary>
    public static Markup Of(FormattableString template)
    {
        object[] holes = [.. template.GetArguments().Select(Escape)];
        return new(string.Format(CultureInfo.InvariantCulture, template.Format, holes));
    }

    public static Markup Text(string text) => new(Escape(text));

    public static Markup Join(IEnumerable<Markup> parts, string separator = "") =>
        new(string.Join(Escape(separator), parts));

    /// <summary>A headed list of the items that are not empty; nothing if there are none.</summary>
    public static Markup Section(string id, string heading, IEnumerable<Markup> items)
    {
        var list = Join(items.Where(item => item.html.Length > 0).Select(item => Of($"<li>{item}</li>\n")));
        return list.html.Length == 0
            ? Empty
            : Of($"<section id=\"{id}\"><h2>{heading}</h2><ul>\n{list}</ul></section>");
    }

    public override string ToString() => html;

    private static string Escape(object? hole) =>
        hole is Markup markup
            ? markup.html
            : WebUtility.HtmlEncode(Convert.ToString(hole, CultureInfo.InvariantCulture) ?? "");
}
