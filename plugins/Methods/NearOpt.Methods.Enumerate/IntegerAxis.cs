namespace NearOpt.Methods.Enumerate;

/// <summary>States in a query whether an integer axis differs from a value.</summary>
/// <param name="query">Gets the switches that this takes.</param>
/// <param name="position">The axis's.</param>
/// <param name="axis">As the region describes it.</param>
/// <param name="least">Its least value, in the user's units.</param>
/// <param name="most">Its greatest.</param>
internal sealed class IntegerAxis(RegionQuery query, int position, Axis axis, double least, double most)
{
    private readonly LinearExpression amount = query.Axis(axis.Name);
    private readonly Dictionary<double, LinearExpression> known = [];

    /// <summary>At most 1, and 0 unless the axis differs from its value in a plan.</summary>
    public LinearExpression DiffersFrom(ImmutableArray<double> plan)
    {
        var value = Math.Round(plan[position] * axis.Scale);
        if (!known.TryGetValue(value, out var differs))
            known[value] = differs =
                most - least == 1 ? (value == least ? amount - least : most - amount) : Above(value) + Below(value);
        return differs;
    }

    private LinearExpression Above(double value)
    {
        if (value >= most)
            return 0;
        var isAbove = Switch("above", value);
        query.Add(amount >= least + (value + 1 - least) * isAbove);
        return isAbove;
    }

    private LinearExpression Below(double value)
    {
        if (value <= least)
            return 0;
        var isBelow = Switch("below", value);
        query.Add(amount <= most - (most - value + 1) * isBelow);
        return isBelow;
    }

    private Variable Switch(string side, double value) =>
        query.AddVariable(FormattableString.Invariant($"{axis.Name} {side} {value}"), upper: 1, isInteger: true);
}
