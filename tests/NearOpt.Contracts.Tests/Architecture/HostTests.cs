using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Domain.Extensions;
using ArchUnitNET.NUnit;
using static NearOpt.Contracts.Tests.Architecture.Product;

namespace NearOpt.Contracts.Tests.Architecture;

/// <summary>The host discovers plugins, composes them and runs the loop, and nothing more.</summary>
internal sealed partial class HostTests
{
    private const string Host = "NearOpt.Host";

    private static readonly string[] DllReaders =
    [
        nameof(PluginCatalog),
        nameof(PluginScanner),
        nameof(PluginLoadContext),
    ];

    private static readonly string[] ReadingCalls =
    [
        "Exists",
        "OpenRead",
        "GetFiles",
        "GetDirectories",
        "GetLastWriteTimeUtc",
    ];

    [Test]
    public void Only_plugin_discovery_touches_files()
    {
        var others = TypesIn(Host).And().FollowCustomPredicate(type => !DllReaders.Contains(type.Name), "read no DLLs");
        others.Should().NotDependOnAny(TypesWhere(ReachesFiles, "reach files")).Check(Code);
    }

    [Test]
    public void It_only_reads()
    {
        var calls = Code
            .Types.Where(type => AssemblyOf(type) == Host)
            .SelectMany(type => type.GetCalledMethods())
            .Where(method => ReachesFiles(method.DeclaringType))
            .Select(method => method.Name.Split('(')[0]);

        Assert.That(calls.Distinct(), Is.Not.Empty.And.SubsetOf(ReadingCalls));
    }

    [Test]
    public void It_knows_nothing_of_result_folders_sweeps_or_Slurm()
    {
        var mentions =
            from file in SourceFile.Under($"src/{Host}")
            from token in file.Tokens
            where WordOfStudies().IsMatch(token.Text)
            select file.Quote(token);

        Assert.That(mentions, Is.Empty);
    }

    private static bool ReachesFiles(IType type) => FileType().IsMatch(type.FullName);

    [GeneratedRegex(
        @"^System\.(IO\.(File|Directory)(Info)?|IO\.FileStream|IO\.Stream(Reader|Writer)|Diagnostics\.Process)$"
    )]
    private static partial Regex FileType();

    [GeneratedRegex(@"slurm|sbatch|sweep|result ?folder|run\.json|\.csv|\.sol\b|report\.html", RegexOptions.IgnoreCase)]
    private static partial Regex WordOfStudies();
}
