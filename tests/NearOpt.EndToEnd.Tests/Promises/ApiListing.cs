using Microsoft.CodeAnalysis;

namespace NearOpt.EndToEnd.Tests.Promises;

/// <summary>Lists what a built assembly offers, in the words of a PublicAPI file.</summary>
internal static class ApiListing
{
    private static readonly SymbolDisplayFormat Format = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypesAndNamespaces,
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        memberOptions: SymbolDisplayMemberOptions.IncludeParameters
            | SymbolDisplayMemberOptions.IncludeContainingType
            | SymbolDisplayMemberOptions.IncludeModifiers
            | SymbolDisplayMemberOptions.IncludeConstantValue,
        parameterOptions: SymbolDisplayParameterOptions.IncludeExtensionThis
            | SymbolDisplayParameterOptions.IncludeModifiers
            | SymbolDisplayParameterOptions.IncludeType
            | SymbolDisplayParameterOptions.IncludeName
            | SymbolDisplayParameterOptions.IncludeDefaultValue,
        miscellaneousOptions: SymbolDisplayMiscellaneousOptions.UseSpecialTypes
            | SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
            | SymbolDisplayMiscellaneousOptions.IncludeNotNullableReferenceTypeModifier
    );

    /// <summary>The types and members that users reach through an assembly, those that it forwards included.</summary>
    public static List<ISymbol> Symbols(string[] release, string assemblyName)
    {
        var compilation = UserCode.Compilation("Listing", release);
        var assembly = compilation.SourceModule.ReferencedAssemblySymbols.Single(each => each.Name == assemblyName);
        return [.. assembly.GetForwardedTypes().SelectMany(Visible).Concat(Visible(assembly.GlobalNamespace))];
    }

    public static string Line(ISymbol symbol)
    {
        var name = symbol.ToDisplayString(Format);
        return symbol switch
        {
            IMethodSymbol method => $"{name} -> {method.ReturnType.ToDisplayString(Format)}",
            IFieldSymbol field => $"{name} -> {field.Type.ToDisplayString(Format)}",
            INamedTypeSymbol => name.TrimEnd('!'),
            _ => name,
        };
    }

    private static IEnumerable<ISymbol> Visible(ISymbol symbol)
    {
        if (symbol.DeclaredAccessibility is Accessibility.Private or Accessibility.Internal)
            return [];
        var members = (symbol as INamespaceOrTypeSymbol)?.GetMembers() ?? [];
        return members.SelectMany(Visible).Prepend(symbol);
    }
}
