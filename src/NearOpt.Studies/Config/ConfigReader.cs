namespace NearOpt.Studies;

/// <summary>Checks a config document and gives it types.</summary>
internal static class ConfigReader
{
    /// <exception cref="InputException">With every problem found.</exception>
    public static RunConfig Read(ConfigDocument document)
    {
        var problems = new Problems(document.File);
        var root = new ConfigValue(document.ToJson(), "") { Folder = document.Folder, Problems = problems };
        problems.Try(() => root.Allow([.. ConfigKeys.All.Select(key => key.Name)]), root);

        // A resolved config has a gap of 0 beside its absolute one.
        if (root["absoluteGap"].IsGiven && root["gap"].IsGiven && root["gap"].Try(Forms.Share.Read, 0) != 0)
            problems.Add("gap and absoluteGap are both given. Keep one.");
        CheckModels(root, problems);

        var config = RunConfig.Default;
        foreach (var key in ConfigKeys.All.Where(key => root[key.Name].IsGiven))
        {
            config = root[key.Name].Try(value => key.Read(config, value), config);
            config = config with { Given = config.Given.Add(key.Name) };
        }
        OptionRules.Check(config.Options, problems);
        problems.ThrowIfAny();
        return config.Auto ? AutoDefaults.Apply(config) : config;
    }

    // A resolved config has an empty list of scenarios beside its model.
    private static void CheckModels(ConfigValue root, Problems problems)
    {
        var (hasModel, hasScenarios) = (root["model"].IsGiven, root["scenarios"].Items().Any());
        if (hasModel && hasScenarios)
            problems.Add("model and scenarios are both given. Keep one.");
        else if (!hasModel && !hasScenarios)
            problems.Add("the key 'model' is missing. It names the MPS or LP file.");
        else if (hasModel && root["shared"].Items().Any())
            problems.Add("shared is given without scenarios. Leave it out, or list the models under \"scenarios\".");
    }
}
