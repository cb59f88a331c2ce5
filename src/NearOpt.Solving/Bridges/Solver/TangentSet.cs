namespace NearOpt.Solving;

/// <summary>The tangents that one solve has come to need, in the order in which they came.</summary>
internal sealed class TangentSet
{
    // A solution without enough tangents can be absurdly far out, and a tangent there would spoil the LP's scaling.
    private const double Widening = 8;

    private readonly List<Tangent> all = [];
    private readonly HashSet<Tangent> known = [];
    private readonly double[] reach;

    public TangentSet(ImmutableArray<Parabola> parabolas, IEnumerable<Tangent> shared)
    {
        Parabolas = parabolas;
        reach = [.. parabolas.Select(parabola => parabola.Stride)];

        // A tangent through the origin says hardly more than that the height is not negative, so it can wait.
        var atCentres = parabolas.Select(parabola => parabola.TangentAt(parabola.Grid.Centre));
        foreach (var tangent in atCentres.Concat(shared).Where(tangent => tangent.Intercept != 0))
            Add(tangent);
    }

    public ImmutableArray<Parabola> Parabolas { get; }

    public IReadOnlyList<Tangent> All => all;

    /// <summary>Adds a tangent for each height that is below its parabola. False if that brings none.</summary>
    public bool Separate(ImmutableArray<double> values)
    {
        var before = all.Count;
        foreach (var (k, parabola) in Parabolas.Index())
        {
            var argument = values[parabola.Argument];
            if (values[parabola.Height] >= (1 - Tolerances.Rounding) * parabola.HeightAt(argument))
                continue;
            var offset = argument - parabola.Grid.Centre;
            var distance = Math.Min(Math.Abs(offset), Widening * reach[k]);
            reach[k] = Math.Max(reach[k], distance);
            if (!Add(parabola.TangentAt(parabola.Grid.Centre + Math.CopySign(distance, offset))))
                Add(parabola.TangentAt(argument));
        }
        return all.Count > before;
    }

    /// <summary>Adds steeper tangents on both sides of each parabola.</summary>
    public void Widen(LinearModel model)
    {
        foreach (var (k, parabola) in Parabolas.Index())
        {
            reach[k] *= Widening;
            Add(parabola.TangentAt(Math.Max(model.Lower[parabola.Argument], parabola.Grid.Centre - reach[k])));
            Add(parabola.TangentAt(Math.Min(model.Upper[parabola.Argument], parabola.Grid.Centre + reach[k])));
        }
    }

    /// <summary>The values with each height on its parabola, so that they bear their true cost.</summary>
    public ImmutableArray<double> Priced(ImmutableArray<double> values)
    {
        if (values.IsEmpty)
            return values;
        double[] priced = [.. values];
        foreach (var parabola in Parabolas)
            priced[parabola.Height] = parabola.HeightAt(values[parabola.Argument]);
        return priced.Freeze();
    }

    private bool Add(Tangent tangent)
    {
        var isNew = tangent.Slope != 0 && known.Add(tangent);
        if (isNew)
            all.Add(tangent);
        return isNew;
    }
}
