namespace NearOpt;

// What states an either-or choice: semi-continuous variables, special ordered sets and indicator rows.
public sealed partial class ModelBuilder
{
    private readonly List<int> semiContinuous = [];
    private readonly List<SpecialOrderedSet> sets = [];
    private readonly List<IndicatorRow> indicatorRows = [];

    /// <summary>Adds a variable that is zero or within its bounds, such as a plant with a minimum size.</summary>
    /// <exception cref="ArgumentException">The name is blank or taken, or a bound is not a number.</exception>
    public Variable AddSemiContinuous(
        string name,
        double lower,
        double upper = double.PositiveInfinity,
        bool isInteger = false
    )
    {
        var variable = AddVariable(name, lower, upper, isInteger);
        semiContinuous.Add(variable.Index);
        return variable;
    }

    /// <summary>Lets at most one of the variables be other than zero.</summary>
    /// <exception cref="ArgumentException">A variable is listed twice, or belongs to another builder.</exception>
    public ModelBuilder AddSos1(IEnumerable<Variable> variables, string name = "") => AddSet(variables, 1, name);

    /// <summary>Lets at most two of the variables be other than zero, and those only if they are neighbours.</summary>
    /// <exception cref="ArgumentException">A variable is listed twice, or belongs to another builder.</exception>
    public ModelBuilder AddSos2(IEnumerable<Variable> variables, string name = "") => AddSet(variables, 2, name);

    /// <summary>Adds a row that must hold only while a binary variable has the given value, true for 1.</summary>
    /// <exception cref="ArgumentException">
    /// The variable is not an integer within 0 and 1, a number is not finite, or a variable belongs to another builder.
    /// </exception>
    public ModelBuilder AddIndicator(Variable binary, bool activeWhen, Constraint constraint, string name = "")
    {
        if (!binary.IsBinary)
        {
            throw new ArgumentException(
                $"Variable '{binary.Name}' switches a row, so it must be an integer within 0 and 1.",
                nameof(binary)
            );
        }
        CheckBounds(constraint.Lower, constraint.Upper, $"Row '{name}'");
        var (terms, shift) = Flatten(constraint.Expression);
        indicatorRows.Add(
            new(
                name,
                IndexOf(binary),
                activeWhen,
                [.. terms.Select(term => term.Variable.Index)],
                [.. terms.Select(term => term.Coefficient)],
                constraint.Lower - shift,
                constraint.Upper - shift
            )
        );
        return this;
    }

    private ModelBuilder AddSet(IEnumerable<Variable> variables, int type, string name)
    {
        ImmutableArray<int> members = [.. variables.Select(IndexOf)];
        if (members.Distinct().Count() < members.Length)
            throw new ArgumentException($"The set '{name}' lists a variable twice.", nameof(variables));
        sets.Add(new(name, type, members));
        return this;
    }
}
