namespace NearOpt.Testing;

/// <summary>
/// Small models whose answers can be worked out on paper. Each optimum is the least value of the costs, without the
/// constant.
/// </summary>
internal static class KnownModels
{
    private const double Infinity = double.PositiveInfinity;

    public static IEnumerable<(string Name, LinearModel Model, double Optimum)> Linear =>
        [
            ("two rows", Build((m, x, y) => m.Add(x + 2 * y <= 14).Add(3 * x - y <= 0).Minimize(-3 * x - 4 * y)), -30),
            (
                "an equation and a range",
                Build((m, x, y) => m.Add((x + y).EqualTo(10)).Add((x - y).Between(-4, 2)).Minimize(2 * x + y)),
                13
            ),
            (
                "free variables",
                Build((m, x, y) => m.Add(x + y >= -6).Add(x - y >= -2).Minimize(3 * x + y), -Infinity),
                -14
            ),
            ("no rows", Build((m, x, y) => m.Minimize(x - 2 * y), -1, 4), -9),
            ("no costs", Build((m, x, y) => m.Add(x + y >= 3)), 0),
            (
                "an empty row and a free one",
                Build(
                    (m, x, y) =>
                        m.Add(0 * x <= 1).Add((x - y).Between(-Infinity, Infinity)).Add(x + y >= 2).Minimize(x + 3 * y)
                ),
                2
            ),
            (
                "a sense and a constant, which a session ignores",
                Build((m, x, y) => m.Add(x + y >= 2).Maximize(x + 3 * y + 100), 0, 5),
                2
            ),
            (
                "large and small numbers",
                Build((m, x, y) => m.Add(1e-3 * x + 1e3 * y >= 2e3).Minimize(1e-2 * x + 1e5 * y), 0, 1e6),
                110_000
            ),
        ];

    /// <summary>None has the optimum of its relaxation.</summary>
    public static IEnumerable<(string Name, LinearModel Model, double Optimum)> Integer =>
        [
            (
                "whole numbers",
                Build(
                    (m, x, y) => m.Add(6 * x + 4 * y <= 24).Add(x + 2 * y <= 6).Minimize(-5 * x - 4 * y),
                    isInteger: true
                ),
                -20
            ),
            (
                "negative whole numbers",
                Build((m, x, y) => m.Add(2 * x + 2 * y >= -7).Minimize(x + y), -5, 5, isInteger: true),
                -3
            ),
            ("a fixed charge", FixedCharge(), 26),
        ];

    public static IEnumerable<(string Name, LinearModel Model)> Infeasible =>
        [
            ("two rows", Build((m, x, y) => m.Add(x + y <= 1).Add(x + 2 * y >= 4).Minimize(x + y))),
            ("a row and the bounds", Build((m, x, y) => m.Add(x + y >= 5).Minimize(x), 0, 2)),
            ("an upper row and the bounds", Build((m, x, y) => m.Add(x + y <= 1).Minimize(x), 1, 2)),
            (
                "equations over free variables",
                Build((m, x, y) => m.Add((x + y).EqualTo(1)).Add((2 * x + 2 * y).EqualTo(5)), -Infinity)
            ),
            ("an empty row", Build((m, x, y) => m.Add(0 * x >= 1).Add(x + y >= 1).Minimize(x + y))),
            ("no coefficient at all", Build((m, x, y) => m.Add(0 * x <= -1).Minimize(x + y))),
        ];

    public static IEnumerable<(string Name, LinearModel Model)> Unbounded =>
        [
            ("along a row", Build((m, x, y) => m.Add(x - y <= 1).Minimize(-x - y))),
            ("downwards", Build((m, x, y) => m.Add((x - 2 * y).EqualTo(1)).Minimize(x + y), -Infinity, 5)),
            ("a variable in no row", Build((m, x, y) => m.Add(x >= 1).Minimize(x - y))),
            ("no rows", Build((m, x, y) => m.Minimize(x - y))),
        ];

    /// <summary>Its relaxation is feasible.</summary>
    public static LinearModel IntegerInfeasible =>
        Build((m, x, y) => m.Add((2 * x + 2 * y).EqualTo(3)).Minimize(x), 0, 5, isInteger: true);

    private static LinearModel FixedCharge()
    {
        var builder = new ModelBuilder();
        var open = builder.AddVariable("open", 0, 1, isInteger: true);
        var made = builder.AddVariable("made");
        var bought = builder.AddVariable("bought");
        return builder.Add(made <= 100 * open).Add(made + bought >= 6).Minimize(20 * open + made + 5 * bought).Build();
    }

    private static LinearModel Build(
        Action<ModelBuilder, Variable, Variable> write,
        double lower = 0,
        double upper = Infinity,
        bool isInteger = false
    )
    {
        var builder = new ModelBuilder();
        write(
            builder,
            builder.AddVariable("x", lower, upper, isInteger),
            builder.AddVariable("y", lower, upper, isInteger)
        );
        return builder.Build();
    }
}
