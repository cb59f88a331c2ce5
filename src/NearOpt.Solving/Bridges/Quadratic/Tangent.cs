namespace NearOpt.Solving;

/// <summary>The row <c>height ≥ Slope·argument + Intercept</c>.</summary>
internal readonly record struct Tangent(int Argument, int Height, double Slope, double Intercept)
{
    // A solver meets a row to about 1e-7 whatever its size. At this size that is 1e-11 of it, well above rounding.
    private const double RowSize = 1e4;

    // Within this a row does not count as badly scaled.
    private const double MostScaling = 256;

    /// <summary>The row's variables.</summary>
    public int[] Columns => [Argument, Height];

    /// <summary>Their coefficients, as scaled for a solver.</summary>
    public double[] Values => [-Scale * Slope, Scale];

    /// <summary>The row's lower bound, as scaled for a solver.</summary>
    public double Lower => Scale * Intercept;

    private double Scale => Math.Clamp(RowSize / Math.Abs(Intercept), 1 / MostScaling, MostScaling);

    public double HeightAt(double argument) => Slope * argument + Intercept;
}
