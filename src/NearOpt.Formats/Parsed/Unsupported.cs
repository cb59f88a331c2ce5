namespace NearOpt.Formats;

/// <summary>
/// What model files can hold beyond a linear or mixed-integer model. Leaving any of it out would give another model.
/// </summary>
internal sealed record Unsupported(string What, string Remedy)
{
    private const string WithBinaries = "Reformulate them with binary variables and linear rows.";

    public static Unsupported Quadratic { get; } =
        new("quadratic terms", "Replace them with a linear or piecewise-linear form.");

    public static Unsupported Cones { get; } = new("conic constraints", "Replace them with linear rows.");

    public static Unsupported Sos { get; } = new("SOS constraints (special ordered sets)", WithBinaries);

    public static Unsupported Indicators { get; } = new("indicator rows", WithBinaries);

    public static Unsupported SemiContinuous { get; } = new("semi-continuous and semi-integer variables", WithBinaries);

    public static Unsupported PartialIntegers { get; } = new("partial integer variables", WithBinaries);

    public static Unsupported General { get; } =
        new("general constraints (min, max, abs, logical and nonlinear functions)", WithBinaries);

    public static Unsupported Piecewise { get; } = new("piecewise-linear functions", WithBinaries);

    public static Unsupported MultiObjective { get; } =
        new("multiple objectives (multi-objective models)", "Export one objective, or their weighted sum.");

    public static Unsupported Scenarios { get; } =
        new("multiple scenarios", "Export each scenario as a model of its own.");

    public InputException At(LineReader lines) =>
        lines.Error($"{What} are not supported, only linear and mixed-integer models. {Remedy}");
}
