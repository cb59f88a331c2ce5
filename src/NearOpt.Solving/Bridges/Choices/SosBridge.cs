namespace NearOpt.Solving;

/// <summary>
/// A window is one member of a set of type 1, or two neighbours in a set of type 2. Each has a binary, at most one is
/// open, and a member is zero unless a window that holds it is open.
/// </summary>
internal sealed class SosBridge : IBridge
{
    private readonly SpecialOrderedSet set;
    private readonly int[] windows = [];

    public SosBridge(ModelDraft draft, SpecialOrderedSet set, IBigMs bigMs)
    {
        this.set = set;
        if (set.Variables.Length <= set.Type)
            return;

        var count = set.Variables.Length - set.Type + 1;
        windows = [.. Enumerable.Range(0, count).Select(_ => draft.AddVariable(0, 1, isInteger: true))];
        draft.AddTerms(windows, Arrays.Filled(count, 1.0));
        draft.EndRow(1, 1, set.Name);
        for (var member = 0; member < set.Variables.Length; member++)
        {
            Confine(draft, member, sign: 1, bigMs);
            Confine(draft, member, sign: -1, bigMs);
        }
    }

    public void Complete(Span<double> values)
    {
        var open = 0;
        var largest = 0.0;
        for (var window = 0; window < windows.Length; window++)
        {
            var size = 0.0;
            foreach (var variable in set.Variables.AsSpan(window, set.Type))
                size += Math.Abs(values[variable]);
            open = size > largest ? window : open;
            largest = Math.Max(largest, size);
        }
        for (var window = 0; window < windows.Length; window++)
            values[windows[window]] = window == open ? 1 : 0;
    }

    private void Confine(ModelDraft draft, int member, double sign, IBigMs bigMs)
    {
        var variable = set.Variables[member];
        if ((sign > 0 ? draft.Upper[variable] : -draft.Lower[variable]) <= 0)
            return;
        var reason = set.Name.Length > 0 ? $"it is in the SOS '{set.Name}'" : "it is in an SOS";
        var excluded = set.Variables.Where((_, other) => Math.Abs(other - member) >= set.Type);
        var bigM = bigMs.Most(new([variable], [sign], 0, reason) { Zeros = excluded });

        draft.AddTerm(variable, sign);
        var last = Math.Min(member, windows.Length - 1);
        for (var window = Math.Max(0, member - set.Type + 1); window <= last; window++)
            draft.AddTerm(windows[window], -bigM);
        draft.EndRow(double.NegativeInfinity, 0, set.Name);
    }
}
