using System.Text.Json.Serialization;

namespace NearOpt.Infrastructure;

/// <summary>An axis, as <c>run.json</c> records it.</summary>
public sealed record AxisEntry(string Name, ImmutableArray<string> Variables, ImmutableArray<double> Coefficients)
{
    /// <summary>Per unit of the axis, in minimising form.</summary>
    public double Cost { get; init; }

    /// <summary>What the variables' bounds, the fixed values and the limits allow; null for no bound.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? Lower { get; init; }

    /// <inheritdoc cref="Lower"/>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public double? Upper { get; init; }

    /// <summary>It has no least value in the region.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool OpenBelow { get; init; }

    /// <summary>It has no greatest value in the region.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool OpenAbove { get; init; }

    internal static ImmutableArray<AxisEntry> Of(AxisSet axes, LinearModel model)
    {
        return [.. axes.Names.Select(Describe)];

        AxisEntry Describe(string name, int i)
        {
            var variables = axes.Terms.ColumnsOf(i).ToArray().Select(j => model.VariableNames[j]);
            return new(name, [.. variables], [.. axes.Terms.ValuesOf(i)]) { Cost = axes.Describe(i, model).Cost };
        }
    }

    /// <summary>Whether both have the same names and terms, in the same order.</summary>
    internal static bool AreSame(ImmutableArray<AxisEntry> first, ImmutableArray<AxisEntry> second) =>
        first.Length == second.Length && first.Zip(second).All(pair => pair.First.IsSameAs(pair.Second));

    /// <summary>With what the region knows of the axis at this position.</summary>
    internal AxisEntry Within(NearOptimalRegion region, int position)
    {
        var (lower, upper) = region.DeclaredRange(position);
        return this with
        {
            Lower = double.IsFinite(lower) ? lower : null,
            Upper = double.IsFinite(upper) ? upper : null,
            OpenBelow = region.Axes[position].IsOpenBelow,
            OpenAbove = region.Axes[position].IsOpenAbove,
        };
    }

    private bool IsSameAs(AxisEntry other) =>
        Name == other.Name
        && Variables.SequenceEqual(other.Variables)
        && Coefficients.SequenceEqual(other.Coefficients);
}
