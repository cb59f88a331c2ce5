using Google.OrTools.LinearSolver;
using Column = Google.OrTools.LinearSolver.Variable;

namespace NearOpt;

/// <summary>Lets a model written with Google.OrTools' linear solver be explored.</summary>
public static class OrToolsExtensions
{
    /// <summary>
    /// A copy of the solver's model, with exactly its numbers. The solver is neither solved nor changed.
    /// </summary>
    /// <exception cref="InputException">Two variables share a name, or a number is not valid.</exception>
    public static LinearModel ToLinearModel(this Solver solver) => SolverReader.Read(solver);

    /// <summary>The axis that is this variable, under its name.</summary>
    public static AxisSelection AsAxis(this Column variable) => variable.AsAxis(variable.Name());

    /// <summary>The axis that is this variable, under another name.</summary>
    public static AxisSelection AsAxis(this Column variable, string name) => (1.0 * variable).AsAxis(name);

    /// <summary>The axis that is this expression.</summary>
    /// <exception cref="ArgumentException">The expression has a constant term.</exception>
    public static AxisSelection AsAxis(this LinearExpr expression, string name)
    {
        var terms = new Dictionary<Column, double>();
        return expression.Visit(terms) == 0
            ? AxisResolver.Exactly(name, [.. terms.Select(term => (term.Key.Name(), term.Value))])
            : throw new ArgumentException($"The axis '{name}' has a constant term. Leave it out.", nameof(expression));
    }

    /// <summary>The value of a variable in an alternative.</summary>
    /// <exception cref="KeyNotFoundException">The explored model has no such variable.</exception>
    public static double ValueOf(this Alternative alternative, Column variable) => alternative[variable.Name()];

    /// <summary>The value of an expression in an alternative.</summary>
    /// <exception cref="KeyNotFoundException">The explored model lacks one of its variables.</exception>
    public static double ValueOf(this Alternative alternative, LinearExpr expression)
    {
        var terms = new Dictionary<Column, double>();
        return expression.Visit(terms) + terms.Sum(term => term.Value * alternative.ValueOf(term.Key));
    }
}
