using Microsoft.Extensions.Logging;
using NearOpt.Formats;

namespace NearOpt.Studies;

/// <summary>Finds the variables that several models have in common, by name.</summary>
internal static class SharedDesign
{
    private const int MostNamed = 5;

    // In a larger model a name can mislead, as that of an hourly reserve capacity would, and the rows decide alone.
    private const int MostVariablesByName = 200;

    /// <summary>Those that the patterns match in any model, or without patterns the design of each.</summary>
    /// <exception cref="InputException">A pattern matches nothing, or the models show no design.</exception>
    public static ImmutableArray<string> Choose(
        IReadOnlyList<LinearModel> models,
        IReadOnlyList<string> patterns,
        PluginChoice naming,
        PluginCatalog catalog,
        ILogger log
    )
    {
        if (patterns.Count > 0)
            return Matching(models, patterns);

        using var plugins = new PluginScope(catalog, [], log);
        var reader = new GuardedNaming(plugins.Create(PluginKind.Naming, naming));
        ImmutableArray<string> design = [.. models.SelectMany(model => DesignOf(model, reader)).Distinct()];
        if (design.IsEmpty)
        {
            throw new InputException(
                "Found no design: no small set of variables limits the rest of the model. "
                    + "Name the variables that are chosen once for all scenarios with \"shared\", such as \"cap_*\"."
            );
        }
        log.Note($"The shared design is {List(design)}. \"shared\" names other variables.");
        return design;
    }

    /// <summary>A file as a scenario with these shared variables.</summary>
    /// <exception cref="InputException">It lacks one.</exception>
    public static Scenario Locate(ImmutableArray<string> shared, string name, string path, ModelFile file)
    {
        var positions = file.Model.VariableNames.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        if (shared.Where(variable => !positions.ContainsKey(variable)).ToList() is [_, ..] missing)
        {
            throw new InputException(
                $"{path} lacks {List(missing)} of the shared design. "
                    + "Give every file the same names, or choose other variables with \"shared\"."
            );
        }
        return new(name, path, file, [.. shared.Select(variable => positions[variable])]);
    }

    /// <summary>The first few names, for a message.</summary>
    public static string List(IReadOnlyList<string> names) =>
        string.Join(", ", names.Take(MostNamed).Select(name => $"'{name}'"))
        + (names.Count > MostNamed ? Invariant.Text($" and {names.Count - MostNamed} more") : "");

    private static ImmutableArray<string> Matching(IReadOnlyList<LinearModel> models, IReadOnlyList<string> patterns)
    {
        string[] names = [.. models.SelectMany(model => model.VariableNames).Distinct()];
        var problems = new Problems();
        var matched = patterns.SelectMany(pattern =>
            problems.Try(() => Names.Select(pattern, names, "shared", "variable"), [])
        );
        ImmutableArray<string> shared = [.. matched.Distinct().Order().Select(j => names[j])];
        problems.ThrowIfAny();
        return shared;
    }

    private static IEnumerable<string> DesignOf(LinearModel model, INaming naming)
    {
        var roles = FamilyRoles.Of(model, naming);
        var design = ModelDesign.Of(model, roles).Variables;
        var families = new Families(model.VariableNames, roles);

        // What a design costs may differ between scenarios, so a variable that only adds that up is each one's own.
        var tying = design.Where(j => families.RoleOf(j) != NameRoles.Account);

        // A model of a few periods has too little structure to show every capacity, so its names must.
        var named = Enumerable
            .Range(0, model.VariableCount <= MostVariablesByName ? model.VariableCount : 0)
            .Where(IsNamedAsBuilt);
        return tying.Union(named).Order().Select(j => model.VariableNames[j]);

        bool IsNamedAsBuilt(int j) =>
            families.RoleOf(j) is NameRoles.Capacity or NameRoles.Investment or NameRoles.Retirement;
    }
}
