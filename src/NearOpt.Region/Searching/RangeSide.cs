namespace NearOpt.Region;

/// <summary>What is known of one end of one axis.</summary>
internal sealed class RangeSide
{
    // A finished solve leaves less than this share between value and bound: ten times a MILP's usual gap.
    private const double MostGap = 10 * Tolerances.MipGap;

    private readonly Axis axis;
    private double? valueForScale;

    public RangeSide(Axis axis, int position, bool isMax, double declared, double reached)
    {
        this.axis = axis;
        Position = position;
        IsMax = isMax;
        Declared = declared;
        Reached = reached;
        var infinity = isMax ? double.PositiveInfinity : double.NegativeInfinity;
        var isOpen = isMax ? axis.IsOpenAbove : axis.IsOpenBelow;
        End = isOpen ? new(position, isMax, infinity, infinity) : null;
    }

    /// <summary>The axis's.</summary>
    public int Position { get; }

    public bool IsMax { get; }

    /// <summary>The bound that holds without a solve.</summary>
    public double Declared { get; }

    /// <summary>The farthest that a solution has gone.</summary>
    public double Reached { get; private set; }

    /// <summary>Null while it would need a solve.</summary>
    public RangeEnd? End { get; private set; }

    /// <summary>An earlier run began it, and did not finish.</summary>
    public bool IsToRedo { get; private set; }

    public bool HasReachedDeclared =>
        Math.Abs(Reached - Declared) <= Tolerances.SumRounding * Math.Max(axis.Unit, Math.Abs(Reached));

    public void Observe(double value) => Reached = Farther(Reached, value);

    /// <summary>Takes over an earlier run's end, or only its value if it was cut short.</summary>
    /// <param name="end">The latest for this side.</param>
    /// <param name="keepsScale">Searches rest on its value.</param>
    public void TakeOver(RangeEnd end, bool keepsScale)
    {
        IsToRedo = end.IsOutOfTime ?? !AreClose(end.Value, end.Bound);
        if (!IsToRedo)
        {
            End = WithoutNoise(end);
            return;
        }
        Observe(end.Value);
        valueForScale = keepsScale ? end.ValueForScale ?? WithoutNoise(end).Value : null;
    }

    /// <summary>What a solve has proven, within what was known without it.</summary>
    public double BoundFrom(double proven) =>
        Farther(Reached, IsMax ? Math.Min(proven, Declared) : Math.Max(proven, Declared));

    /// <summary>Whether a bound leaves no more room beyond a value than a finished solve does.</summary>
    public bool AreClose(double value, double bound) =>
        value == bound || Math.Abs(value - bound) <= MostGap * Math.Max(axis.Unit, Math.Abs(value));

    public RangeEnd Settle(double value, double bound, bool? isOutOfTime)
    {
        End = WithoutNoise(
            new(Position, IsMax, value, bound) { IsOutOfTime = isOutOfTime, ValueForScale = valueForScale }
        );
        return End;
    }

    private double Farther(double first, double second) => IsMax ? Math.Max(first, second) : Math.Min(first, second);

    // An axis that is never used has no size of its own to tell noise by, so the model's unit for it decides.
    private RangeEnd WithoutNoise(RangeEnd end) =>
        end with
        {
            Value = axis.IsZero(end.Value) ? 0 : end.Value,
            Bound = axis.IsZero(end.Bound) ? 0 : end.Bound,
        };
}
