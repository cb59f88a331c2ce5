using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace NearOpt.Infrastructure;

/// <summary>
/// A presolved model, split into its design (capacities, say) and the subproblems that are left once that is fixed. A
/// design is a vector over the design's free variables, in the presolved model's units. It does not change, so workers
/// share it.
/// </summary>
public sealed class Decomposition
{
    private readonly Reduction reduction;
    private readonly SumVariables sums;
    private readonly ImmutableArray<int> design;

    // The value of each variable that cannot move, and zero for the others.
    private readonly ImmutableArray<double> held;

    internal Decomposition(Reduction reduction, Partition partition, SumVariables sums)
    {
        this.sums = sums;
        var model = partition.Model;
        this.reduction = reduction;
        design = partition.Design;
        Allowances = partition.Allowances;
        BoundaryCount = partition.BoundaryCount;
        LinkingRowCount = partition.LinkingRowCount;
        Integers = [.. Enumerable.Range(0, design.Length).Where(k => model.IsInteger[design[k]])];
        held = [.. model.Lower.Select((bound, j) => bound == model.Upper[j] ? bound : 0)];
        Totals = CostSum.Of(reduction, partition, held);

        var rowsOfBlock = RowsByBlock(model, partition);
        var scratch = Positions.Of([], model.VariableCount);
        var inDesign = Positions.Of(design, model.VariableCount);
        DesignModel = DesignPart(model, rowsOfBlock[-1], inDesign);
        Subproblems =
        [
            .. partition.Blocks.Select(
                (variables, block) => new Subproblem(model, variables, [.. rowsOfBlock[block]], inDesign, scratch)
            ),
        ];
        Fingerprint = Digest();
    }

    /// <summary>The design's bounds and own costs, and the rows that hold nothing else. It is relaxed.</summary>
    public LinearModel DesignModel { get; }

    /// <summary>The positions in a design that must be whole.</summary>
    public ImmutableArray<int> Integers { get; }

    /// <inheritdoc cref="Partition.BoundaryCount"/>
    public int BoundaryCount { get; }

    /// <inheritdoc cref="Partition.LinkingRowCount"/>
    public int LinkingRowCount { get; }

    /// <summary>How many variables share out the rows that tie blocks.</summary>
    public int AllowanceCount => Allowances.Length;

    /// <summary>How many subproblems there are.</summary>
    public int BlockCount => Subproblems.Length;

    /// <summary>The largest subproblem's rows that have not become bounds.</summary>
    public int SubproblemRows => Subproblems.Max(subproblem => subproblem.Model.RowCount);

    internal ImmutableArray<Subproblem> Subproblems { get; }

    /// <inheritdoc cref="Partition.Allowances"/>
    internal ImmutableArray<Allowance> Allowances { get; }

    /// <summary>A design costs the largest of these.</summary>
    internal ImmutableArray<CostSum> Totals { get; }

    /// <summary>A digest of all that the cost of a design depends on, and so of all that a cut does.</summary>
    internal Guid Fingerprint { get; }

    /// <inheritdoc cref="Reduction.CostOf"/>
    public double CostOf(double objective) => reduction.CostOf(objective);

    /// <inheritdoc cref="Reduction.ObjectiveOf"/>
    public double ObjectiveOf(double cost) => reduction.ObjectiveOf(cost);

    /// <summary>The design of a solution of the whole model.</summary>
    public double[] DesignOf(ImmutableArray<double> values)
    {
        values = sums.Extend(values);
        var used = Allowances.Select(part =>
            part.Variables.Zip(part.Coefficients, (j, factor) => factor * ValueOf(j)).Sum()
        );
        return [.. design[..^Allowances.Length].Select(ValueOf), .. used];

        double ValueOf(int variable) => values[variable] / reduction.UnitOf(variable);
    }

    /// <summary>
    /// Restates sums as sums over a design, each plus a constant. Each must be of the design's variables, or one of
    /// those that the model was split with.
    /// </summary>
    public (SparseMatrix Sums, ImmutableArray<double> Constants) Restate(SparseMatrix written)
    {
        var terms = sums.Substitute(written);
        var positions = Positions.Of(design, held.Length);
        var constants = new double[terms.Starts.Length - 1];
        var draft = new ModelDraft();
        for (var sum = 0; sum < constants.Length; sum++)
        {
            for (var k = terms.Starts[sum]; k < terms.Starts[sum + 1]; k++)
            {
                var j = terms.Columns[k];
                var coefficient = terms.Values[k] * reduction.UnitOf(j);
                if (positions[j] >= 0)
                    draft.AddTerm(positions[j], coefficient);
                constants[sum] += coefficient * held[j];
            }
            draft.EndRow(0, 0);
        }
        return (draft.Build().Rows, constants.Freeze());
    }

    /// <summary>For each block, the values of its linking variables.</summary>
    internal double[][] LinkedIn(double[] chosen) => [.. Subproblems.Select(subproblem => subproblem.LinkedIn(chosen))];

    /// <summary>A solution of the whole model, from a design and each subproblem's values for it.</summary>
    internal double[] Join(double[] chosen, IEnumerable<ImmutableArray<double>> solutions)
    {
        double[] values = [.. held];
        for (var k = 0; k < chosen.Length; k++)
            values[design[k]] = chosen[k];
        foreach (var (subproblem, solution) in Subproblems.Zip(solutions))
        {
            // A variable a hair outside its bounds would later be tidied, and upset those that it defines.
            var own = subproblem.Model;
            for (var k = 0; k < own.VariableCount; k++)
                values[subproblem.Variables[k]] = Math.Max(own.Lower[k], Math.Min(own.Upper[k], solution[k]));
        }
        values = values[..^Allowances.Length];
        reduction.Restore(values);
        return values[..^sums.Count];
    }

    // The rows of the design alone are under -1.
    private static ILookup<int, int> RowsByBlock(LinearModel model, Partition partition)
    {
        var blockOf = Positions.BlockOf(partition.Blocks, model.VariableCount);

        return Enumerable
            .Range(0, model.RowCount)
            .ToLookup(row =>
            {
                var block = -1;
                foreach (var j in model.Rows.ColumnsOf(row))
                    block = Math.Max(block, blockOf[j]);
                return block;
            });
    }

    private LinearModel DesignPart(LinearModel model, IEnumerable<int> rows, int[] positions)
    {
        var draft = new ModelDraft();
        foreach (var j in design)
            draft.AddVariable(model.Lower[j], model.Upper[j], model.Costs[j]);
        foreach (var row in rows)
        {
            draft.AddTerms(model.Rows, row, positions);
            draft.EndRow(model.RowLower[row], model.RowUpper[row]);
        }
        return draft.Build();
    }

    private Guid Digest()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        Append(design);
        foreach (var total in Totals)
            Append([total.Held, .. total.DesignCosts]);
        foreach (var subproblem in Subproblems)
        {
            Append(subproblem.Linking);
            Append([.. subproblem.Scaled.Costs, .. subproblem.Lower, .. subproblem.Upper]);
            Append([.. subproblem.Moving.SelectMany(bound => new[] { bound.Variable, bound.Lower, bound.Upper })]);
            foreach (var matrix in new[] { subproblem.Scaled.Rows, subproblem.Link })
            {
                Append(matrix.Starts);
                Append(matrix.Columns);
                Append(matrix.Values);
            }
        }
        return new(hash.GetHashAndReset().AsSpan(0, 16));

        void Append<T>(ImmutableArray<T> values)
            where T : struct => hash.AppendData(MemoryMarshal.AsBytes(values.AsSpan()));
    }
}
