namespace NearOpt.Benchmarks;

/// <summary>
/// A synthetic capacity-expansion LP: regions on a ring, each with wind, solar, two thermal plants and storage, hour by
/// hour.
/// </summary>
internal static class PowerSystem
{
    /// <summary>
    /// The capacities are named <c>cap_*</c>. Without shedding, many designs have no feasible dispatch. With quadratic
    /// fuel costs, a thermal plant's marginal cost has risen by half when it meets its region's peak alone.
    /// </summary>
    public static LinearModel Build(int regions, int hours, bool shedding, bool quadratic = false)
    {
        var (random, model, perHour) = (new Random(2024), new ModelBuilder(), 8760.0 / hours);
        List<LinearExpression> costs = [],
            emissions = [];
        List<QuadraticExpression> fuelCurves = [];
        var supply = new List<LinearExpression>[regions, hours];
        var (demand, storm) = (new double[regions, hours], Weather(random, hours, period: 70));
        for (var r = 0; r < regions; r++)
        {
            var (peak, breeze, haze) = (
                1500 + 2500 * random.NextDouble(),
                Weather(random, hours, period: 20),
                Weather(random, hours, period: 30)
            );
            var (wind, solar, turbine, baseload, storage) = (
                Capacity("wind", 120e3),
                Capacity("solar", 45e3),
                Capacity("turbine", 60e3),
                Capacity("baseload", 600e3),
                Capacity("storage", 65e3)
            );
            var stored = Enumerable.Range(0, hours).Select(t => model.AddVariable($"stored_{r}_{t}")).ToList();
            for (var t = 0; t < hours; t++)
            {
                var sun = Math.Max(0, -Math.Cos(2 * Math.PI * t / 24));
                var (taken, given, burnt) = (
                    Run("taken", storage, 1, 0),
                    Run("given", storage, 1, 0.5),
                    Burn("turbine", turbine, 0.95, 85)
                );
                demand[r, t] = Math.Round(peak * (0.65 + 0.25 * sun + 0.1 * random.NextDouble()));
                supply[r, t] =
                [
                    Run("wind", wind, 0.9 * Math.Pow((storm[t] + breeze[t]) / 2, 1.5), 2),
                    Run("solar", solar, sun * (0.4 + 0.5 * haze[t]), 0.2),
                    Burn("baseload", baseload, 0.9, 15),
                    burnt,
                    given - taken,
                ];
                model
                    .Add(stored[t] <= 6 * storage)
                    .Add(stored[t].EqualTo(stored[(t + hours - 1) % hours] + 0.9 * taken - given));
                emissions.Add(burnt);
                if (shedding)
                    supply[r, t].Add(Priced($"shed_{r}_{t}", 4000 * perHour));

                Variable Burn(string name, Variable capacity, double available, double price)
                {
                    var output = Run(name, capacity, available, price);
                    if (quadratic)
                        fuelCurves.Add(price * perHour / (4 * peak) * output * output);
                    return output;
                }

                Variable Run(string name, Variable capacity, double available, double price)
                {
                    var output = Priced($"{name}_{r}_{t}", price * perHour);
                    model.Add(output <= Math.Round(available, 3) * capacity);
                    return output;
                }
            }

            Variable Capacity(string name, double price) =>
                Priced($"cap_{name}_{r}", price * (0.9 + 0.2 * random.NextDouble()));
        }
        for (var r = 0; r < (regions > 2 ? regions : regions - 1); r++)
        {
            var line = Priced($"cap_line_{r}", 25e3);
            for (var t = 0; t < hours; t++)
            {
                var flow = model.AddVariable($"flow_{r}_{t}", double.NegativeInfinity);
                model.Add(flow <= line).Add(flow >= -line);
                supply[r, t].Add(-flow);
                supply[(r + 1) % regions, t].Add(flow);
            }
        }
        foreach (
            var (r, t) in Enumerable.Range(0, regions).SelectMany(_ => Enumerable.Range(0, hours), (r, t) => (r, t))
        )
            model.Add(LinearExpression.Sum(supply[r, t]).EqualTo(demand[r, t]));
        return model
            .Add(LinearExpression.Sum(emissions) <= 0.1 * demand.Cast<double>().Sum())
            .Minimize(LinearExpression.Sum(costs) + QuadraticExpression.Sum(fuelCurves))
            .Build();

        Variable Priced(string name, double price)
        {
            var variable = model.AddVariable(name);
            costs.Add(price * variable);
            return variable;
        }
    }

    // Values from 0 to 1 that drift between random levels, about one per period.
    private static double[] Weather(Random random, int hours, int period)
    {
        double[] levels = [.. Enumerable.Range(0, hours / period + 2).Select(_ => random.NextDouble())];
        return
        [
            .. Enumerable
                .Range(0, hours)
                .Select(t =>
                    Math.Clamp(
                        double.Lerp(levels[t / period], levels[t / period + 1], t % period / (double)period)
                            + 0.2 * (random.NextDouble() - 0.5),
                        0,
                        1
                    )
                ),
        ];
    }
}
