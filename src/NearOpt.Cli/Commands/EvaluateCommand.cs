using System.CommandLine;

namespace NearOpt.Cli;

internal sealed class EvaluateCommand : Command
{
    private const int MostTracked = 4;

    private readonly Argument<string> folder = new("folder") { Description = "The result folder of one run." };
    private readonly Argument<string[]> models = new("models")
    {
        Description = "MPS or LP files with the same design variables, such as other weather years.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string[]> shared = new("--shared")
    {
        Description = "The variables to hold. Default: the run's design. Repeatable.",
        HelpName = "PATTERN",
    };
    private readonly Option<string> moved = CommonArguments.MovedModel();
    private readonly PlanEvaluator evaluator;
    private readonly Terminal terminal;

    public EvaluateCommand(PlanEvaluator evaluator, Terminal terminal)
        : base("evaluate", "Runs the design of each plan in other models, and gives its cost and regret there.")
    {
        this.evaluator = evaluator;
        this.terminal = terminal;
        Add(folder);
        Add(models);
        Add(shared);
        Add(moved);
        SetAction(Execute);
    }

    private void Execute(ParseResult parsed)
    {
        var request = new EvaluationRequest(
            CommonArguments.FullPath(parsed.GetRequiredValue(folder)),
            [.. parsed.GetRequiredValue(models).Select(path => CommonArguments.NotEmpty(path))]
        )
        {
            Shared = parsed.GetValue(shared) ?? [],
            MovedModel = CommonArguments.NotEmpty(parsed.GetValue(moved)),
        };
        Show(evaluator.Evaluate(request, terminal.Cancellation));
    }

    private void Show(Evaluations results)
    {
        string[] tracked = [.. results.Tracked.Take(MostTracked)];
        terminal.Table(["id", "model", "objective", "regret", .. tracked], results.Rows.Select(Cells));
        foreach (var failed in results.Rows.Where(row => row.Objective is null).GroupBy(row => row.Model))
        {
            var plans = Shown.Count(failed.Count(), "design");
            var line = $"In {failed.Key}, {plans} cannot meet demand or break another of its constraints.";
            terminal.Out.WriteLine(Terminal.Printable(line));
        }
        terminal.Out.WriteLine($"The whole table is in {Shown.Place(results.Path)}");

        string[] Cells(EvaluationRow row) =>
            [
                $"{row.Id}",
                row.Model,
                row.Objective is { } objective ? Shown.Objective(objective) : "infeasible",
                Shown.Regret(row.Regret, results.IsAbsolute),
                .. tracked.Select(name => row.Tracked.TryGetValue(name, out var value) ? Shown.Number(value) : ""),
            ];
    }
}
