using System.Globalization;
using Google.OrTools.LinearSolver;

namespace NearOpt;

/// <summary>
/// Which variables each row has, and which are integer. OR-Tools' C# API tells neither. Its MPS export tells both, but
/// rounds the numbers. There, variable 7 is named V7 and constraint 7 is C7, perhaps with leading zeros.
/// </summary>
internal sealed class ExportedStructure
{
    private bool isAmongIntegers;

    public ExportedStructure(Solver solver)
    {
        VariablesOfRow = [.. Enumerable.Range(0, solver.NumConstraints()).Select(_ => new List<int>())];
        IsInteger = new bool[solver.NumVariables()];
        using var text = new StringReader(solver.ExportModelAsMpsFormat(fixed_format: false, obfuscated: true));
        if (text.Peek() < 0)
            throw new InputException(
                "OR-Tools cannot export the solver's model. Check it for coefficients and bounds that are not numbers."
            );
        var section = "";
        while (text.ReadLine() is { } line)
        {
            var words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            var isHeading = line is [not (' ' or '*'), ..];
            if (isHeading)
                section = words[0];
            else if (section == "COLUMNS")
                ReadColumn(words);
            else if (section == "BOUNDS")
                ReadBound(words);
        }
    }

    public List<int>[] VariablesOfRow { get; }

    public bool[] IsInteger { get; }

    private static int? Position(string name, char prefix)
    {
        var isNumbered = int.TryParse(name.AsSpan(1), NumberStyles.None, CultureInfo.InvariantCulture, out var number);
        return isNumbered && name[0] == prefix ? number : null;
    }

    private void ReadColumn(string[] words)
    {
        if (words is [_, "'MARKER'", var marker])
        {
            isAmongIntegers = marker == "'INTORG'";
        }
        else if (words is [var name, ..] && Position(name, 'V') is { } variable)
        {
            IsInteger[variable] = isAmongIntegers;
            foreach (var row in words.Select(word => Position(word, 'C')).OfType<int>())
                VariablesOfRow[row].Add(variable);
        }
    }

    // A variable without any coefficient appears only here. If it is also fixed or free, the export hides that it is
    // whole.
    private void ReadBound(string[] words)
    {
        if (words is ["BV" or "LI" or "UI", _, var name, ..] && Position(name, 'V') is { } variable)
            IsInteger[variable] = true;
    }
}
