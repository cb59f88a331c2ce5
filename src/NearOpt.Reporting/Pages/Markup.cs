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
    public static Markup Of(FormattableString template) =>
        new(
            string.Format(
                CultureInfo.InvariantCulture,
                template.Format,
                [
                    .. template
                        .GetArguments()
                        .Select(hole =>
                            hole is Markup markup
                                ? markup.html
                                : WebUtility.HtmlEncode(Convert.ToString(hole, CultureInfo.InvariantCulture))
                        ),
                ]
            )
        );

    public static Markup Join(IEnumerable<Markup> parts, string separator = "") =>
        new(string.Join(WebUtility.HtmlEncode(separator), parts));

    /// <summary>A bulleted list; nothing if there are no items.</summary>
    public static Markup List(IEnumerable<Markup> items) =>
        Join(items.Select(item => Of($"<li>{item}</li>\n"))) is { html.Length: > 0 } list
            ? Of($"<ul>\n{list}</ul>")
            : Empty;

    public override string ToString() => html;
}
