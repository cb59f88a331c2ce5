namespace NearOpt.Infrastructure;

/// <summary>Turns a naming's answers into the plain data from which the design is found.</summary>
public static class FamilyRoles
{
    /// <summary>For a model whose names say nothing.</summary>
    public static IReadOnlyDictionary<string, NameRoles> None { get; } = ImmutableDictionary<string, NameRoles>.Empty;

    /// <summary>The roles of each family of names, by its stem.</summary>
    public static IReadOnlyDictionary<string, NameRoles> Of(LinearModel model, INaming naming) =>
        new Families(model.VariableNames, None).Stems.ToDictionary(stem => stem, naming.RolesOf);
}
