namespace NearOpt;

/// <summary>A comparison of expressions, ready for <see cref="ModelBuilder.Add"/>.</summary>
public sealed class Constraint
{
    internal Constraint(LinearExpression expression, double lower, double upper)
    {
        Expression = expression;
        Lower = lower;
        Upper = upper;
    }

    internal LinearExpression Expression { get; }

    internal double Lower { get; }

    internal double Upper { get; }
}
