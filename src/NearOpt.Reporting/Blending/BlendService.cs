using Microsoft.Extensions.Logging;
using NearOpt.Reporting;

namespace NearOpt.Infrastructure;

/// <summary>Checks a question, finds its blend with the default solver, and writes the solution.</summary>
public sealed class BlendService(IPluginSource plugins, ILogger logger)
{
    /// <summary>Null if no blend meets the conditions, which has been logged.</summary>
    /// <exception cref="InputException">The question is wrong, or the folder is damaged.</exception>
    public BlendAnswer? Answer(BlendQuestion question, CancellationToken cancellation)
    {
        if (StudyFolder.Open(question.Folder) is not ResultFolder folder)
            throw new InputException($"{question.Folder} holds a sweep. Name the folder of one of its runs.");
        ImmutableArray<string> axes = [.. folder.Manifest.Axes.Select(axis => axis.Name)];
        Condition[] conditions = [.. question.Where.Select(text => Condition.Parse(text, axes))];
        var aim = AimOf(question, axes);
        var target = TargetOf(question, folder);

        var blender = new Blender(folder, question.Model, cancellation);
        using var scope = new PluginScope(plugins.CatalogWith([]), axes, logger);
        var solver = new GuardedSolver(scope.Create(PluginKind.Solver, PluginDefaults.Solver));
        if (blender.Find(conditions, aim, solver, cancellation) is not { } blend)
        {
            logger.LogError(
                "{Nothing} of the {Count} stored solutions meets the conditions. The region may still hold such a "
                    + "plan: to search for one, run again with the conditions as \"limits\".",
                blender.Model.IsDiscrete() ? "None" : "No mix",
                blender.Rows.Count
            );
            return null;
        }

        var origin = OriginOf(blend);
        if (target is not null)
            ResultFolder.ExportSolution(target, blender.Model, blend.Values, blend.Objective, origin);
        var named = conditions.Select(condition => condition.Quantity.Axis).Append(aim?.Quantity.Axis).OfType<int>();
        var run = new RunData(folder);
        var plan = run.Denoised(new(-1, blend.Objective, blend.Point));
        return new(axes, named.ToHashSet(), run.Denoised(run.Rows[0]), plan, origin, blender.Model.IsDiscrete());
    }

    private static Aim? AimOf(BlendQuestion question, ImmutableArray<string> axes) =>
        question switch
        {
            { Minimize: not null, Maximize: not null } => throw new InputException(
                "Give --minimize or --maximize, not both. Bound the other axis with --where."
            ),
            { Minimize: { } least } => new(Quantity.Named(least, axes, "--minimize"), IsMax: false),
            { Maximize: { } most } => new(Quantity.Named(most, axes, "--maximize"), IsMax: true),
            _ => null,
        };

    private static string? TargetOf(BlendQuestion question, ResultFolder folder)
    {
        if (question.Out is not { } given)
            return null;
        var target = Path.GetFullPath(given);
        if (folder.DependsOn(target) || (question.Model is { } model && Path.GetFullPath(model) == target))
        {
            throw new InputException(
                $"--out {given} would replace the model or one of the run's own files. Choose another name."
            );
        }
        if (Directory.Exists(target) || !Directory.Exists(Path.GetDirectoryName(target)))
            throw new InputException($"--out {given} must name a file in a folder that exists, such as plan.sol.");
        return target;
    }

    private static string OriginOf(Blend blend)
    {
        if (blend.Parts is [var only])
            return $"solution {only.Id}";
        var parts = blend.Parts.Select(part => $"{part.Id} ({Figures.Percent(part.Share)})");
        return $"a mix of solutions {string.Join(", ", parts)}";
    }
}
