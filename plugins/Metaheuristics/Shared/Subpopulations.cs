using System.Numerics.Tensors;

namespace NearOpt.Metaheuristics;

/// <summary>
/// Equal subpopulations that keep away from each other's centroids. Member <c>m</c> belongs to number <c>m % Count</c>.
/// </summary>
internal sealed class Subpopulations
{
    private readonly double[][] centroids;
    private readonly double[][][] rivals;

    public Subpopulations(int count, int axisCount)
    {
        centroids = [.. Enumerable.Range(0, count).Select(_ => new double[axisCount])];
        rivals = [.. Enumerable.Range(0, count).Select(own => centroids.Where((_, other) => other != own).ToArray())];
    }

    public int Count => centroids.Length;

    /// <summary>The least size that is at least the one asked for and splits evenly.</summary>
    public int RoundUp(int size) => (size + Count - 1) / Count * Count;

    /// <summary>The centroids of all subpopulations but the member's own.</summary>
    public double[][] RivalsOf(int member) => rivals[member % Count];

    /// <summary>Moves the centroids to the members' points, and rates the members against them.</summary>
    public void Rate(Individual[] members)
    {
        foreach (var centroid in centroids)
            Array.Clear(centroid);
        var share = (double)Count / members.Length;
        for (var m = 0; m < members.Length && Count > 1; m++)
        {
            var centroid = centroids[m % Count];
            TensorPrimitives.MultiplyAdd<double>(members[m].Point, share, centroid, centroid);
        }
        for (var m = 0; m < members.Length; m++)
            members[m].Rate(RivalsOf(m));
    }

    /// <summary>Writes each subpopulation's best member; the first of equals.</summary>
    public void FindBest(Individual[] members, Individual[] best)
    {
        for (var m = 0; m < members.Length; m++)
        {
            if (m < Count || members[m].Beats(best[m % Count]))
                best[m % Count] = members[m];
        }
    }
}
