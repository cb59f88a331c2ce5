using System.Security.Cryptography;

namespace NearOpt.Benders;

/// <summary>
/// Evaluations as bytes. Each is a record of its own, with its length and a checksum, so records can be appended and
/// a torn one costs only itself and those after it.
/// </summary>
internal static class CutRecords
{
    private const int Format = 2;
    private const int Header = sizeof(int) + SHA256.HashSizeInBytes;

    public static byte[] Write(Evaluation evaluation)
    {
        using var body = new MemoryStream();
        using var writer = new BinaryWriter(body);
        writer.Write(Format);
        writer.Write(evaluation.Fingerprint.ToByteArray());
        WriteVector(evaluation.Design);
        writer.Write(evaluation.Cost);
        foreach (var cut in evaluation.Cuts)
        {
            writer.Write(cut.Block);
            writer.Write(cut.IsFeasibility);
            writer.Write(cut.Constant);
            WriteVector(cut.Slope);
        }
        var bytes = body.ToArray();
        return [.. BitConverter.GetBytes(bytes.Length), .. SHA256.HashData(bytes), .. bytes];

        void WriteVector(double[] vector)
        {
            writer.Write(vector.Length);
            Array.ForEach(vector, writer.Write);
        }
    }

    /// <summary>Up to the first record that is damaged, or of another format.</summary>
    public static IEnumerable<Evaluation> Read(byte[] bytes)
    {
        for (var start = 0; BodyLength(bytes.AsSpan(start)) is { } length; start += Header + length)
        {
            using var reader = new BinaryReader(new MemoryStream(bytes, start + Header, length));
            if (reader.ReadInt32() != Format)
                yield break;
            yield return ReadEvaluation(reader);
        }
    }

    private static int? BodyLength(ReadOnlySpan<byte> record)
    {
        var length = record.Length > Header ? BitConverter.ToInt32(record) : 0;
        if (length < sizeof(int) || length > record.Length - Header)
            return null;
        return record[sizeof(int)..Header].SequenceEqual(SHA256.HashData(record.Slice(Header, length))) ? length : null;
    }

    private static Evaluation ReadEvaluation(BinaryReader reader)
    {
        var (fingerprint, design, cost) = (new Guid(reader.ReadBytes(16)), ReadVector(), reader.ReadDouble());
        var cuts = new List<Cut>();
        while (reader.BaseStream.Position < reader.BaseStream.Length)
            cuts.Add(new(reader.ReadInt32(), reader.ReadBoolean(), reader.ReadDouble(), ReadVector()));
        return new(fingerprint, design, cost, [.. cuts]);

        double[] ReadVector() => [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => reader.ReadDouble())];
    }
}
