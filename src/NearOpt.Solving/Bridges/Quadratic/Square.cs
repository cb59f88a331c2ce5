namespace NearOpt.Solving;

/// <summary>The cost <c>Weight·(Values·x − Origin)²</c>, to be minimised.</summary>
/// <param name="Weight">Positive.</param>
/// <param name="Columns">The variables. The first has the coefficient 1.</param>
/// <param name="Values">Their coefficients.</param>
internal sealed record Square(double Weight, ImmutableArray<int> Columns, ImmutableArray<double> Values)
{
    /// <summary>What the sum is measured from. The rest of the cost is then linear.</summary>
    public double Origin { get; init; }

    /// <summary>The sum that is squared.</summary>
    public double ArgumentAt(ReadOnlySpan<double> values)
    {
        var sum = -Origin;
        for (var k = 0; k < Columns.Length; k++)
            sum += Values[k] * values[Columns[k]];
        return sum;
    }
}
