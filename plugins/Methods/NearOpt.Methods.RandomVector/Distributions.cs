using System.Globalization;
using MathNet.Numerics.Distributions;

namespace NearOpt.Methods.RandomVector;

/// <summary>Reads a distribution written as a call, such as <c>normal(0, 1)</c>.</summary>
internal static class Distributions
{
    private static readonly Dictionary<
        string,
        (string Parameters, Func<double[], IContinuousDistribution> Create)
    > Known = new(StringComparer.OrdinalIgnoreCase)
    {
        ["uniform"] = ("lower, upper", p => new ContinuousUniform(p[0], p[1])),
        ["normal"] = ("mean, deviation", p => new Normal(p[0], p[1])),
        ["lognormal"] = ("mu, sigma", p => new LogNormal(p[0], p[1])),
        ["laplace"] = ("location, scale", p => new Laplace(p[0], p[1])),
        ["cauchy"] = ("location, scale", p => new Cauchy(p[0], p[1])),
        ["exponential"] = ("rate", p => new Exponential(p[0])),
        ["gamma"] = ("shape, rate", p => new Gamma(p[0], p[1])),
        ["beta"] = ("a, b", p => new Beta(p[0], p[1])),
        ["triangular"] = ("lower, upper, mode", p => new Triangular(p[0], p[1], p[2])),
    };

    public static IContinuousDistribution Parse(string text)
    {
        var parts = text.Split(['(', ',', ')'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var name = parts.FirstOrDefault("");
        if (!Known.TryGetValue(name, out var kind))
            throw new InputException(
                $"There is no distribution '{name}'.{InputException.Suggest(name, Known.Keys)} Choose from {string.Join(", ", Known.Keys)}."
            );

        var usage =
            $"The distribution '{text}' is not valid. Write {name}({kind.Parameters}), with a decimal point in numbers.";
        double[] numbers =
        [
            .. parts
                .Skip(1)
                .Select(part =>
                    double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
                        ? value
                        : double.NaN
                ),
        ];
        if (numbers.Length != kind.Parameters.Split(',').Length || !numbers.All(double.IsFinite))
            throw new InputException(usage);
        try
        {
            return kind.Create(numbers);
        }
        catch (ArgumentException error)
        {
            throw new InputException(usage, error);
        }
    }
}
