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
        ImmutableArray<string> axes =
        [
            .. folder.Manifest.Axes.Select(axis => axis.Name),
            .. folder.Manifest.Tracked ?? [],
        ];
        Condition[] conditions = [.. question.Where.Select(text => Condition.Parse(text, axes, folder.Manifest))];
        var aim = AimOf(question, axes);
        var target = TargetOf(question, folder);

        var blender = new Blender(folder, question.Model, cancellation);
        var blend = question.IsExact
            ? Solve(folder, blender, conditions, aim, cancellation)
            : Mix(blender, conditions, aim, axes, cancellation);
        if (blend is null)
            return null;

        var origin = OriginOf(blend);
        if (target is not null)
            ResultFolder.ExportSolution(target, blender.Model, blend.Values, blend.Objective, origin);
        var named = conditions.Select(condition => condition.Quantity.Axis).Append(aim?.Quantity.Axis).OfType<int>();
        var run = new RunData(folder);
        var plan = Denoised(new(-1, blend.Objective, blend.Point));
        return new(
            axes,
            named.ToHashSet(),
            Denoised(blender.Rows[0]),
            plan,
            origin,
            blender.Model.IsDiscrete() && !question.IsExact
        );

        AlternativeRow Denoised(AlternativeRow row) =>
            row with
            {
                Point =
                [
                    .. run.Denoised(row with { Point = row.Point[..run.Axes.Length] }).Point,
                    .. row.Point[run.Axes.Length..],
                ],
            };
    }

    private Blend? Mix(
        Blender blender,
        Condition[] conditions,
        Aim? aim,
        ImmutableArray<string> axes,
        CancellationToken cancellation
    )
    {
        using var scope = new PluginScope(plugins.CatalogWith([]), axes, logger);
        var solver = new GuardedSolver(scope.Create(PluginKind.Solver, PluginDefaults.Solver));
        if (blender.Find(conditions, aim, solver, cancellation) is { } blend)
            return blend;
        logger.LogError(
            "{Nothing} of the {Count} stored solutions meets the conditions. "
                + "The region may still hold such a plan: --exact searches for one.",
            blender.Model.IsDiscrete() ? "None" : "No mix",
            blender.Rows.Count
        );
        return null;
    }

    private Blend? Solve(
        ResultFolder folder,
        Blender blender,
        Condition[] conditions,
        Aim? aim,
        CancellationToken cancellation
    )
    {
        if (aim is { Quantity.Axis: null } && aim.IsMax != (blender.Model.Sense == ObjectiveSense.Maximize))
            throw new InputException(
                "--exact does not look for the worst objective. Name an axis to make least or most."
            );
        var onObjective = conditions.Where(condition => condition.Quantity == Quantity.Objective).ToList();
        var question = new WhatIf(
            [
                .. conditions
                    .Except(onObjective)
                    .Select(condition => new Limit(condition.Quantity.Axis!.Value, condition.Min, condition.Max)),
            ],
            new(
                onObjective.Max(condition => (double?)condition.Min) ?? double.NegativeInfinity,
                onObjective.Min(condition => (double?)condition.Max) ?? double.PositiveInfinity
            ),
            aim?.Quantity.Axis is { } quantity ? (quantity, aim.IsMax) : null
        );
        var (values, beyond) = new WhatIfRun(folder, blender.Shape, plugins, logger).Answer(question, cancellation);
        if (!values.IsEmpty)
            return blender.Verified([.. values], conditions, []);

        var reason = beyond is { } objective
            ? Invariant.Text(
                $"within the budget. The cheapest that does has the objective {objective:G10} "
                    + $"({ExtraCost.Of(objective, folder.Manifest)})"
            )
            : "at any cost";
        var limits = blender.Shape.Settings is { Limits: [], TrackedLimits: [], Fixed: [] }
            ? ""
            : " and the run's \"limits\" and \"fixed\"";
        logger.LogError("No plan meets the conditions{Limits} {Reason}.", limits, reason);
        return null;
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
        if (blend.Parts.IsEmpty)
            return "the best of the whole model under the conditions";
        if (blend.Parts is [var only])
            return $"solution {only.Id}";
        var parts = blend.Parts.Select(part => $"{part.Id} ({Figures.Percent(part.Share)})");
        return $"a mix of solutions {string.Join(", ", parts)}";
    }
}
