using System.Numerics.Tensors;

namespace NearOpt.Region;

/// <summary>
/// The least cost against one weighted sum, from the anchor to an end. The curve is convex, so chords lie above it and
/// the bounds of its solves below. It is refined where the two differ (the chord rule; Rote, 1992).
/// </summary>
/// <param name="weights">Of the sum.</param>
/// <param name="from">The sum at the anchor.</param>
/// <param name="to">Its least or greatest value in the region.</param>
internal sealed class Sandwich(ImmutableArray<double> weights, double from, double to)
{
    // As shares of the room. A chord's error counts that of its points too, and stays below 1% after rounding.
    private const double MostError = 0.009;
    private const double Accuracy = 0.002;

    // The end is sought at this price for the whole way, in rooms.
    private const double EndPrice = 1000;

    // As a share of the way: a plan this near stands in for an end that rounding has put out of reach.
    private const double NearEnd = 1e-5;

    /// <summary>From the anchor outwards.</summary>
    public List<Knot> Knots { get; } = [new(0, 0) { Tangent = (0, 0) }];

    /// <summary>How the first solve that was not optimal ended; null if all were.</summary>
    public Termination? Trouble { get; private set; }

    /// <param name="solve">Answers a batch of formulations, in order.</param>
    public void Trace(Func<IEnumerable<Formulation>, List<Answer>> solve)
    {
        if (KnotOf(solve([AtSlope(EndPrice)])[0], EndPrice) is not { } end)
            return;
        var isSettled = end.Way >= 1 - Tolerances.SumRounding || end.Spent >= 1 - Accuracy;
        var spent = isSettled ? end.Spent : SpentAtEnd(solve) ?? (end.Way >= 1 - NearEnd ? end.Spent : 1);
        Knots.Add(new(1, spent >= 1 - Accuracy && end.Way < 1 - Tolerances.SumRounding ? 1 : spent));

        List<(Knot Near, Knot Far)> open = [(Knots[0], Knots[1])];
        while ((open = open.FindAll(chord => ErrorOf(chord.Near, chord.Far) > MostError)).Count > 0)
        {
            var answers = solve(open.Select(chord => AtSlope(SlopeOf(chord.Near, chord.Far))));
            open =
            [
                .. open.Zip(answers).SelectMany(solved => Split(solved.First.Near, solved.First.Far, solved.Second)),
            ];
        }

        Knots.Sort((one, other) => one.Way.CompareTo(other.Way));
    }

    public double SumAt(Knot knot) => knot.Way == 1 ? to : double.Lerp(from, to, knot.Way);

    // The last piece may be steeper still. Null if no plan is found there.
    private double? SpentAtEnd(Func<IEnumerable<Formulation>, List<Answer>> solve)
    {
        var held = Formulation.Cheapest(weights.Length).With(weights.AsSpan(), to, to) with { Accuracy = Accuracy };
        return solve([held])[0] is { HasSolution: true } answer ? answer.Own[weights.Length] : null;
    }

    private static double SlopeOf(Knot near, Knot far) => (far.Spent - near.Spent) / (far.Way - near.Way);

    // The height of the triangle between a chord and the tangents at its ends.
    private static double ErrorOf(Knot near, Knot far)
    {
        var (slope, intercept) = near.Tangent!.Value;
        var meeting =
            far.Tangent is var (steeper, lower) && steeper > slope ? (intercept - lower) / (steeper - slope) : far.Way;
        meeting = Math.Clamp(meeting, near.Way, far.Way);
        return near.Spent + SlopeOf(near, far) * (meeting - near.Way) - (intercept + slope * meeting);
    }

    // The solve's bound gives the chord's exact error. A point that lies on the chord adds nothing.
    private (Knot Near, Knot Far)[] Split(Knot near, Knot far, Answer answer)
    {
        var slope = SlopeOf(near, far);
        if (KnotOf(answer, slope) is not { } knot)
            return [];
        var chord = near.Spent - slope * near.Way;
        var isBelow =
            knot.Way > near.Way && knot.Way < far.Way && knot.Spent - slope * knot.Way < chord - Tolerances.Noise;
        if (isBelow)
            Knots.Add(knot);
        return isBelow && chord - knot.Tangent!.Value.Intercept > MostError ? [(near, knot), (knot, far)] : [];
    }

    private Formulation AtSlope(double slope) =>
        Formulation.Of([.. weights.Select(weight => -slope * weight / (to - from))], costWeight: 1) with
        {
            Accuracy = Accuracy,
        };

    private Knot? KnotOf(Answer answer, double slope)
    {
        if (!answer.Termination.IsOptimal)
        {
            Trouble ??= answer.Termination;
            return null;
        }

        var way = (TensorPrimitives.Dot(weights.AsSpan(), answer.Point.AsSpan()) - from) / (to - from);
        return new(way, answer.Own[weights.Length]) { Tangent = (slope, answer.Bound + slope * from / (to - from)) };
    }

    /// <summary>A point of the curve.</summary>
    /// <param name="Way">From 0 at the anchor to 1 at the end.</param>
    /// <param name="Spent">As a share of the room.</param>
    internal sealed record Knot(double Way, double Spent)
    {
        /// <summary>A line below the whole curve, which nearly touches it here; null at the end.</summary>
        public (double Slope, double Intercept)? Tangent { get; init; }
    }
}
