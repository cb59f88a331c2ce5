namespace NearOpt.Formats;

/// <summary>
/// What model files can hold and NearOpt cannot take. Leaving any of it out would give another model.
/// </summary>
internal sealed record Unsupported(string What, string Remedy)
{
    private const string WithBinaries = "Reformulate them with binary variables and linear rows.";

    public static Unsupported QuadraticRows { get; } =
        new("quadratic rows", "Only the objective may be quadratic; give the rows a linear or piecewise-linear form.");

    public static Unsupported Cones { get; } = new("conic constraints", "Replace them with linear rows.");

    public static Unsupported SosOutsideSection { get; } =
        new("SOS constraints in this form", "List each set and its members in a section named SOS.");

    public static Unsupported Equivalences { get; } =
        new("indicator rows with '<->' or '<-'", "Write each direction as a row with '->'.");

    public static Unsupported PartialIntegers { get; } = new("partial integer variables", WithBinaries);

    public static Unsupported General { get; } =
        new("general constraints (min, max, abs, logical and nonlinear functions)", WithBinaries);

    public static Unsupported Piecewise { get; } =
        new("piecewise-linear functions", "Reformulate them with sets of type SOS2.");

    public static Unsupported MultiObjective { get; } =
        new("multiple objectives (multi-objective models)", "Export one objective, or their weighted sum.");

    public static Unsupported Scenarios { get; } =
        new("multiple scenarios", "Export each scenario as a model of its own.");

    public InputException At(LineReader lines) => lines.Error($"{What} are not supported. {Remedy}");
}
