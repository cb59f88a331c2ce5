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
        if (!root["model"].IsGiven)
            problems.Add("the key 'model' is missing. It names the MPS or LP file.");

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
}
