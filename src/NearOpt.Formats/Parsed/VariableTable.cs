using System.Runtime.InteropServices;

namespace NearOpt.Formats;

/// <summary>The variables of a file, in order of first mention.</summary>
internal sealed class VariableTable(LineReader lines)
{
    private readonly List<VariableEntry> entries = [];
    private readonly NameIndex positions = new();

    public int Count => entries.Count;

    /// <summary>Valid until the next variable is added.</summary>
    public ref VariableEntry this[int index] => ref CollectionsMarshal.AsSpan(entries)[index];

    public bool Contains(ReadOnlySpan<char> name) => positions.Contains(name);

    /// <summary>The variable that a row or the objective uses.</summary>
    public int FindOrAdd(ReadOnlySpan<char> name)
    {
        var index = FindOrAddUnused(name);
        this[index].IsUsed = true;
        return index;
    }

    /// <summary>
    /// The variable that a bound or a type is given for. Writers list unused variables there, but a misspelling looks
    /// the same.
    /// </summary>
    public int FindOrAddUnused(ReadOnlySpan<char> name) => positions.TryFind(name, out var index) ? index : Add(name);

    /// <summary>The member of a set, which may be a misspelling only if it is new.</summary>
    public int FindOrAddMember(ReadOnlySpan<char> name) => Contains(name) ? FindOrAdd(name) : Add(name);

    public void SetLower(int index, double value)
    {
        var bound = Numbers.AsBound(value);
        if (double.IsPositiveInfinity(bound))
            throw Unreachable(index, "a lower bound of +infinity");
        this[index].Lower = bound;
    }

    /// <summary>
    /// Also moves the variable's line here, where a message about a negative upper bound should point.
    /// </summary>
    public void SetUpper(int index, double value)
    {
        var bound = Numbers.AsBound(value);
        if (double.IsNegativeInfinity(bound))
            throw Unreachable(index, "an upper bound of -infinity");
        this[index].Upper = bound;
        this[index].Line = lines.Number;
    }

    /// <summary>Reports what shows only once the whole file is read.</summary>
    public void Check(WarningList warnings)
    {
        foreach (ref readonly var variable in CollectionsMarshal.AsSpan(entries))
        {
            RefuseFaults(variable);
            WarnOfDoubts(variable, warnings);
        }
    }

    public ImmutableArray<T> Select<T>(Func<VariableEntry, T> field) => entries.Select(field).ToArray().Freeze();

    private static void WarnOfDoubts(in VariableEntry variable, WarningList warnings)
    {
        if (!variable.IsUsed)
        {
            warnings.Add(
                variable.Line,
                $"{variable.Quoted} is in no row and not in the objective, "
                    + "so it was added as an unused variable. Check its spelling."
            );
        }
        if (variable.IsSemiContinuous && variable.Lower > variable.Upper)
        {
            warnings.Add(
                variable.Line,
                $"the semi-continuous variable {variable.Quoted} has its upper bound below its lower one, "
                    + "so it can only be 0. For no upper bound, write 1e30."
            );
        }
        // For an integer the two readings are the same.
        if (variable is { IsSemiContinuous: true, Lower: null, IsInteger: false })
        {
            warnings.Add(
                variable.Line,
                $"the semi-continuous variable {variable.Quoted} has no lower bound, so it is an ordinary one; "
                    + "some solvers take 1 as its least value besides 0. State the lower bound."
            );
        }
    }

    private void RefuseFaults(in VariableEntry variable)
    {
        if (!double.IsFinite(variable.Cost))
        {
            throw lines.Error(
                variable.Line,
                $"the costs of {variable.Quoted} add up to infinity. Check the data behind them."
            );
        }
        if (variable is { Lower: null, Upper: < 0 })
        {
            throw lines.Error(
                variable.Line,
                $"{variable.Quoted} has a negative upper bound and no lower bound, "
                    + "which some solvers then take as 0 and others as -infinity. "
                    + "State the lower bound; for none, use MI in MPS or -inf in LP."
            );
        }
    }

    private int Add(ReadOnlySpan<char> name)
    {
        if (name.Length > Limits.NameLength)
        {
            throw lines.Error(
                $"the name {Words.Quote(name)} is longer than the limit of {Limits.NameLength} characters. Shorten it."
            );
        }
        var entry = new VariableEntry(name.ToString(), lines.Number);
        positions.Set(entry.Name, Count);
        entries.Add(entry);
        return Count - 1;
    }

    private InputException Unreachable(int index, string what) =>
        lines.Error($"{this[index].Quoted} has {what}, which no value can meet. {Numbers.InfinityRemedy}");
}
