using System.Globalization;
using Google.OrTools.LinearSolver;
using Column = Google.OrTools.LinearSolver.Variable;

namespace NearOpt;

/// <summary>Copies the model out of an OR-Tools solver.</summary>
internal static class SolverReader
{
    public static LinearModel Read(Solver solver)
    {
        Column[] columns = [.. solver.variables()];
        var (draft, objective, names) = (new ModelDraft(), solver.Objective(), new HashSet<string>());
        var (used, isInteger) = ReadPattern(solver);
        foreach (var (j, column) in columns.Index())
        {
            var name = column.Name();
            if (!names.Add(name))
                throw new InputException(
                    $"Two variables of the solver are named '{name}'. Give each its own name, or an empty one."
                );
            CheckBounds(column.Lb(), column.Ub(), $"The variable '{name}'");
            draft.AddVariable(
                column.Lb(),
                column.Ub(),
                Finite(objective.GetCoefficient(column), $"The cost of '{name}'"),
                isInteger[j],
                name
            );
        }
        foreach (var (i, row) in solver.constraints().Index())
        {
            var place = $"A coefficient of the constraint '{row.Name()}'";
            CheckBounds(row.Lb(), row.Ub(), $"The constraint '{row.Name()}'");
            foreach (var j in used[i].Order())
                draft.AddTerm(j, Finite(row.GetCoefficient(columns[j]), place));
            draft.EndRow(row.Lb(), row.Ub(), row.Name());
        }
        return draft
            .Build()
            .With(
                sense: objective.Maximization() ? ObjectiveSense.Maximize : ObjectiveSense.Minimize,
                constant: Finite(objective.Offset(), "The objective's offset")
            );
    }

    // The C# API can neither list a row's variables nor say which are integer. Its MPS export does both, but rounds the
    // numbers. There, variable 7 is named V7 and constraint 7 is C7, perhaps with leading zeros.
    private static (List<int>[] Used, bool[] IsInteger) ReadPattern(Solver solver)
    {
        List<int>[] used = [.. Enumerable.Range(0, solver.NumConstraints()).Select(_ => new List<int>())];
        var isInteger = new bool[solver.NumVariables()];
        using var text = new StringReader(solver.ExportModelAsMpsFormat(fixed_format: false, obfuscated: true));
        if (text.Peek() < 0)
            throw new InputException(
                "OR-Tools cannot export the solver's model. Check it for coefficients and bounds that are not numbers."
            );
        var (section, whole) = ("", false);
        while (text.ReadLine() is { } line)
        {
            var words = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            if (line is [not (' ' or '*'), ..])
            {
                section = words[0];
            }
            else if (section == "COLUMNS" && words is [_, "'MARKER'", var marker])
            {
                whole = marker == "'INTORG'";
            }
            else if (section == "COLUMNS" && words is [var column, ..] && Number(column, 'V') is { } j)
            {
                isInteger[j] = whole;
                foreach (var i in words.Select(word => Number(word, 'C')).OfType<int>())
                    used[i].Add(j);
            }
            else if (
                section == "BOUNDS"
                && words is ["BV" or "LI" or "UI", _, var bounded, ..]
                && Number(bounded, 'V') is { } integer
            )
            {
                // A variable without any coefficient appears only here. If it is also fixed or free, the export hides
                // that it is whole.
                isInteger[integer] = true;
            }
        }
        return (used, isInteger);
    }

    private static int? Number(string word, char letter) =>
        word[0] == letter
        && int.TryParse(word.AsSpan(1), NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;

    private static double Finite(double value, string what) =>
        double.IsFinite(value) ? value : throw new InputException($"{what} is not a finite number.");

    private static void CheckBounds(double lower, double upper, string what)
    {
        if (!(lower < double.PositiveInfinity && upper > double.NegativeInfinity))
            throw new InputException($"{what} has a bound that is NaN or an infinity of the wrong sign.");
    }
}
