using System.Globalization;
using MathNet.Numerics.Distributions;

namespace NearOpt.Methods.RandomVector;

/// <summary>Reads a distribution written as a call, such as <c>normal(0, 1)</c>.</summary>
internal static class Distributions
{
    private static readonly Dictionary<string, Family> Families = new(StringComparer.OrdinalIgnoreCase)
    {
        ["uniform"] = new(["lower", "upper"], p => new ContinuousUniform(p[0], p[1])),
        ["normal"] = new(["mean", "deviation"], p => new Normal(p[0], p[1])),
        ["lognormal"] = new(["mu", "sigma"], p => new LogNormal(p[0], p[1])),
        ["laplace"] = new(["location", "scale"], p => new Laplace(p[0], p[1])),
        ["cauchy"] = new(["location", "scale"], p => new Cauchy(p[0], p[1])),
        ["exponential"] = new(["rate"], p => new Exponential(p[0])),
        ["gamma"] = new(["shape", "rate"], p => new Gamma(p[0], p[1])),
        ["beta"] = new(["a", "b"], p => new Beta(p[0], p[1])),
        ["triangular"] = new(["lower", "upper", "mode"], p => new Triangular(p[0], p[1], p[2])),
    };

    public static IContinuousDistribution Parse(string text)
    {
        var parts = text.Split(['(', ',', ')'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var name = parts.FirstOrDefault("");
        if (!Families.TryGetValue(name, out var family))
        {
            throw new InputException(
                $"There is no distribution '{name}'.{InputException.Suggest(name, Families.Keys)} "
                    + $"Choose from {string.Join(", ", Families.Keys)}."
            );
        }

        var usage =
            $"The distribution '{text}' is not valid. "
            + $"Write {name}({string.Join(", ", family.Parameters)}), with a decimal point in numbers.";
        double[] numbers = [.. parts.Skip(1).Select(NumberOrNaN)];
        if (numbers.Length != family.Parameters.Length || !numbers.All(double.IsFinite))
            throw new InputException(usage);
        try
        {
            return family.Create(numbers);
        }
        catch (ArgumentException error)
        {
            throw new InputException(usage, error);
        }
    }

    private static double NumberOrNaN(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) ? value : double.NaN;

    private sealed record Family(string[] Parameters, Func<double[], IContinuousDistribution> Create);
}
