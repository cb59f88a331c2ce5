namespace NearOpt.Core.Tests;

/// <summary>Seeded models in which a few capacities stand over a dispatch.</summary>
internal static class RandomModels
{
    /// <summary>
    /// Capacities <c>cap0</c>, <c>cap1</c> and so on, some without a bound or a cost; availability, must-run, ramping
    /// and storage rows; a row over capacities alone; and in half of the models no shedding, so that many designs are
    /// infeasible.
    /// </summary>
    public static LinearModel Expansion(int seed, int hours, bool whole = false, int? capacities = null)
    {
        var (random, model) = (new Random(seed), new ModelBuilder());
        var caps = Enumerable
            .Range(0, capacities ?? 4 + random.Next(3))
            .Select(k =>
                model.AddVariable(
                    $"cap{k}",
                    upper: k < 2 || random.Next(2) == 0 ? double.PositiveInfinity : 40 + 100 * random.NextDouble(),
                    isInteger: whole
                )
            )
            .ToList();
        var costs = caps.Select((cap, k) => (k == 1 && seed % 3 == 0 ? 0 : hours * (1 + 3 * random.NextDouble())) * cap)
            .ToList();
        var running = caps.Select((_, k) => k == 1 ? 12 : random.Next(3) * 4 * random.NextDouble()).ToList();
        var levels = Enumerable.Range(0, hours).Select(t => model.AddVariable($"level{t}")).ToList();
        Variable? before = null;
        for (var t = 0; t < hours; t++)
        {
            var output = caps.SkipLast(1).Select((_, k) => model.AddVariable($"gen{k}_{t}")).ToList();
            foreach (var (k, gen) in output.Index())
            {
                model.Add(gen <= (k < 2 ? 0.9 : Math.Round(Math.Max(0, 1.2 * random.NextDouble() - 0.2), 2)) * caps[k]);
                costs.Add(running[k] * gen);
            }
            var storing = model.AddVariable($"storing{t}", double.NegativeInfinity);
            model
                .Add(storing <= caps[^1])
                .Add(storing >= -caps[^1])
                .Add(levels[t] <= 3 * caps[^1])
                .Add(levels[t].EqualTo(0.98 * levels[(t + hours - 1) % hours] + storing));
            if (seed % 4 == 1)
                model.Add(output[0] >= 0.2 * caps[0]).Add(output[0] - (before ?? output[0]) <= 0.3 * caps[0]);
            before = output[0];
            var shed = model.AddVariable($"shed{t}", upper: seed % 2 == 0 ? double.PositiveInfinity : 0);
            costs.Add(200 * shed);
            model.Add((LinearExpression.Sum(output) - storing + shed).EqualTo(50 + 50 * random.NextDouble()));
        }
        model.Add(caps[2] + caps[^1] <= 90);
        return (
            seed % 5 == 0
                ? model.Maximize(-LinearExpression.Sum(costs) - 100)
                : model.Minimize(LinearExpression.Sum(costs))
        ).Build();
    }

    /// <summary>
    /// The capacities of one <see cref="Expansion"/> over the dispatches of several, each with its own store. With a
    /// cap, one row limits what the first plant gives in all of them together.
    /// </summary>
    public static LinearModel Weeks(int seed, int weeks, int hours, bool capped)
    {
        const int Capacities = 5;
        var draft = new ModelDraft();
        var burners = new List<int>();
        foreach (var week in Enumerable.Range(0, weeks))
        {
            var model = Expansion(5 * (seed + week) + 1 + seed % 2, hours, capacities: Capacities);
            int[] positions =
            [
                .. Enumerable.Range(0, model.VariableCount).Select(j => j < Capacities && week > 0 ? j : Add(j)),
            ];
            burners.AddRange(positions.Where((_, j) => Names.Matches("gen0_*", model.VariableNames[j])));
            for (var row = 0; row < model.RowCount; row++)
            {
                draft.AddTerms(model.Rows, row, positions);
                draft.EndRow(model.RowLower[row], model.RowUpper[row]);
            }

            int Add(int j) =>
                draft.AddVariable(
                    model.Lower[j],
                    model.Upper[j],
                    model.Costs[j],
                    name: $"{model.VariableNames[j]}{(j < Capacities ? "" : $"_w{week}")}"
                );
        }

        if (capped)
        {
            burners.ForEach(j => draft.AddTerm(j, 1));
            draft.EndRow(double.NegativeInfinity, 15.0 * burners.Count);
        }
        return draft.Build();
    }

    /// <summary>
    /// Sparse rows of any kind around a feasible point, with costs of either sign on bounded variables.
    /// </summary>
    public static LinearModel Unstructured(int seed)
    {
        var (random, model) = (new Random(seed), new ModelBuilder());
        var x = Enumerable
            .Range(0, 25)
            .Select(j => model.AddVariable(j < 4 ? $"cap{j}" : $"x{j}", -10 * random.Next(2), 10 + random.Next(20)))
            .ToList();
        var point = x.Select(_ => 10 * random.NextDouble()).ToList();
        for (var i = 0; i < 22; i++)
        {
            var terms = Enumerable
                .Range(0, 1 + random.Next(5))
                .Select(_ => (Index: random.Next(x.Count), Factor: Math.Round(4 * random.NextDouble() - 2, 1)))
                .ToList();
            var (sum, value) = (
                LinearExpression.Sum(terms.Select(term => term.Factor * x[term.Index])),
                terms.Sum(term => term.Factor * point[term.Index])
            );
            model.Add(
                random.Next(5) switch
                {
                    0 => sum.EqualTo(value),
                    1 => sum.Between(value - 5, value + 5),
                    2 => sum >= value - 3,
                    _ => sum <= value + 3,
                }
            );
        }
        return model.Minimize(LinearExpression.Sum(x.Select(variable => random.Next(-3, 6) * variable)) + 400).Build();
    }
}
