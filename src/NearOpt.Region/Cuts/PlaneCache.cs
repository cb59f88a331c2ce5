using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace NearOpt.Infrastructure;

/// <summary>
/// The planes that cuts have laid under a model's cost. They hold for every gap, method and seed, so runs can share
/// them. Without them a run only takes longer. Use it from one thread.
/// </summary>
public sealed class PlaneCache
{
    private const int Format = 1;

    // The cost surface that the evaluations belong to.
    private byte[] fingerprint = [];
    private List<Evaluation> evaluations = [];

    // Not stored: it is as large as the dispatch, and saves one cold solve of it.
    private SavedBasis? basis;

    /// <summary>Whether there is anything worth keeping.</summary>
    public bool IsEmpty => evaluations.Count == 0;

    /// <summary>What <see cref="ToBytes"/> gave. Anything else, damaged bytes included, gives an empty cache.</summary>
    public static PlaneCache FromBytes(byte[] bytes)
    {
        var length = bytes.Length - SHA256.HashSizeInBytes;
        if (
            length < sizeof(int)
            || !SHA256.HashData(bytes.AsSpan(0, length)).AsSpan().SequenceEqual(bytes.AsSpan(length))
        )
            return new();
        using var reader = new BinaryReader(new MemoryStream(bytes, 0, length));
        if (reader.ReadInt32() != Format)
            return new();
        var cache = new PlaneCache { fingerprint = reader.ReadBytes(reader.ReadInt32()) };
        var size = reader.ReadInt32();
        while (reader.BaseStream.Position < length)
            cache.evaluations.Add(new(Vector(), (Verdict)reader.ReadDouble(), reader.ReadDouble(), Vector()));
        return cache;

        double[] Vector() => [.. Enumerable.Range(0, size).Select(_ => reader.ReadDouble())];
    }

    /// <summary>The planes, with a checksum.</summary>
    public byte[] ToBytes()
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write(Format);
        writer.Write(fingerprint.Length);
        writer.Write(fingerprint);
        writer.Write(IsEmpty ? 0 : evaluations[0].Design.Length);
        foreach (var (design, verdict, value, slope) in evaluations)
            Array.ForEach([.. design, (int)verdict, value, .. slope], writer.Write);
        writer.Write(SHA256.HashData(bytes.ToArray()));
        return bytes.ToArray();
    }

    /// <summary>A copy of those that belong to this decomposition.</summary>
    internal List<Evaluation> For(Decomposition parts) =>
        fingerprint.SequenceEqual(parts.Fingerprint) ? [.. evaluations] : [];

    /// <summary>A basis of this decomposition's dispatch to start from, if one is known.</summary>
    internal SavedBasis? BasisFor(Decomposition parts) => fingerprint.SequenceEqual(parts.Fingerprint) ? basis : null;

    /// <summary>Those of another decomposition give way, and so do the oldest when there are too many.</summary>
    internal void Add(Decomposition parts, IEnumerable<Evaluation> added, SavedBasis? reached = null)
    {
        basis = reached ?? BasisFor(parts);
        evaluations = [.. For(parts).Concat(added).TakeLast(CostSurface.MostEvaluations)];
        fingerprint = parts.Fingerprint;
    }

    /// <summary>A digest of all that the cost of a design depends on.</summary>
    internal static byte[] FingerprintOf(Decomposition parts)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var lp = parts.Dispatch;
        Append(parts.Design);
        Append([parts.HeldCost, .. parts.DesignModel.Costs, .. lp.Scaled.Costs, .. lp.Lower, .. lp.Upper]);
        Append([.. lp.MovingBounds.SelectMany(bound => new[] { bound.Variable, bound.Lower, bound.Upper })]);
        foreach (var matrix in new[] { lp.Scaled.Rows, lp.Link })
        {
            Append(matrix.Starts);
            Append(matrix.Columns);
            Append(matrix.Values);
        }
        return hash.GetHashAndReset();

        void Append<T>(ImmutableArray<T> values)
            where T : struct => hash.AppendData(MemoryMarshal.AsBytes(values.AsSpan()));
    }
}
