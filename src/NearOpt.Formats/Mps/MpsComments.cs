using System.Text.RegularExpressions;

namespace NearOpt.Formats;

/// <summary>The comments at the top of an MPS file that say which way it optimises.</summary>
internal sealed partial class MpsComments(LineReader lines, ParsedModel model)
{
    private long? maximizeLine;
    private long? gamsLine;

    public void Read()
    {
        if (SaysMaximize().IsMatch(lines.Line))
            maximizeLine ??= lines.Number;
        else if (lines.Line.Contains("original model was maximizing", StringComparison.OrdinalIgnoreCase))
            gamsLine = lines.Number;
    }

    public void Finish()
    {
        if (maximizeLine is { } doubtful)
            model.MissingSense = lines.Error(doubtful, AdviceOnSense());
        if (gamsLine is not { } line || model.Sense is not null)
            return;
        model.Warnings.Add(
            line,
            "GAMS wrote this maximisation as a minimisation with negated costs, "
                + "so objective values have the opposite sign."
        );
    }

    private string AdviceOnSense() =>
        "only a comment says that the model maximises, "
        + "and writers disagree on whether the costs are then already negated: PuLP 4 negates them, "
        + "and earlier versions do not. Export LP instead, or from PuLP with with_objsense=True. "
        + $"Or compare {FirstCost()} with your model. If the signs agree, pass --set sense=max "
        + "or set \"sense\" in the config; if they differ, sense=min.";

    private string FirstCost()
    {
        for (var j = 0; j < model.Variables.Count; j++)
        {
            var variable = model.Variables[j];
            if (variable.Cost != 0)
                return Invariant.Text($"the file's cost of {variable.Cost} for {variable.Quoted}");
        }
        return "the file's objective";
    }

    [GeneratedRegex(@"sense\W{1,12}max", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SaysMaximize();
}
