namespace NearOpt;

/// <summary>
/// A product that stands in a sum as a variable does. It occurs only within a <see cref="QuadraticExpression"/>.
/// </summary>
internal sealed class Product(LinearExpression left, LinearExpression right) : LinearExpression
{
    public LinearExpression Left => left;

    public LinearExpression Right => right;
}
