using NearOpt.Formats;

namespace NearOpt.Infrastructure;

/// <summary>A stored run's model, read again: one file, or the stack of its scenarios.</summary>
/// <param name="Model">As read.</param>
/// <param name="Sha256">What <see cref="ModelEntry.Sha256"/> would be now.</param>
public sealed record RunModel(LinearModel Model, string Sha256)
{
    internal ScenarioStack? Stack { get; private init; }

    /// <param name="folder">The run's.</param>
    /// <param name="moved">Where the file is now, or the folder of the scenarios' files; null if as recorded.</param>
    /// <param name="cancellation">Stops the reading.</param>
    internal static RunModel Read(ResultFolder folder, string? moved, CancellationToken cancellation)
    {
        var manifest = folder.Manifest;
        if (manifest.Scenarios is not { } scenarios)
        {
            var path = moved ?? Find(folder, manifest.Model.Path, manifest.Model.RelativePath, "where it is");
            var file = ModelFile.Read(path, ConfigInput.ReadSense(manifest.Sense), cancellation);
            return new(file.Model, file.Sha256);
        }
        if (moved is not null && !Directory.Exists(moved))
            throw new InputException("The run has scenarios, so --model must name the folder that holds their files.");

        var set = new ScenarioSet(scenarios.Select(ReadScenario), [.. manifest.Shared ?? []], manifest.HasAbsoluteGap);
        var stack = new ScenarioStack(set, scenarios.Select(scenario => scenario.Optimum));
        return new(stack.Model, set.Sha256) { Stack = stack };

        (ScenarioSource, ModelFile) ReadScenario(ScenarioEntry entry)
        {
            var path = moved is null
                ? Find(folder, entry.Path, entry.RelativePath, "which folder holds it")
                : Path.Combine(moved, Path.GetFileName(entry.RelativePath));
            return (new(entry.Name, path), ModelFile.Read(path, ConfigInput.ReadSense(entry.Sense), cancellation));
        }
    }

    /// <summary>Where a recorded file may be: where it was, or as far from the folder as it was.</summary>
    internal static IEnumerable<string> Places(ResultFolder folder, string path, string? relativePath) =>
        new[] { path, relativePath }.OfType<string>().Select(place => Path.GetFullPath(place, folder.Path));

    private static string Find(ResultFolder folder, string path, string? relativePath, string what) =>
        Places(folder, path, relativePath).FirstOrDefault(File.Exists)
        ?? throw new InputException($"The model {path} is no longer there. Say {what} with --model.");
}
