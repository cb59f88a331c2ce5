namespace NearOpt.Formats;

/// <summary>The BOUNDS section.</summary>
internal sealed class MpsBounds(LineReader lines, MpsFields fields, ParsedModel model)
{
    private const string Layout =
        "a bound type (LO, UP, FX, FR, MI, PL, BV, LI or UI), a set name, a variable and a number";
    private readonly MpsSetName set = new("BOUNDS", model.Warnings);

    public void Read()
    {
        fields.EndAtComment(4);
        Span<char> type = stackalloc char[2];
        if (fields[0].Length != 2 || fields.Count is < 2 or > 4)
            throw fields.Expected(Layout);
        fields[0].ToUpperInvariant(type);
        var hasValue = type is "LO" or "UP" or "FX" or "LI" or "UI";
        // The set name may be missing, and a type that needs no number may still have one.
        var hasSet =
            fields.Count == 4
            || (
                fields.Count == 3
                && !hasValue
                && (model.Variables.Contains(fields[2]) || !Numbers.TryParse(fields[2], out _))
            );
        var name = fields[hasSet ? 2 : 1];
        var value = hasValue ? Numbers.Read(fields[hasSet ? 3 : 2], lines) : 0;
        (double? Lower, double? Upper) given = type switch
        {
            "LO" or "LI" => (value, null),
            "UP" or "UI" => (null, value),
            "FX" => (value, value),
            "FR" => (double.NegativeInfinity, double.PositiveInfinity),
            "MI" => (double.NegativeInfinity, null),
            "PL" => (null, double.PositiveInfinity),
            "BV" => (0, 1),
            "SC" or "SI" => throw Unsupported.SemiContinuous.At(lines),
            "PI" => throw Unsupported.PartialIntegers.At(lines),
            _ => throw fields.Expected(Layout),
        };
        if (name.IsEmpty || (!hasValue && fields.Count == 4 && !Numbers.TryParse(fields[3], out _)))
            throw fields.Expected(Layout);
        if (hasSet)
            set.Note(fields[1]);
        Apply(model.Bounded(name), given.Lower, given.Upper, type is "BV" or "LI" or "UI");
    }

    /// <summary>
    /// Makes binary the marked integers that have no bound at all, as HiGHS, CPLEX, Gurobi and GLPK do.
    /// </summary>
    public void Finish()
    {
        for (var j = 0; j < model.Variables.Count; j++)
        {
            ref var variable = ref model.Variables[j];
            if (variable is not { IsInteger: true, Lower: null, Upper: null })
                continue;
            variable.Upper = 1;
            model.Warnings.Add(
                variable.Line,
                $"the integer variable {Words.Quote(variable.Name)} has no bounds, so by the convention of MPS it is 0 or 1. To lift that, give it a PL bound."
            );
        }
    }

    private void Apply(int index, double? lower, double? upper, bool isInteger)
    {
        ref var variable = ref model.Variables[index];
        variable.IsInteger |= isInteger;
        if (Conflict(variable.Lower, lower) || Conflict(variable.Upper, upper))
        {
            model.Warnings.Add(
                $"{Words.Quote(variable.Name)} already has another bound on this side. The first was kept; some solvers keep the last."
            );
            return;
        }
        if (lower is { } least)
            model.Variables.SetLower(index, least);
        if (upper is { } most)
            model.Variables.SetUpper(index, most);
    }

    private static bool Conflict(double? earlier, double? later) =>
        earlier is { } a && later is { } b && a != Numbers.AsBound(b);
}
