using System.Text.Json.Nodes;
using NearOpt.Formats;

namespace NearOpt.Studies;

/// <summary>
/// Reads one run's result folder, finished or not. Every member throws <see cref="InputException"/> for a damaged file.
/// </summary>
internal sealed class ResultFolder(string path)
{
    public string Path { get; } = System.IO.Path.GetFullPath(path);

    public RunManifest Manifest { get; } = RunManifest.Load(path);

    /// <summary>The optimum first; empty if the model was never solved.</summary>
    public List<AlternativeRow> ReadAlternatives() => ResultTables.ReadAlternatives(Path, Manifest.Axes.Length);

    /// <summary>The searches and the known ends of axes, in the order in which they came.</summary>
    public List<JournalLine> ReadJournal() => Journal.Read(Path, Manifest.Axes.Length);

    /// <summary>One row per axis; empty if the ranges were not all computed.</summary>
    public List<RangeRow> ReadRanges() => ResultTables.ReadRanges(Path);

    public double[] ReadSolution(int id, LinearModel model) => SolutionFile.Read(ResultFiles.Solution(Path, id), model);

    /// <summary>
    /// The model file, wherever it is now. <paramref name="modelPath"/> takes the place of the recorded paths.
    /// </summary>
    public ModelFile ReadModel(string? modelPath, CancellationToken cancellation)
    {
        string?[] places = [Manifest.Model.Path, Manifest.Model.RelativePath];
        modelPath ??= places
            .OfType<string>()
            .Select(place => System.IO.Path.GetFullPath(place, Path))
            .FirstOrDefault(File.Exists)
            ?? throw new InputException(
                $"The model {Manifest.Model.Path} is no longer there. Say where it is with --model."
            );
        return ModelFile.Read(
            modelPath,
            ConfigReader.ReadSense(new(JsonValue.Create(Manifest.Sense), "sense")),
            cancellation
        );
    }

    /// <summary>The region that the run searched, for verifying solutions. It takes no solver.</summary>
    public RegionShape ReadRegion(LinearModel model)
    {
        var options = ConfigReader
            .Read(new(Manifest.Config, Path, System.IO.Path.Combine(Path, ResultFiles.Manifest)))
            .Options;
        var problems = new Problems(Path);
        var region = RegionDefinition.Of(model, options, problems);
        problems.ThrowIfAny();
        var budget = Manifest.Budget
            ?? throw new InputException($"{Path} holds no solution: its run ended before the model was solved.");
        return new(region.Model, region.Axes, region.Settings, ReadSolution(0, model).Freeze(), budget);
    }
}
