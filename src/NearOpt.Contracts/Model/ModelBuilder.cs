namespace NearOpt;

/// <summary>Builds a <see cref="LinearModel"/> in code. Not for use from several threads at once.</summary>
public sealed partial class ModelBuilder
{
    private readonly ModelDraft draft = new();
    private readonly HashSet<string> names = [];
    private ObjectiveSense sense;
    private double constant;
    private ImmutableArray<QuadraticTerm> quadraticCosts = [];

    /// <summary>Adds a variable, by default continuous and not negative.</summary>
    /// <exception cref="ArgumentException">The name is blank or taken, or a bound is not a number.</exception>
    public Variable AddVariable(
        string name,
        double lower = 0,
        double upper = double.PositiveInfinity,
        bool isInteger = false
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        CheckBounds(lower, upper, $"Variable '{name}'");
        if (!names.Add(name))
            throw new ArgumentException($"The model already has a variable named '{name}'.", nameof(name));
        var index = draft.AddVariable(lower, upper, 0, isInteger, name);
        return new(this, index, name, isBinary: isInteger && lower >= 0 && upper <= 1);
    }

    /// <summary>Adds a row, such as <c>x + y &gt;= 10</c>. Its name appears in messages.</summary>
    /// <exception cref="ArgumentException">
    /// A number is not finite, or a variable belongs to another builder.
    /// </exception>
    public ModelBuilder Add(Constraint constraint, string name = "")
    {
        CheckBounds(constraint.Lower, constraint.Upper, $"Row '{name}'");
        var (terms, shift) = Flatten(constraint.Expression);
        foreach (var (variable, coefficient) in terms)
            draft.AddTerm(variable.Index, coefficient);
        draft.EndRow(constraint.Lower - shift, constraint.Upper - shift, name);
        return this;
    }

    /// <summary>Replaces the objective with one to minimise.</summary>
    public ModelBuilder Minimize(LinearExpression objective) => SetObjective(objective, [], ObjectiveSense.Minimize);

    /// <summary>Replaces the objective with one to maximise.</summary>
    public ModelBuilder Maximize(LinearExpression objective) => SetObjective(objective, [], ObjectiveSense.Maximize);

    /// <summary>Replaces the objective with a convex one to minimise.</summary>
    public ModelBuilder Minimize(QuadraticExpression objective) => SetObjective(objective, ObjectiveSense.Minimize);

    /// <summary>Replaces the objective with a concave one to maximise.</summary>
    public ModelBuilder Maximize(QuadraticExpression objective) => SetObjective(objective, ObjectiveSense.Maximize);

    /// <summary>The model as it stands. Later changes to the builder do not reach it.</summary>
    public LinearModel Build()
    {
        var model = draft.Build() with
        {
            Sense = sense,
            Constant = constant,
            QuadraticCosts = quadraticCosts,
            SpecialOrderedSets = [.. sets],
            IndicatorRows = [.. indicatorRows],
        };
        return model.AllowingZero(semiContinuous);
    }

    private ModelBuilder SetObjective(QuadraticExpression objective, ObjectiveSense direction)
    {
        var (linear, pairs) = objective.Expand();
        var terms = new List<QuadraticTerm>(pairs.Count);
        foreach (var (first, second, coefficient) in pairs)
            terms.Add(new(IndexOf(first), IndexOf(second), coefficient));
        var combined = Models.Combine(terms);
        if (!combined.All(term => double.IsFinite(term.Coefficient)))
            throw new ArgumentException("The coefficient of a product is not a finite number.", nameof(objective));
        return SetObjective(linear, combined, direction);
    }

    private ModelBuilder SetObjective(
        LinearExpression linear,
        ImmutableArray<QuadraticTerm> quadratic,
        ObjectiveSense direction
    )
    {
        var (terms, shift) = Flatten(linear);
        constant = shift;
        quadraticCosts = quadratic;
        sense = direction;
        for (var j = 0; j < draft.Costs.Count; j++)
            draft.Costs[j] = 0;
        foreach (var (variable, coefficient) in terms)
            draft.Costs[variable.Index] = coefficient;
        return this;
    }

    private (ImmutableArray<(Variable Variable, double Coefficient)> Terms, double Constant) Flatten(
        LinearExpression expression
    )
    {
        var flat = expression.Flatten();
        foreach (var (variable, coefficient) in flat.Terms)
        {
            CheckOwner(variable);
            if (!double.IsFinite(coefficient))
            {
                throw new ArgumentException(
                    $"The coefficient of '{variable.Name}' is not a finite number.",
                    nameof(expression)
                );
            }
        }
        if (!double.IsFinite(flat.Constant))
            throw new ArgumentException("The constant is not a finite number.", nameof(expression));
        return flat;
    }

    private int IndexOf(Variable variable)
    {
        CheckOwner(variable);
        return variable.Index;
    }

    private void CheckOwner(Variable variable)
    {
        if (variable.Owner != this)
            throw new ArgumentException($"Variable '{variable.Name}' belongs to another model.");
    }

    private static void CheckBounds(double lower, double upper, string what)
    {
        if (!(lower < double.PositiveInfinity && upper > double.NegativeInfinity))
            throw new ArgumentException($"{what} has a bound that is NaN or an infinity of the wrong sign.");
    }
}
