using NearOpt.Formats;

namespace NearOpt.Benchmarks;

internal static class Configs
{
    /// <summary>A config's model and options.</summary>
    public static (LinearModel Model, ExploreOptions Options) Load(string path)
    {
        var config = ConfigReader.Read(ConfigFile.Open(path));
        return (ModelFile.Read(config.Model, config.Sense).Model, config.Options);
    }
}
