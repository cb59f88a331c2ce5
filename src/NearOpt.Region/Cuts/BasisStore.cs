using System.Numerics.Tensors;

namespace NearOpt.Region;

/// <summary>The dispatch's bases at recent designs, within a memory bound.</summary>
internal sealed class BasisStore
{
    private const int MostBases = 3000;
    private const long MostBytes = 128 << 20;

    // Going back to a saved basis takes a factorisation, which pays only if it is clearly nearer than the latest, and
    // the step is not a small share of the design.
    private const double ClearlyNearer = 0.8;
    private const double SmallStep = 0.003;

    private readonly Queue<(double[] Design, SavedBasis Basis)> bases = [];

    public bool IsEmpty => bases.Count == 0;

    public void Add(double[] design, SavedBasis basis)
    {
        bases.Enqueue((design, basis));
        if (bases.Count > Math.Clamp(MostBytes / Math.Max(1, basis.Bytes), 2, MostBases))
            bases.Dequeue();
    }

    /// <summary>
    /// A better start for a design than the latest design's basis, if that is given; null if there is none.
    /// </summary>
    public SavedBasis? NearerThan(double[]? latest, double[] design)
    {
        var least = latest is null
            ? double.PositiveInfinity
            : ClearlyNearer * TensorPrimitives.Distance<double>(latest, design);
        if (least < SmallStep * TensorPrimitives.Norm<double>(design))
            return null;
        SavedBasis? nearest = null;
        foreach (var (other, basis) in bases)
        {
            var distance = TensorPrimitives.Distance<double>(other, design);
            if (distance < least)
                (nearest, least) = (basis, distance);
        }
        return nearest;
    }
}
