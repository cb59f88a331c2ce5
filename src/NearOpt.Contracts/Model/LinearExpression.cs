namespace NearOpt;

/// <summary>An immutable weighted sum of variables plus a constant, written with the usual operators.</summary>
public class LinearExpression
{
    // A tree that is flattened on use, so that a sum built term by term takes linear time.
    private readonly (LinearExpression Part, double Factor)[] parts = [];
    private readonly double constant;

    private protected LinearExpression() { }

    private LinearExpression((LinearExpression, double)[] parts, double constant = 0)
    {
        this.parts = parts;
        this.constant = constant;
    }

    /// <summary>Adds up any number of expressions.</summary>
    public static LinearExpression Sum(params IEnumerable<LinearExpression> terms) =>
        new([.. terms.Select(term => (term, 1.0))]);

    /// <summary>The constraint that this expression equals another.</summary>
    public Constraint EqualTo(LinearExpression other) => new(this - other, 0, 0);

    /// <summary>The constraint that this expression lies between two numbers.</summary>
    public Constraint Between(double lower, double upper) => new(this, lower, upper);

    /// <summary>A constant expression.</summary>
    public static implicit operator LinearExpression(double constant) => new([], constant);

    /// <summary>The sum.</summary>
    public static LinearExpression operator +(LinearExpression left, LinearExpression right) =>
        new([(left, 1), (right, 1)]);

    /// <summary>The difference.</summary>
    public static LinearExpression operator -(LinearExpression left, LinearExpression right) =>
        new([(left, 1), (right, -1)]);

    /// <summary>The negation.</summary>
    public static LinearExpression operator -(LinearExpression expression) => -1 * expression;

    /// <summary>A multiple.</summary>
    public static LinearExpression operator *(double factor, LinearExpression expression) =>
        new([(expression, factor)]);

    /// <summary>A multiple.</summary>
    public static LinearExpression operator *(LinearExpression expression, double factor) => factor * expression;

    /// <summary>A fraction.</summary>
    public static LinearExpression operator /(LinearExpression expression, double divisor) => 1 / divisor * expression;

    /// <summary>The constraint that the left side is at most the right.</summary>
    public static Constraint operator <=(LinearExpression left, LinearExpression right) =>
        new(left - right, double.NegativeInfinity, 0);

    /// <summary>The constraint that the left side is at least the right.</summary>
    public static Constraint operator >=(LinearExpression left, LinearExpression right) =>
        new(left - right, 0, double.PositiveInfinity);

    /// <summary>Each variable once, in model order, with its non-zero coefficient.</summary>
    internal (ImmutableArray<(Variable Variable, double Coefficient)> Terms, double Constant) Flatten()
    {
        var sums = new Dictionary<Variable, double>();
        var total = 0.0;
        var pending = new Stack<(LinearExpression Part, double Factor)>([(this, 1)]);
        while (pending.TryPop(out var next))
        {
            if (next.Part is Variable variable)
                sums[variable] = sums.GetValueOrDefault(variable) + next.Factor;
            total += next.Factor * next.Part.constant;
            foreach (var (part, factor) in next.Part.parts)
                pending.Push((part, factor * next.Factor));
        }
        return (
            [.. sums.Where(sum => sum.Value != 0).OrderBy(sum => sum.Key.Index).Select(sum => (sum.Key, sum.Value))],
            total
        );
    }
}
