namespace NearOpt.Infrastructure;

/// <summary>How far an objective is from the optimum.</summary>
public static class ExtraCost
{
    /// <summary>In percent, or in the objective's units where the optimum is zero.</summary>
    public static string Of(double objective, double optimum) =>
        optimum == 0
            ? Invariant.Text($"{objective:+0.####;-0.####;0}")
            : Invariant.Text($"{100 * (objective - optimum) / Math.Abs(optimum):+0.##;-0.##;0}%");
}
