namespace NearOpt.Formats;

/// <summary>In the order of a file, which the reader relies on.</summary>
internal enum MpsSection
{
    None,
    Name,
    Sense,
    ObjectiveName,
    Rows,
    Columns,
    RightHandSides,
    Ranges,
    Bounds,
    QuadraticTriangle,
    QuadraticMatrix,
    Sets,
    Indicators,
    Unsupported,
    End,
}

/// <summary>The headings of an MPS file, with the extensions of CPLEX, Gurobi, Xpress, MOSEK and SCIP.</summary>
internal static class MpsSections
{
    private static readonly Dictionary<string, MpsSection> Read = new(StringComparer.OrdinalIgnoreCase)
    {
        ["NAME"] = MpsSection.Name,
        ["OBJSENSE"] = MpsSection.Sense,
        ["OBJSENS"] = MpsSection.Sense,
        ["OBJNAME"] = MpsSection.ObjectiveName,
        ["ROWS"] = MpsSection.Rows,
        ["LAZYCONS"] = MpsSection.Rows,
        ["USERCUTS"] = MpsSection.Rows,
        ["DELAYEDROWS"] = MpsSection.Rows,
        ["MODELCUTS"] = MpsSection.Rows,
        ["COLUMNS"] = MpsSection.Columns,
        ["RHS"] = MpsSection.RightHandSides,
        ["RANGES"] = MpsSection.Ranges,
        ["BOUNDS"] = MpsSection.Bounds,
        ["QUADOBJ"] = MpsSection.QuadraticTriangle,
        ["QSECTION"] = MpsSection.QuadraticTriangle,
        ["QMATRIX"] = MpsSection.QuadraticMatrix,
        ["SOS"] = MpsSection.Sets,
        ["SETS"] = MpsSection.Sets,
        ["INDICATORS"] = MpsSection.Indicators,
        ["ENDATA"] = MpsSection.End,
    };

    private static readonly Dictionary<string, Unsupported> Refused = new(StringComparer.OrdinalIgnoreCase)
    {
        ["QCMATRIX"] = Unsupported.QuadraticRows,
        ["CSECTION"] = Unsupported.Cones,
        ["GENCONS"] = Unsupported.General,
        ["PWLOBJ"] = Unsupported.Piecewise,
        ["PWLNAM"] = Unsupported.Piecewise,
        ["PWLCON"] = Unsupported.Piecewise,
        ["PWL"] = Unsupported.Piecewise,
        ["SCENARIOS"] = Unsupported.Scenarios,
    };

    public static MpsSection Find(ReadOnlySpan<char> word)
    {
        if (Read.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out var section))
            return section;
        return Refusal(word) is null ? MpsSection.None : MpsSection.Unsupported;
    }

    public static Unsupported? Refusal(ReadOnlySpan<char> word) =>
        Refused.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out var refusal) ? refusal : null;
}
