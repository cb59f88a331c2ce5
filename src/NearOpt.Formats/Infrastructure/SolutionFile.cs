using System.Globalization;
using System.Runtime.CompilerServices;

namespace NearOpt.Infrastructure;

/// <summary>
/// The <c>.sol</c> format: <c>name value</c> a line, zeros left out, and a comment wherever <c>#</c> is a line's first
/// character.
/// </summary>
public static class SolutionFile
{
    private static readonly ConditionalWeakTable<LinearModel, NameIndex> Positions = [];

    /// <summary>Writes numbers that read back exactly, and the same line endings on every platform.</summary>
    public static void Write(TextWriter writer, LinearModel model, ReadOnlySpan<double> values, string comment)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(values.Length, model.VariableCount);
        if (comment.Length > 0)
            writer.Write($"# {comment.ReplaceLineEndings("\n# ")}\n");
        Span<char> digits = stackalloc char[32];
        for (var j = 0; j < values.Length; j++)
        {
            if (values[j] == 0)
                continue;
            // The indent keeps such a name from turning its line into a comment.
            if (model.VariableNames[j].StartsWith('#'))
                writer.Write(' ');
            writer.Write(model.VariableNames[j]);
            writer.Write(' ');
            values[j].TryFormat(digits, out var length, "R", CultureInfo.InvariantCulture);
            writer.Write(digits[..length]);
            writer.Write('\n');
        }
    }

    /// <summary>One value per variable of the model. Safe to call from several threads.</summary>
    /// <exception cref="InputException">
    /// The file cannot be read, a name is unknown or repeated, or a value is not a finite number.
    /// </exception>
    public static double[] Read(string path, LinearModel model) =>
        TextSource.Open(path, Limits.Default, source => source.Read(lines => Read(lines, model)));

    private static double[] Read(LineReader lines, LinearModel model)
    {
        var positions = Positions.GetValue(model, IndexNames);
        var values = new double[model.VariableCount];
        var isGiven = new bool[model.VariableCount];
        while (lines.MoveNext())
        {
            var line = lines.Line.Trim();
            if (line.IsEmpty || lines.Line[0] == '#')
                continue;
            var split = line.LastIndexOfAny(' ', '\t');
            if (split < 0)
                throw lines.Error($"{Words.Quote(line)} has no value. Write a name and a number on each line.");
            var name = line[..split].TrimEnd();
            if (!positions.TryFind(name, out var j))
            {
                throw lines.Error(
                    $"the model has no variable {Words.Quote(name)}. Check that the solution belongs to this model."
                );
            }
            if (isGiven[j])
                throw lines.Error($"{Words.Quote(name)} is given twice. Keep one of the lines.");
            values[j] = Numbers.ReadFinite(line[(split + 1)..], lines);
            isGiven[j] = true;
        }
        return values;
    }

    private static NameIndex IndexNames(LinearModel model)
    {
        var positions = new NameIndex(model.VariableCount);
        for (var j = 0; j < model.VariableCount; j++)
            positions.Set(model.VariableNames[j].Trim(), j);
        return positions;
    }
}
