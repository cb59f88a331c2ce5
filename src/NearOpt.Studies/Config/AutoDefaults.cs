using System.Text.Json;
using Microsoft.Extensions.Logging;

namespace NearOpt.Studies;

/// <summary>The key <c>auto</c>: the defaults of <see cref="ExploreOptions.Auto"/> for the keys not given.</summary>
internal static class AutoDefaults
{
    /// <summary>Those that hold for any model, and so are known before it is read.</summary>
    public static RunConfig Apply(RunConfig config)
    {
        var (options, auto) = (config.Options, AutoOptions.ForAnyModel);
        // Whoever sets a metric or a fitness rule wants the method that uses them.
        var keepsMethod = config.Given.Overlaps(["method", "metric", "fitness"]);
        options = options with
        {
            Lean = config.Given.Contains("lean") ? options.Lean : auto.Lean,
            ScaleByRange = config.Given.Contains("scale") ? options.ScaleByRange : auto.ScaleByRange,
            Distinct = config.Given.Contains("distinct") ? options.Distinct : auto.Distinct,
            Method = keepsMethod ? options.Method : auto.Method,
        };
        return config with { Options = options, Ranges = config.Ranges || !config.Given.Contains("ranges") };
    }

    /// <summary>
    /// The config with the axes that an earlier release chose for a folder, which today's may differ from. Null unless
    /// the folder is such a one, and the config leaves the choice to <c>auto</c>.
    /// </summary>
    public static RunConfig? WithFormerAxes(RunConfig config, RunManifest stored)
    {
        // Releases without the key by had other axes.
        var isFormer = !stored.Config.ContainsKey("by") || stored.FormerDefaults?.Contains("explore") == true;
        var wasAuto = stored.Config["auto"]?.GetValueKind() == JsonValueKind.True;
        if (!isFormer || !wasAuto || !config.Auto || config.Given.Overlaps(["explore", "naming", "by", "labels"]))
            return null;
        string[] chosen = ["explore", "lean"];
        return chosen.Except(config.Given).Aggregate(config, Keep) with { Given = config.Given.Union(chosen) };

        RunConfig Keep(RunConfig before, string key) =>
            ConfigKeys.Find(key)!.Read(before, new(stored.Config[key], key));
    }

    /// <summary>Chooses the axes and what is tracked, where the config asks for that, and tells the user.</summary>
    public static RunConfig Complete(RunConfig config, LinearModel model, PluginCatalog catalog, ILogger log)
    {
        var (options, given) = (config.Options, config.Given);
        var isGrouped = config.Labels is not null || !config.By.SequenceEqual(RunConfig.Default.By);
        if (isGrouped && given.Contains("explore"))
            log.Note("\"explore\" names the axes, so \"by\" and \"labels\" are not used.");
        if (!config.Auto && (!isGrouped || given.Contains("explore")))
            return config;

        var choosesAxes = !given.Contains("explore");
        var grouping = new AxisGrouping
        {
            By = config.By,
            Labels = choosesAxes && config.Labels is { } path ? LabelTable.Read(path) : null,
        };
        var axes = AutoOptions.AxesOf(model, options.Naming, catalog, log, choosesAxes ? grouping : new());
        if (choosesAxes)
        {
            log.Note(axes.Explanation);
            options = options with { Explore = axes.Selections };
        }

        if (!config.Auto)
            return config with { Options = options };
        options = options with
        {
            Lean = choosesAxes && !given.Contains("lean") ? axes.AreCapacities : options.Lean,
            Track = AutoOptions.Tracked(
                axes,
                options,
                model,
                withParts: choosesAxes,
                onlyLimited: given.Contains("track")
            ),
        };
        log.Note(
            $"auto: method {options.Method.Name}, lean {(options.Lean ? "true" : "false")}, "
                + $"scale {(options.ScaleByRange ? "range" : "none")}, distinct {options.Distinct}. "
                + $"run.json records these keys and the axes, and any key that you set wins."
        );
        return config with { Options = options };
    }
}
