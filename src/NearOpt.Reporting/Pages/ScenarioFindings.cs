namespace NearOpt.Reporting;

/// <summary>The regrets of a run on scenarios: those of its plans, and those of each scenario's own design.</summary>
internal sealed class ScenarioFindings(RunData run, IReadOnlyList<ScenarioEntry> scenarios)
{
    // scenarios.csv holds the rest.
    private const int MostPlans = 200;

    // Searches end this near to a budget, as a share of it, so scenarios that differ by less bind together.
    private const double SameRegret = 1e-3;

    /// <summary>Nothing for a run on one model.</summary>
    public static Markup Of(RunData run) =>
        run.Manifest.Scenarios is { } scenarios ? new ScenarioFindings(run, scenarios).ToMarkup() : Markup.Empty;

    private Markup ToMarkup()
    {
        var plans = run.ScenarioCosts.Take(MostPlans).Select(row => Row($"{row.Id}", row.Costs.Cast<double?>()));
        var designs = scenarios.Select(scenario => Row(scenario.Name, scenario.OwnDesignCosts));
        var beyond = scenarios.Count(design =>
            scenarios
                .Zip(design.OwnDesignCosts)
                .Any(cell => cell.First.RegretOf(cell.Second, run.Manifest.HasAbsoluteGap) > run.Budget)
        );
        var rest = run.ScenarioCosts.Count > MostPlans ? $" These are the first {MostPlans} plans." : "";
        return Markup.Of(
            $"""
            <section id="regrets"><h2>Regret in each scenario</h2>
            <p>A regret is a plan's cost in a scenario beyond the best that this scenario alone allows. The worst one
            is in bold, and its scenario binds: it uses most of the budget. Plan 0 is the optimum.{rest}</p>
            {Table("Plan", "Binds", plans)}</section>
            <section id="own-designs"><h2>Planning for one scenario only</h2>
            <p>Each row is the optimal design of one scenario, with its regret in each. The budget allows
            {run.ShowRegret(run.Budget)}, which {beyond} of these {scenarios.Count} designs would exceed.</p>
            {Table("Designed for", "Worst in", designs)}</section>
            """
        );
    }

    private Markup Table(string first, string last, IEnumerable<Markup> rows)
    {
        var names = Markup.Join(scenarios.Select(scenario => Markup.Of($"<th scope=\"col\">{scenario.Name}</th>")));
        return Markup.Of(
            $"""
            <div class="scroll" tabindex="0"><table>
            <thead><tr>{Heading(first)}{names}{Heading(last)}</tr></thead>
            <tbody>{Markup.Join(rows)}</tbody></table></div>
            """
        );

        static Markup Heading(string text) => Markup.Of($"<th scope=\"col\" class=\"text\">{text}</th>");
    }

    private Markup Row(string label, IEnumerable<double?> costs)
    {
        var regrets = scenarios.Zip(costs, (own, cost) => own.RegretOf(cost, run.Manifest.HasAbsoluteGap)).ToList();
        var threshold = regrets.Max() - SameRegret * run.Budget;
        var cells = Markup.Join(regrets.Select(Cell));
        var worst = string.Join(", ", scenarios.Where((_, s) => regrets[s] >= threshold).Select(own => own.Name));
        return Markup.Of($"<tr><td class=\"text\">{label}</td>{cells}<td class=\"text\">{worst}</td></tr>\n");

        Markup Cell(double regret)
        {
            var text = double.IsInfinity(regret) ? "infeasible" : run.ShowRegret(regret);
            return regret >= threshold ? Markup.Of($"<td><b>{text}</b></td>") : Markup.Of($"<td>{text}</td>");
        }
    }
}
