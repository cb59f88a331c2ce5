using System.Text.Json.Serialization;

namespace NearOpt.Infrastructure;

/// <summary>A run's model, as <c>run.json</c> records it.</summary>
/// <param name="Path">Where the model was when the run was made.</param>
/// <param name="Sha256">Of the file as stored.</param>
public sealed record ModelEntry(string Path, string Sha256)
{
    /// <summary>The path from the result folder, which still holds when both are moved together.</summary>
    public string? RelativePath { get; init; }

    /// <summary>How many it has.</summary>
    public int Variables { get; init; }

    /// <summary>How many it has.</summary>
    public int Rows { get; init; }

    /// <summary>The integer variables that the run kept whole: 0 for an LP and for a relaxed run.</summary>
    public int Integers { get; init; }

    /// <summary>The SOS, indicator rows and semi-continuous variables that the run kept.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public int Choices { get; init; }

    /// <summary>Whether a mix of the run's solutions need not be a solution.</summary>
    [JsonIgnore]
    public bool IsDiscrete => Integers + Choices > 0;

    /// <summary>The objective has quadratic terms, so a mix of solutions costs less than their mean.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool IsQuadratic { get; init; }

    /// <summary>That of the objective.</summary>
    public double Constant { get; init; }

    internal static string PathFrom(string folder, string path) =>
        System.IO.Path.GetRelativePath(folder, path).Replace(System.IO.Path.DirectorySeparatorChar, '/');

    internal static ModelEntry Of(LinearModel model, string path, string sha256, string folder) =>
        new(path, sha256)
        {
            RelativePath = PathFrom(folder, path),
            Variables = model.VariableCount,
            Rows = model.RowCount,
            Integers = model.IsInteger.Count(whole => whole),
            Choices = model.ChoiceCount(),
            IsQuadratic = model.QuadraticCosts.Any(),
            Constant = model.Constant,
        };
}
