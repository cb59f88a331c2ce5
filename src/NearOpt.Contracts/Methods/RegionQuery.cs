namespace NearOpt;

/// <summary>
/// A search with variables, rows and an objective of a method's own, which hold for that search only. Get one from
/// <see cref="IRegion.CreateQuery"/>, and give it to <see cref="IRegion.Solve"/>. It can be added to and solved again.
/// </summary>
public sealed class RegionQuery
{
    private readonly ModelBuilder builder = new();
    private readonly ImmutableArray<string> names;
    private readonly ImmutableArray<Variable> unscaled;
    private int rows;

    internal RegionQuery(ImmutableArray<Axis> axes, double cheapest, double room)
    {
        names = [.. axes.Select(axis => axis.Name)];
        unscaled = [.. axes.Select((axis, i) => Free(Invariant.Text($"axis {i}: {axis.Name}")))];
        Point = [.. unscaled.Zip(axes, (value, axis) => value / axis.Scale)];
        Spent = Free("share of the room that is spent");
        Cost = cheapest + room * Spent;

        Variable Free(string name) => builder.AddVariable(name, double.NegativeInfinity);
    }

    /// <summary>Each axis in scaled units, as in points and weights.</summary>
    public ImmutableArray<LinearExpression> Point { get; }

    /// <summary>The model's own objective.</summary>
    public LinearExpression Cost { get; }

    /// <summary>
    /// The share of the room that a plan uses: 0 for the cheapest in the region and 1 at the budget, whether the model
    /// is minimised or maximised.
    /// </summary>
    public LinearExpression Spent { get; }

    /// <summary>A tighter budget, as the most of <see cref="Spent"/>. It is quicker than a row that says so.</summary>
    public double MostSpent
    {
        get;
        set =>
            field =
                value >= 0
                    ? value
                    : throw new ArgumentException(Invariant.Text($"it gave {value} as the most to spend"));
    } = 1;

    /// <summary>An axis in the user's own units, in which different axes can be compared.</summary>
    /// <exception cref="ArgumentException">The run has no such axis.</exception>
    public LinearExpression Axis(string name) =>
        names.IndexOf(name) is >= 0 and var position
            ? unscaled[position]
            : throw new ArgumentException(
                Invariant.Text($"its query names the unknown axis '{name}' after {rows} rows.{Names.Hint(name, names)}")
            );

    /// <inheritdoc cref="ModelBuilder.AddVariable"/>
    public Variable AddVariable(
        string name,
        double lower = 0,
        double upper = double.PositiveInfinity,
        bool isInteger = false
    ) => builder.AddVariable(name, lower, upper, isInteger);

    /// <summary>Adds a row, and gives its position in <see cref="QueryAnswer.Duals"/>.</summary>
    /// <exception cref="ArgumentException">A number is not finite, or a variable belongs to another query.</exception>
    public int Add(Constraint constraint, string name = "")
    {
        name = name.Length > 0 ? name : Invariant.Text($"{rows}");
        Checked($"row '{name}'", () => builder.Add(constraint, name));
        return rows++;
    }

    /// <summary>Replaces the objective. To maximise something, minimise its negative.</summary>
    /// <exception cref="ArgumentException">A number is not finite, or a variable belongs to another query.</exception>
    public void Minimize(LinearExpression objective) => Checked("objective", () => builder.Minimize(objective));

    internal LinearModel Build() => builder.Build();

    internal bool Owns(Variable variable) => variable.Owner == builder;

    // The user is shown the innermost message, so the cause is not attached.
    private static void Checked(string part, Action change)
    {
        try
        {
            change();
        }
        catch (ArgumentException error)
        {
            var reason = error.ParamName is null
                ? error.Message
                : error.Message[..error.Message.LastIndexOf(" (", StringComparison.Ordinal)];
            throw new ArgumentException($"the {part} of its query is wrong: {reason}");
        }
    }
}
