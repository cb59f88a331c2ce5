using System.Globalization;
using System.Runtime.InteropServices;

namespace NearOpt.Solvers.Highs;

/// <summary>
/// Sets one HiGHS instance's options: our defaults, then the user's, then what each request asks for.
/// </summary>
internal sealed class HighsSettings
{
    private const string DualStrategy = "1";
    private const string PrimalStrategy = "4";
    private const string DevexWeights = "1";

    // A hundred times below the tolerance to which a solution is verified.
    private const string CarefulTolerance = "1e-8";

    // HiGHS's own small_matrix_value. It is also the noise that a proof of infeasibility may have, and with ours some
    // proofs fail.
    private const double UsualSmallValue = 1e-9;

    private static readonly Dictionary<string, string> Defaults = new()
    {
        ["output_flag"] = "false",
        ["threads"] = "1",

        // Wider than HiGHS's own range, outside which it drops or refuses a coefficient.
        ["small_matrix_value"] = "1e-12",
        ["large_matrix_value"] = "1e20",

        // HiGHS's own defaults, named so that they can be put back after a request has changed them.
        ["solver"] = "choose",
        ["simplex_strategy"] = DualStrategy,
        ["simplex_dual_edge_weight_strategy"] = "-1",
        ["presolve"] = "choose",
        ["time_limit"] = "inf",
        ["objective_bound"] = "inf",
        ["simplex_iteration_limit"] = "2147483647",
        ["mip_max_nodes"] = "2147483647",
        ["mip_abs_gap"] = "1e-6",
        ["mip_feasibility_tolerance"] = "1e-6",
        ["primal_feasibility_tolerance"] = "1e-7",
    };

    // HiGHS keeps one scheduler per calling thread, and refuses to run with another thread count than it was made for.
    [ThreadStatic]
    private static string? schedulerThreads;

    private readonly HighsHandle highs;
    private readonly bool hasOwnNodeLimit;
    private bool needsOwnSmallValue;

    // What holds unless a request asks otherwise, and what HiGHS was last given.
    private readonly Dictionary<string, string> standing = new(Defaults);
    private readonly Dictionary<string, string> current = [];

    public HighsSettings(HighsHandle highs, IReadOnlyDictionary<string, string> user)
    {
        this.highs = highs;
        hasOwnNodeLimit = user.ContainsKey("mip_max_nodes");
        needsOwnSmallValue = user.ContainsKey("small_matrix_value");
        foreach (var (name, value) in user)
            standing[name] = value is "True" or "False" ? value.ToLowerInvariant() : value;
        foreach (var (name, value) in standing)
            Set(name, value);
        CostScale = Math.ScaleB(1, Number("user_objective_scale") + Number("user_bound_scale"));
        LogsToConsole = IsOn("output_flag") && IsOn("log_to_console") && !user.ContainsKey("log_file");
    }

    /// <summary>
    /// What the user's options multiply the objective by. HiGHS undoes that for the solution, but takes a MILP's offset
    /// and absolute gap, and gives its bound, in the scaled units.
    /// </summary>
    public double CostScale { get; }

    /// <summary>Whether the user has asked for HiGHS's log, and not for a file of it.</summary>
    public bool LogsToConsole { get; }

    /// <summary>Call before HiGHS is given these coefficients, so that it drops none.</summary>
    public void Admit(ReadOnlySpan<double> coefficients)
    {
        foreach (var coefficient in coefficients)
            needsOwnSmallValue |= coefficient != 0 && Math.Abs(coefficient) <= UsualSmallValue;
        Set("small_matrix_value", null);
    }

    public void Apply(SolveRequest request, bool hasIntegers)
    {
        SetAlgorithm(hasIntegers ? LpAlgorithm.Automatic : request.Algorithm);

        // Exact steepest-edge weights for a given basis cost one solve per row, far more than the few pivots that
        // follow.
        Set("simplex_dual_edge_weight_strategy", request.Basis is null ? null : DevexWeights);
        Set("time_limit", Text(request.TimeLimit?.TotalSeconds));
        Set("objective_bound", hasIntegers ? null : request.Cutoff?.ToString("R", CultureInfo.InvariantCulture));
        Set("simplex_iteration_limit", Count(request.IterationLimit));
        Set("mip_max_nodes", hasOwnNodeLimit ? null : Count(request.NodeLimit));
        Set("mip_abs_gap", Text(request.AbsoluteGap * CostScale));
        Set("presolve", request.Careful ? "off" : null);
        Set("mip_feasibility_tolerance", request.Careful ? CarefulTolerance : null);
        Set("primal_feasibility_tolerance", request.Careful ? CarefulTolerance : null);
        Set("small_matrix_value", request.Careful && !needsOwnSmallValue ? Text(UsualSmallValue) : null);
        if (schedulerThreads != standing["threads"])
            Native.ResetScheduler(blocking: 1);
        schedulerThreads = standing["threads"];
    }

    private static string? Text(double? number) => number?.ToString("R", CultureInfo.InvariantCulture);

    private static string? Count(long? limit) =>
        limit is { } most ? Math.Min(most, int.MaxValue).ToString(CultureInfo.InvariantCulture) : null;

    private int Number(string name) => Native.GetOption(highs, name, out var value) == Native.Ok ? value : 0;

    private bool IsOn(string name) => Native.GetFlag(highs, name, out var value) == Native.Ok && value != 0;

    private void SetAlgorithm(LpAlgorithm algorithm)
    {
        var solver = algorithm switch
        {
            LpAlgorithm.Automatic => null,
            LpAlgorithm.Barrier => "ipm",
            _ => "simplex",
        };
        var strategy = algorithm switch
        {
            LpAlgorithm.PrimalSimplex => PrimalStrategy,
            LpAlgorithm.DualSimplex => DualStrategy,
            _ => null,
        };
        Set("solver", solver);
        Set("simplex_strategy", strategy);
    }

    /// <summary>Null puts the standing value back.</summary>
    private void Set(string name, string? value)
    {
        value ??= standing[name];
        if (current.GetValueOrDefault(name) == value)
            return;
        if (Native.SetOption(highs, name, value) == Native.Error)
            throw Refusal(name, value);
        current[name] = value;
    }

    private InputException Refusal(string name, string value)
    {
        var known = OptionNames();
        if (!known.Contains(name))
            return new($"HiGHS has no option '{name}'.{InputException.Suggest(name, known)}");
        return new(
            $"HiGHS refuses the value '{value}' for its option '{name}'. See the list of options in the HiGHS manual."
        );
    }

    private unsafe List<string> OptionNames()
    {
        var names = new List<string>();
        for (var i = 0; i < Native.CountOptions(highs); i++)
        {
            if (Native.GetOptionName(highs, i, out var text) == Native.Error)
                break;
            names.Add(Marshal.PtrToStringUTF8(text)!);
            NativeMemory.Free((void*)text);
        }
        return names;
    }
}
