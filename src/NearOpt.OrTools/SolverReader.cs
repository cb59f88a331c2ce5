using Google.OrTools.LinearSolver;
using Column = Google.OrTools.LinearSolver.Variable;

namespace NearOpt;

/// <summary>Copies the model out of an OR-Tools solver.</summary>
internal static class SolverReader
{
    public static LinearModel Read(Solver solver)
    {
        Column[] columns = [.. solver.variables()];
        var draft = new ModelDraft();
        var objective = solver.Objective();
        var names = new HashSet<string>();
        var structure = new ExportedStructure(solver);
        foreach (var (j, column) in columns.Index())
        {
            var name = column.Name();
            if (!names.Add(name))
                throw new InputException(
                    $"Two variables of the solver are named '{name}'. Give each its own name, or an empty one."
                );
            CheckBounds(column.Lb(), column.Ub(), $"The variable '{name}'");
            draft.AddVariable(
                column.Lb(),
                column.Ub(),
                Finite(objective.GetCoefficient(column), $"The cost of '{name}'"),
                structure.IsInteger[j],
                name
            );
        }
        foreach (var (i, row) in solver.constraints().Index())
        {
            var place = $"A coefficient of the constraint '{row.Name()}'";
            CheckBounds(row.Lb(), row.Ub(), $"The constraint '{row.Name()}'");
            foreach (var j in structure.VariablesOfRow[i].Order())
                draft.AddTerm(j, Finite(row.GetCoefficient(columns[j]), place));
            draft.EndRow(row.Lb(), row.Ub(), row.Name());
        }
        return draft
            .Build()
            .With(
                sense: objective.Maximization() ? ObjectiveSense.Maximize : ObjectiveSense.Minimize,
                constant: Finite(objective.Offset(), "The objective's offset")
            );
    }

    private static double Finite(double value, string what) =>
        double.IsFinite(value) ? value : throw new InputException($"{what} is not a finite number.");

    private static void CheckBounds(double lower, double upper, string what)
    {
        if (!(lower < double.PositiveInfinity && upper > double.NegativeInfinity))
            throw new InputException($"{what} has a bound that is NaN or an infinity of the wrong sign.");
    }
}
