namespace NearOpt.Infrastructure;

/// <summary>Carries a basis over to a model that has grown.</summary>
public static class Bases
{
    /// <summary>The added variables are outside the basis, and the added rows do not bind.</summary>
    public static Basis ExtendedTo(this Basis basis, int variables, int rows) =>
        new(
            [.. basis.Variables, .. Enumerable.Repeat(BasisStatus.Free, variables - basis.Variables.Length)],
            [.. basis.Rows, .. Enumerable.Repeat(BasisStatus.Basic, rows - basis.Rows.Length)]
        );
}
