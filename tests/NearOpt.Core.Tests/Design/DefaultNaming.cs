using Microsoft.Extensions.Logging.Abstractions;

namespace NearOpt.Core.Tests;

/// <summary>Models as the default naming reads them.</summary>
internal static class DefaultNaming
{
    private static readonly GuardedNaming Naming = new(
        new PluginScope(TestRun.BuiltIn, [], NullLogger.Instance).Create(PluginKind.Naming, PluginDefaults.Naming)
    );

    public static IReadOnlyDictionary<string, NameRoles> Roles(LinearModel model) => FamilyRoles.Of(model, Naming);

    public static ModelDesign Design(LinearModel model) => ModelDesign.Of(model, Roles(model));

    public static AutoAxes Axes(LinearModel model) => AutoAxes.Choose(model, Naming);
}
