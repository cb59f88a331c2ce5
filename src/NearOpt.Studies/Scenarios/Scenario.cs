using NearOpt.Formats;

namespace NearOpt.Studies;

/// <summary>One model file, with the places in it of a design's variables.</summary>
/// <param name="Name">For the user.</param>
/// <param name="Path">Of the file.</param>
/// <param name="File">As read.</param>
/// <param name="Design">The position of each shared variable, in the order that all scenarios use.</param>
internal sealed record Scenario(string Name, string Path, ModelFile File, ImmutableArray<int> Design)
{
    public LinearModel Model => File.Model;

    public Objective Objective { get; } = new(File.Model);

    /// <summary>The design of one of its solutions.</summary>
    public double[] DesignOf(IReadOnlyList<double> values) => [.. Design.Select(j => values[j])];

    /// <summary>The quantities of the key <c>track</c>, in its own variables.</summary>
    /// <exception cref="InputException">One names something that the file lacks.</exception>
    public AxisSet Track(IReadOnlyList<AxisSelection> selections)
    {
        var problems = new Problems(Path);
        var tracked = AxisResolver.Tracked(Model, selections, AxisSet.None, problems);
        problems.ThrowIfAny();
        return tracked;
    }

    /// <summary>
    /// What one of its own names becomes beside those of other scenarios. Brackets hold indices, so the scenario's name
    /// changes neither the family of a variable nor what a naming reads into it.
    /// </summary>
    public string Qualify(string name) => $"[{Name}]{name}";
}
