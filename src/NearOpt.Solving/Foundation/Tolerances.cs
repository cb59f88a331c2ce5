namespace NearOpt.Infrastructure;

/// <summary>
/// When two numbers count as equal. Each is a share of the number's size where it has one, and absolute near zero.
/// </summary>
public static class Tolerances
{
    /// <summary>Common solvers meet bounds, rows and the signs of reduced costs to this, in a scaled model.</summary>
    public const double Solver = 1e-7;

    /// <summary>Ten times the solver's: what two solves of one problem can differ by, in the model's units.</summary>
    public const double Noise = 1e-6;

    /// <summary>However large the numbers, noise must never hide a change in a whole number.</summary>
    public const double MostNoise = 1e-3;

    /// <summary>A verified solution may miss a bound, a row or the budget by the solver's noise.</summary>
    public const double Verification = Noise;

    /// <summary>The loosest integrality tolerance among common solvers.</summary>
    public const double Integrality = 1e-5;

    /// <summary>The relative gap at which common solvers stop a MILP.</summary>
    public const double MipGap = 1e-4;

    /// <summary>A derived bound is widened by this, so that it cuts off nothing that a solver admits.</summary>
    public const double Margin = 1e-3;

    /// <summary>What a few operations lose to rounding.</summary>
    public const double Rounding = 1e-12;

    /// <summary>What a sum of millions of terms can lose to rounding.</summary>
    public const double SumRounding = 1e-9;

    /// <summary>What a factorisation leaves of a zero.</summary>
    public const double Zero = 1e-11;

    /// <summary>A smaller entry of a simplex tableau may be nothing but rounding.</summary>
    public const double Pivot = 1e-9;

    /// <summary>Our own simplex and masters meet rows to this, which leaves room for their scaling.</summary>
    public const double Strict = Verification / 100;
}
