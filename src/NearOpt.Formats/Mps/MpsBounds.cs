namespace NearOpt.Formats;

/// <summary>The BOUNDS section.</summary>
internal sealed class MpsBounds(LineReader lines, MpsFields fields, ParsedModel model)
{
    private const string Layout =
        "a bound type (LO, UP, FX, FR, MI, PL, BV, LI, UI, SC or SI), a set name, a variable and a number";
    private readonly MpsSetName set = new("BOUNDS", model.Warnings);

    public void Read()
    {
        DropComment();
        if (fields[0].Length != 2 || fields.Count is < 2 or > 4)
            throw fields.Expected(Layout);
        Span<char> type = stackalloc char[2];
        fields[0].ToUpperInvariant(type);

        // A semi-continuous variable's value is its upper bound, which may be left out.
        var needsValue = type is "LO" or "UP" or "FX" or "LI" or "UI" || (type is "SC" or "SI" && !LacksValue());
        if (needsValue && LacksValue())
        {
            var name = Words.Quote(fields[fields.Count - 1]);
            throw lines.Error($"the {fields[0]} bound of {name} has no value. Write a number after the name.");
        }
        var hasSet = HasSetName(needsValue);
        var nameField = hasSet ? 2 : 1;
        var bound = Meaning(type, needsValue ? Numbers.Read(fields[nameField + 1], lines) : double.PositiveInfinity);
        var endsInText = !needsValue && fields.Count == 4 && !Numbers.TryParse(fields[3], out _);
        if (fields[nameField].IsEmpty || endsInText)
            throw fields.Expected(Layout);
        if (hasSet)
            set.Note(fields[1]);
        Apply(model.Variables.FindOrAddUnused(fields[nameField]), bound);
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
                $"the integer variable {variable.Quoted} has no bounds, so by the convention of MPS it is 0 or 1. "
                    + "To lift that, give it a PL bound."
            );
        }
    }

    private void DropComment()
    {
        if (fields.MayBeComment(2) && IsVariable(1) && !IsVariable(2))
            fields.EndAtComment(2);
        fields.EndAtComment(3);
        fields.EndAtComment(4);
    }

    // With three fields, either the value or the set name is missing.
    private bool LacksValue()
    {
        if (fields.Count != 3)
            return fields.Count == 2;
        return !IsVariable(1) && (IsVariable(2) || !Numbers.TryParse(fields[2], out _));
    }

    private bool IsVariable(int field) => model.Variables.Contains(fields[field]);

    // The set name may be missing, and a type that needs no number may still have one.
    private bool HasSetName(bool needsValue)
    {
        if (fields.Count != 3)
            return fields.Count == 4;
        return !needsValue && (IsVariable(2) || !Numbers.TryParse(fields[2], out _));
    }

    private Bound Meaning(ReadOnlySpan<char> type, double value) =>
        type switch
        {
            "LO" => new(Lower: value),
            "UP" => new(Upper: value),
            "FX" => new(value, value),
            "FR" => new(double.NegativeInfinity, double.PositiveInfinity),
            "MI" => new(Lower: double.NegativeInfinity),
            "PL" => new(Upper: double.PositiveInfinity),
            "BV" => new(0, 1, IsInteger: true),
            "LI" => new(Lower: value, IsInteger: true),
            "UI" => new(Upper: value, IsInteger: true),
            "SC" => new(Upper: value, IsSemiContinuous: true),
            "SI" => new(Upper: value, IsInteger: true, IsSemiContinuous: true),
            "PI" => throw Unsupported.PartialIntegers.At(lines),
            _ => throw fields.Expected(Layout),
        };

    private void Apply(int column, Bound bound)
    {
        ref var variable = ref model.Variables[column];
        variable.IsInteger |= bound.IsInteger;
        variable.IsSemiContinuous |= bound.IsSemiContinuous;
        if (Conflict(variable.Lower, bound.Lower) || Conflict(variable.Upper, bound.Upper))
        {
            model.Warnings.Add(
                $"{variable.Quoted} already has another bound on this side. "
                    + "The first was kept; some solvers keep the last."
            );
            return;
        }
        if (bound.Lower is { } lower)
            model.Variables.SetLower(column, lower);
        if (bound.Upper is { } upper)
            model.Variables.SetUpper(column, upper);
    }

    private static bool Conflict(double? earlier, double? later) =>
        earlier is not null && later is not null && earlier != Numbers.AsBound(later.Value);

    /// <summary>What one line says. It leaves a null side as it was.</summary>
    private readonly record struct Bound(
        double? Lower = null,
        double? Upper = null,
        bool IsInteger = false,
        bool IsSemiContinuous = false
    );
}
