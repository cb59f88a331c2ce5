namespace NearOpt.Infrastructure;

/// <summary>How far an objective is from the optimum.</summary>
public static class ExtraCost
{
    /// <summary>The same for a plan of a run. With scenarios, its objective is a regret already.</summary>
    public static string Of(double objective, RunManifest run) =>
        run switch
        {
            { Scenarios: null } => Of(objective, run.Optimum ?? 0),
            { HasAbsoluteGap: true } => Invariant.Text($"regret {objective:0.####}"),
            _ => Invariant.Text($"regret {100 * objective:0.##}%"),
        };

    /// <summary>In percent, or in the objective's units where the optimum is zero.</summary>
    public static string Of(double objective, double optimum) =>
        optimum == 0
            ? Invariant.Text($"{objective:+0.####;-0.####;0}")
            : Invariant.Text($"{100 * (objective - optimum) / Math.Abs(optimum):+0.##;-0.##;0}%");
}
