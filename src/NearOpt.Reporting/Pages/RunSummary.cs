using static NearOpt.Reporting.Figures;

namespace NearOpt.Reporting;

/// <summary>The top of a run's report: what the run is, its main figures, its findings and its warnings.</summary>
/// <param name="run">The run.</param>
/// <param name="measures">Its measures.</param>
/// <param name="extras">Its curves give the price of dropping an axis.</param>
/// <param name="order">Its axes, in the order in which to name them.</param>
internal sealed class RunSummary(RunData run, RunMeasures measures, RunExtras extras, int[] order)
{
    private bool IsMinimised => run.Manifest.Sense == "min";

    private string CostName => run.CostName.ToLowerInvariant();

    private string Margin
    {
        get
        {
            var room = Math.Abs(run.Budget - run.Optimum);
            return run.Settings.IsGapAbsolute || run.Optimum == 0 ? Show(room) : Percent(room / Math.Abs(run.Optimum));
        }
    }

    private string Promise =>
        run.IsRegret
            ? $"{run.ShowRegret(run.Budget)} worse than the best plan of each scenario"
            : $"{Margin} worse than the best plan";

    public Markup ToMarkup()
    {
        var findings = new RunFindings(run, extras.Curves, order);
        return Markup.Of(
            $"""
            {Markup.Section("proven", $"If a plan may be {Promise}", findings.Proven())}
            <p class="lead">A plan is a solution of the model, and an axis is a quantity by which plans are compared.
            Every alternative here was checked against the model, and is at most {Promise}.</p>
            <div class="cards">{OptimumCard()}{BudgetCard()}{AlternativesCard()}{KindCard() ?? MissedCard()}</div>
            {Markup.Section("seen", "Seen in the plans that were found", findings.Seen())}
            {ScenarioFindings.Of(run)}
            {Markup.Section("links", "How the axes move together", new SampleFindings(run, order).Lines())}
            {Markup.Section("warnings", "Warnings", Warnings().Select(Markup.Text))}
            """
        );
    }

    private static Markup Card(string label, string figure, string remark) =>
        Markup.Of($"<div class=\"card\"><span>{label}</span><strong>{figure}</strong><small>{remark}</small></div>\n");

    // Neither kind is meant to span the region, so as a headline the missed width would call its purpose a failure.
    private Markup? KindCard()
    {
        if (run.Settings.IsLean)
            return Card("Kind of plan", "lean", "all that each builds pays for itself");
        return run.Manifest.EvenSample ? Card("Kind of plan", "even sample", "from the inside of the region") : null;
    }

    private Markup OptimumCard() =>
        run.IsRegret
            ? Card("Least worst regret", run.ShowRegret(run.Optimum), "that of plan 0")
            : Card(
                "Optimum",
                Show(run.Optimum, ObjectiveDigits),
                $"the {(IsMinimised ? "lowest" : "highest")} {CostName}"
            );

    private Markup BudgetCard() =>
        run.IsRegret
            ? Card("Budget", run.ShowRegret(run.Budget), "of regret in each scenario")
            : Card(
                "Budget",
                Show(run.Budget, ObjectiveDigits),
                $"{Margin} {(IsMinimised ? "above" : "below")} the optimum"
            );

    private Markup AlternativesCard()
    {
        var found = run.Rows.Count - 1;
        var searches = Count(run.Searches.Count(), "search", "searches");
        return Card(
            "Alternatives",
            Show(found),
            found > 0 ? $"by {run.Settings.Method}, in {searches}" : "none so far"
        );
    }

    private Markup MissedCard()
    {
        if (measures.Bound is not { } missed)
            return Card("May be missing", "unknown", "the searches give no bound yet");
        var remark = "of the variety the budget allows";
        if (measures.MissedWidthAtMost is null)
            remark += "; open axes aside";
        if (measures.MissedWidth is { } measured)
            remark += $"; an audit measured {Percent(measured, digits: 2)}";
        return Card("May be missing", missed > 0 ? $"at most {PercentUp(missed)}" : "0%", remark);
    }

    private IEnumerable<string> Warnings()
    {
        if (run.Manifest.Status == RunStatus.Partial)
            yield return "The run is not finished. The same command continues it.";
        if (run.Manifest.Status == RunStatus.Failed)
            yield return $"The run failed: {run.Manifest.Error}";
        foreach (var warning in run.Manifest.Warnings)
            yield return warning;
    }
}
