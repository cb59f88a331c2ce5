namespace NearOpt.Infrastructure;

/// <summary>How a model falls apart, and which engine that leads to, for a user who has not solved it yet.</summary>
/// <param name="Design">The variables that cuts work on.</param>
/// <param name="Blocks">The subproblems, and what ties them.</param>
/// <param name="Engine">What answers the searches, and why.</param>
public sealed record StructureSummary(string Design, string Blocks, string Engine)
{
    /// <summary>It takes a presolve, and no solve.</summary>
    public static StructureSummary Of(LinearModel model, AxisSet axes, RegionSettings settings, RegionContext context)
    {
        var policy = new EnginePolicy(model, axes, settings, context, region: null);
        var engine = policy.ObjectionToCuts is { } reason ? $"solves of the whole model, because {reason}" : "cuts";
        return policy.Parts is { } parts
            ? new(DesignOf(parts), BlocksOf(parts), engine)
            : new("none that cuts can use", "none", engine);
    }

    private static string DesignOf(Decomposition parts)
    {
        var size = parts.DesignModel.VariableCount - parts.BoundaryCount - parts.AllowanceCount;
        return Invariant.Text($"{size} variables ({parts.Integers.Length} integer)");
    }

    private static string BlocksOf(Decomposition parts)
    {
        if (parts.BlockCount == 1)
            return Invariant.Text($"1, of {parts.SubproblemRows} rows");
        List<string> ties = ["the design"];
        if (parts.BoundaryCount > 0)
            ties.Add(Invariant.Text($"{parts.BoundaryCount} variables such as storage levels"));
        if (parts.LinkingRowCount > 0)
            ties.Add(Invariant.Text($"{parts.LinkingRowCount} long {(parts.LinkingRowCount == 1 ? "row" : "rows")}"));
        return Invariant.Text($"{parts.BlockCount}, of up to {parts.SubproblemRows} rows, tied by ")
            + string.Join(" and ", ties);
    }
}
