using System.Runtime.InteropServices;

namespace NearOpt.Solvers.Highs;

/// <summary>
/// Copies a basis out of HiGHS and into it. <see cref="BasisStatus"/> has HiGHS's own numbering, but for its fifth
/// value, "not basic, side unknown".
/// </summary>
internal sealed class BasisTransfer(HighsHandle highs, int columns)
{
    private int[] buffer = [];

    public Basis Get(int rows)
    {
        var codes = Codes(rows);
        _ = Native.GetBasis(highs, codes[..columns], codes[columns..]);
        return new(Statuses(codes[..columns]), Statuses(codes[columns..]));
    }

    public void Set(Basis basis, int rows)
    {
        var codes = Codes(rows);
        for (var j = 0; j < columns; j++)
            codes[j] = (int)basis.Variables[j];
        for (var i = 0; i < rows; i++)
            codes[columns + i] = (int)basis.Rows[i];
        Native.Check(Native.SetBasis(highs, codes[..columns], codes[columns..]), "the basis");
    }

    private static ImmutableArray<BasisStatus> Statuses(ReadOnlySpan<int> codes)
    {
        var statuses = new BasisStatus[codes.Length];
        for (var k = 0; k < codes.Length; k++)
            statuses[k] = codes[k] > (int)BasisStatus.Free ? BasisStatus.AtLower : (BasisStatus)codes[k];
        return ImmutableCollectionsMarshal.AsImmutableArray(statuses);
    }

    private Span<int> Codes(int rows)
    {
        if (buffer.Length < columns + rows)
            buffer = new int[columns + rows];
        return buffer.AsSpan(0, columns + rows);
    }
}
