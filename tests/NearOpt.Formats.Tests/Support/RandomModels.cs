using CsCheck;

namespace NearOpt.Formats.Tests;

/// <summary>Small models with every kind of bound and row, and with names that are easy to misread.</summary>
internal static class RandomModels
{
    private const double Infinity = double.PositiveInfinity;
    private static readonly string[] Stems =
    [
        "x",
        "e",
        "E1",
        "inf",
        "Köln",
        "f[a,1:",
        "p(a-b)#",
        "_",
        "free",
        "st.",
        "RHS",
    ];

    // Eighths, so that a range's width is exact.
    private static readonly Gen<double> Bound = Gen.Int[-8000, 8000].Select(eighths => eighths / 8.0);

    // At most 12 characters, to fit a field of fixed MPS.
    private static readonly Gen<double> Coefficient = Gen.OneOf(
        Gen.OneOf(0.0, 1, -1),
        Gen.Select(Gen.Int[-9999, 9999], Gen.Int[-8, 6], (digits, power) =>
            double.Parse(
                FormattableString.Invariant($"{digits}e{power}"),
                System.Globalization.CultureInfo.InvariantCulture
            )
        )
    );

    private static readonly Gen<(double Lower, double Upper)> Interval = Gen.Select(
        Bound,
        Bound,
        Gen.Int[0, 6],
        (a, b, kind) =>
            kind switch
            {
                0 => (a, Infinity),
                1 => (-Infinity, a),
                2 => (a, a),
                3 => (0, Infinity),
                4 => (0, 1),
                5 => (-Infinity, Infinity),
                _ => (Math.Min(a, b), Math.Max(a, b)),
            }
    );

    public static Gen<LinearModel> Any { get; } =
        from n in Gen.Int[1, 8]
        from variables in Gen.Select(Gen.OneOf(Stems), Interval, Coefficient, Gen.Bool).Array[n]
        from rows in Gen.Select(Interval, Coefficient.Array[n]).Array[0, 6]
        from constant in Coefficient
        from sense in Gen.Enum<ObjectiveSense>()
        select Build(variables, rows) with
        {
            Constant = constant,
            Sense = sense,
        };

    private static LinearModel Build(
        (string, (double, double), double, bool)[] variables,
        ((double, double), double[])[] rows
    )
    {
        var draft = new ModelDraft();
        foreach (var (j, (stem, (lower, upper), cost, isInteger)) in variables.Index())
            draft.AddVariable(
                lower,
                upper,
                cost,
                isInteger,
                stem.StartsWith("f[", StringComparison.Ordinal) ? $"{stem}{j}]" : $"{stem}{j}"
            );
        foreach (var (i, ((lower, upper), coefficients)) in rows.Index())
        {
            draft.AddDense(coefficients);
            draft.EndRow(lower, upper, $"r{i}");
        }
        return draft.Build();
    }
}
