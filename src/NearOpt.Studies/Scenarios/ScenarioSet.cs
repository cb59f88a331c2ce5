using System.Security.Cryptography;
using System.Text;
using NearOpt.Formats;

namespace NearOpt.Studies;

/// <summary>Models that have been checked to share a design. It takes no solve.</summary>
internal sealed class ScenarioSet
{
    /// <param name="files">At least one.</param>
    /// <param name="shared">The names of the design's variables; at least one.</param>
    /// <param name="isAbsolute">Regret is in the objective's units.</param>
    /// <exception cref="InputException">With every way in which the files do not fit together.</exception>
    public ScenarioSet(
        IEnumerable<(ScenarioSource Source, ModelFile File)> files,
        ImmutableArray<string> shared,
        bool isAbsolute
    )
    {
        (Shared, IsAbsolute) = (shared, isAbsolute);
        var problems = new Problems();
        Scenarios = [.. files.SelectMany(own => problems.Try<Scenario[]>(() => [Locate(own.Source, own.File)], []))];
        problems.ThrowIfAny();

        Bounds = [.. shared.Select((_, k) => CommonBounds(k))];
        CheckTypes(problems);
        CheckBounds(problems);
        problems.ThrowIfAny();
    }

    public ImmutableArray<Scenario> Scenarios { get; }

    public ImmutableArray<string> Shared { get; }

    /// <summary>What every scenario allows each shared variable.</summary>
    public ImmutableArray<Interval> Bounds { get; }

    /// <inheritdoc cref="Regret.IsAbsolute"/>
    public bool IsAbsolute { get; }

    /// <summary>The shared variables whose bounds differ between the files.</summary>
    public List<string> Narrowed =>
        [.. Shared.Where((_, k) => Scenarios.Any(scenario => BoundsIn(scenario, k) != Bounds[k]))];

    /// <summary>Stands for the set as the digest of a file does for one model.</summary>
    public string Sha256
    {
        get
        {
            var files = Scenarios.Select(scenario => $"{scenario.Name} {scenario.File.Sha256} {scenario.Model.Sense}");
            var text = string.Join('\n', [.. files, .. Shared, IsAbsolute ? "absolute" : "share"]);
            return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
        }
    }

    private static Interval BoundsIn(Scenario scenario, int k) =>
        new(scenario.Model.Lower[scenario.Design[k]], scenario.Model.Upper[scenario.Design[k]]);

    private static string TypeIn(Scenario scenario, int k)
    {
        var (model, j) = (scenario.Model, scenario.Design[k]);
        var type = model.IsInteger[j] ? "integer" : "continuous";
        var sizes = model.SemiContinuousVariables.Where(semi => semi.Variable == j);
        return sizes
            .Select(semi => Invariant.Text($"semi-{type} from {semi.Lower} to {semi.Upper}"))
            .FirstOrDefault(type);
    }

    private Scenario Locate(ScenarioSource source, ModelFile file) =>
        file.Model.QuadraticCosts.IsEmpty
            ? SharedDesign.Locate(Shared, source.Name, source.Model, file)
            : throw new InputException(
                $"{source.Model} has quadratic costs, and a scenario's must be linear. "
                    + "Write them as straight pieces, or run the file alone and test its plans with nearopt evaluate."
            );

    private Interval CommonBounds(int k) =>
        new(Scenarios.Max(scenario => BoundsIn(scenario, k).Min), Scenarios.Min(scenario => BoundsIn(scenario, k).Max));

    private void CheckTypes(Problems problems)
    {
        var first = Scenarios[0];
        foreach (var (k, name) in Shared.Index())
        {
            if (Scenarios.FirstOrDefault(scenario => TypeIn(scenario, k) != TypeIn(first, k)) is not { } other)
                continue;
            problems.Add(
                $"The shared variable '{name}' is {TypeIn(first, k)} in the scenario '{first.Name}', "
                    + $"but {TypeIn(other, k)} in '{other.Name}'. Give it one type, or leave it out of \"shared\"."
            );
        }
    }

    private void CheckBounds(Problems problems)
    {
        foreach (var (k, (least, most)) in Bounds.Index().Where(entry => entry.Item.Min > entry.Item.Max))
        {
            var floor = Scenarios.MaxBy(scenario => BoundsIn(scenario, k).Min)!;
            var ceiling = Scenarios.MinBy(scenario => BoundsIn(scenario, k).Max)!;
            problems.Add(
                Invariant.Text(
                    $"The shared variable '{Shared[k]}' is at least {least} in the scenario '{floor.Name}', "
                        + $"but at most {most} in '{ceiling.Name}'. Widen a bound, or leave it out of \"shared\"."
                )
            );
        }
    }
}
