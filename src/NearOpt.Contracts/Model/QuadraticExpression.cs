namespace NearOpt;

/// <summary>
/// An immutable linear expression plus products of two, such as <c>3 * x + 0.5 * x * x</c>. It can be an objective,
/// but not a row.
/// </summary>
public sealed class QuadraticExpression
{
    private readonly LinearExpression sum;

    private QuadraticExpression(LinearExpression sum) => this.sum = sum;

    /// <summary>Adds up any number of expressions.</summary>
    public static QuadraticExpression Sum(params IEnumerable<QuadraticExpression> terms) =>
        new(LinearExpression.Sum(terms.Select(term => term.sum)));

    /// <summary>An expression without products.</summary>
    public static implicit operator QuadraticExpression(LinearExpression expression) => new(expression);

    /// <summary>A constant expression.</summary>
    public static implicit operator QuadraticExpression(double constant) => new(constant);

    /// <summary>The sum.</summary>
    public static QuadraticExpression operator +(QuadraticExpression left, QuadraticExpression right) =>
        new(left.sum + right.sum);

    /// <summary>The difference.</summary>
    public static QuadraticExpression operator -(QuadraticExpression left, QuadraticExpression right) =>
        new(left.sum - right.sum);

    /// <summary>The negation.</summary>
    public static QuadraticExpression operator -(QuadraticExpression expression) => new(-expression.sum);

    /// <summary>A multiple.</summary>
    public static QuadraticExpression operator *(double factor, QuadraticExpression expression) =>
        new(factor * expression.sum);

    /// <summary>A multiple.</summary>
    public static QuadraticExpression operator *(QuadraticExpression expression, double factor) => factor * expression;

    /// <summary>A fraction.</summary>
    public static QuadraticExpression operator /(QuadraticExpression expression, double divisor) =>
        new(expression.sum / divisor);

    /// <summary>Multiplies the products out. A pair of variables may come more than once.</summary>
    internal (LinearExpression Linear, List<(Variable, Variable, double Coefficient)> Pairs) Expand()
    {
        // Flattening passes over the products, so the sum itself is the start of the linear part.
        List<LinearExpression> linear = [sum];
        List<(Variable, Variable, double)> pairs = [];
        foreach (var (leaf, factor) in sum.Leaves())
        {
            if (leaf is not Product product)
                continue;
            var left = product.Left.Flatten();
            var right = product.Right.Flatten();
            foreach (var (first, a) in left.Terms)
                pairs.AddRange(right.Terms.Select(term => (first, term.Variable, factor * a * term.Coefficient)));
            linear.Add(factor * left.Constant * product.Right);
            linear.Add(factor * right.Constant * (product.Left - left.Constant));
        }
        return (LinearExpression.Sum(linear), pairs);
    }
}
