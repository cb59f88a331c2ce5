using System.CommandLine;

namespace NearOpt.Cli;

internal sealed class BlendCommand : Command
{
    private const int MostAxes = 30;

    private readonly Argument<string> folder = new("folder") { Description = "The result folder of one run." };
    private readonly Option<string[]> where = new("--where")
    {
        Description = "On an axis, a tracked quantity or the objective: 'imports<=5000', 'objective<=6%'. Repeatable.",
        HelpName = "CONDITION",
    };
    private readonly Option<string> minimize = new("--minimize")
    {
        Description = "The axis to make least. Default: the best objective.",
        HelpName = "AXIS",
    };
    private readonly Option<string> maximize = new("--maximize")
    {
        Description = "The axis to make most.",
        HelpName = "AXIS",
    };
    private readonly Option<bool> exact = new("--exact")
    {
        Description = "Solves the whole model, from the run's cuts, in place of mixing its solutions.",
    };

    private readonly Option<string> output = new("--out")
    {
        Description = "Where to write the whole solution.",
        HelpName = "FILE.sol",
    };
    private readonly Option<string> model = CommonArguments.MovedModel();
    private readonly BlendService blends;
    private readonly Terminal terminal;

    public BlendCommand(BlendService blends, Terminal terminal)
        : base(
            "blend",
            "Gives a verified plan that meets conditions: a mix of a run's solutions, or with --exact the best of all."
        )
    {
        this.blends = blends;
        this.terminal = terminal;
        Add(folder);
        Array.ForEach<Option>([where, minimize, maximize, exact, output, model], Add);
        SetAction(Execute);
    }

    private int Execute(ParseResult parsed)
    {
        var question = new BlendQuestion(CommonArguments.FullPath(parsed.GetRequiredValue(folder)))
        {
            Where = parsed.GetValue(where) ?? [],
            Minimize = parsed.GetValue(minimize),
            Maximize = parsed.GetValue(maximize),
            IsExact = parsed.GetValue(exact),
            Out = CommonArguments.NotEmpty(parsed.GetValue(output)),
            Model = CommonArguments.NotEmpty(parsed.GetValue(model)),
        };
        if (blends.Answer(question, terminal.Cancellation) is not { } answer)
            return ExitCode.NoOptimum;

        ShowTable(answer);
        var unmixed = answer.IsDiscrete
            ? " A model with integers or either-or choices cannot be mixed, so it is the best of those found."
            : "";
        terminal.Out.WriteLine($"This verified plan is {answer.Origin}.{unmixed}");
        terminal.Out.WriteLine(
            question.Out is { } file
                ? $"The whole solution is in {Shown.Place(Path.GetFullPath(file))}"
                : "--out FILE.sol writes the whole solution."
        );
        return ExitCode.Done;
    }

    private void ShowTable(BlendAnswer answer)
    {
        var axes = answer.Axes;
        var optimum = answer.Optimum;
        var plan = answer.Plan;
        var shown = Enumerable
            .Range(0, axes.Length)
            .OrderByDescending(answer.Named.Contains)
            .ThenByDescending(i => Math.Abs(plan.Point[i] - optimum.Point[i]))
            .Take(MostAxes)
            .Order();
        string[] objectives = ["objective", Shown.Objective(optimum.Objective), Shown.Objective(plan.Objective)];
        terminal.Table(["axis", "optimum", "blend"], shown.Select(Cells).Prepend(objectives));
        if (axes.Length > MostAxes)
        {
            terminal.Out.WriteLine(
                $"Shown: {MostAxes} of {axes.Length} axes, those named and those that differ most from the optimum."
            );
        }

        string[] Cells(int i) => [axes[i], Shown.Number(optimum.Point[i]), Shown.Number(plan.Point[i])];
    }
}
