namespace NearOpt;

/// <summary>What a solved <see cref="RegionQuery"/> says beyond its solution.</summary>
public sealed class QueryAnswer
{
    private readonly RegionQuery query;
    private readonly ImmutableArray<double> values;

    internal QueryAnswer(RegionQuery query, ImmutableArray<double> values) =>
        (this.query, this.values) = (query, values);

    /// <summary>The query's objective at the solution.</summary>
    public double Value { get; internal init; }

    /// <summary>No plan that meets the query does better; minus infinity if nothing is proven.</summary>
    public double Bound { get; internal init; }

    /// <summary>False if a limit has left the solution short of the best.</summary>
    public bool IsOptimal { get; internal init; }

    /// <summary>
    /// For each row, how the bound changes as its right-hand side rises. It is empty where there are integers, or the
    /// solver gives no duals.
    /// </summary>
    public ImmutableArray<double> Duals { get; internal init; }

    /// <summary>The value of a variable of the query, or of any expression over those, its axes and its cost.</summary>
    /// <exception cref="ArgumentException">A variable belongs to another query, or was added after the
    /// solve.</exception>
    public double ValueOf(LinearExpression expression)
    {
        var (terms, constant) = expression.Flatten();
        return constant + terms.Sum(term => term.Coefficient * Read(term.Variable));
    }

    private double Read(Variable variable) =>
        query.Owns(variable) && variable.Index < values.Length
            ? values[variable.Index]
            : throw new ArgumentException($"the variable '{variable.Name}' was no part of the query that was solved");
}
