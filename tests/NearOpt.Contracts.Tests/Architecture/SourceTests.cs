using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using NearOpt.Testing;

namespace NearOpt.Contracts.Tests.Architecture;

/// <summary>Rules for the text of the sources.</summary>
internal sealed class SourceTests
{
    private const int LongestLine = 120;

    /// <summary>Names of plugins that are also config keys, or plain words of messages.</summary>
    private static readonly string[] CommonWords = ["sum", "min", "sample", "directions"];

    [Test]
    public void Only_the_defaults_name_a_plugin()
    {
        var names = SmallRun
            .BuiltIn.Plugins.SelectMany(plugin => plugin.Aliases.Prepend(plugin.Name))
            .Except(CommonWords);
        var anyName = new Regex($@"\b({string.Join('|', names.Select(Regex.Escape))})\b");
        var mentions = (
            from file in SourceFile.Under("src")
            from token in file.Tokens
            where IsText(token) && anyName.IsMatch(token.ValueText)
            select file.Quote(token)
        ).ToLookup(mention => mention.Contains($"{nameof(PluginDefaults)}.cs:", StringComparison.Ordinal));

        Assert.That(mentions[true], Is.Not.Empty, "The search finds the defaults.");
        Assert.That(mentions[false], Is.Empty);
    }

    // CSharpier leaves long strings and comments as they are.
    [TestCase("src")]
    [TestCase("plugins")]
    [TestCase("templates")]
    [TestCase("tests")]
    public void No_line_is_too_long(string folder)
    {
        var longLines =
            from file in SourceFile.Under(folder)
            from line in File.ReadLines(file.FullPath).Index()
            where line.Item.Length > LongestLine
            select file.Place(line.Index);

        Assert.That(string.Join(Environment.NewLine, longLines), Is.Empty);
    }

    private static bool IsText(SyntaxToken token) =>
        token.Parent is LiteralExpressionSyntax or InterpolatedStringTextSyntax;
}
