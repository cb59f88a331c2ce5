using System.Text.RegularExpressions;

namespace NearOpt.Formats;

/// <summary>The comments at the top of an MPS file that say which way it optimises.</summary>
internal sealed partial class MpsComments(LineReader lines, ParsedModel model)
{
    private long? gamsLine;

    public void Read()
    {
        if (SaysMaximize().IsMatch(lines.Line))
            model.MaximizeComment ??= lines.Number;
        else if (lines.Line.Contains("original model was maximizing", StringComparison.OrdinalIgnoreCase))
            gamsLine = lines.Number;
    }

    public void Finish()
    {
        if (gamsLine is not { } line || model.Sense is not null)
            return;
        model.Warnings.Add(
            line,
            "GAMS wrote this maximisation as a minimisation with negated costs, "
                + "so objective values have the opposite sign."
        );
    }

    [GeneratedRegex(@"sense\W{1,12}max", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SaysMaximize();
}
