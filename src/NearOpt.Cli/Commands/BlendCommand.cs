using System.CommandLine;
using Microsoft.Extensions.Logging;
using NearOpt.Reporting;

namespace NearOpt.Cli;

internal sealed class BlendCommand
{
    private const int MostAxes = 30;

    private readonly Argument<string> folder = new("folder") { Description = "The result folder of one run." };
    private readonly Option<string[]> where = new("--where")
    {
        Description = "A condition on an axis or on the objective, such as 'wind<=5000'. Repeatable.",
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
    private readonly Option<string> output = new("--out")
    {
        Description = "Where to write the whole solution.",
        HelpName = "FILE.sol",
    };
    private readonly Option<string> model = VerifyCommand.MovedModel();

    public static Command Create(Terminal terminal)
    {
        var blend = new BlendCommand();
        var command = new Command(
            "blend",
            "Mixes a run's solutions into a verified plan that meets conditions, without solving the model again."
        )
        {
            blend.folder,
            blend.where,
            blend.minimize,
            blend.maximize,
            blend.output,
            blend.model,
        };
        command.SetAction(parsed => blend.Run(terminal, parsed));
        return command;
    }

    private int Run(Terminal terminal, ParseResult parsed)
    {
        var path = ConfigArguments.FullPath(parsed.GetRequiredValue(folder));
        var result = SweepManifest.IsIn(path)
            ? throw new InputException($"{path} holds a sweep. Name the folder of one of its runs.")
            : new ResultFolder(path);
        ImmutableArray<string> axes = [.. result.Manifest.Axes.Select(axis => axis.Name)];
        Condition[] conditions = [.. (parsed.GetValue(where) ?? []).Select(text => Condition.Parse(text, axes))];
        var (aim, target) = (AimOf(parsed, axes), TargetOf(parsed, result));
        var blender = new Blender(result, parsed.GetValue(model), terminal.Cancellation);
        using var plugins = new PluginScope(PluginCatalog.Discover([]), axes, terminal);
        var solver = new GuardedSolver(plugins.Create(PluginKind.Solver, PluginDefaults.Solver));
        if (blender.Find(conditions, aim, solver, terminal.Cancellation) is not { } blend)
        {
            terminal.LogError(
                "{Nothing} of the {Count} stored solutions meets the conditions. The region may still hold such a plan: to search for one, run again with the conditions as \"limits\".",
                blender.Model.HasIntegers ? "None" : "No mix",
                blender.Rows.Count
            );
            return ExitCode.NoOptimum;
        }
        var origin = blend.Parts is [var (only, _)]
            ? $"solution {only}"
            : "a mix of solutions "
                + string.Join(", ", blend.Parts.Select(part => $"{part.Id} ({Figures.Percent(part.Share)})"));
        if (target is not null)
            ResultFiles.Write(target, writer =>
                SolutionFile.Write(
                    writer,
                    blender.Model,
                    blend.Values.AsSpan(),
                    $"objective {Csv.Number(blend.Objective)}\n{origin}"
                )
            );
        Show(
            terminal,
            axes,
            blender.Rows[0],
            blend,
            conditions.Select(condition => condition.Quantity.Axis).Append(aim?.Quantity.Axis).OfType<int>().ToHashSet()
        );
        terminal.Out.WriteLine(
            $"This verified plan is {origin}.{(blender.Model.HasIntegers ? " A model with integers cannot be mixed, so it is the best of those found." : "")}"
        );
        terminal.Out.WriteLine(
            target is null
                ? "--out FILE.sol writes the whole solution."
                : $"The whole solution is in {ResultView.Relative(target)}"
        );
        return ExitCode.Done;
    }

    private Aim? AimOf(ParseResult parsed, ImmutableArray<string> axes) =>
        (parsed.GetValue(minimize), parsed.GetValue(maximize)) switch
        {
            ({ }, { }) => throw new InputException(
                "Give --minimize or --maximize, not both. Bound the other axis with --where."
            ),
            ({ } least, _) => new(Quantity.Named(least, axes, minimize.Name), IsMax: false),
            (_, { } most) => new(Quantity.Named(most, axes, maximize.Name), IsMax: true),
            _ => null,
        };

    private string? TargetOf(ParseResult parsed, ResultFolder result)
    {
        if (parsed.GetValue(output) is not { } given)
            return null;
        var target = ConfigArguments.FullPath(given);
        string?[] models =
        [
            result.Manifest.Model.Path,
            result.Manifest.Model.RelativePath is { } near ? Path.GetFullPath(near, result.Path) : null,
            parsed.GetValue(model),
        ];
        if (
            ResultFiles
                .Present(result.Path)
                .Concat(models.OfType<string>().Select(ConfigArguments.FullPath))
                .Contains(target)
        )
            throw new InputException(
                $"--out {given} would replace the model or one of the run's own files. Choose another name."
            );
        return Directory.Exists(target) || !Directory.Exists(Path.GetDirectoryName(target))
            ? throw new InputException($"--out {given} must name a file in a folder that exists, such as plan.sol.")
            : target;
    }

    private static void Show(
        Terminal terminal,
        ImmutableArray<string> axes,
        AlternativeRow optimum,
        Blend blend,
        HashSet<int> named
    )
    {
        var shown = Enumerable
            .Range(0, axes.Length)
            .OrderByDescending(named.Contains)
            .ThenByDescending(i => Math.Abs(blend.Point[i] - optimum.Point[i]))
            .Take(MostAxes)
            .Order();
        terminal.Table(
            ["axis", "optimum", "blend"],
            shown
                .Select(i => new[] { axes[i], ResultView.Short(optimum.Point[i]), ResultView.Short(blend.Point[i]) })
                .Prepend([Quantity.ObjectiveName, $"{optimum.Objective:G10}", $"{blend.Objective:G10}"])
        );
        if (axes.Length > MostAxes)
            terminal.Out.WriteLine(
                $"Shown: {MostAxes} of {axes.Length} axes, those named and those that differ most from the optimum."
            );
    }
}
