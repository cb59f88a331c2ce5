namespace NearOpt;

/// <summary>An immutable weighted sum of variables plus a constant, written with the usual operators.</summary>
public class LinearExpression
{
    // Flattened on use, so that a sum built term by term takes linear time. Only a leaf has a constant.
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

    /// <summary>The product, for use in an objective.</summary>
    public static QuadraticExpression operator *(LinearExpression left, LinearExpression right) =>
        new Product(left, right);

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
        foreach (var (leaf, factor) in Leaves())
        {
            if (leaf is Variable variable)
                sums[variable] = sums.GetValueOrDefault(variable) + factor;
            total += factor * leaf.constant;
        }
        var terms = sums.Where(sum => sum.Value != 0).OrderBy(sum => sum.Key.Index);
        return ([.. terms.Select(sum => (sum.Key, sum.Value))], total);
    }

    /// <summary>
    /// The leaves, whose sum with these factors is the expression. A subexpression that is used many times is opened
    /// once, after its last use, with the factors of all uses added up: opening it at each would take exponential time.
    /// </summary>
    internal IEnumerable<(LinearExpression Leaf, double Factor)> Leaves()
    {
        var usesLeft = CountUses();
        var factorsSoFar = new Dictionary<LinearExpression, double>();
        var pending = new Stack<(LinearExpression Part, double Factor)>([(this, 1)]);
        while (pending.TryPop(out var use))
        {
            if (use.Part.parts.Length == 0)
            {
                yield return use;
                continue;
            }
            var total = use.Factor + factorsSoFar.GetValueOrDefault(use.Part);
            if (--usesLeft[use.Part] > 0)
            {
                factorsSoFar[use.Part] = total;
                continue;
            }
            foreach (var (part, factor) in use.Part.parts)
                pending.Push((part, factor * total));
        }
    }

    /// <summary>How often each subexpression that is not a leaf is a part of another.</summary>
    private Dictionary<LinearExpression, int> CountUses()
    {
        var uses = new Dictionary<LinearExpression, int>();
        var pending = new Stack<LinearExpression>([this]);
        while (pending.TryPop(out var next))
        {
            if (next.parts.Length == 0)
                continue;
            var earlier = uses.GetValueOrDefault(next);
            uses[next] = earlier + 1;
            if (earlier > 0)
                continue;
            foreach (var (part, _) in next.parts)
                pending.Push(part);
        }
        return uses;
    }
}
